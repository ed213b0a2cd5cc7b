package dev.rayic.valuation.debt;

import dev.rayic.core.Origin;
import dev.rayic.market.observation.DebtTrade;
import java.time.LocalDate;

/**
 * The dirty price from which a bond's yield is solved.
 *
 * @param date the day for which the price holds
 * @param seen the day on which it was traded or quoted
 */
record Anchor(double price, LocalDate date, LocalDate seen, Origin origin, boolean atIssue) {

  static Anchor of(DebtTrade trade) {
    return new Anchor(
        trade.price().doubleValue(), trade.valueDate(), trade.date(), trade.origin(), false);
  }

  Anchor at(double otherPrice, LocalDate otherDate) {
    return new Anchor(otherPrice, otherDate, seen, origin, atIssue);
  }
}
