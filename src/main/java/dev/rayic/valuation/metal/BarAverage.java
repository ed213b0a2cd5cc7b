package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The series' own averages, weighted by the metal traded. The bulletin counts bars of any size. */
final class BarAverage {
  private BarAverage() {}

  static BigDecimal of(List<MetalTrade> series, Day day, Trail trail) {
    Function<MetalTrade, BigDecimal> weight =
        trade -> {
          if (trade.barGrams() == null && series.size() > 1) {
            throw unknownWeight(trade);
          }
          return trade
              .quantity()
              .multiply(Objects.requireNonNullElse(trade.barGrams(), BigDecimal.ONE));
        };
    return Money.sum(
            series,
            trade ->
                secondAverage(trade, day, trail)
                    .orElse(trade.average())
                    .multiply(weight.apply(trade)))
        .divide(Money.sum(series, weight), Money.EXACT);
  }

  static Refusal unknownWeight(MetalTrade trade) {
    return new Refusal(
        Code.BAD_ROW, text("valuation.bar-weight-unknown", trade.series()), trade.origin());
  }

  /** Whether the policy asks for AOF-2, and the bulletin gives any. */
  static boolean takesSecondAverage(List<MetalTrade> series, Day day, Trail trail) {
    return series.stream().anyMatch(trade -> secondAverage(trade, day, trail).isPresent());
  }

  private static Optional<BigDecimal> secondAverage(MetalTrade trade, Day day, Trail trail) {
    if (day.setting(Policy.GOLD_AVERAGE) == Policy.GoldAverage.AOF
        || !trade.key().equals(Metal.Symbol.XAU.name())) {
      return Optional.empty();
    }
    if (trade.secondAverage() == null) {
      trail.warn(Code.FALLBACK_PRICE, text("valuation.aof2-missing", trade.date()), trade.origin());
    }
    return Optional.ofNullable(trade.secondAverage());
  }
}
