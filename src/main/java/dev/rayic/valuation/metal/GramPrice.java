package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Metal;
import dev.rayic.market.Source;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Sources;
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
  /** The directive's 32.1507465 is ounces in a kilogram. */
  public static final BigDecimal OUNCES_IN_GRAM = new BigDecimal("0.0321507465");

  /** For T. If the metal had no same-day trade, its latest one serves at T's dollar rate. */
  public static GramPrice today(Metal.Symbol metal, Day day, Trail trail) {
    Sources.require(Source.METALS, day, trail);
    List<MetalTrade> trades =
        day.market()
            .latest(MetalTrade.class, metal.name(), LocalDate.MIN, day.date(), MetalTrade::sameDay);
    if (trades.isEmpty()) {
      throw new Refusal(
          Code.NO_PRICE,
          text(
              "No metals bulletin on file has a same-day trade of standard {0} in USD/ounce. Add one that has, or enter a price in overrides.csv.",
              metal.name()));
    }
    if (!trades.get(0).date().equals(day.date())) {
      trail.warn(
          Code.STALE_PRICE,
          text(
              "Standard {0} has no same-day trade in USD/ounce on {1}. That of {2} is used.",
              metal.name(), day.date(), trades.get(0).date()),
          trades.get(0).origin());
    }
    return atTodaysRate(trades, day, trail);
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
    List<MetalTrade> trades =
        day.market()
            .latest(MetalTrade.class, Metal.Symbol.XAU.name(), earliest, date, MetalTrade::sameDay);
    Optional<FxRate> dollar = ExchangeRates.heldOn(Currencies.DOLLAR, date, day);
    if (trades.isEmpty() || dollar.isEmpty()) {
      throw new Refusal(
          Code.NO_PRICE,
          text(
              "The bond's last price is of {0}, so the gram price of that day is needed. Add {1} for it to market/.",
              date, (trades.isEmpty() ? Source.METALS : Source.TCMB).file(date)));
    }
    return of(trades, dollar.get().buying(), day, trail);
  }

  static GramPrice atTodaysRate(List<MetalTrade> trades, Day day, Trail trail) {
    return of(trades, ExchangeRates.of(Currencies.DOLLAR, false, day, trail).rate(), day, trail);
  }

  private static GramPrice of(List<MetalTrade> trades, BigDecimal dollar, Day day, Trail trail) {
    BigDecimal paid =
        Money.sum(trades, trade -> average(trade, day, trail).multiply(trade.quantity()));
    BigDecimal ounce = paid.divide(Money.sum(trades, MetalTrade::quantity), Money.EXACT);
    BigDecimal gram = ounce.multiply(OUNCES_IN_GRAM).multiply(dollar, Money.EXACT);
    MetalTrade first = trades.get(0);
    trail.step(
        text(
            "Gram of {0} on {1}, for value {2}: {3} USD/ounce × 0.0321507465 × {4} = {5} ({6} series, {7}).",
            first.key(),
            first.date(),
            first.valueDate(),
            ounce,
            dollar,
            gram,
            trades.size(),
            first.origin().describe()));
    return new GramPrice(gram, first.date(), first.origin());
  }

  private static BigDecimal average(MetalTrade trade, Day day, Trail trail) {
    if (day.setting(Policy.GOLD_AVERAGE) == Policy.GoldAverage.AOF
        || !trade.key().equals(Metal.Symbol.XAU.name())) {
      return trade.average();
    }
    if (trade.secondAverage() == null) {
      trail.warn(
          Code.FALLBACK_PRICE,
          text(
              "The policy asks for AOF-2, which the bulletin of {0} does not give. AOF is used.",
              trade.date()),
          trade.origin());
      return trade.average();
    }
    return trade.secondAverage();
  }

  Priced priced() {
    return Priced.at(lira, origin, date);
  }
}
