package dev.rayic.risk.figure;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;

/** What a risk figure measures. The names are stored, and appear in risk.csv. */
public enum Measure {
  VAR(Unit.LIRA),
  RELATIVE_VAR(Unit.LIRA),
  LEVERAGED_VAR(Unit.LIRA),
  EXPECTED_SHORTFALL(Unit.LIRA),
  BACKTEST(Unit.COUNT),
  STRESS(Unit.LIRA),
  REPLAY(Unit.LIRA),
  LEVERAGE(Unit.LIRA),
  OPEN_POSITION(Unit.LIRA),
  COUNTERPARTY(Unit.LIRA),
  ISSUER(Unit.LIRA),
  RATING(Unit.LIRA),
  BELOW_RATING_FLOOR(Unit.LIRA),
  LIQUIDITY(Unit.LIRA),
  REDEMPTION(Unit.LIRA),
  DAYS_TO_SELL(Unit.DAYS),
  ISSUE_SHARE(Unit.LIRA),
  DURATION(Unit.YEARS),
  AVERAGE_MATURITY(Unit.DAYS),
  DELTA(Unit.LIRA),
  GAMMA(Unit.LIRA),
  VEGA(Unit.LIRA),
  THETA(Unit.LIRA),
  RHO(Unit.LIRA);

  private enum Unit {
    LIRA,
    COUNT,
    DAYS,
    YEARS
  }

  private final Unit unit;

  Measure(Unit unit) {
    this.unit = unit;
  }

  /**
   * An amount of money has a percentage, and its limit is on that. Any other's limit is on the
   * amount.
   */
  public boolean inPercent() {
    return unit == Unit.LIRA;
  }

  /** Whether its limit is the least that it may be. */
  public boolean hasFloor() {
    return this == LIQUIDITY || this == REDEMPTION;
  }

  public Text describe() {
    return switch (this) {
      case VAR -> text("Value at risk");
      case RELATIVE_VAR -> text("Relative value at risk");
      case LEVERAGED_VAR -> text("Value at risk of the leveraged transactions");
      case RATING -> text("Exposure by rating");
      case BELOW_RATING_FLOOR -> text("Exposure below the rating floor");
      case REDEMPTION -> text("Cover of a redemption under stress");
      case EXPECTED_SHORTFALL -> text("Expected shortfall");
      case BACKTEST -> text("Backtest exceptions");
      case STRESS -> text("Stress loss");
      case REPLAY -> text("Replay loss");
      case LEVERAGE -> text("Leverage");
      case OPEN_POSITION -> text("Open position");
      case COUNTERPARTY -> text("Counterparty exposure");
      case ISSUER -> text("Issuer concentration");
      case LIQUIDITY -> text("Liquidity ratio");
      case DAYS_TO_SELL -> text("Days to sell");
      case ISSUE_SHARE -> text("Share of the issue");
      case DURATION -> text("Duration (years)");
      case AVERAGE_MATURITY -> text("Average maturity (days)");
      case DELTA -> text("Delta position");
      case GAMMA -> text("Gamma, for 1%");
      case VEGA -> text("Vega, a point");
      case THETA -> text("Theta, a day");
      case RHO -> text("Rho, a point");
    };
  }
}
