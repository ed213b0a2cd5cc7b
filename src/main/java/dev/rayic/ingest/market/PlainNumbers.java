package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.InputLimits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers and dates in the formats that machines write, where no style needs deciding. */
final class PlainNumbers {
  private static final Pattern FORM =
      Pattern.compile("[-+]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private PlainNumbers() {}

  static BigDecimal number(String field, String written) {
    if (!FORM.matcher(written).matches() || !InputLimits.holds(new BigDecimal(written))) {
      throw bad(field, written);
    }
    return new BigDecimal(written);
  }

  /** Nothing and 0 are no price. */
  static @Nullable BigDecimal price(String field, String written) {
    BigDecimal price = written.isEmpty() ? BigDecimal.ZERO : number(field, written);
    if (price.signum() < 0) {
      throw bad(field, written);
    }
    return price.signum() == 0 ? null : price;
  }

  static LocalDate date(String field, String written, String pattern) {
    try {
      LocalDate date =
          LocalDate.parse(
              written,
              DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                  .withResolverStyle(ResolverStyle.STRICT));
      if (date.getYear() >= 1900 && date.getYear() <= 2200) {
        return date;
      }
    } catch (DateTimeParseException e) {
      throw bad(field, written);
    }
    throw bad(field, written);
  }

  static Refusal bad(String field, String written) {
    return new Refusal(
        Code.BAD_ROW,
        text(
            "market.unreadable-number",
            field,
            written.substring(0, Math.min(40, written.length()))));
  }
}
