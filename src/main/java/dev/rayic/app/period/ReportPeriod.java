package dev.rayic.app.period;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.MarketFolder;
import dev.rayic.check.EarlierTerms;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.HomeFolder;
import dev.rayic.market.MarketData;
import dev.rayic.market.MarketFile;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.FundSummary;
import dev.rayic.period.Period;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.report.Language;
import dev.rayic.report.publish.PagesZip;
import dev.rayic.report.publish.PeriodReports;
import dev.rayic.report.publish.PeriodStamp;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.NothingStored;
import dev.rayic.revision.PriceHistory;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Works out the figures of a period from the prices that stand, and writes its reports. It changes
 * nothing on record.
 */
public final class ReportPeriod {

  /** {@code funds} are keys, and none means all of funds.yml. */
  public record Request(Period period, Set<String> funds) {}

  /** The folder, and what is in it. */
  public record Written(Path folder, List<FundSummary> funds) {}

  private final StaticData data;
  private final Period period;
  private final SortedSet<String> named;
  private final SortedMap<String, Fund> funds;

  private ReportPeriod(StaticData data, Request request) {
    this.data = data;
    this.period = request.period();
    this.named = new TreeSet<>(request.funds());
    refuseWrongDates();
    this.funds = chosen(request.funds());
  }

  private void refuseFaultyExpenses() {
    List<Finding> faults =
        Stream.concat(Stream.of(""), funds.keySet().stream())
            .flatMap(key -> data.expenses().faults().getOrDefault(key, List.of()).stream())
            .toList();
    if (!faults.isEmpty()) {
      throw new SetupException(faults);
    }
  }

  /** With no database it works from TEFAS's prices alone, and makes none. */
  public static Written run(
      RunEnvironment environment, StaticData data, Request request, ReportStyle style) {
    ReportPeriod report = new ReportPeriod(data, request);
    if (!Workspace.exists(environment, data.config())) {
      return report.write(
          environment.home(),
          report.stamp(environment.operator().clock().instant(), 0),
          MarketFolder.parseAll(data.inputs(), data.input()),
          Optional.empty(),
          EarlierDays.NONE.termsOfRun(),
          style);
    }
    try (Workspace workspace = new Workspace(environment, data.config())) {
      return report.write(workspace, workspace.home(), style);
    }
  }

  /** It only reads the database, so the desk's pages can go on beside it. */
  public static Written run(
      Workspace workspace, StaticData data, Request request, ReportStyle style) {
    return new ReportPeriod(data, request).write(workspace, workspace.home(), style);
  }

  /** A written period's pages and workbooks for one reader. It changes nothing that is stored. */
  public static InputStream zip(
      Workspace workspace, StaticData data, Request request, Language language) {
    return PagesZip.of(
        workspace.home(),
        PeriodReports.folder(workspace.home(), request.period()),
        language,
        (apart, style) -> new ReportPeriod(data, request).write(workspace, apart, style).folder());
  }

  private Written write(Workspace workspace, HomeFolder home, ReportStyle style) {
    return write(
        home,
        stamp(workspace.now().toInstant(), workspace.prices().entries(period.from(), period.to())),
        workspace.market(data).withoutStoring(),
        Optional.of(workspace::prices),
        workspace.earlierDays(workspace.prices()).termsOfRun(),
        style);
  }

  private PeriodStamp stamp(Instant at, long entries) {
    return new PeriodStamp(at, entries, String.join(", ", named));
  }

  /** Refuses wrong dates and unknown funds as a run would, and reads nothing. */
  public static void check(StaticData data, Request request) {
    ReportPeriod unused = new ReportPeriod(data, request);
  }

  private void refuseWrongDates() {
    if (period.to().isBefore(period.from())) {
      throw new SetupException(text("correction.ends-before-start", period.to(), period.from()));
    }
    Stream.of(period.from(), period.to()).forEach(data::isBusinessDay);
    if (period.valuationDays(data.calendar()).isEmpty()) {
      throw new SetupException(text("period.no-valuation-day", period.from(), period.to()));
    }
  }

  /** A fund that was launched after the period has no part in it. */
  private SortedMap<String, Fund> chosen(Set<String> named) {
    SortedMap<String, Fund> chosen = new TreeMap<>();
    for (String key : named.isEmpty() ? data.funds().keySet() : named) {
      Fund fund = data.requireFund(key);
      if (!period.since(fund.launched()).valuationDays(data.calendar()).isEmpty()) {
        chosen.put(key, fund);
      }
    }
    if (chosen.isEmpty()) {
      throw new SetupException(text("period.none-launched", period.to()));
    }
    return chosen;
  }

  private Written write(
      HomeFolder home,
      PeriodStamp stamp,
      List<? extends MarketFile> market,
      Optional<Supplier<PriceHistory>> stored,
      LongFunction<EarlierTerms> termsOfRun,
      ReportStyle style) {
    refuseFaultyExpenses();
    BusinessCalendar calendar = data.calendar();
    DailyLines lines = new DailyLines(period, calendar, funds);
    stored.ifPresent(prices -> lines.read(prices, style.progress()));
    FundPeriod.Inputs inputs =
        new FundPeriod.Inputs(
            period,
            calendar,
            new MarketData(calendar.next(period.to()), market),
            data.figures(),
            data.expenses());
    FundHistory.Source source =
        stored.<FundHistory.Source>map(Supplier::get).orElseGet(NothingStored::new);
    List<FundSummary> summaries = new ArrayList<>();
    Path folder =
        new PeriodReports(
                home,
                new PeriodReports.Source(
                    period, calendar, List.copyOf(funds.values()), stored, termsOfRun, lines::risk),
                style)
            .write(
                stamp,
                fund -> {
                  FundPeriod measured =
                      FundPeriod.of(
                          fund,
                          FundHistory.ofFewFunds(source),
                          lines.of(Names.key(fund.code())),
                          inputs);
                  summaries.add(FundSummary.of(measured));
                  return measured;
                });
    return new Written(folder, summaries);
  }
}
