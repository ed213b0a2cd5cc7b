package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Severity;
import dev.rayic.fund.Books;
import dev.rayic.fund.Checks;
import dev.rayic.fund.Fund;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.setup.BooksReader;
import dev.rayic.ingest.setup.Config;
import dev.rayic.instrument.Instruments;
import dev.rayic.io.BackgroundTask;
import dev.rayic.market.MarketData;
import dev.rayic.market.MarketFile;
import dev.rayic.market.OpenDaysOnly;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.PriceChecks;
import dev.rayic.revision.Manifest;
import dev.rayic.risk.DayRisk;
import dev.rayic.store.Archive;
import dev.rayic.valuation.Day;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * One day's books on top of the set-up: all that is needed to price the day, apart from the market.
 */
final class DayInputs {
  private final Setup setup;
  private final RunRequest request;
  private final Snapshot snapshot;
  private final Books books;
  private final Map<LocalDate, Books> earlierBooks = new ConcurrentHashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  DayInputs(Setup setup, RunRequest request) {
    this.setup = setup;
    this.request = request;
    this.snapshot = new Snapshot(setup.inputs());
    BackgroundTask<Instruments> instruments = new BackgroundTask<>(setup::instruments);
    BackgroundTask<Map<String, Fund>> listed = new BackgroundTask<>(setup::funds);
    BackgroundTask.start(List.of(listed, instruments));
    this.books = BooksReader.read(snapshot, setup.input(), request.date(), findings::add);
    Map<String, Fund> funds = listed.get();
    instruments.get();
    findings.addAll(Books.unusedOverrides(books.forAll(), books.byFund().values()));
    for (String named : request.funds()) {
      if (!funds.containsKey(named) && !books.byFund().containsKey(named)) {
        throw new SetupException(
            text(
                "There is no fund {0} in funds.yml. Did you mean {1}?",
                named, Names.nearest(named, funds.keySet())));
      }
    }
  }

  RunRequest request() {
    return request;
  }

  Config config() {
    return setup.config();
  }

  FundOrder order(Set<String> leftAlone) {
    return FundOrder.of(request.funds(), setup.funds(), books, request.date(), leftAlone);
  }

  DayPricing pricing(
      FundOrder order, List<LoadedFile> market, Function<String, Optional<FundResult>> previous) {
    LocalDate date = request.date();
    BusinessCalendar calendar = setup.calendar();
    Day day =
        new Day(
            date,
            calendar.next(date),
            request.halfDay() || calendar.isHalfDay(date),
            calendar,
            new MarketData(
                date,
                setup.edition().has(Correction.BULLETIN_DAYS)
                    ? market.stream().map(file -> OpenDaysOnly.of(file, calendar)).toList()
                    : market),
            setup.instruments(),
            setup.funds(),
            request.allowedMissing(),
            setup.edition(),
            Settings.DEFAULTS);
    return new DayPricing(
        day,
        books,
        earlier ->
            earlierBooks.computeIfAbsent(
                earlier, any -> BooksReader.read(snapshot, setup.input(), earlier, unused -> {})),
        order.waves(),
        new PriceChecks(config().section(Checks.SECTION), request.accepted(), previous));
  }

  /** The funds of a run that have a risk section. */
  List<String> withRisk(FundOrder order) {
    Map<String, Fund> funds = setup.funds();
    return order.waves().stream()
        .flatMap(List::stream)
        .filter(key -> funds.containsKey(key) && funds.get(key).risk() != null)
        .toList();
  }

  DayRisk risk(DayPricing pricing) {
    return new DayRisk(
        pricing,
        config().section(RiskRules.SECTION),
        setup::riskTables,
        failure ->
            LoggerFactory.getLogger(DayRisk.class)
                .error("A fund's risk was not measured", failure));
  }

  /**
   * The findings about files, which belong to no one fund. A file of a later day is none of this
   * day's business.
   */
  List<Finding> findings(FundOrder order, List<LoadedFile> market) {
    Stream<Finding> ofMarket =
        market.stream()
            .filter(file -> !file.summary().isAfter(request.date()))
            .flatMap(
                file ->
                    Stream.concat(file.summary().findings().stream(), ofClosedDay(file).stream()));
    return Stream.of(
            setup.findings().stream(), findings.stream(), order.skipped().stream(), ofMarket)
        .flatMap(each -> each)
        .sorted(Finding.ORDER)
        .toList();
  }

  /** It needs a look only while it is the latest bulletin. */
  private Optional<Finding> ofClosedDay(MarketFile file) {
    BusinessCalendar calendar = setup.calendar();
    return Optional.ofNullable(OpenDaysOnly.closedDays(file, calendar).floor(request.date()))
        .map(
            day ->
                Finding.warning(
                        Code.BAD_FILE,
                        text(
                            "The calendar has this market as closed on {0}, so that day's bulletin is not used. If it was open, correct calendar.csv.",
                            day))
                    .as(
                        day.isBefore(calendar.previous(request.date()))
                            ? Severity.INFO
                            : Severity.WARNING)
                    .at(Origin.of(file.name())));
  }

  void archiveTo(Archive archive) {
    setup.snapshot().archiveTo(archive);
    snapshot.archiveTo(archive);
  }

  /**
   * Every file that the day's figures may rest on. Rows dated A count, since a few are published
   * ahead.
   */
  Manifest manifest(List<LoadedFile> market) {
    SortedMap<String, String> hashes = new TreeMap<>(setup.snapshot().hashes());
    hashes.putAll(snapshot.hashes());
    LocalDate priceDate = setup.calendar().next(request.date());
    market.stream()
        .filter(file -> !file.hash().isEmpty() && !file.summary().isAfter(priceDate))
        .forEach(file -> hashes.put(file.name(), file.hash()));
    return new Manifest(hashes);
  }
}
