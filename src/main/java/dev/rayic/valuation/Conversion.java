package dev.rayic.valuation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.instrument.Metal;
import java.math.BigDecimal;
import java.time.LocalDate;

/** The rate at which an amount became lira, and where the rate is from. */
public record Conversion(
    String currency, BigDecimal rate, boolean selling, LocalDate date, Origin origin) {
  public static final Conversion LIRA =
      new Conversion(Currencies.LIRA, BigDecimal.ONE, false, LocalDate.EPOCH, Origin.NONE);

  public boolean isLira() {
    return currency.equals(Currencies.LIRA);
  }

  /** Rounded to the kuruş. */
  public BigDecimal toLira(BigDecimal amount) {
    return Money.round(isLira() ? amount : amount.multiply(rate));
  }

  /** The rate with its day and its row. */
  public Text describe() {
    return text(
        "report.rate-with-source",
        currency,
        Metal.Symbol.ofCurrency(currency).isPresent()
            ? text("report.gram-price")
            : selling ? text("report.selling-rate") : text("report.buying-rate"),
        date,
        rate,
        origin.describe());
  }
}
