package dev.rayic.app.correction;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.correction.Order;
import dev.rayic.correction.Orders;
import dev.rayic.ledger.DealtOrder;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.ClassPrice;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The orders of the journals. Those dealt at a day's price were booked on the next business day.
 */
final class JournalOrders implements Orders {

  private final FundHistory history;
  private final BusinessCalendar calendar;

  /** {@code history} is as it would be after the correction. */
  JournalOrders(FundHistory history, BusinessCalendar calendar) {
    this.history = history;
    this.calendar = calendar;
  }

  @Override
  public Optional<List<Order>> dealtAt(LocalDate date, String fundKey) {
    List<Revision> next = history.revisions(fundKey, calendar.next(date));
    return IntStream.range(0, next.size())
        .mapToObj(back -> next.get(next.size() - 1 - back))
        .flatMap(revision -> history.section(revision, Movements.class).stream())
        .findFirst()
        .filter(Movements::hasJournal)
        .map(movements -> dealtAt(history.revisions(fundKey, date), movements.orders()));
  }

  /** An order with a price of its own, which the day never had, is owed nothing for that day. */
  private List<Order> dealtAt(List<Revision> day, List<DealtOrder> orders) {
    List<ClassPrice> prices =
        day.stream().flatMap(revision -> history.classes(revision).stream()).toList();
    return orders.stream()
        .filter(
            order ->
                prices.stream()
                    .anyMatch(
                        price ->
                            price.name().equals(order.shareClass())
                                && price.unitPrice().compareTo(order.price()) == 0))
        .map(
            order ->
                new Order(
                    order.investor(),
                    order.shareClass(),
                    order.units(),
                    order.price(),
                    order.origin()))
        .toList();
  }
}
