package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * The dollars traded over the fine ounces traded, which is the average that funds publish. A
 * fixing's price shows only in its volume.
 */
final class VolumeAverage {
  /** A standard series' volume gives its own AOF, but for rounding. */
  private static final double OWN_AVERAGE_TOLERANCE = 0.005;

  /** A fixing is of the same metal on the same day, however wild the day. */
  private static final double FIXING_TOLERANCE = 0.25;

  private VolumeAverage() {}

  /** A bulletin without the volume column has none for any series. */
  static boolean serves(List<MetalTrade> series) {
    return series.stream().anyMatch(trade -> trade.dollarVolume() != null);
  }

  /** The standard series come first. */
  static BigDecimal of(List<MetalTrade> series, Trail trail) {
    BigDecimal dollars = BigDecimal.ZERO;
    BigDecimal ounces = BigDecimal.ZERO;
    for (MetalTrade trade : series) {
      BigDecimal volume = volume(trade);
      BigDecimal fine = fineOunces(trade);
      refuseIfAtOdds(trade, volume.divide(fine, Money.EXACT), series.get(0));
      trail.step(
          text(
              "valuation.bar-series-volume",
              trade.series(),
              volume,
              trade.quantity(),
              fine.stripTrailingZeros(),
              trade.origin().describe()));
      dollars = dollars.add(volume);
      ounces = ounces.add(fine);
    }
    int decimals = series.get(0).key().equals(Metal.Symbol.XAG.name()) ? 3 : 2;
    BigDecimal price = dollars.divide(ounces, decimals, RoundingMode.HALF_UP);
    trail.step(
        text(
            "valuation.ounce-weighted-average",
            dollars,
            ounces.stripTrailingZeros(),
            price,
            decimals));
    return price;
  }

  private static BigDecimal volume(MetalTrade trade) {
    if (trade.dollarVolume() == null) {
      throw new Refusal(
          Code.BAD_ROW, text("valuation.bar-volume-missing", trade.series()), trade.origin());
    }
    return trade.dollarVolume();
  }

  private static BigDecimal fineOunces(MetalTrade trade) {
    if (trade.barGrams() == null) {
      throw BarAverage.unknownWeight(trade);
    }
    if (trade.fineness() == null) {
      throw new Refusal(
          Code.BAD_ROW, text("valuation.bar-fineness-unknown", trade.series()), trade.origin());
    }
    return trade
        .quantity()
        .multiply(trade.barGrams())
        .multiply(trade.fineness())
        .multiply(Metal.OUNCES_IN_GRAM);
  }

  /** A volume in lira or in thousands, or a wrong count of bars, would pass into the price. */
  private static void refuseIfAtOdds(MetalTrade trade, BigDecimal implied, MetalTrade first) {
    boolean standard = trade.segment() == MetalTrade.Segment.DOLLARS_AN_OUNCE;
    MetalTrade control = standard ? trade : first;
    if (control.segment() == MetalTrade.Segment.DOLLARS_AN_OUNCE
        && Math.abs(implied.doubleValue() / control.average().doubleValue() - 1)
            > (standard ? OWN_AVERAGE_TOLERANCE : FIXING_TOLERANCE)) {
      throw new Refusal(
          Code.BAD_ROW,
          text(
              "valuation.bar-volume-against-aof",
              trade.series(),
              Money.round(implied),
              control.series(),
              control.average()),
          trade.origin());
    }
  }
}
