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
}
