package dev.rayic.correction;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Where a correction finds the orders that were dealt at a price. */
public interface Orders {
  Orders NONE = (date, fundKey) -> Optional.empty();

  /**
   * Those dealt at the price of a valuation day. Empty if they are not known, which is not the same
   * as there being none.
   */
  Optional<List<Order>> dealtAt(LocalDate date, String fundKey);

  /** These where they have any for a fund's day, and otherwise the others if those are known. */
  default Orders or(Orders others) {
    return (date, fundKey) -> {
      Optional<List<Order>> own = dealtAt(date, fundKey);
      return own.filter(orders -> !orders.isEmpty())
          .or(() -> others.dealtAt(date, fundKey))
          .or(() -> own);
    };
  }
}
