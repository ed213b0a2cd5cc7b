package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A metal's price in dollars for an ounce, from one day's series.
 *
 * @param series those that it is the average of, all of one segment and value date
 */
public record OuncePrice(BigDecimal dollars, List<MetalTrade> series) {
  /**
   * A fixing row may hold a premium in place of a price. It is a price if it is this near the other
   * series.
   */
  private static final double FIXING_TOLERANCE = 0.05;

  private static final BigDecimal OUNCES_IN_KILOGRAM = Metal.OUNCES_IN_GRAM.movePointRight(3);

  /**
   * For same-day value: the standard dollar series; else the dollar fixing, if the day's other
   * series bear it out; else the lira series.
   */
  public static Optional<OuncePrice> spot(
      Metal.Symbol metal, LocalDate date, Day day, Trail trail) {
    List<MetalTrade> all = day.market().on(MetalTrade.class, metal.name(), date);
    List<MetalTrade> sameDay = all.stream().filter(MetalTrade::sameDay).toList();
    List<MetalTrade> standard = in(MetalTrade.Segment.DOLLARS_AN_OUNCE, sameDay);
    if (!standard.isEmpty()) {
      return Optional.of(of(standard, day, trail));
    }
    Optional<BigDecimal> dollar =
        sameDay.isEmpty()
            ? Optional.empty()
            : date.equals(day.date())
                ? Optional.of(ExchangeRates.of(Currencies.DOLLAR, false, day, trail).rate())
                : ExchangeRates.heldOn(Currencies.DOLLAR, date, day).map(FxRate::buying);
    List<MetalTrade> fixing =
        in(MetalTrade.Segment.FIXING_IN_DOLLARS, sameDay).stream()
            .filter(row -> isBorneOut(row, all, dollar))
            .toList();
    if (!fixing.isEmpty()) {
      trail.warn(
          Code.FALLBACK_PRICE,
          text(
              "Standard {0} has no same-day trade in USD/ounce on {1}. The fixing's price is used.",
              metal.name(), date),
          fixing.get(0).origin());
      return Optional.of(of(fixing, day, trail));
    }
    List<MetalTrade> lira = in(MetalTrade.Segment.LIRA_A_KILOGRAM, sameDay);
    return dollar
        .filter(any -> !lira.isEmpty())
        .map(
            rate -> {
              BigDecimal kilogram = average(lira, day, trail);
              trail.warn(
                  Code.FALLBACK_PRICE,
                  text(
                      "Standard {0} has no same-day trade in USD/ounce on {1}. The lira series are used: {2} a kilogram, at {3} to the dollar.",
                      metal.name(), date, kilogram, rate),
                  lira.get(0).origin());
              return new OuncePrice(inDollars(kilogram, rate), lira);
            });
  }

  /** Of series that are in dollars. */
  static OuncePrice of(List<MetalTrade> series, Day day, Trail trail) {
    return new OuncePrice(average(series, day, trail), series);
  }

  static List<MetalTrade> in(MetalTrade.Segment segment, List<MetalTrade> trades) {
    return trades.stream().filter(trade -> trade.segment() == segment).toList();
  }

  private static boolean isBorneOut(
      MetalTrade fixing, List<MetalTrade> all, Optional<BigDecimal> dollar) {
    return Stream.concat(
            in(MetalTrade.Segment.DOLLARS_AN_OUNCE, all).stream().map(MetalTrade::average),
            in(MetalTrade.Segment.LIRA_A_KILOGRAM, all).stream()
                .flatMap(lira -> dollar.map(rate -> inDollars(lira.average(), rate)).stream()))
        .anyMatch(
            other ->
                Math.abs(fixing.average().doubleValue() / other.doubleValue() - 1)
                    <= FIXING_TOLERANCE);
  }

  private static BigDecimal inDollars(BigDecimal liraAKilogram, BigDecimal rate) {
    return liraAKilogram.divide(OUNCES_IN_KILOGRAM.multiply(rate), Money.EXACT);
  }

  /** The bulletin counts bars, and bars differ in size. */
  private static BigDecimal average(List<MetalTrade> series, Day day, Trail trail) {
    Function<MetalTrade, BigDecimal> weight =
        trade -> {
          if (trade.barGrams() == null && series.size() > 1) {
            throw new Refusal(
                Code.BAD_ROW,
                text(
                    "The weight traded in {0} is unknown, so the series cannot be averaged. Fill in its Adet, and keep the exchange's name for it, which has a bar's weight, as in _1K_.",
                    trade.series()),
                trade.origin());
          }
          return trade
              .quantity()
              .multiply(Objects.requireNonNullElse(trade.barGrams(), BigDecimal.ONE));
        };
    return Money.sum(
            series, trade -> chosenAverage(trade, day, trail).multiply(weight.apply(trade)))
        .divide(Money.sum(series, weight), Money.EXACT);
  }

  private static BigDecimal chosenAverage(MetalTrade trade, Day day, Trail trail) {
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
}
