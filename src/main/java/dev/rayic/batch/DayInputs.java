package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import dev.rayic.check.PriceChecks;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Finding;
import dev.rayic.core.Findings;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.ingest.file.RecordingInputs;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Share;
import dev.rayic.io.BackgroundTask;
import dev.rayic.limits.DayLimits;
import dev.rayic.market.MarketData;
import dev.rayic.market.MarketFile;
import dev.rayic.market.OpenDaysMarketFile;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.HeldFundPrices;
import dev.rayic.period.CostsSoFar;
import dev.rayic.period.ExpenseWatch;
import dev.rayic.pricer.Bookkeeping;
import dev.rayic.pricer.Carrying;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.FundBook;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.Waivers;
import dev.rayic.revision.Manifest;
import dev.rayic.risk.DayRisk;
import dev.rayic.risk.holding.RiskProfiles;
import dev.rayic.store.Archive;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.portfolio.Classifier;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One day's books on top of the static data: all that is needed to price the day, apart from the
 * market.
 */
public final class DayInputs {
  private static final Logger LOG = LoggerFactory.getLogger(DayInputs.class);

  private final StaticData staticData;
  private final RunRequest request;
  private final RecordingInputs bookFiles;
  private volatile Books books;
  private @Nullable Map<String, Book> waiting;
  private final Instruments instruments;
  private final Map<LocalDate, Books> earlierBooks = new ConcurrentHashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Books.Unheld> unheld = new ArrayList<>();

  public DayInputs(StaticData staticData, RunRequest request) {
    this(staticData, request, new RecordingInputs(staticData.inputs()));
  }

  /**
   * The books are read through {@code bookFiles}, so that the caller can archive them meanwhile.
   */
  public DayInputs(StaticData staticData, RunRequest request, RecordingInputs bookFiles) {
    this.staticData = staticData;
    this.request = request;
    this.bookFiles = bookFiles;
    BackgroundTask<Instruments> instruments = new BackgroundTask<>(staticData::instruments);
    BackgroundTask<Map<String, Fund>> listed = new BackgroundTask<>(staticData::funds);
    BackgroundTask.start(List.of(listed, instruments));
    Books read = BooksReader.read(bookFiles, staticData, request.date(), findings::add);
    this.books =
        request.leavesPriced()
            ? DeskTables.heldIfUnfinished(read, staticData.recorded().source(), request.date())
            : read;
    refuseWrongSetUp(
        List.of(listed, instruments, staticData::bands, staticData::figures, staticData::issuers));

    this.instruments = instruments.get().with(books.instruments());
    unheld.addAll(books.unheld());
    Books.unusedOverrides(books.forAll(), books.byFund().values())
        .forEach((instrument, warning) -> unheld.add(new Books.Unheld("", instrument, warning)));
    for (String named : request.funds()) {
      if (!books.byFund().containsKey(named)) {
        staticData.requireFund(named);
      }
    }
  }

  /**
   * It stops the run with every fault that is known by now, the books' too, so that they can all be
   * mended at once.
   */
  private void refuseWrongSetUp(List<Supplier<?>> parts) {
    List<Finding> faults = new ArrayList<>();
    for (Supplier<?> part : parts) {
      try {
        requireNonNull(part.get());
      } catch (SetupException wrong) {
        faults.addAll(wrong.findings());
      }
    }
    if (!faults.isEmpty()) {
      Stream.concat(Stream.of(books.forAll()), books.byFund().values().stream())
          .flatMap(book -> book.faults().stream())
          .filter(fault -> fault.blocks() && fault.code() == Code.BAD_ROW)
          .forEach(faults::add);
      throw new SetupException(faults);
    }
  }

  public RunRequest request() {
    return request;
  }

  /** The faults that name no fund, and so block them all. */
  public List<Finding> sharedFaults() {
    return books.forAll().faults();
  }

  /** The keys of the funds that have a row in the day's books. */
  public Set<String> fundsInBooks() {
    return books.byFund().keySet();
  }

  /** The ledger goes on from the days that are stored. */
  public Bookkeeping carrying(EarlierDays earlier) {
    return new Carrying(
        new Carrying.Setup(
            staticData.funds(),
            staticData.instruments(),
            staticData.config().section(CheckSettings.SECTION),
            staticData.calendar()),
        books,
        request.date(),
        earlier);
  }

  /** {@code priced} has the keys of the funds to leave as they are. */
  public FundOrder order(Bookkeeping bookkeeping, Set<String> priced) {
    return FundOrder.of(
        request.funds(), staticData.funds(), books, bookkeeping::mayHold, request.date(), priced);
  }

  /**
   * Hands a fund's book over once, so that it can leave memory when it is priced. The {@link
   * #pricer} looks at all books, so it must be made first.
   */
  public synchronized FundBook take(String key, int wave) {
    if (waiting == null) {
      waiting = new HashMap<>(books.byFund());
      books = books.emptied();
    }
    return new FundBook(key, wave, waiting.replace(key, Book.EMPTY));
  }

  /** Every fund's book in turn, for pricing with no job. */
  public void takeEach(FundOrder order, Consumer<FundBook> each) {
    for (int wave = 0; wave < order.waves().size(); wave++) {
      for (String key : order.waves().get(wave)) {
        each.accept(take(key, wave));
      }
    }
  }

