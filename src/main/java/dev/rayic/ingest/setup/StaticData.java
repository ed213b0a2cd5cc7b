package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.check.PlausibleBands;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Issuers;
import dev.rayic.fund.PaidExpenses;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.file.RecordingInputs;
import dev.rayic.ingest.table.StyleLists;
import dev.rayic.instrument.Instruments;
import dev.rayic.risk.RiskTables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The inputs that are the same for every day: settings, calendar, funds and instruments. Each is
 * read when first needed.
 */
public final class StaticData {
  private final RecordingInputs read;
  private final Config config;
  private final Settings input;
  private final BusinessCalendar calendar;
  private final List<Finding> findings = new ArrayList<>();
  private final Supplier<Map<String, Fund>> funds;
  private final Supplier<Instruments> instruments;
  private final Supplier<RiskTables> riskTables;
  private final Supplier<PlausibleBands> bands;
  private final Supplier<RegulatoryFigures> figures;
  private final Supplier<Issuers> issuers;
  private final Supplier<PaidExpenses> expenses;

  /** The settings must have been read through the same inputs. */
  public StaticData(RecordingInputs read, Config config, Edition edition) {
    this.read = read;
    this.config = config;
    this.input = config.section(Config.INPUT).with(edition.asSettings());
    findings.addAll(StyleLists.conflicts(input));
    this.calendar = CalendarReader.read(read, input);
    this.funds = Lazy.of(() -> FundsReader.read(read));
    this.expenses = Lazy.of(() -> ExpensesReader.read(read, input, funds.get().keySet()));
    this.riskTables = Lazy.of(() -> RiskTablesReader.read(read, input));
    this.bands = Lazy.of(() -> PlausibilityReader.read(read, input));
    this.figures = Lazy.of(() -> RegulatoryFiguresReader.read(read, input));
    this.issuers = Lazy.of(() -> IssuersReader.read(read, input));
    this.instruments = Lazy.of(() -> InstrumentsReader.read(read, input, findings::add));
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
        throw new SetupException(text("setup.calendar-year-missing", day.getYear()));
      }
    }
    return calendar.isBusinessDay(date);
  }

  public Inputs inputs() {
    return read.source();
  }

  /** The files that it has been read from. */
  public RecordingInputs recorded() {
    return read;
  }

  /** The settings that every reader of a table is given. */
  public Settings input() {
    return input;
  }

  public Edition edition() {
    return input.get(Edition.SETTING);
  }

  /** By key. */
  public Map<String, Fund> funds() {
    return funds.get();
  }

  /** It refuses a key that is not in funds.yml, and names the nearest. */
  public Fund requireFund(String key) {
    Fund fund = funds().get(key);
    if (fund == null) {
      throw new SetupException(
          text("common.unknown-fund", key, Names.nearest(key, funds().keySet())));
    }
    return fund;
  }

  public Instruments instruments() {
    return instruments.get();
  }

  /** The MICs of the foreign exchanges. */
  public Set<String> exchanges() {
    return ExchangesReader.read(read, input).keySet();
  }

  public PlausibleBands bands() {
    return bands.get();
  }

  public RegulatoryFigures figures() {
    return figures.get();
  }

  public Issuers issuers() {
    return issuers.get();
  }

  public PaidExpenses expenses() {
    return expenses.get();
  }

  public RiskTables riskTables() {
    return riskTables.get();
  }

  public List<Finding> findings() {
    return findings;
  }
}
