package dev.rayic.fund;

import dev.rayic.core.Finding;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What happened on a day: the journal of every fund, and the corporate actions.
 *
 * @param present whether the day has a journal, which may have only its header
 * @param byFund by the fund's key
 * @param faults those that may concern any fund
 */
public record DayJournal(
    boolean present, Map<String, Journal> byFund, List<Finding> faults, CorporateActions actions) {

  public static final DayJournal NONE =
      new DayJournal(false, Map.of(), List.of(), CorporateActions.NONE);

  public Journal of(String fundKey) {
    return byFund.getOrDefault(fundKey, Journal.QUIET);
  }

  /** The same, held back by a fault that concerns every fund. */
  public DayJournal with(Finding fault) {
    return new DayJournal(
        present, byFund, Stream.concat(faults.stream(), Stream.of(fault)).toList(), actions);
  }
}
