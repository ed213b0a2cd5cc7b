package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Metal;
import dev.rayic.market.Source;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Directive 4.1.4: a gram's price in lira, from its price for an ounce and TCMB's dollar. */
public record GramPrice(BigDecimal lira, LocalDate date, Origin origin) {
  /** For so many business days, the last dollar price comes before the lira series. */
  private static final int DOLLAR_PRICE_DAYS = 10;

  /** For T. If the metal had no same-day trade, its latest one serves at T's dollar rate. */
  public static GramPrice today(Metal.Symbol metal, Day day, Trail trail) {
    OuncePrice ounce =
        GivenOuncePrice.on(metal, day.date(), day, trail)
            .orElseGet(() -> fromBulletins(metal, day, trail));
    if (!ounce.date().equals(day.date())) {
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.metal-earlier-trade-used", metal.name(), day.date(), ounce.date()),
          ounce.origin());
    }
    return atTodaysRate(ounce, day, trail);
  }

  private static OuncePrice fromBulletins(Metal.Symbol metal, Day day, Trail trail) {
    SourceArrivals.require(Source.METALS, day, trail);
    return recentInDollars(metal, day.date(), day, trail)
        .or(() -> latest(metal, LocalDate.MIN, day.date(), day, trail))
        .orElseThrow(
            () -> new Refusal(Code.NO_PRICE, text("valuation.metal-no-trade", metal.name())));
  }

  private static Optional<OuncePrice> recentInDollars(
      Metal.Symbol metal, LocalDate upTo, Day day, Trail trail) {
    LocalDate date = upTo;
    for (int back = 0; back <= DOLLAR_PRICE_DAYS && day.has(Correction.METAL_VOLUMES); back++) {
      Optional<OuncePrice> found = OuncePrice.inDollars(metal, date, day, trail);
      if (found.isPresent()) {
        return found;
      }
      date = day.calendar().previous(date);
    }
    return Optional.empty();
  }

  /** For a holding that is booked in lira: T's standard lira series for a value date, if any. */
  static Optional<GramPrice> fromLiraSeries(
      Metal.Symbol metal, LocalDate bulletin, LocalDate valueDate, Day day, Trail trail) {
    List<MetalTrade> series = OuncePrice.liraSeries(metal, bulletin, valueDate, day);
    return series.stream()
        .findFirst()
        .map(
            first -> {
              BigDecimal kilogram = BarAverage.of(series, day, trail);
              BigDecimal gram = kilogram.movePointLeft(3);
              trail.step(
                  text(
                      "valuation.gram-price-in-lira",
                      metal.name(),
                      bulletin,
                      valueDate,
                      kilogram,
                      gram,
                      series.size(),
                      first.origin().describe()));
              return new GramPrice(gram, bulletin, first.origin());
            });
  }

  /** What a balance or an account in a metal converts at: its amount is grams of pure metal. */
  public static Conversion asConversion(Metal.Symbol metal, Day day, Trail trail) {
    Trail working = new Trail();
    GramPrice gram = today(metal, day, working);
    working.findings().forEach(trail::note);
    // A conversion keeps no steps, so a finding carries the last one, which has the arithmetic.
    trail.inform(
        Code.BOOKS_READ,
        text(
            "valuation.amount-in-grams",
            metal.name(),
            working.steps().get(working.steps().size() - 1).text()),
        gram.origin);
    return new Conversion(metal.name(), gram.lira, false, gram.date, gram.origin);
  }

  private static Optional<OuncePrice> latest(
      Metal.Symbol metal, LocalDate from, LocalDate upTo, Day day, Trail trail) {
    LocalDate last = upTo;
    while (true) {
      List<MetalTrade> trades =
          day.market().latest(MetalTrade.class, metal.name(), from, last, MetalTrade::sameDay);
      Optional<OuncePrice> found =
          trades.stream()
              .findFirst()
              .flatMap(trade -> OuncePrice.spot(metal, trade.date(), day, trail));
      if (trades.isEmpty() || found.isPresent()) {
        return found;
      }
      last = trades.get(0).date().minusDays(1);
    }
  }

  /**
   * For the day of a gold bond's last price. No other day can stand in, as that would move the
   * bond's yield.
   */
  public static GramPrice ofGoldOn(LocalDate date, Day day, Trail trail) {
    if (date.equals(day.date())) {
      return today(Metal.Symbol.XAU, day, trail);
    }
    // A half day without a bulletin was priced from the day before it, and still is.
    LocalDate earliest = day.calendar().isHalfDay(date) ? day.calendar().previous(date) : date;
    Optional<OuncePrice> ounce =
        GivenOuncePrice.on(Metal.Symbol.XAU, date, day, trail)
            .or(() -> latest(Metal.Symbol.XAU, earliest, date, day, trail));
    Optional<FxRate> dollar = ExchangeRates.heldOn(Currencies.DOLLAR, date, day);
    if (ounce.isEmpty() || dollar.isEmpty()) {
      throw new Refusal(
          Code.NO_PRICE,
          text(
              "valuation.bond-needs-gram-price",
              date,
              (ounce.isEmpty() ? Source.METALS : Source.TCMB).file(date)));
    }
    return of(ounce.get(), dollar.get().buying(), trail);
  }

  static GramPrice atTodaysRate(OuncePrice ounce, Day day, Trail trail) {
    return of(ounce, ExchangeRates.cited(Currencies.DOLLAR, false, day, trail), trail);
  }

  private static GramPrice of(OuncePrice ounce, BigDecimal dollar, Trail trail) {
    BigDecimal gram = ounce.dollars().multiply(Metal.OUNCES_IN_GRAM).multiply(dollar, Money.EXACT);
    String metal = ounce.metal().name();
    trail.step(
        ounce.series().isEmpty()
            ? text(
                "valuation.gram-price-from-series",
                metal,
                ounce.date(),
                ounce.dollars(),
                dollar,
                gram,
                GivenOuncePrice.seriesOf(ounce.metal()),
                ounce.origin().describe())
            : text(
                "valuation.gram-price-from-bulletin",
                metal,
                ounce.date(),
                ounce.series().get(0).valueDate(),
                ounce.dollars(),
                dollar,
                gram,
                ounce.series().size(),
                ounce.origin().describe()));
    return new GramPrice(gram, ounce.date(), ounce.origin());
  }

  /** The price of one unit of a holding. */
  PriceBuilder priced(Metal metal, Trail trail) {
    if (metal.fineGrams().compareTo(BigDecimal.ONE) == 0) {
      return PriceBuilder.at(lira, origin, date);
    }
    BigDecimal price = lira.multiply(metal.fineGrams(), Money.EXACT);
    trail.step(
        text(
            "valuation.pure-metal-content",
            metal.unit(),
            metal.fineness(),
            metal.fineGrams(),
            price));
    return PriceBuilder.at(price, origin, date);
  }
}
