package dev.rayic.pricing.option;

/**
 * A model's inputs. Rates are continuously compounded fractions.
 *
 * @param income the foreign currency's rate, the dividend yield or the metal's lease rate
 */
public record OptionMarket(
    double spot, double rate, double income, double volatility, double years) {

  double carry() {
    return rate - income;
  }

  double discount() {
    return Math.exp(-rate * years);
  }

  double forward(double inYears) {
    return spot * Math.exp(carry() * inYears);
  }

  OptionMarket moved(
      double bySpot, double byRate, double byIncome, double byVolatility, double byYears) {
    return new OptionMarket(
        spot + bySpot,
        rate + byRate,
        income + byIncome,
        volatility + byVolatility,
        years + byYears);
  }
}
