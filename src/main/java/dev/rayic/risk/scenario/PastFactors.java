package dev.rayic.risk.scenario;

import dev.rayic.core.Refusal;
import dev.rayic.instrument.Bond;
import dev.rayic.market.Timeline;
import dev.rayic.market.observation.CurvePoint;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.VolatilityPoint;
import dev.rayic.pricing.LinearInterpolation;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.debt.PastYields;
import dev.rayic.valuation.history.FactorMoves;
import dev.rayic.valuation.history.History;
import dev.rayic.valuation.otc.Volatilities;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Each factor's daily moves on a run of past days, as the files give them. It may be called from
 * several threads.
 */
final class PastFactors {
  private final Day day;
  private final History history;
  private final FactorMoves none;
  private final Map<Factor.Level, FactorMoves> levels = new ConcurrentHashMap<>();
  private final Map<String, Map<LocalDate, DoubleUnaryOperator>> curves = new ConcurrentHashMap<>();

  PastFactors(Day day, History history) {
    this.day = day;
    this.history = history;
    this.none = differences(history.levels(date -> Optional.empty()), 1);
  }

  FactorMoves level(Factor.Level factor) {
    // An instrument's own price is asked for once, and anything else by many.
    return unlessUnreadable(
        () ->
            factor instanceof Factor.PriceOf
                ? history.of(factor)
                : levels.computeIfAbsent(factor, history::of));
  }

  /** A curve's rate for a term; or, for a name such as ID:yield, that series. */
  FactorMoves rate(String name, int days) {
    return unlessUnreadable(
        () -> {
          if (name.endsWith(SeriesPoint.YIELD)) {
            return differences(history.series(name), 100);
          }
          Map<LocalDate, DoubleUnaryOperator> byDay = curves.computeIfAbsent(name, this::curve);
          return byDay.isEmpty()
              ? none
              : differences(
                  history.levels(
                      date ->
                          Optional.ofNullable(byDay.get(date))
                              .map(curve -> curve.applyAsDouble(days))),
                  100);
        });
  }

  private Map<LocalDate, DoubleUnaryOperator> curve(String name) {
    Timeline<CurvePoint> points =
        day.market().timeline(CurvePoint.class, name, history.dates().get(0));
    return points.days().stream()
        .collect(
            Collectors.toMap(
                date -> date,
                date ->
                    LinearInterpolation.through(
                        points.on(date),
                        CurvePoint::days,
                        point -> point.ratePct().doubleValue())));
  }

  /** From the series table, and else from the bond's own trades or quotes. */
  FactorMoves yields(Bond bond) {
    FactorMoves given = rate(bond.identity().key() + SeriesPoint.YIELD, 0);
    return given.orElse(
        () ->
            unlessUnreadable(
                () -> {
                  LocalDate lastGap = history.dates().get(given.lastGap() + 1);
                  Set<LocalDate> traded = PastYields.days(bond, history.dates().get(0), day);
                  if (traded.stream().allMatch(lastGap::isBefore)) {
                    return none;
                  }
                  Day files = history.recalling();
                  return differences(
                      history.levels(
                          date ->
                              traded.contains(date)
                                  ? PastYields.on(bond, date, files)
                                  : Optional.empty()),
                      1);
                }));
  }

  FactorMoves volatility(Factor.Volatility factor) {
    return unlessUnreadable(
        () -> {
          Timeline<VolatilityPoint> points =
              day.market()
                  .timeline(VolatilityPoint.class, factor.underlying(), history.dates().get(0));
          return differences(
              history.levels(
                  date ->
                      Optional.of(points.on(date))
                          .filter(found -> !found.isEmpty())
                          .map(
                              found ->
                                  Volatilities.implied(found, factor.days(), factor.strike()))),
              1);
        });
  }

  private static FactorMoves differences(double[] levels, double perUnit) {
    return FactorMoves.between(levels, (before, after) -> (after - before) / perUnit);
  }

  /** Files that clash or cannot be read leave a gap, and the reason goes with it. */
  private FactorMoves unlessUnreadable(Supplier<FactorMoves> read) {
    try {
      return read.get();
    } catch (Refusal refusal) {
      return none.because(refusal.findings().get(0).placed());
    }
  }
}
