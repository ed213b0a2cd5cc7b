package dev.rayic.app.correction;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.correction.Order;
import dev.rayic.correction.Orders;
import dev.rayic.ledger.DealtOrder;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.ClassPrice;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The orders of the journals. Those dealt at a day's price were booked on the next business day.
 */
final class JournalOrders implements Orders {

  private final Supplier<? extends PriceHistory> stored;
  private final BusinessCalendar calendar;

  /** A correction asks day by day, so only the last day asked for is kept. */
  private Map.@Nullable Entry<LocalDate, FundHistory> last;

  /** {@code stored} gives the prices as they would be after the correction. */
  JournalOrders(Supplier<? extends PriceHistory> stored, BusinessCalendar calendar) {
    this.stored = stored;
    this.calendar = calendar;
  }

  @Override
  public Optional<List<Order>> dealtAt(LocalDate date, String fundKey) {
    if (last == null || !last.getKey().equals(date)) {
      last = Map.entry(date, FundHistory.ofMarket(stored.get()));
    }
    FundHistory history = last.getValue();
    List<Revision> next = history.revisions(fundKey, calendar.next(date));
    return IntStream.range(0, next.size())
        .mapToObj(back -> next.get(next.size() - 1 - back))
        .flatMap(revision -> history.section(revision, Movements.class).stream())
        .findFirst()
        .filter(Movements::hasJournal)
        .map(movements -> dealtAt(history.revisions(fundKey, date), movements.orders(), history));
  }

  /** An order with a price of its own, which the day never had, is owed nothing for that day. */
  private static List<Order> dealtAt(
      List<Revision> day, List<DealtOrder> orders, FundHistory history) {
    List<ClassPrice> prices =
        day.stream()
            .filter(revision -> !revision.isBlocked() && !orders.isEmpty())
            .flatMap(revision -> history.books(revision).classes().stream())
            .toList();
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
