package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.CalendarReader;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.FundsReader;
import dev.rayic.ingest.setup.InstrumentsReader;
import dev.rayic.ingest.setup.RiskTablesReader;
import dev.rayic.instrument.Instruments;
import dev.rayic.io.BackgroundTask;
import dev.rayic.risk.RiskTables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The inputs that are the same for every day: settings, calendar, funds and instruments. Each is
 * read when first needed.
 */
public final class Setup {
  private final Inputs inputs;
  private final Snapshot snapshot;
  private final Config config;
  private final Settings input;
  private final BusinessCalendar calendar;
  private final List<Finding> findings = new ArrayList<>();
  private final Supplier<Map<String, Fund>> funds;
  private final Supplier<Instruments> instruments;
  private final Supplier<RiskTables> riskTables;
  private final Map<RunRequest, Supplier<DayInputs>> ahead = new HashMap<>();

  public static Setup of(Inputs inputs) {
    return of(inputs, Edition.LATEST);
  }

  /** As an earlier release read these inputs. */
  public static Setup of(Inputs inputs, Edition edition) {
    Snapshot files = new Snapshot(inputs);
    return new Setup(files, Options.read(files), edition);
  }

  /** The settings must have been read through the same snapshot. */
  public Setup(Snapshot read, Config config) {
    this(read, config, Edition.LATEST);
  }

  private Setup(Snapshot read, Config config, Edition edition) {
    this.inputs = read.source();
    this.snapshot = read;
    this.config = config;
    this.input = config.section(Config.INPUT).with(edition.asSettings());
    this.calendar = CalendarReader.read(read, input);
    this.funds = Lazy.of(() -> FundsReader.read(read));
    this.riskTables = Lazy.of(() -> RiskTablesReader.read(read, input));
    this.instruments = Lazy.of(() -> InstrumentsReader.read(read, input, findings::add));
  }

  /** Starts reading the funds, the instruments and a day's books, for {@link #day} to take. */
  public void readAhead(RunRequest request) {
    BackgroundTask<DayInputs> day = new BackgroundTask<>(() -> new DayInputs(this, request));
    ahead.put(request, day);
    BackgroundTask.start(List.of(day));
  }

  DayInputs day(RunRequest request) {
    Supplier<DayInputs> begun = ahead.remove(request);
    return begun != null ? begun.get() : new DayInputs(this, request);
  }

  public Config config() {
    return config;
  }

  public BusinessCalendar calendar() {
    return calendar;
  }

  /** Whether the day has a price. It refuses a day that the calendar cannot speak for. */
  public boolean isBusinessDay(LocalDate date) {
    for (LocalDate day : List.of(date, calendar.next(date))) {
      if (!calendar.covers(day)) {
        throw new SetupException(
            text(
                "The calendar has no holidays for {0}. Add that year's days to config/calendar.csv.",
                day.getYear()));
      }
    }
    return calendar.isBusinessDay(date);
  }

  /** Reads funds.yml now, to refuse a fault in it now. */
  public void validate() {
    funds();
  }

  Inputs inputs() {
    return inputs;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Settings input() {
    return input;
  }

  Edition edition() {
    return input.get(Edition.SETTING);
  }

  Map<String, Fund> funds() {
    return funds.get();
  }

  Instruments instruments() {
    return instruments.get();
  }

  RiskTables riskTables() {
    return riskTables.get();
  }

  List<Finding> findings() {
    return findings;
  }
}
