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
record StartingPrice(double price, LocalDate date, LocalDate seen, Origin origin, boolean atIssue) {

  static StartingPrice of(DebtTrade trade) {
    return new StartingPrice(
        trade.price().doubleValue(), trade.valueDate(), trade.date(), trade.origin(), false);
  }

  StartingPrice at(double otherPrice, LocalDate otherDate) {
    return new StartingPrice(otherPrice, otherDate, seen, origin, atIssue);
  }
}
