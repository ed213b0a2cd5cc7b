package dev.rayic.ledger;

import dev.rayic.core.StoredAs;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger booked for a fund on a day.
 *
 * @param from absent on a day whose supplied books open the ledger
 * @param opening the figure with which each account that has a posting began the day
 * @param realised the day's gain in lira, by the instrument's key
 * @param closed the holdings of which nothing is left, each with what it has realised in all
 */
@StoredAs("movements")
public record Movements(
    @Nullable Start from,
    List<Figure> opening,
    List<Entry> entries,
    List<DealtOrder> orders,
    Map<String, BigDecimal> realised,
    List<Held> closed,
    CashLadder ladder) {

  /** The revision whose books the day went on from. */
  public record Start(LocalDate date, int revision) {}

  /** A quantity, or an amount with a debit positive. */
  public record Figure(Account account, BigDecimal value) {}
}
