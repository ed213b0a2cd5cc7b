package dev.rayic.ledger;

import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.fund.Balance;
import dev.rayic.fund.PendingTrade;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry while its sides are being booked. Every amount is a debit, or a credit if it is
 * negative.
 */
final class Movement {

  private final Accounts accounts;
  private final Entry.Cause cause;
  private final String subject;
  private final List<Posting> postings = new ArrayList<>(4);
  private @Nullable BigDecimal quantity;
  private @Nullable BigDecimal price;
  private @Nullable Origin row;
  private String description = "";

  Movement(Accounts accounts, Entry.Cause cause, String subject) {
    this.accounts = accounts;
    this.cause = cause;
    this.subject = subject;
  }

  Movement from(Origin origin, String words) {
    this.row = origin;
    this.description = words;
    return this;
  }

  /** What its amount is worked out from. */
  Movement of(BigDecimal count, @Nullable BigDecimal each) {
    this.quantity = count;
    this.price = each;
    return this;
  }

  Movement holding(String key, BigDecimal change, String currency, @Nullable BigDecimal amount) {
    side(Account.holding(key), change, currency, amount);
    accounts.addHolding(key, change);
    return this;
  }

  /** A quantity that comes from outside the books, or goes there, with no money. */
  Movement transfer(String key, BigDecimal change) {
    return holding(key, change, "", null)
        .side(new Account(Account.Type.TRANSFER, key, ""), change.negate(), "", null);
  }

  /** {@code gross} leaves out the costs that the trade's amount has. */
  Movement pend(PendingTrade trade, BigDecimal gross) {
    side(Account.pending(trade.instrument()), trade.quantity(), trade.currency(), gross)
        .side(Account.moneyOf(trade), null, trade.currency(), trade.signedAmount());
    accounts.addPending(trade);
    return this;
  }

  Movement settle(PendingTrade trade) {
    side(Account.pending(trade.instrument()), trade.quantity().negate(), "", null)
        .side(Account.moneyOf(trade), null, trade.currency(), trade.signedAmount().negate());
    accounts.removePending(trade);
    return holding(trade.instrument(), trade.quantity(), "", null)
        .cash(trade.currency(), trade.signedAmount());
  }

  Movement cash(String currency, BigDecimal amount) {
    return balance(Accounts.Slot.cash(currency), amount);
  }

  /** Cash, or until a later value date a receivable or a payable. */
  Movement money(
      String currency, BigDecimal amount, @Nullable LocalDate valueDate, String account) {
    return valueDate == null || !valueDate.isAfter(accounts.date())
        ? cash(currency, amount)
        : balance(
            new Accounts.Slot(
                amount.signum() > 0 ? Balance.Type.RECEIVABLE : Balance.Type.PAYABLE,
                account,
                currency,
                valueDate),
            amount);
  }

  Movement balance(Accounts.Slot slot, BigDecimal amount) {
    if (amount.signum() != 0) {
      side(slot.account(), null, slot.currency(), amount);
      accounts.addBalance(slot, amount);
    }
    return this;
  }

  Movement units(String shareClass, BigDecimal count, String currency, BigDecimal amount) {
    side(Account.units(shareClass), count, currency, amount);
    accounts.addUnits(shareClass, count);
    return this;
  }

  /** A side that is no part of the books, such as an expense. */
  Movement against(Account.Type type, String name, String currency, BigDecimal amount) {
    return amount.signum() == 0
        ? this
        : side(new Account(type, name, currency), null, currency, amount);
  }

  /** The other side of money that has come, or gone if it is negative. */
  Movement earned(String name, String currency, BigDecimal amount) {
    return against(
        amount.signum() > 0 ? Account.Type.INCOME : Account.Type.EXPENSE,
        name,
        currency,
        amount.negate());
  }

  /** It changes no figure: its caller does. */
  Movement side(
      Account account, @Nullable BigDecimal change, String currency, @Nullable BigDecimal amount) {
    accounts.touch(account);
    postings.add(new Posting(account, change, currency, amount));
    return this;
  }

  void post() {
    for (Posting side : postings) {
      if (Money.sum(
                  postings,
                  other ->
                      other.amount() != null && other.currency().equals(side.currency())
                          ? other.amount()
                          : Money.ZERO)
              .signum()
          != 0) {
        throw new IllegalStateException("The sides of an entry differ: " + postings);
      }
    }
    if (!postings.isEmpty()) {
      accounts.record(
          new Entry(cause, subject, quantity, price, row, description, List.copyOf(postings)));
    }
  }
}
