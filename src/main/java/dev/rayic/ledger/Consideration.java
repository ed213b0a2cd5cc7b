package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.JournalRow;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import java.math.BigDecimal;

/** What a purchase or a sale costs or brings, and in which currency. */
final class Consideration {

  private Consideration() {}

  static String currency(JournalRow.Dealing row, Instrument instrument) {
    return Currencies.whole(row.currency().isEmpty() ? instrument.currency() : row.currency());
  }

  /** What the fund pays with the costs, which is negative for a sale. */
  static BigDecimal of(JournalRow.Dealing row, Instrument instrument) {
    if (instrument.kind() == Kind.FUTURE
        || (instrument.kind().isUnfunded()
            && row.amount() == null
            && (instrument instanceof Forward || row.price() == null))) {
      return row.costs();
    }
    return of(
        row,
        instrument.multiplier(),
        instrument.currency(),
        row.currency().isEmpty() ? Currencies.whole(instrument.currency()) : row.currency());
  }

  static BigDecimal of(
      JournalRow.Dealing row, BigDecimal multiplier, String pricedIn, String stated) {
    String paidIn = Currencies.whole(stated);
    if (!stated.equals(paidIn) && (row.amount() != null || row.costs().signum() != 0)) {
      throw new Refusal(Code.BAD_ROW, text("ledger.money-in-minor-unit", paidIn));
    }
    if (row.amount() != null) {
      return row.quantity().signum() < 0 ? row.amount().negate() : row.amount();
    }
    if (row.price() == null) {
      throw needsPrice();
    }
    if (!paidIn.equals(Currencies.whole(pricedIn))) {
      throw new Refusal(Code.BAD_ROW, text("ledger.other-currency-needs-amount", pricedIn, paidIn));
    }
    BigDecimal paid =
        Money.round(
                Currencies.restate(
                    row.quantity().multiply(row.price()).multiply(multiplier), pricedIn, paidIn))
            .add(row.costs());
    if (paid.signum() != row.quantity().signum()) {
      throw new Refusal(Code.BAD_ROW, text("ledger.costs-exceed-proceeds"));
    }
    return paid;
  }

  static Refusal needsPrice() {
    return new Refusal(Code.BAD_ROW, text("ledger.trade-needs-price"));
  }
}
