package dev.rayic.valuation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Refusal;
import dev.rayic.market.Observation.FxRate;
import dev.rayic.market.Source;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * TCMB's 15:30 rates. Assets convert at the buying rate and liabilities at the selling rate (Guide
 * 5.6).
 */
public final class ExchangeRates {
  private ExchangeRates() {}

  public static Conversion of(String currency, boolean selling, Day day, Trail trail) {
    if (currency.equals(Currencies.LIRA)) {
      return Conversion.LIRA;
    }
    LocalDate date = Sources.require(Source.TCMB, day, trail);
    String whole = Currencies.whole(currency);
    FxRate rate =
        day.market()
            .one(FxRate.class, whole, date)
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_RATE,
                        text(
                            "TCMB gives no rate for {0} on {1}. Check the currency code.",
                            whole, date)));
    BigDecimal chosen = selling ? rate.selling() : rate.buying();
    if (chosen == null) {
      throw new Refusal(
          Code.NO_RATE,
          text(
              "TCMB gives no selling rate for {0}, which a liability needs. Book it in another currency.",
              whole),
          rate.origin());
    }
    return new Conversion(
        currency, Currencies.restate(chosen, currency, whole), selling, rate.date(), rate.origin());
  }
}
