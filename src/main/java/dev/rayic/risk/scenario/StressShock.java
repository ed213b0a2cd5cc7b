package dev.rayic.risk.scenario;

import dev.rayic.core.Currencies;
import dev.rayic.instrument.BondLink;
import dev.rayic.valuation.Factor;
import java.util.List;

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

  private double rates(String currency) {
    return currency.isEmpty() ? 0 : currency.equals(Currencies.LIRA) ? liraRates : foreignRates;
  }
}
