package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.fund.JournalRow;
import dev.rayic.fund.PendingTrade;
import dev.rayic.instrument.Bond;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns what is pending, owed or receivable into cash: on its value date, or when the journal says
 * so.
 */
record Settlements(LedgerDay day, Accounts accounts, boolean asControl) {

  void settleTrades() {
    accounts.pending().stream()
        .filter(trade -> !trade.valueDate().isAfter(day.date()))
        .forEach(this::settle);
  }

  /**
   * A trade abroad may settle while Borsa İstanbul is closed, and before its bond pays in the same
   * break. Settles those, and gives their nominal by the bond's key.
   */
  Map<String, BigDecimal> settleAheadOfPayments() {
    Map<String, BigDecimal> settled = new LinkedHashMap<>();
    for (PendingTrade trade : accounts.pending()) {
      if (trade.valueDate().isBefore(day.date())
          && day.find(trade.instrument()) instanceof Bond bond
          && day.ledger().paysAfter(bond, trade.valueDate(), day.date())) {
        settle(trade);
        settled.merge(trade.instrument(), trade.quantity(), BigDecimal::add);
      }
    }
    return settled;
  }

  private void settle(PendingTrade trade) {
    accounts
        .movement(Entry.Cause.SETTLEMENT, trade.instrument())
        .from(trade.origin(), "")
        .settle(trade)
        .post();
  }

  void settleBalances() {
    accounts
        .balances()
        .forEach(
            (slot, amount) -> {
              if (slot.valueDate() != null && !slot.valueDate().isAfter(day.date())) {
                accounts
                    .movement(Entry.Cause.SETTLEMENT, slot.name())
                    .balance(slot, amount.negate())
                    .cash(slot.currency(), amount)
                    .post();
              }
            });
  }

  void book(JournalRow.Settling row) {
    boolean pays = row.head().event() == JournalRow.Event.PAY;
    String name = Account.named(row.account());
    Map<Accounts.Slot, BigDecimal> open = open(pays, name, row.currency());
    if (asControl && row.amount() != null) {
      // Supplied books seldom name their accounts, so the rest may be among those with no name.
      open.putAll(
          open(
              pays,
              "",
              open.keySet().stream()
                  .findFirst()
                  .map(Accounts.Slot::currency)
                  .orElse(row.currency().isEmpty() ? Currencies.LIRA : row.currency())));
    }
    if (open.isEmpty()) {
      nothingOpen(row, pays, name);
      return;
    }
    if (row.amount() != null) {
      refuseUnlessCovered(row.amount(), name, open);
    }
    Movement movement = accounts.movement(row, name);
    BigDecimal left = row.amount();
    for (Map.Entry<Accounts.Slot, BigDecimal> item : open.entrySet()) {
      BigDecimal part = left == null ? item.getValue().abs() : left.min(item.getValue().abs());
      BigDecimal comes = pays ? part.negate() : part;
      movement.balance(item.getKey(), comes.negate()).cash(item.getKey().currency(), comes);
      left = left == null ? null : left.subtract(part);
    }
    movement.post();
  }

  /**
   * The earliest first. This quarter's board fee is an accrual, which would be charged again if it
   * were paid.
   */
  private Map<Accounts.Slot, BigDecimal> open(boolean owed, String name, String currency) {
    Map<Accounts.Slot, BigDecimal> open = new LinkedHashMap<>();
    side(owed)
        .filter(
            row ->
                Names.fold(row.getKey().name()).equals(Names.fold(name))
                    && List.of("", row.getKey().currency()).contains(currency))
        .sorted(
            Comparator.comparing(
                row -> Objects.requireNonNullElse(row.getKey().valueDate(), LocalDate.MIN)))
        .forEach(row -> open.put(row.getKey(), row.getValue()));
    return open;
  }

  private Stream<Map.Entry<Accounts.Slot, BigDecimal>> side(boolean owed) {
    return accounts.balances().entrySet().stream()
        .filter(
            row ->
                row.getKey().type() != Balance.Type.CASH
                    && row.getKey().type() != Balance.Type.BOARD_FEE
                    && row.getKey().type().isOwed() == owed
                    && row.getValue().signum() == (owed ? -1 : 1));
  }

  private static void refuseUnlessCovered(
      BigDecimal amount, String name, Map<Accounts.Slot, BigDecimal> open) {
    Set<String> currencies =
        open.keySet().stream()
            .map(Accounts.Slot::currency)
            .collect(Collectors.toCollection(TreeSet::new));
    if (currencies.size() > 1) {
      throw new Refusal(
          Code.BAD_ROW,
          text("ledger.account-in-several-currencies", String.join(", ", currencies)));
    }
    BigDecimal total = Money.sum(open.values(), BigDecimal::abs);
    if (amount.compareTo(total) > 0) {
      throw new Refusal(Code.BAD_ROW, text("ledger.more-than-is-open", amount, name, total));
    }
  }

  /** A fee may rightly be nothing, but another name is most likely misspelt. */
  private void nothingOpen(JournalRow.Settling row, boolean pays, String name) {
    List<String> others =
        side(pays)
            .map(each -> each.getKey().name())
            .distinct()
            .sorted()
            .map(other -> other.isEmpty() ? "\"\"" : other)
            .toList();
    Text message =
        name.equals(Account.BOARD_FEE)
            ? text("ledger.board-fee-not-due")
            : text("ledger.nothing-open", name, others.isEmpty() ? "–" : String.join(", ", others));
    boolean isFee =
        name.equals(Account.MANAGEMENT_FEE)
            || name.equals(Account.BOARD_FEE)
            || day.fund().feesOn(day.date()).expenses().containsKey(name);
    day.note(
        (pays && isFee && row.amount() == null
                ? Finding.warning(Code.SUSPECT_BOOKS, message)
                : Finding.error(Code.BAD_ROW, message))
            .at(row.head().origin()));
  }
}
