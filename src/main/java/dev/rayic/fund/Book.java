package dev.rayic.fund;

import dev.rayic.core.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One fund's rows in a day's books.
 *
 * @param faults what is wrong with the fund's rows that could not be read
 */
public record Book(
    List<Position> positions,
    List<Balance> balances,
    List<Units> units,
    Map<String, PriceOverride> overrides,
    List<Finding> faults) {

  public static Book empty() {
    return new Book(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new HashMap<>(),
        new ArrayList<>());
  }
}
