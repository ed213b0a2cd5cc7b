package dev.rayic.workspace;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.MarketFolder;
import dev.rayic.check.EarlierTerms;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.BusyException;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Books;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.HomeFolder;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.report.Language;
import dev.rayic.revision.FundHistory;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.Archive;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.store.DayLock;
import dev.rayic.store.HomeLock;
import dev.rayic.store.LastPublication;
import dev.rayic.store.Lock;
import dev.rayic.store.PriceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** An open home folder and its database, for the length of one command or one scheduled attempt. */
public final class Workspace implements AutoCloseable {
  private final RunEnvironment environment;
  private final Lock.WaitPolicy waitPolicy;
  private final Lock lock;
  private final Database database;
  private final Config config;
  private boolean closed;

  /** It first writes the files that a killed command has left behind the database. */
  public Workspace(RunEnvironment environment, Config config) {
    this(environment, config, Database::open);
    finishKilled();
  }

  /** For a page, which cannot wait as long as a command. */
  static Workspace waiting(Duration longest, RunEnvironment environment, Config config) {
    Map<String, Settings> sections = new HashMap<>(config.sections());
    sections.merge(
        AppSettings.RUN,
        new Settings(Map.of(AppSettings.WAIT_SECONDS.name(), (int) longest.toSeconds())),
        Settings::with);
    return new Workspace(environment, new Config(sections));
  }

  public Workspace(
      RunEnvironment environment,
      Config config,
      BiFunction<HomeFolder, DatabaseSettings, Database> opener) {
    this.environment = environment;
    this.config = config;
    try {
      Files.createDirectories(environment.home().root());
    } catch (IOException e) {
      throw new SetupException(
          text("app.home-not-made", environment.home().root(), e.getClass().getSimpleName()));
    }
    LogFiles.writeTo(environment.home());
    Operator operator = environment.operator();
    String self =
        operator.who()
            + ", pid "
            + ProcessHandle.current().pid()
            + ", "
            + now().toLocalTime().withNano(0);
    this.waitPolicy =
        new Lock.WaitPolicy(
            self,
            Duration.ofSeconds(config.section(AppSettings.RUN).get(AppSettings.WAIT_SECONDS)),
            environment.tell());
    DatabaseSettings databaseSettings = databaseSettings(environment, config);
    this.lock =
        databaseSettings.isServer() ? Lock.NONE : HomeLock.take(environment.home(), waitPolicy);
    try {
      this.database = opener.apply(environment.home(), databaseSettings);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** A failure here must not keep verify or backup from their work. */
  public void finishKilled() {
    try {
      new CorrectionFiles(this).finishKilled();
      new ReleasedFiles(this).finishKilled();
    } catch (RuntimeException e) {
      environment
          .tell()
          .accept(text("app.reports-behind", Failure.of(e, home()).findings().get(0).message()));
    }
  }

  /** That of the settings. */
  Language language() {
    return config.section(AppSettings.RUN).get(AppSettings.LANGUAGE);
  }

  /** As it was when this was opened. */
  Config config() {
    return config;
  }

  private static DatabaseSettings databaseSettings(RunEnvironment environment, Config config) {
    return DatabaseSettings.of(config.section(DatabaseSettings.SECTION), environment.variables());
  }

  /** Whether there is a database to read, so that a command that only reads need not make one. */
  public static boolean exists(RunEnvironment environment, Config config) {
    return databaseSettings(environment, config).isServer()
        || Files.exists(environment.home().databaseFile())
        || new LastPublication(environment.home(), DatabaseSettings.FILE).exists();
  }

  public HomeFolder home() {
    return environment.home();
  }

  public PriceReader prices() {
    return new PriceReader(database);
  }

  public Database database() {
    return database;
  }

  /** For the ledger, the checks and the limits of a run. */
  public EarlierDays earlierDays(PriceReader prices) {
    Map<Long, EarlierTerms> terms = new ConcurrentHashMap<>();
    Map<Long, Books> books = new ConcurrentHashMap<>();
    ArchivedTerms archived = new ArchivedTerms(prices, archive());
    return new EarlierDays(
        FundHistory.ofMarket(prices),
        run -> terms.computeIfAbsent(run, archived::of),
        run -> books.computeIfAbsent(run, archived::books));
  }

  public Archive archive() {
    return new Archive(home());
  }

  public MarketFolder market(StaticData data) {
    return new MarketFolder(environment.folders(), data.input(), database, archive());
  }

  /** In Istanbul. */
  public ZonedDateTime now() {
    return environment.operator().clock().instant().atZone(BusinessCalendar.ISTANBUL);
  }

  /** The time, for a file's name. */
  public String stamp() {
    return DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).format(now());
  }

  /** Does work that stores a day or writes its reports, while no other run can. */
  public <T> T holding(LocalDate date, Supplier<T> work) {
    return holding(List.of(date), work);
  }

  public <T> T holding(Collection<LocalDate> dates, Supplier<T> work) {
    Lock held = DayLock.take(database, dates, waitPolicy);
    try (held) {
      return work.get();
    }
  }

  /** Does the work unless another machine holds one of the days. */
  void ifFree(Collection<LocalDate> dates, Runnable work) {
    Lock held;
    try {
      held =
          DayLock.take(
              database,
              dates,
              new Lock.WaitPolicy(waitPolicy.self(), Duration.ZERO, waitPolicy.tell()));
    } catch (BusyException atWork) {
      return;
    }
    try (held) {
      work.run();
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try (lock) {
        database.close();
      }
    }
  }
}