  public FundPricer pricer(
      List<? extends MarketFile> market,
      Bookkeeping bookkeeping,
      EarlierDays earlier,
      Waivers waivers) {
    return pricer(market, bookkeeping, earlier, waivers, new CostsSoFar());
  }

  /** For a day of a range, whose days share {@code costs}. */
  public FundPricer pricer(
      List<? extends MarketFile> market,
      Bookkeeping bookkeeping,
      EarlierDays earlier,
      Waivers waivers,
      CostsSoFar costs) {
    LocalDate date = request.date();
    Day day = day(market, instruments.with(bookkeeping.instruments()));
    DayPricing pricing =
        new DayPricing(
            day, books, this::earlierBooks, fund -> waivers.sources(Names.key(fund.code()), day));
    Classifier classifier = new Classifier(day, staticData.issuers());
    Supplier<RiskProfiles> profiles =
        Lazy.of(() -> new RiskProfiles(pricing.valuer(), day, classifier));
    return new FundPricer(
        bookkeeping,
        earlier,
        pricing,
        new HeldFundPrices(
            key -> staticData.funds().containsKey(key) && books.byFund().containsKey(key)),
        new FundPricer.Examiners(
            new PriceChecks(rules(waivers), day, pricing.valuer(), books),
            new ExpenseWatch(
                earlier.history(),
                costs,
                staticData.calendar(),
                date,
                staticData::figures,
                staticData::expenses),
            classifier,
            Lazy.of(
                () ->
                    new DayLimits(
                        profiles.get(),
                        staticData.figures(),
                        date,
                        earlier.forLimits(date),
                        failure -> LOG.error("A fund's limits were not checked", failure))),
            Lazy.of(
                () ->
                    new DayRisk(
                        pricing,
                        profiles.get(),
                        staticData.issuers(),
                        staticData.config().section(RiskRules.SECTION),
                        staticData::riskTables,
                        failure -> LOG.error("A fund's risk was not measured", failure)))));
  }

  private PriceChecks.Rules rules(Waivers waivers) {
    return new PriceChecks.Rules(
        staticData.config().section(CheckSettings.SECTION),
        staticData.bands(),
        staticData.figures(),
        request.accepted(),
        waivers::accepts,
        request.waitsForSources());
  }

  private Books earlierBooks(LocalDate date) {
    return earlierBooks.computeIfAbsent(
        date, any -> BooksReader.read(bookFiles, staticData, date, unused -> {}));
  }

  public boolean isHalfDay() {
    return request.halfDay() || staticData.calendar().isHalfDay(request.date());
  }

  private Day day(List<? extends MarketFile> market, Instruments known) {
    LocalDate date = request.date();
    BusinessCalendar calendar = staticData.calendar();
    return new Day(
        date,
        calendar.next(date),
        isHalfDay(),
        calendar,
        new MarketData(
            date,
            staticData.edition().has(Correction.BULLETIN_DAYS)
                ? market.stream().map(file -> OpenDaysMarketFile.of(file, calendar)).toList()
                : market),
        known,
        staticData.funds(),
        request.allowedMissing(),
        staticData.edition(),
        Settings.DEFAULTS);
  }

  /**
   * The findings about files, which belong to no one fund. A file of a later day is none of this
   * day's business.
   */
  public List<Finding> findings(
      Bookkeeping bookkeeping, FundOrder order, List<CachedMarketFile> market) {
    List<Finding> ofFiles =
        Findings.capped(
            Stream.of(
                    staticData.findings().stream(),
                    staticData.issuers().faults().stream(),
                    findings.stream(),
                    unheld.stream()
                        .filter(decision -> !isCarried(decision, bookkeeping))
                        .map(decision -> decision.warning().in(decision.fundKey())),
                    new MarketFindings(staticData.calendar(), request.date()).of(market))
                .flatMap(each -> each)
                .sorted(Finding.ORDER)
                .toList());
    return Stream.concat(ofFiles.stream(), order.skipped().stream()).sorted(Finding.ORDER).toList();
  }

  private boolean isCarried(Books.Unheld decision, Bookkeeping bookkeeping) {
    List<String> codes = Share.spellings(decision.instrument());
    return (decision.fundKey().isEmpty() ? staticData.funds().keySet() : Set.of(decision.fundKey()))
        .stream().anyMatch(key -> bookkeeping.mayHold(key).anyMatch(codes::contains));
  }

  /** Archives the files read so far, whose bytes can then leave memory. */
  public void archiveTo(Archive archive) {
    staticData.recorded().handOver(archive::put);
    bookFiles.handOver(archive::put);
  }

  /**
   * Every file that the day's figures may rest on. Rows dated A count, since a few are published
   * ahead.
   */
  public Manifest manifest(List<CachedMarketFile> market) {
    SortedMap<String, String> hashes = new TreeMap<>(staticData.recorded().hashes());
    hashes.putAll(bookFiles.hashes());
    LocalDate priceDate = staticData.calendar().next(request.date());
    market.stream()
        .filter(file -> !file.hash().isEmpty() && !file.summary().isAfter(priceDate))
        .forEach(file -> hashes.put(file.name(), file.hash()));
    return new Manifest(hashes);
  }
}
