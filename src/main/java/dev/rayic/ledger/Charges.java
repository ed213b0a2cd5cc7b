package dev.rayic.ledger;

import dev.rayic.core.Currencies;
import dev.rayic.fund.Balance;
import dev.rayic.nav.Totals;
import java.math.BigDecimal;
import java.time.temporal.IsoFields;

/** Yesterday's fees and expenses become payables. */
final class Charges {

  private Charges() {}

  static void book(DayBefore before, Accounts accounts) {
    Totals totals = before.result().totals();
    charge(accounts, Balance.Type.PAYABLE, Account.MANAGEMENT_FEE, totals.managementFee());
    charge(accounts, Balance.Type.BOARD_FEE, Account.BOARD_FEE, totals.boardFee());
    before
        .result()
        .expenses()
        .forEach(
            expense -> charge(accounts, Balance.Type.PAYABLE, expense.name(), expense.amount()));
    if (before.date().isBefore(accounts.date().with(IsoFields.DAY_OF_QUARTER, 1))) {
      closeQuarter(accounts);
    }
  }

  private static void charge(Accounts accounts, Balance.Type type, String name, BigDecimal lira) {
    accounts
        .movement(Entry.Cause.CHARGE, name)
        .against(Account.Type.EXPENSE, name, Currencies.LIRA, lira)
        .balance(new Accounts.Slot(type, name, Currencies.LIRA, null), lira.negate())
        .post();
  }

  /**
   * A day's board fee is the quarter's so far less what is accrued, so the last quarter's must not
   * count as that.
   */
  private static void closeQuarter(Accounts accounts) {
    accounts
        .balances()
        .forEach(
            (slot, amount) -> {
              if (slot.type() == Balance.Type.BOARD_FEE) {
                accounts
                    .movement(Entry.Cause.NEW_QUARTER, Account.BOARD_FEE)
                    .balance(slot, amount.negate())
                    .balance(
                        new Accounts.Slot(
                            Balance.Type.PAYABLE,
                            Account.BOARD_FEE,
                            slot.currency(),
                            slot.valueDate()),
                        amount)
                    .post();
              }
            });
  }
}
