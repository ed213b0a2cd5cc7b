package dev.rayic.valuation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Refusal;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.Policy;
import dev.rayic.market.Source;
import dev.rayic.market.Timeline;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.InformationalRate;
import dev.rayic.market.observation.Quote;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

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
    LocalDate date = SourceArrivals.require(Source.TCMB, day, trail);
    String whole = Currencies.whole(currency);
    FxRate rate =
        published(whole, date, day)
            .or(() -> informational(whole, date, day, trail))
            .orElseGet(() -> vendors(whole, date, day, trail));
    BigDecimal chosen = selling ? rate.selling() : rate.buying();
    if (chosen == null) {
      throw new Refusal(Code.NO_RATE, text("valuation.no-selling-rate", whole), rate.origin());
    }
    return new Conversion(
        currency, Currencies.restate(chosen, currency, whole), selling, rate.date(), rate.origin());
  }

  /** A rate that enters a price, so the trail names its row. */
  public static BigDecimal cited(String currency, boolean selling, Day day, Trail trail) {
    Conversion conversion = of(currency, selling, day, trail);
    if (!conversion.isLira()) {
      trail.input(conversion.describe());
    }
    return conversion.rate();
  }

  /** The rate that held on a day up to T, if it is on file. A half day keeps the previous one. */
  public static Optional<FxRate> heldOn(String currency, LocalDate date, Day day) {
    return published(currency, date, day)
        .or(
            () ->
                day.calendar().isHalfDay(date)
                    ? published(currency, day.calendar().previous(date), day)
                    : Optional.empty());
  }

  /** A bulletin wins over EVDS, which dates each rate one business day after its bulletin. */
  private static Optional<FxRate> published(String currency, LocalDate date, Day day) {
    return day.market()
        .one(FxRate.class, currency, date)
        .or(
            () ->
                day
                    .market()
                    .publishedAhead(EvdsRate.class, currency, day.calendar().next(date))
                    .stream()
                    .reduce(ExchangeRates::fuller)
                    .map(
                        rate ->
                            new FxRate(
                                currency, date, rate.origin(), rate.buying(), rate.selling())));
  }

  private static EvdsRate fuller(EvdsRate one, EvdsRate other) {
    if (one.buying().compareTo(other.buying()) != 0) {
      throw Timeline.conflict(one, other);
    }
    return one.selling() != null ? one : other;
  }

  private static Optional<FxRate> informational(
      String currency, LocalDate date, Day day, Trail trail) {
    return day.market()
        .one(InformationalRate.class, currency, date)
        .map(
            rate -> {
              trail.inform(
                  Code.FALLBACK_PRICE,
                  text("valuation.informational-rate-used", currency, rate.rate()),
                  rate.origin());
              return new FxRate(currency, date, rate.origin(), rate.rate(), rate.rate());
            });
  }

  /** {@code date} is the day of TCMB's rates, which on a half day is the day before. */
  private static FxRate vendors(String currency, LocalDate date, Day day, Trail trail) {
    if (day.setting(Policy.UNLISTED_CURRENCY) == Policy.UnlistedCurrency.BLOCKED) {
      throw new Refusal(Code.NO_RATE, text("valuation.no-tcmb-rate", currency, date));
    }
    SourceArrivals.require(Source.QUOTES, day, trail);
    TimeWindow window = day.setting(Policy.VENDOR_RATE_WINDOW);
    VendorQuotes quotes =
        new VendorQuotes(day, currency + "TRY Curncy", currency + "TRY", currency);
    Quote bid =
        quotes
            .last(day.date(), window, Quote.Field.BID)
            .or(() -> quotes.last(date, window, Quote.Field.BID))
            .map(quote -> VendorQuotes.inUnit(quote, Currencies.LIRA))
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_RATE,
                        text(
                            "valuation.no-rate-or-bid",
                            currency,
                            currency + "TRY Curncy",
                            window,
                            date)));
    trail.inform(
        Code.FALLBACK_PRICE,
        text("valuation.vendor-fx-bid-used", currency, bid.date(), bid.time(), bid.value()),
        bid.origin());
    return new FxRate(currency, bid.date(), bid.origin(), bid.value(), bid.value());
  }
}
