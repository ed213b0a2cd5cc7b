package dev.rayic.fund;

import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One fund's rows in a day's books.
 *
 * @param positionFiles the files or sheets that its lots are in
 * @param faults what is wrong with the fund's rows that could not be read
 */
public record Book(
    List<Position> positions,
    List<String> positionFiles,
    List<Balance> balances,
    List<Units> units,
    List<PendingTrade> pending,
    Map<String, PriceOverride> overrides,
    List<Collateral> collateral,
    List<Trade> trades,
    List<LedgerValue> ledgerValues,
    List<Finding> faults) {

  public static Book empty() {
    return new Book(
        new Positions(),
        new ArrayList<>(1),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new HashMap<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** The key of each instrument that has a lot or a pending trade. */
  public Stream<String> instruments() {
    return Stream.concat(
        positions.stream().filter(lot -> lot.quantity().signum() != 0).map(Position::instrument),
        pending.stream().map(PendingTrade::instrument));
  }

  /** The lots that have a trade date or a trade price, in the order of their rows. */
  public List<Position> datedLots() {
    return positions instanceof Positions columns ? columns.withTrade() : positions;
  }

  /**
   * The number that tells a lot from the fund's others: its row, and for each sheet before its own
   * {@link Position#ROWS_APART} more.
   */
  public int place(String file, int row) {
    int index = positionFiles.indexOf(file);
    if (index < 0) {
      index = positionFiles.size();
      positionFiles.add(file);
    }
    return Math.addExact(Math.multiplyExact(index, Position.ROWS_APART), row);
  }

  /** Where the lot with that number stands. */
  public Origin origin(int place) {
    return new Origin(positionFiles.get(place / Position.ROWS_APART), place % Position.ROWS_APART);
  }
}
