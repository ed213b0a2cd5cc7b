package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A metal's price in dollars for an ounce on one day.
 *
 * @param series those that it is the average of, all of one value date; none if the user gave it
 */
public record OuncePrice(
    Metal.Symbol metal,
    BigDecimal dollars,
    LocalDate date,
    Origin origin,
    List<MetalTrade> series) {
  /**
   * A fixing row may hold a premium in place of a price. It is a price if it is this near the other
   * series.
   */
  private static final double FIXING_TOLERANCE = 0.05;

  private static final BigDecimal OUNCES_IN_KILOGRAM = Metal.OUNCES_IN_GRAM.movePointRight(3);

  /** For same-day value: the day's dollar price, else that of its lira series. */
  public static Optional<OuncePrice> spot(
      Metal.Symbol metal, LocalDate date, Day day, Trail trail) {
    return inDollars(metal, date, day, trail).or(() -> fromLira(metal, date, day, trail));
  }

  /** For same-day value: the price that the user gave, else the one traded in dollars. */
  static Optional<OuncePrice> inDollars(Metal.Symbol metal, LocalDate date, Day day, Trail trail) {
    return GivenOuncePrice.on(metal, date, day, trail).or(() -> traded(metal, date, day, trail));
  }

  /** The dollar series for same-day value. The fixing serves alone only with a warning. */
  static Optional<OuncePrice> traded(Metal.Symbol metal, LocalDate date, Day day, Trail trail) {
    List<MetalTrade> all = day.market().on(MetalTrade.class, metal.name(), date);
    List<MetalTrade> sameDay = all.stream().filter(MetalTrade::sameDay).toList();
    if (!MetalTrade.Segment.DOLLARS_AN_OUNCE.among(sameDay).isEmpty()) {
      return Optional.of(of(sameDay, day, trail));
    }
    List<MetalTrade> fixing = MetalTrade.Segment.FIXING_IN_DOLLARS.among(sameDay);
    boolean byVolume = VolumeAverage.serves(fixing);
    List<MetalTrade> priced =
        fixing.stream().filter(row -> byVolume || isBorneOut(row, all, day, trail)).toList();
    if (priced.isEmpty()) {
      return Optional.empty();
    }
    trail.warn(
        Code.FALLBACK_PRICE,
        text("valuation.metal-fixing-used", metal.name(), date),
        priced.get(0).origin());
    return Optional.of(
        from(
            priced,
            byVolume ? VolumeAverage.of(priced, trail) : BarAverage.of(priced, day, trail)));
  }

  static Optional<OuncePrice> fromLira(Metal.Symbol metal, LocalDate date, Day day, Trail trail) {
    List<MetalTrade> lira = liraSeries(metal, date, date, day);
    return (lira.isEmpty() ? Optional.<BigDecimal>empty() : dollarOn(date, day, trail))
        .map(
            rate -> {
              BigDecimal kilogram = BarAverage.of(lira, day, trail);
              trail.warn(
                  Code.FALLBACK_PRICE,
                  text("valuation.metal-lira-series-used", metal.name(), date, kilogram, rate),
                  lira.get(0).origin());
              return from(lira, ounceOf(kilogram, rate));
            });
  }

  static List<MetalTrade> liraSeries(
      Metal.Symbol metal, LocalDate date, LocalDate valueDate, Day day) {
    return MetalTrade.Segment.LIRA_A_KILOGRAM.among(
        day.market().on(MetalTrade.class, metal.name(), date).stream()
            .filter(trade -> trade.valueDate().equals(valueDate))
            .toList());
  }

  /**
   * Of one value date's trades, some of them standard ones in dollars. Volumes show the fixing's
   * price too. Without them, or where the policy has an AOF-2 to go by, the standard series count
   * alone.
   */
  static OuncePrice of(List<MetalTrade> trades, Day day, Trail trail) {
    List<MetalTrade> standard = MetalTrade.Segment.DOLLARS_AN_OUNCE.among(trades);
    List<MetalTrade> both =
        Stream.concat(
                standard.stream(), MetalTrade.Segment.FIXING_IN_DOLLARS.among(trades).stream())
            .toList();
    if (!VolumeAverage.serves(both) || BarAverage.takesSecondAverage(standard, day, trail)) {
      return from(standard, BarAverage.of(standard, day, trail));
    }
    return from(both, VolumeAverage.of(both, trail));
  }

  private static OuncePrice from(List<MetalTrade> series, BigDecimal dollars) {
    MetalTrade first = series.get(0);
    return new OuncePrice(
        Metal.Symbol.valueOf(first.key()), dollars, first.date(), first.origin(), series);
  }

  private static Optional<BigDecimal> dollarOn(LocalDate date, Day day, Trail trail) {
    return date.equals(day.date())
        ? Optional.of(ExchangeRates.cited(Currencies.DOLLAR, false, day, trail))
        : ExchangeRates.heldOn(Currencies.DOLLAR, date, day).map(FxRate::buying);
  }

  private static boolean isBorneOut(MetalTrade fixing, List<MetalTrade> all, Day day, Trail trail) {
    Optional<BigDecimal> dollar = dollarOn(fixing.date(), day, trail);
    return Stream.concat(
            MetalTrade.Segment.DOLLARS_AN_OUNCE.among(all).stream().map(MetalTrade::average),
            MetalTrade.Segment.LIRA_A_KILOGRAM.among(all).stream()
                .flatMap(lira -> dollar.map(rate -> ounceOf(lira.average(), rate)).stream()))
        .anyMatch(
            other ->
                Math.abs(fixing.average().doubleValue() / other.doubleValue() - 1)
                    <= FIXING_TOLERANCE);
  }

  private static BigDecimal ounceOf(BigDecimal liraAKilogram, BigDecimal rate) {
    return liraAKilogram.divide(OUNCES_IN_KILOGRAM.multiply(rate), Money.EXACT);
  }
}
