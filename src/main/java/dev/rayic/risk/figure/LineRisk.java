package dev.rayic.risk.figure;

/**
 * The risk of all lots of one instrument, or of the balances in one currency. NaN is a number that
 * it does not have.
 *
 * @param kind as in portfolio.csv, or balance
 * @param contribution its part of the fund's VaR
 * @param position its part of the leverage, with its sign
 */
public record LineRisk(
    String name,
    String kind,
    double value,
    double contribution,
    double position,
    double daysToSell,
    double issuePct) {}
