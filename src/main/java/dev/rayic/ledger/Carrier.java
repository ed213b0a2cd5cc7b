package dev.rayic.ledger;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.Journal;
import dev.rayic.fund.JournalRow;
import dev.rayic.fund.Position;
import dev.rayic.fund.Trade;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Kind;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** Takes a fund's books through one day: what fell due, and then what the journal says happened. */
final class Carrier implements JournalRow.Visitor {

  /** An expense or an income of more than this part of the fund is more likely a slip of digits. */
  private static final BigDecimal MOST_CASH_ITEM = new BigDecimal("0.02");

  private final LedgerDay day;
  private final DayBefore before;
  private final Accounts accounts;
  private final Futures futures;
  private final Dealings dealings;
  private final UnitOrders orders;
  private final Settlements settlements;

  /** The opening holdings on which something may fall due, today or on the ladder. */
  private List<Held> watched = List.of();

  Carrier(LedgerDay day, DayBefore before, boolean asControl) {
    this.day = day;
    this.before = before;
    this.accounts = new Accounts(before.books(), day.date());
    this.futures = new Futures(day, accounts);
    this.dealings = new Dealings(day, accounts, futures);
    this.orders = new UnitOrders(day, accounts, before.dealt());
    this.settlements = new Settlements(day, accounts, asControl);
  }

  Accounts carry(Journal journal) {
    day.remember(before.own());
    journal.faults().forEach(day::note);
    if (!accounts.units().containsKey("")) {
      day.fund().classes().keySet().forEach(accounts::addClass);
    }
    Charges.book(before, accounts);
    futures.bookResults(before);
    for (Held held : before.books().holdings()) {
      if (held.dated() != null) {
        joinLots(held);
      }
    }
    before.own().deals().stream()
        .filter(deal -> deal.maturity().isAfter(day.date()))
        .forEach(this::keepCode);
    Payments payments = new Payments(day, accounts, futures, journal);
    watched = day.due(Ledger.Outlook.ON_LADDER, before.books().holdings());
    List<Held> due = day.due(Ledger.Outlook.TODAY, watched);
    payments.bookOnOpening(due, settlements.settleAheadOfPayments(), before);
    new ShareEvents(day, accounts, journal).book(due, before);
    settlements.settleTrades();
    before.own().deals().stream()
        .filter(
            deal ->
                !deal.maturity().isAfter(day.date())
                    && accounts.held(deal.identity().key()).quantity().signum() != 0)
        .forEach(this::keepCode);
    journal.rows().stream()
        .sorted(Comparator.comparingInt(Carrier::turn))
        .forEach(row -> day.attempt(row.instrument(), row.head().origin(), () -> row.accept(this)));
    payments.bookOnClosing(day.due(Ledger.Outlook.TODAY, accounts.withNew(due)), before);
    settlements.settleBalances();
    dealings.refuseOversold();
    orders.refuseOverRedeemed();
    return accounts;
  }

  /**
   * An account is settled after the rows that add to it, and wholly only after the parts, so that
   * the rows' order does not matter.
   */
  private static int turn(JournalRow row) {
    return row instanceof JournalRow.Settling settling ? (settling.amount() == null ? 2 : 1) : 0;
  }

  CashLadder ladder(ClosingBooks closing) {
    return CashForecast.of(day, closing, accounts.stillOpen(accounts.withNew(watched)));
  }

  List<Trade> trades() {
    return dealings.trades();
  }

  List<DealtOrder> orders() {
    return orders.dealt();
  }

  /**
   * Yesterday's lots join the open position. A contract keeps its first date, from which a barrier
   * is watched.
   */
  private void joinLots(Held held) {
    String key = held.instrument();
    accounts.date(
        key,
        held.datedLots().stream()
            .filter(
                lot ->
                    lot.tradeDate() != null
                        && held.quantity().signum() != 0
                        && day.find(key) instanceof Contract)
            .min(Comparator.comparing(lot -> requireNonNull(lot.tradeDate())))
            .map(
                first ->
                    List.of(
                        new Position(
                            key,
                            held.quantity(),
                            first.tradeDate(),
                            first.tradePrice(),
                            first.origin())))
            .orElse(List.of()));
  }

  /** Another fund's supplied books may have taken a deal's code since yesterday. */
  private void keepCode(Deal deal) {
    String old = deal.identity().key();
    String key = day.name(deal).identity().key();
    if (!key.equals(old)) {
      Held held = accounts.held(old);
      accounts.setCost(key, held.cost());
      accounts
          .movement(Entry.Cause.NEW_CODE, key)
          .holding(old, held.quantity().negate(), "", null)
          .holding(key, held.quantity(), "", null)
          .post();
    }
  }

  @Override
  public void dealing(JournalRow.Dealing row) {
    dealings.book(row);
  }

  @Override
  public void transfer(JournalRow.Transfer row) {
    dealings.book(row);
  }

  @Override
  public void order(JournalRow.UnitOrder row) {
    orders.book(row);
  }

  @Override
  public void settling(JournalRow.Settling row) {
    settlements.book(row);
  }

  @Override
  public void payment(JournalRow.Payment row) {
    // Payments books it, in the place of what falls due.
  }

  @Override
  public void loan(JournalRow.Loan row) {
    String code = row.deal().identity().key();
    if (!row.deal().maturity().isAfter(day.date())
        || (accounts.owned(code).signum() != 0
            && before.result().lines().stream()
                .anyMatch(
                    line ->
                        line.price().identity().key().equals(code)
                            && !line.kind().isDeal()
                            && line.kind() != Kind.PROVISION))) {
      throw new Refusal(Code.BAD_ROW, text("ledger.code-is-taken", row.deal().id()));
    }
    Deal deal = day.name(row.deal());
    String key = deal.identity().key();
    accounts.cost(key, row.principal(), day.inLira(row.principal(), deal.currency()));
    accounts
        .movement(row, key)
        .holding(key, row.principal(), deal.currency(), row.principal())
        .against(Account.Type.EXPENSE, Account.COSTS, deal.currency(), row.costs())
        .cash(deal.currency(), row.principal().add(row.costs()).negate())
        .post();
  }

  @Override
  public void cashItem(JournalRow.CashItem row) {
    String name = Account.named(row.account());
    BigDecimal lira = day.inLira(row.amount().abs(), row.currency());
    if (lira.compareTo(before.result().totals().totalValue().abs().multiply(MOST_CASH_ITEM)) > 0) {
      warn(row, text("ledger.large-cash-item", lira));
    }
    if (row.amount().signum() < 0
        && accounts.balances().keySet().stream()
            .anyMatch(
                slot ->
                    slot.type().isOwed()
                        && slot.valueDate() == null
                        && Names.fold(slot.name()).equals(Names.fold(name)))) {
      warn(row, text("ledger.expense-already-accrued", name));
    }
    accounts
        .movement(row, name)
        .money(row.currency(), row.amount(), row.valueDate(), name)
        .earned(name, row.currency(), row.amount())
        .post();
  }

  private void warn(JournalRow row, Text message) {
    day.note(Finding.warning(Code.SUSPECT_BOOKS, message).at(row.head().origin()));
  }
}
