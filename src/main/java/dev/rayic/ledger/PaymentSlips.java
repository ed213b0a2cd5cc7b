package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.CorporateAction;
import dev.rayic.fund.JournalRow;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Margin;
import dev.rayic.instrument.Share;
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

  /** No tax or rounding takes a payment this many times from what it should be. */
  private static final BigDecimal MOST_TIMES_OFF = BigDecimal.valueOf(2);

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

  /**
   * A bank's advice of a coupon or a dividend shows the quantity held, and copying that would give
   * the holding away.
   */
  void refuseUnlessRepaid(Identity instrument, BigDecimal goes, BigDecimal lira) {
    if (instrument.kind().isDerivative() || day.isProvidedFor(instrument)) {
      return;
    }
    day.value(day.instrument(instrument.key()), goes)
        .map(BigDecimal::abs)
        .filter(worth -> worth.compareTo(lira.abs().multiply(MOST_TIMES_OFF)) > 0)
        .ifPresent(
            worth -> {
              throw new Refusal(
                  Code.BAD_ROW, text("ledger.payment-gives-holding-away", worth, lira.abs()));
            });
  }

  /**
   * Whether the rows give only the real amount of a payment that an issuer in good standing owes.
   */
  boolean isAsDue(Due due, List<JournalRow.Payment> rows) {
    return !day.isProvidedFor(due.instrument())
        && rows.stream()
            .allMatch(
                row ->
                    row.quantity() == null
                        && List.of("", due.instrument().currency()).contains(row.currency()));
  }

  void warnIfFar(Due due, List<JournalRow.Payment> rows) {
    String currency = due.instrument().currency();
    if (due instanceof Due.Payment worked && isAsDue(worked, rows)) {
      BigDecimal real = Money.sum(rows, JournalRow.Payment::amount).abs();
      BigDecimal expected = worked.amount().abs();
      if (real.min(expected).multiply(MOST_TIMES_OFF).compareTo(real.max(expected)) < 0) {
        warn(rows.get(0), text("ledger.payment-far-from-terms", real, currency, expected));
      }
    }
  }

  /** Of a row that nothing due has taken. */
  void checkUndue(Instrument terms, JournalRow.Payment row, boolean provided) {
    if ((terms instanceof Bond
            || terms instanceof Deal
            || terms.kind() == Kind.FUTURE
            || terms instanceof Margin)
        && row.quantity() == null
        && !provided) {
      throw new Refusal(Code.BAD_ROW, text("ledger.no-payment-due", terms.id()));
    }
    if (!accounts.knows(terms.identity().key())) {
      warn(row, text("ledger.payment-of-unheld", terms.id()));
    } else if (row.quantity() == null && !provided && takesDividendsFromActions(terms)) {
      warn(row, text("ledger.no-dividend-open", terms.id()));
    }
  }

  /**
   * Those of a share on Borsa İstanbul, unless actions.csv leaves the day's action to the journal.
   */
  private boolean takesDividendsFromActions(Instrument terms) {
    return terms instanceof Share share
        && share.warrant() == null
        && day.actions().of(share.identity().key()).stream()
            .noneMatch(action -> action.type() == CorporateAction.Type.JOURNAL);
  }

  private void warn(JournalRow row, Text message) {
    day.note(
        Finding.warning(Code.SUSPECT_BOOKS, message)
            .about(accounts.keyOf(row.instrument(), day.day().instruments()))
            .at(row.head().origin()));
  }
}
