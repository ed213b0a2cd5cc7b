package dev.rayic.period;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.fund.Fund;
import dev.rayic.revision.FundHistory;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What each fund's stored days had added up to at the last test of its expense cap. The days of a
 * range share one, so that each month's end reads its own month and not the whole year again.
 */
public final class CostsSoFar {
  private record Known(LocalDate first, int days, DaySums sums) {}

  private final Map<String, Known> byFund = new ConcurrentHashMap<>();

  /** {@code dates} are valuation days in a row, and none of them changes while this is in use. */
  DaySums of(Fund fund, List<LocalDate> dates, FundHistory history, BusinessCalendar calendar) {
    if (dates.isEmpty()) {
      return DaySums.NONE;
    }
    Known known = byFund.get(fund.code());
    if (known == null || !known.first().equals(dates.get(0)) || known.days() >= dates.size()) {
      known = new Known(dates.get(0), 0, DaySums.NONE);
    }
    List<LocalDate> unread = dates.subList(known.days(), dates.size());
    FundDays days = new FundDays(fund, history.forOneFund(unread.get(0)), calendar);
    DaySums sums = known.sums().plus(fund, unread, days::costs);
    byFund.put(fund.code(), new Known(dates.get(0), dates.size(), sums));
    return sums;
  }
}
