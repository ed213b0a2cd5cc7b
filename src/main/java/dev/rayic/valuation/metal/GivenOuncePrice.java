package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A day's ounce price from the user's series, such as XAU-OUNCE. It wins over the bulletin, whose
 * totals do not always give the managers' average. XAUUSD is another series: a history for risk,
 * often of another market.
 */
final class GivenOuncePrice {
  private static final double DOUBTED_GAP = 0.02;

  /** A price for a gram, in lira or with a slipped decimal mark is further off than this. */
  private static final double REFUSED_GAP = 0.5;

  private GivenOuncePrice() {}

  static String seriesOf(Metal.Symbol metal) {
    return metal.name() + "-OUNCE";
  }

  static Optional<OuncePrice> on(Metal.Symbol metal, LocalDate date, Day day, Trail trail) {
    if (!day.has(Correction.METAL_VOLUMES)) {
      return Optional.empty();
    }
    return day.market()
        .one(SeriesPoint.class, seriesOf(metal), date)
        .map(
            given -> {
              trail.inform(
                  Code.OVERRIDE,
                  text("valuation.ounce-series-used", given.key(), given.value(), date),
                  given.origin());
              compareWithBulletin(metal, given, day, trail);
              return new OuncePrice(metal, given.value(), date, given.origin(), List.of());
            });
  }

  private static void compareWithBulletin(
      Metal.Symbol metal, SeriesPoint given, Day day, Trail trail) {
    List<MetalTrade> traded =
        day.market()
            .latest(
                MetalTrade.class,
                metal.name(),
                given.date().minusMonths(1),
                given.date(),
                trade -> trade.segment() == MetalTrade.Segment.DOLLARS_AN_OUNCE);
    Optional<MetalTrade> nearest =
        traded.stream().min((one, other) -> Double.compare(gap(given, one), gap(given, other)));
    if (nearest.isEmpty()) {
      return;
    }
    MetalTrade trade = nearest.get();
    double gap = gap(given, trade);
    if (gap > REFUSED_GAP || (gap > DOUBTED_GAP && trade.date().equals(given.date()))) {
      Refusal far =
          new Refusal(
              Code.IMPLAUSIBLE,
              text(
                  "valuation.ounce-series-differs",
                  given.key(),
                  given.value(),
                  trade.date(),
                  Money.trimmed(trade.average())),
              given.origin());
      if (gap > REFUSED_GAP) {
        throw far;
      }
      trail.warn(Code.IMPLAUSIBLE, far.reason(), given.origin());
    }
  }

  private static double gap(SeriesPoint given, MetalTrade trade) {
    return Math.abs(given.value().doubleValue() / trade.average().doubleValue() - 1);
  }
}
