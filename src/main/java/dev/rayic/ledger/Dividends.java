package dev.rayic.ledger;

import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.fund.Balance;
import dev.rayic.fund.CorporateAction;
import dev.rayic.fund.JournalRow;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Share;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A dividend is a receivable from its ex-date until it is paid. */
final class Dividends {

  private Dividends() {}

  static void book(
      CorporateAction action, Instrument share, BigDecimal entitled, Accounts accounts) {
    String key = share.identity().key();
    String currency = Currencies.whole(share.currency());
    BigDecimal amount =
        Money.round(
            Currencies.restate(entitled.multiply(action.figure()), share.currency(), currency));
    accounts
        .movement(Entry.Cause.DIVIDEND, key)
        .from(action.origin(), "")
        .of(entitled, action.figure())
        .balance(
            new Accounts.Slot(
                amount.signum() < 0 ? Balance.Type.PAYABLE : Balance.Type.RECEIVABLE,
                Account.dividendOf(key),
                currency,
                action.payDate()),
            amount)
        .earned(key, currency, amount)
        .post();
  }

  /**
   * Puts the real amount in place of a dividend that is still to be paid, and says whether there is
   * one. The share may have been sold since.
   */
  static boolean restate(String key, JournalRow.Payment row, Accounts accounts) {
    List<String> names = Share.spellings(key).stream().map(Account::dividendOf).toList();
    Optional<Map.Entry<Accounts.Slot, BigDecimal>> open =
        accounts.balances().entrySet().stream()
            .filter(balance -> names.contains(balance.getKey().name()))
            .findFirst();
    open.ifPresent(
        balance -> {
          Accounts.Slot slot = balance.getKey();
          BigDecimal worked = balance.getValue();
          BigDecimal real = worked.signum() < 0 ? row.amount().abs().negate() : row.amount();
          String currency = row.currency().isEmpty() ? slot.currency() : row.currency();
          accounts
              .movement(row, key)
              .balance(slot, worked.negate())
              .against(
                  worked.signum() < 0 ? Account.Type.EXPENSE : Account.Type.INCOME,
                  key,
                  slot.currency(),
                  worked)
              .money(
                  currency,
                  real,
                  row.valueDate() != null ? row.valueDate() : slot.valueDate(),
                  slot.name())
              .earned(key, currency, real)
              .post();
        });
    return open.isPresent();
  }
}
