package dev.rayic.app.period;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PeriodTerms;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.period.Period;
import dev.rayic.period.PortfolioTally;
import dev.rayic.period.RiskDay;
import dev.rayic.period.RiskTally;
import dev.rayic.report.Progress;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.function.Supplier;

/**
 * Reads the funds' lines for a period. A day's prices are shared by all its funds, so it goes day
 * by day, and only one day is in memory.
 */
final class DailyLines {

  private static final int FUNDS_AT_A_TIME = 50;

  private final Period period;
  private final BusinessCalendar calendar;
  private final SortedMap<String, Fund> funds;
  private final Map<String, PortfolioTally> tallies = new HashMap<>();
  private final Map<String, RiskTally> risks = new HashMap<>();

  DailyLines(Period period, BusinessCalendar calendar, SortedMap<String, Fund> funds) {
    this.period = period;
    this.calendar = calendar;
    this.funds = funds;
    funds.keySet().forEach(key -> tallies.put(key, new PortfolioTally()));
    funds.keySet().forEach(key -> risks.put(key, new RiskTally(period)));
  }

  /** Each reader that {@code stored} gives serves one day. */
  DailyLines read(Supplier<? extends PriceHistory> stored, Progress progress) {
    LocalDate before = calendar.previous(period.from());
    boolean accrues =
        funds.values().stream()
            .flatMap(fund -> fund.fees().values().stream())
            .anyMatch(rates -> !rates.expenses().isEmpty());
    NavigableSet<LocalDate> days =
        stored
            .get()
            .days()
            .subSet(
                accrues ? Collections.min(List.of(before, period.yearToDate().from())) : before,
                true,
                period.to(),
                true);
    Runnable done = progress.start(text("period.reading-days"), days.size());
    for (LocalDate date : days) {
      if (calendar.isBusinessDay(date)) {
        read(stored.get(), date, !date.isBefore(before));
      }
      done.run();
    }
    tallies.values().forEach(PortfolioTally::finish);
    traceBreaches(stored);
    return this;
  }

  /** Before the period, only the names of the accrued expenses are needed. */
  private void read(PriceHistory prices, LocalDate date, boolean needsLines) {
    FundHistory history = FundHistory.ofMarket(prices);
    List<Revision> standing =
        funds.values().stream()
            .filter(fund -> fund.launched() == null || !date.isBefore(fund.launched()))
            .flatMap(fund -> history.standing(fund.code(), date).stream())
            .filter(
                revision -> needsLines || revision.totals().orElseThrow().expenses().signum() != 0)
            .toList();
    for (int from = 0; from < standing.size(); from += FUNDS_AT_A_TIME) {
      List<Revision> some =
          standing.subList(from, Math.min(from + FUNDS_AT_A_TIME, standing.size()));
      List<FundResult> results = prices.results(some);
      for (int each = 0; each < some.size(); each++) {
        add(some.get(each), results.get(each).priced().orElseThrow(), prices, history, needsLines);
      }
    }
  }

  private void add(
      Revision revision,
      Priced result,
      PriceHistory prices,
      FundHistory history,
      boolean needsLines) {
    String key = Names.key(revision.fund());
    LocalDate date = revision.date();
    if (needsLines) {
      risk(key).add(RiskDay.of(revision, prices), result);
    }
    PortfolioTally tally = of(key);
    PeriodTerms.OpeningExpenses opening = requireNonNull(funds.get(key)).periodTerms().opening();
    Period year = period.yearToDate();
    tally.accrue(
        result,
        period.contains(date),
        year.contains(date)
            && (opening == null || !year.contains(opening.to()) || date.isAfter(opening.to())));
    if (period.contains(date)) {
      tally.add(
          date,
          calendar.previous(date),
          result,
          prices.assetClasses(revision.lastRunId()),
          history.section(revision, Movements.class).filter(Movements::hasJournal).orElse(null));
    } else if (needsLines) {
      tally.start(date, result, prices.assetClasses(revision.lastRunId()));
    }
  }

  PortfolioTally of(String key) {
    return requireNonNull(tallies.get(key));
  }

  /**
   * Goes back to the first day of each breach. It reads no lines, and no day that no breach needs.
   */
  private void traceBreaches(Supplier<? extends PriceHistory> stored) {
    for (LocalDate date : stored.get().days().headSet(period.to(), false).descendingSet()) {
      List<String> keys = funds.keySet().stream().filter(key -> risk(key).needs(date)).toList();
      if (!keys.isEmpty() && calendar.isBusinessDay(date)) {
        PriceHistory prices = stored.get();
        FundHistory history = FundHistory.ofMarket(prices);
        keys.forEach(
            key ->
                history
                    .standing(key, date)
                    .ifPresent(revision -> risk(key).goBack(RiskDay.of(revision, prices))));
      }
    }
  }

  RiskTally risk(String key) {
    return requireNonNull(risks.get(key));
  }
}
