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
      case VAR -> text("risk.value-at-risk");
      case RELATIVE_VAR -> text("risk.relative-value-at-risk");
      case LEVERAGED_VAR -> text("risk.leveraged-value-at-risk");
      case RATING -> text("risk.exposure-by-rating");
      case BELOW_RATING_FLOOR -> text("risk.exposure-below-rating-floor");
      case REDEMPTION -> text("risk.stressed-redemption-cover");
      case EXPECTED_SHORTFALL -> text("risk.expected-shortfall");
      case BACKTEST -> text("risk.backtest-exceptions");
      case STRESS -> text("risk.stress-loss");
      case REPLAY -> text("risk.replay-loss");
      case LEVERAGE -> text("risk.leverage");
      case OPEN_POSITION -> text("risk.open-position");
      case COUNTERPARTY -> text("risk.counterparty-exposure");
      case ISSUER -> text("risk.issuer-concentration");
      case LIQUIDITY -> text("risk.liquidity-ratio");
      case DAYS_TO_SELL -> text("common.days-to-sell");
      case ISSUE_SHARE -> text("risk.share-of-issue");
      case DURATION -> text("risk.duration-years");
      case AVERAGE_MATURITY -> text("risk.average-maturity-days");
      case DELTA -> text("risk.delta-position");
      case GAMMA -> text("risk.gamma");
      case VEGA -> text("risk.vega");
      case THETA -> text("risk.theta");
      case RHO -> text("risk.rho");
    };
  }
}
