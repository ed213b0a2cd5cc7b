package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.JournalRow;
import dev.rayic.nav.ClassPrice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Guide 8.6: units are issued and redeemed at the price of the business day before. */
final class UnitOrders {

  private static final BigDecimal MOST_PRICE_GAP = new BigDecimal("0.05");

  private final LedgerDay day;
  private final Accounts accounts;
  private final Supplier<List<ClassPrice>> prices;
  private final List<DealtOrder> dealt = new ArrayList<>();

  UnitOrders(LedgerDay day, Accounts accounts, Supplier<List<ClassPrice>> prices) {
    this.day = day;
    this.accounts = accounts;
    this.prices = Lazy.of(prices);
  }

  List<DealtOrder> dealt() {
    return dealt;
  }

  void book(JournalRow.UnitOrder row) {
    String name = className(row);
    Optional<ClassPrice> last =
        prices.get().stream().filter(price -> price.name().equals(name)).findFirst();
    String currency = day.fund().classes().getOrDefault(name, Currencies.LIRA);
    if (!List.of("", currency).contains(row.currency())) {
      throw new Refusal(Code.BAD_ROW, text("ledger.order-in-other-currency", name, currency));
    }
    BigDecimal price =
        price(
            row,
            name,
            last.filter(known -> known.currency().equals(currency)).map(ClassPrice::unitPrice));
    BigDecimal amount = amount(row, price);
    Movement movement =
        accounts
            .movement(row, row.investor())
            .of(row.units(), price)
            .units(countedAs(name), row.units(), currency, amount.negate());
    if (amount.signum() < 0 && row.valueDate() != null && row.valueDate().isAfter(day.date())) {
      movement.balance(
          new Accounts.Slot(
              Balance.Type.REDEMPTIONS, Account.REDEMPTIONS, currency, row.valueDate()),
          amount);
    } else {
      movement.money(currency, amount, row.valueDate(), Account.SUBSCRIPTIONS);
    }
    movement.post();
    dealt.add(
        new DealtOrder(
            row.investor(), name, row.units(), price, currency, amount, row.head().origin()));
  }

  private String className(JournalRow.UnitOrder row) {
    Set<String> names = new TreeSet<>(day.fund().classes().keySet());
    if (names.isEmpty()) {
      prices.get().forEach(price -> names.add(price.name()));
    }
    if (row.shareClass().isEmpty() && names.size() == 1) {
      return names.iterator().next();
    }
    if (!names.contains(row.shareClass())) {
      throw new Refusal(Code.BAD_ROW, text("ledger.order-needs-class", String.join(", ", names)));
    }
    return row.shareClass();
  }

  /** The books may count only the whole fund's units. */
  private String countedAs(String name) {
    return accounts.units().containsKey("") ? "" : name;
  }

  private BigDecimal price(JournalRow.UnitOrder row, String name, Optional<BigDecimal> last) {
    BigDecimal own = row.price();
    if (own == null) {
      return last.filter(price -> price.signum() > 0)
          .orElseThrow(() -> new Refusal(Code.BAD_ROW, text("ledger.class-has-no-price", name)));
    }
    last.filter(price -> own.subtract(price).abs().compareTo(price.multiply(MOST_PRICE_GAP)) > 0)
        .ifPresent(
            price ->
                day.note(
                    Finding.warning(
                            Code.SUSPECT_BOOKS, text("ledger.order-far-from-price", own, price))
                        .at(row.head().origin())));
    return own;
  }

  /**
   * A transfer agent may round otherwise, but an amount further off means other units or another
   * price.
   */
  private static BigDecimal amount(JournalRow.UnitOrder row, BigDecimal price) {
    BigDecimal worked = Money.round(row.units().multiply(price));
    if (row.amount() == null) {
      return worked;
    }
    if (row.amount().subtract(worked.abs()).abs().compareTo(BigDecimal.ONE) > 0) {
      throw new Refusal(
          Code.BAD_ROW,
          text(
              "ledger.order-amount-differs", row.amount(), row.units().abs(), price, worked.abs()));
    }
    return worked.signum() < 0 ? row.amount().negate() : row.amount();
  }

  /** Asked at the day's end, so that the order of the rows does not matter. */
  void refuseOverRedeemed() {
    accounts
        .units()
        .forEach(
            (name, count) ->
                dealt.stream()
                    .filter(
                        order ->
                            count.signum() < 0
                                && order.units().signum() < 0
                                && countedAs(order.shareClass()).equals(name))
                    .reduce((first, later) -> later)
                    .ifPresent(
                        order ->
                            day.note(
                                Finding.error(
                                        Code.BAD_UNITS,
                                        text("ledger.over-redeemed", count.negate()))
                                    .at(order.origin()))));
  }
}
