package dev.rayic.report;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Messages;
import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.core.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The language of everything that is meant for people, with its way of writing numbers and dates.
 */
public enum Language {
  EN(',', '.', "uuuu-MM-dd"),
  TR('.', ',', "dd.MM.uuuu");

  static final int BRIEF_DECIMALS = 6;

  private final char grouping;
  private final char decimal;
  private final DateTimeFormatter dates;

  Language(char grouping, char decimal, String dates) {
    this.grouping = grouping;
    this.decimal = decimal;
    this.dates = DateTimeFormatter.ofPattern(dates, Locale.ROOT);
  }

  /**
   * Numbers inside a sentence have no thousands marks, so that they can be pasted into a
   * calculator.
   */
  public String say(Text text) {
    return say(text, Integer.MAX_VALUE);
  }

  /** For a message on a page, whose figures are read and not worked with. */
  public String briefly(Text text) {
    return say(text, BRIEF_DECIMALS);
  }

  /** A number with more decimals is rounded, but keeps three digits that count. */
  public String say(Text text, int mostDecimals) {
    return say(text, mostDecimals, messages());
  }

  String say(Text text, int mostDecimals, Wording wording) {
    return text.render(wording, value -> inSentence(value, mostDecimals));
  }

  public Messages messages() {
    return this == TR ? Messages.TURKISH : Messages.ENGLISH;
  }

  private String inSentence(Object value, int mostDecimals) {
    if (value instanceof BigDecimal number) {
      int decimals =
          Math.min(number.scale(), Math.max(mostDecimals, 3 + number.scale() - number.precision()));
      return plain(
          number.scale() <= mostDecimals
              ? number
              : number.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros());
    }
    return value instanceof LocalDate day ? date(day) : value.toString();
  }

  public String date(@Nullable LocalDate day) {
    return day == null ? "" : dates.format(day);
  }

  /**
   * A number that a person has typed with no thousands marks. The other language's decimal mark
   * serves too, unless it could be one.
   */
  public Optional<BigDecimal> parse(String typed) {
    return Optional.of(typed)
        .filter(
            number ->
                number.matches("-?\\d{1,15}([.,]\\d{1,12})?")
                    && !number.matches("-?[1-9]\\d{0,2}[" + grouping + "]\\d{3}"))
        .map(number -> new BigDecimal(number.replace(',', '.')));
  }

  /** In Istanbul, to the minute. */
  public String time(Instant instant) {
    LocalDateTime local = LocalDateTime.ofInstant(instant, BusinessCalendar.ISTANBUL);
    return date(local.toLocalDate()) + " " + local.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
  }

  public String plain(BigDecimal number) {
    return digits(number).replace('.', decimal);
  }

  private static String digits(BigDecimal number) {
    return Money.fitsLong(number)
        ? NumberFormatter.plain(Money.unscaled(number), number.scale())
        : number.toPlainString();
  }

  private String grouped(String digits, int scale) {
    StringBuilder marked = new StringBuilder(digits);
    int point = digits.length() - (scale > 0 ? scale + 1 : 0);
    if (scale > 0) {
      marked.setCharAt(point, decimal);
    }
    for (int at = point - 3; at > (digits.charAt(0) == '-' ? 1 : 0); at -= 3) {
      marked.insert(at, grouping);
    }
    return marked.toString();
  }

  /** With thousands marks, and the decimals that the number has. */
  public String number(@Nullable BigDecimal number) {
    return number == null ? "" : grouped(digits(number), number.scale());
  }

  public String number(@Nullable BigDecimal number, int decimals) {
    return number == null ? "" : number(number.setScale(decimals, RoundingMode.HALF_UP));
  }

  public String number(double number, int decimals) {
    double units = number * Math.pow(10, decimals);
    if (Math.abs(units) < 1e15) {
      return grouped(NumberFormatter.plain(Math.round(units), decimals), decimals);
    }
    return Double.isFinite(number) ? number(BigDecimal.valueOf(number), decimals) : "";
  }
}
