package dev.rayic.instrument;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Text;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One payment of a Treasury bond that trades by itself (ayrıştırılmış menkul kıymet). Its ISIN has
 * the payment's date, and then an A or a K where a whole bond has a T.
 */
public enum Strip {
  /** Anapara: it pays 100. */
  PRINCIPAL,
  /** Kupon: it pays one coupon for each 100 of its bond's nominal. */
  COUPON;

  private static final Pattern ISIN = Pattern.compile("TR[TD]\\d{6}([AK])\\w\\d");

  /** Empty for a whole bond, and for every security in a release that knew no strips. */
  public static Optional<Strip> of(String isin, Edition edition) {
    Matcher letter = ISIN.matcher(isin);
    return letter.matches() && edition.has(Correction.STRIPS)
        ? Optional.of(letter.group(1).equals("A") ? PRINCIPAL : COUPON)
        : Optional.empty();
  }

  /** Whether the ISIN names this day as that of its payment. */
  public static boolean paysOn(String isin, LocalDate date) {
    return isin.startsWith(date.format(DateTimeFormatter.ofPattern("ddMMuu")), 3);
  }

  /** How a user gives the terms of a strip. */
  public Text howToEnter() {
    return this == PRINCIPAL
        ? text("valuation.principal-strip-hint")
        : text("valuation.coupon-strip-hint");
  }
}
