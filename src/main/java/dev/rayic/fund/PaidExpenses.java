package dev.rayic.fund;

import dev.rayic.core.Finding;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The expenses that were paid as they came, by funds whose books are not carried.
 *
 * @param byFund by the fund's key
 * @param faults by the fund's key, or an empty one for those that may concern any fund
 */
public record PaidExpenses(
    Map<String, List<PaidExpense>> byFund, Map<String, List<Finding>> faults) {

  public List<PaidExpense> of(String fundKey) {
    return byFund.getOrDefault(fundKey, List.of());
  }

  public List<Finding> faultsOf(String fundKey) {
    return Stream.of("", fundKey)
        .flatMap(key -> faults.getOrDefault(key, List.of()).stream())
        .toList();
  }
}
