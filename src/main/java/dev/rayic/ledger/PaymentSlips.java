package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.JournalRow;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Instrument;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/**
 * Slips in the journal's payment rows that would move the price, and that no later check would see.
 */
record PaymentSlips(LedgerDay day, Accounts accounts) {
  /**
   * Of a contract's notional: what no day's move explains, and what seldom turns a gain into a
   * loss.
   */
  private static final BigDecimal MOST_MOVE = new BigDecimal("0.1");

  private static final BigDecimal MOST_TURN = new BigDecimal("0.01");

  /**
   * A custodian's advice shows the nominal that an instalment repays, and the bond's price has lost
   * that already.
   */
  void refuseInstalmentsNominal(Due due, JournalRow.Payment row) {
    String key = due.instrument().key();
    if (!due.closes()
        && row.quantity() != null
        && row.quantity().compareTo(accounts.held(key).quantity().abs()) < 0
        && day.find(key) instanceof Bond bond
        && day.ledger().instalment(bond).isPresent()) {
      throw new Refusal(Code.BAD_ROW, text("ledger.instalment-takes-no-quantity", bond.id()));
    }
  }

  /**
   * A row under the code that several deals were given may be meant for another, which would then
   * be paid twice.
   */
  void refuseSharedCode(String key, Set<String> paid) {
    for (String other : accounts.grownFrom(key)) {
      if (!paid.contains(other)
          && day.find(other) instanceof Deal deal
          && deal.endsBy(day.date())
          && !day.isProvidedFor(deal.identity())) {
        throw new Refusal(Code.BAD_ROW, text("ledger.payment-of-shared-code", key, deal.id()));
      }
    }
  }

  /** A forward or a swap ends for about its last value, unless a leg or a sign is missing. */
  void warnIfFarFromValue(Contract contract, List<JournalRow.Payment> rows, DayBefore before) {
    String key = contract.identity().key();
    BigDecimal held = accounts.held(key).quantity();
    List<Line> last = linesOf(key, before);
    if (Money.sum(last, Line::quantity).compareTo(held) != 0) {
      return;
    }
    BigDecimal worth = Money.sum(last, Line::value);
    BigDecimal paid = inLira(rows, contract);
    BigDecimal notional =
        day.inLira(
                contract instanceof Forward forward
                    ? held.multiply(forward.strike()).multiply(forward.multiplier())
                    : held,
                contract.currency())
            .abs();
    if (paid.subtract(worth)
            .abs()
            .compareTo(
                notional.multiply(paid.signum() * worth.signum() < 0 ? MOST_TURN : MOST_MOVE))
        > 0) {
      day.note(
          Finding.warning(Code.SUSPECT_BOOKS, text("ledger.settlement-far-from-value", paid, worth))
              .about(key)
              .at(rows.get(0).head().origin()));
    }
  }

  /**
   * After its maturity a row closes a defaulted holding, though it may be only the first of several
   * payments.
   */
  void warnIfWrittenOff(String key, List<JournalRow.Payment> rows, DayBefore before) {
    Instrument debt = day.find(key);
    if (debt == null
        || !debt.endsBy(day.date())
        || !day.isProvidedFor(debt.identity())
        || rows.stream().anyMatch(row -> row.quantity() != null)) {
      return;
    }
    BigDecimal worth = Money.sum(linesOf(key, before), Line::value);
    BigDecimal paid = inLira(rows, debt);
    if (paid.add(paid).compareTo(worth) < 0) {
      day.note(
          Finding.warning(Code.SUSPECT_BOOKS, text("ledger.payment-closes-default", paid, worth))
              .about(key)
              .at(rows.get(0).head().origin()));
    }
  }

  private static List<Line> linesOf(String key, DayBefore before) {
    return before.result().lines().stream()
        .filter(line -> line.price().identity().key().equals(key))
        .toList();
  }

  private BigDecimal inLira(List<JournalRow.Payment> rows, Instrument paying) {
    return Money.sum(
        rows,
        row ->
            day.inLira(
                row.amount(),
                row.currency().isEmpty() ? Currencies.whole(paying.currency()) : row.currency()));
  }
}
