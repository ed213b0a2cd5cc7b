package dev.rayic.ledger;

import dev.rayic.core.Money;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * After a control the ledger goes on from the supplied figures, so that each difference is told
 * once. It keeps the accounts, value dates and costs that only the journals gave.
 */
record Adoption(Control control, BookTotals carried, BookTotals supplied) {

  /** Whatever they change in the accounts is posted. */
  ClosingBooks books(Book.Basis basis, Accounts accounts) {
    Set<String> early = bookedOnTheTradeDate();
    List<Held> holdings =
        Stream.concat(
                supplied.books().holdings().stream()
                    .filter(held -> !early.contains(supplied.nameOf(held.instrument())))
                    .map(this::costed),
                carried.books().holdings().stream()
                    .filter(held -> early.contains(carried.nameOf(held.instrument()))))
            .toList();
    List<PendingTrade> pending =
        Stream.concat(
                supplied.books().pending().stream(),
                carried.books().pending().stream()
                    .filter(trade -> early.contains(carried.nameOf(trade.instrument()))))
            .toList();
    List<Balance> balances = new ArrayList<>();
    control
        .currencies()
        .forEach(
            currency ->
                Arrays.stream(BookTotals.Side.values())
                    .forEach(side -> balances.addAll(balances(side, currency, pending))));
    ClosingBooks adopted =
        new Accounts(
                new ClosingBooks(basis, holdings, pending, balances, supplied.books().units()),
                accounts.date())
            .closing(basis);
    post(carried.books(), adopted, accounts);
    return adopted;
  }

  /**
   * Some ledgers move a holding on the trade's day, and list only its money until the value date.
   */
  private Set<String> bookedOnTheTradeDate() {
    Set<String> listed =
        supplied.books().pending().stream()
            .map(trade -> supplied.nameOf(trade.instrument()))
            .collect(Collectors.toSet());
    Set<String> agreeing =
        carried.currencies().stream().filter(control::netAgrees).collect(Collectors.toSet());
    return carried.books().pending().stream()
        .filter(trade -> agreeing.contains(trade.currency()))
        .map(trade -> carried.nameOf(trade.instrument()))
        .filter(
            name ->
                !listed.contains(name)
                    && supplied.quantity(name).compareTo(carried.quantity(name)) == 0)
        .collect(Collectors.toSet());
  }

  private Held costed(Held held) {
    BookTotals.Item known = carried.items().get(supplied.nameOf(held.instrument()));
    BigDecimal owned = supplied.owned(held);
    if (held.cost() != null || known == null || known.quantity().signum() * owned.signum() <= 0) {
      return held;
    }
    Held ours = known.first();
    return ours.cost() == null || carried.owned(ours).signum() == 0
        ? held
        : held.costing(ours.cost().scaled(carried.owned(ours), owned));
  }

  /**
   * A gap that is just one of the ledger's items takes that away, and any other goes to an account
   * with no name.
   */
  private List<Balance> balances(
      BookTotals.Side side, String currency, List<PendingTrade> pending) {
    BigDecimal wanted =
        supplied.total(side, currency).subtract(BookTotals.total(pending, side, currency));
    List<Balance> kept =
        carried.books().balances().stream()
            .filter(
                row ->
                    wanted.signum() != 0
                        && BookTotals.Side.of(row.type()) == side
                        && row.currency().equals(currency))
            .collect(Collectors.toCollection(ArrayList::new));
    BigDecimal gap = wanted.subtract(Money.sum(kept, Balance::signedAmount));
    if (control.isBeyond(gap, currency)) {
      kept.stream()
          .filter(row -> !control.isBeyond(gap.add(row.signedAmount()), currency))
          .findFirst()
          .ifPresent(kept::remove);
    }
    BigDecimal rest = wanted.subtract(Money.sum(kept, Balance::signedAmount));
    if (rest.signum() != 0) {
      Balance.Type type =
          switch (side) {
            case CASH -> Balance.Type.CASH;
            case RECEIVABLES -> Balance.Type.RECEIVABLE;
            case PAYABLES -> Balance.Type.PAYABLE;
          };
      kept.add(new Accounts.Slot(type, "", currency, null).balance(rest));
    }
    return kept;
  }

  static void post(ClosingBooks carried, ClosingBooks adopted, Accounts accounts) {
    Map<Account, BigDecimal> changes = adopted.figures();
    carried
        .figures()
        .forEach((account, figure) -> changes.merge(account, figure.negate(), BigDecimal::add));
    changes.forEach(
        (account, change) -> {
          if (change.signum() != 0) {
            Movement movement = accounts.movement(Entry.Cause.CONTROL, account.name());
            Account other =
                new Account(Account.Type.DIFFERENCE, account.name(), account.currency());
            (account.type().countsQuantity()
                    ? movement
                        .side(account, change, "", null)
                        .side(other, change.negate(), "", null)
                    : movement
                        .side(account, null, account.currency(), change)
                        .side(other, null, account.currency(), change.negate()))
                .post();
          }
        });
  }
}
