package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Metal;
import dev.rayic.market.Source;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * Directive 4.1.4: a gram's price in lira, from the metals market's standard USD/ounce series and
 * TCMB's dollar.
 */
public record GramPrice(BigDecimal lira, LocalDate date, Origin origin) {

  /** For T. If the metal had no same-day trade, its latest one serves at T's dollar rate. */
  public static GramPrice today(Metal.Symbol metal, Day day, Trail trail) {
    SourceArrivals.require(Source.METALS, day, trail);
    OuncePrice ounce =
        latest(metal, LocalDate.MIN, day.date(), day, trail)
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_PRICE,
                        text(
                            "No metals bulletin on file has a same-day trade of standard {0}. Add one that has, or enter a price in overrides.csv.",
                            metal.name())));
    MetalTrade first = ounce.series().get(0);
    if (!first.date().equals(day.date())) {
      trail.warn(
          Code.STALE_PRICE,
          text(
              "Standard {0} has no same-day trade in USD/ounce on {1}. That of {2} is used.",
              metal.name(), day.date(), first.date()),
          first.origin());
    }
    return atTodaysRate(ounce, day, trail);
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
    Optional<OuncePrice> ounce = latest(Metal.Symbol.XAU, earliest, date, day, trail);
    Optional<FxRate> dollar = ExchangeRates.heldOn(Currencies.DOLLAR, date, day);
    if (ounce.isEmpty() || dollar.isEmpty()) {
      throw new Refusal(
          Code.NO_PRICE,
          text(
              "The bond's last price is of {0}, so the gram price of that day is needed. Add {1} for it to market/.",
              date, (ounce.isEmpty() ? Source.METALS : Source.TCMB).file(date)));
    }
    return of(ounce.get(), dollar.get().buying(), trail);
  }

  static GramPrice atTodaysRate(OuncePrice ounce, Day day, Trail trail) {
    return of(ounce, ExchangeRates.of(Currencies.DOLLAR, false, day, trail).rate(), trail);
  }

  private static GramPrice of(OuncePrice ounce, BigDecimal dollar, Trail trail) {
    BigDecimal gram = ounce.dollars().multiply(Metal.OUNCES_IN_GRAM).multiply(dollar, Money.EXACT);
    MetalTrade first = ounce.series().get(0);
    trail.step(
        text(
            "Gram of {0} on {1}, for value {2}: {3} USD/ounce × 0.0321507465 × {4} = {5} ({6} series, {7}).",
            first.key(),
            first.date(),
            first.valueDate(),
            ounce.dollars(),
            dollar,
            gram,
            ounce.series().size(),
            first.origin().describe()));
    return new GramPrice(gram, first.date(), first.origin());
  }

  /** The price of one unit of a holding. */
  PriceBuilder priced(Metal metal, Trail trail) {
    if (metal.fineGrams().compareTo(BigDecimal.ONE) == 0) {
      return PriceBuilder.at(lira, origin, date);
    }
    BigDecimal price = lira.multiply(metal.fineGrams(), Money.EXACT);
    trail.step(
        text(
            "One {0} at a fineness of {1} holds {2} grams of pure metal, and is worth {3}.",
            metal.unit(), metal.fineness(), metal.fineGrams(), price));
    return PriceBuilder.at(price, origin, date);
  }
}
