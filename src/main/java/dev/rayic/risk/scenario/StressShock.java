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
    implements Scenarios.Source {
  @Override
  public Scenarios.Track of(Factor factor) {
    return new Scenarios.Track(
        factor instanceof Factor.Level level ? level.key() : name,
        new double[] {move(factor)},
        List.of());
  }

  private double move(Factor factor) {
    if (factor instanceof Factor.PriceOf price) {
      return switch (price.identity().kind()) {
        case SHARE, FOREIGN_SHARE -> equities;
        case FUTURE, LISTED_OPTION -> Double.NaN;
        default -> others;
      };
    }
    if (factor instanceof Factor.Rate rate) {
      return rates(rate.currency());
    }
    if (factor instanceof Factor.Yield own) {
      return own.bond().link() instanceof BondLink.Gold
          ? foreignRates
          : rates(own.bond().currency());
    }
    return factor instanceof Factor.Currency
        ? currencies
        : factor instanceof Factor.Ounce
            ? metals
            : factor instanceof Factor.Index ? equities : volatilities;
  }

  private double rates(String currency) {
    return currency.isEmpty() ? 0 : currency.equals(Currencies.LIRA) ? liraRates : foreignRates;
  }
}
