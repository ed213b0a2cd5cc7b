package dev.rayic.core;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The length of a coupon period, in days or in months. */
public record Tenor(int count, boolean inMonths) {
  private static final Pattern FORM =
      Pattern.compile("([1-9]\\d{0,3}) ?(D|G|GUN|W|HAFTA|M|A|AY|Y|YIL)");

  /** Reads 91D, 2W, 6M or 1Y, and 91 gün, 2 hafta, 6 ay or 1 yıl. */
  public static Optional<Tenor> parse(String written) {
    Matcher parts = FORM.matcher(Names.key(written).replace('Ü', 'U'));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int count = Integer.parseInt(parts.group(1));
    return Optional.of(
        switch (parts.group(2).charAt(0)) {
          case 'D', 'G' -> new Tenor(count, false);
          case 'W', 'H' -> new Tenor(count * 7, false);
          case 'Y' -> new Tenor(count * 12, true);
          default -> new Tenor(count, true);
        });
  }

  public LocalDate shift(LocalDate date, long periods) {
    return inMonths ? date.plusMonths(periods * count) : date.plusDays(periods * count);
  }

  /** A year of periods in days is 52 weeks, so 182D is half a year. */
  public double years() {
    return count / (inMonths ? 12.0 : 364.0);
  }

  @Override
  public String toString() {
    return count + (inMonths ? "M" : "D");
  }
}
