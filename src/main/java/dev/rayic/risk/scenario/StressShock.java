package dev.rayic.risk.scenario;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Text;
import dev.rayic.instrument.BondLink;
import dev.rayic.valuation.Factor;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A row of stress.csv. Each move is a fraction.
 *
 * @param others of fund units and notes, whose make-up is unknown; NaN if the row does not say
 */
public record StressShock(
    String name,
    double currencies,
    double liraRates,
    double foreignRates,
    double equities,
    double metals,
    double volatilities,
    double others)
    implements Scenarios.Source, Factor.Visitor<Double> {
  @Override
  public Scenarios.Track of(Factor factor) {
    return new Scenarios.Track(
        factor instanceof Factor.Level level ? level.key() : name,
        new double[] {factor.accept(this)},
        List.of());
  }

  @Override
  public Double level(Factor.Level level) {
    if (level instanceof Factor.PriceOf price) {
      return switch (price.identity().kind()) {
        case SHARE, FOREIGN_SHARE -> equities;
        case FUTURE, LISTED_OPTION -> Double.NaN;
        default -> others;
      };
    }
    return level instanceof Factor.Currency
        ? currencies
        : level instanceof Factor.Ounce ? metals : equities;
  }

  @Override
  public Double rate(Factor.Rate rate) {
    return rates(rate.currency());
  }

  @Override
  public Double ownYield(Factor.Yield own) {
    return own.bond().link() instanceof BondLink.Gold ? foreignRates : rates(own.bond().currency());
  }

  @Override
  public Double volatility(Factor.Volatility volatility) {
    return volatilities;
  }

  /** Its moves that are not 0, in percent and in points. */
  public Text sizes() {
    DoubleFunction<Text> percent = size -> text("common.percent", size);
    DoubleFunction<Text> points = size -> text("risk.size-in-points", size);
    return Stream.of(
            size(text("risk.moved-currencies"), currencies, percent),
            size(text("risk.moved-lira-rates"), liraRates, points),
            size(text("risk.moved-foreign-rates"), foreignRates, points),
            size(text("risk.moved-equities"), equities, percent),
            size(text("risk.moved-metals"), metals, percent),
            size(text("risk.moved-volatilities"), volatilities, points),
            size(text("risk.moved-others"), others, percent))
        .flatMap(Optional::stream)
        .reduce((one, next) -> text("{0}; {1}", one, next))
        .orElse(Text.verbatim("0"));
  }

  private static Optional<Text> size(Text what, double move, DoubleFunction<Text> unit) {
    if (move == 0 || Double.isNaN(move)) {
      return Optional.empty();
    }
    Text by = unit.apply(Math.abs(move) * 100);
    return Optional.of(
        move > 0 ? text("risk.rises-by", what, by) : text("risk.falls-by", what, by));
  }

  private double rates(String currency) {
    return currency.isEmpty() ? 0 : currency.equals(Currencies.LIRA) ? liraRates : foreignRates;
  }
}
