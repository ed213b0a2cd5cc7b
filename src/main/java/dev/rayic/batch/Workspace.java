package dev.rayic.batch;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.ingest.setup.Config;
import dev.rayic.io.HomeFolder;
import dev.rayic.store.Database;
import dev.rayic.store.DayLock;
import dev.rayic.store.HomeLock;
import dev.rayic.store.Lock;
import dev.rayic.store.Login;
import dev.rayic.store.PriceReader;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.function.Supplier;

/** An open home folder and its database, for the length of one command or one scheduled attempt. */
public final class Workspace implements AutoCloseable {
  private final Site site;
  private final Lock.Patience patience;
  private final Lock lock;
  private final Database database;

  public Workspace(Site site, Config config) {
    this.site = site;
    Operator operator = site.operator();
    String self =
        operator.who()
            + ", pid "
            + ProcessHandle.current().pid()
            + ", "
            + LocalTime.ofInstant(operator.clock().instant(), BusinessCalendar.ISTANBUL)
                .withNano(0);
    this.patience =
        new Lock.Patience(
            self,
            Duration.ofSeconds(config.section(Options.RUN).get(Options.WAIT_SECONDS)),
            site.tell());
    Login login = login(site, config);
    this.lock = login.isServer() ? Lock.NONE : HomeLock.take(site.home(), patience);
    try {
      this.database = Database.open(site.home(), login);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  public static Login login(Site site, Config config) {
    return Login.of(config.section(Login.SECTION), site.variables());
  }

  /** Whether there is a database to read, so that a command that only reads need not make one. */
  public static boolean exists(Site site, Config config) {
    return login(site, config).isServer() || site.home().hasDatabaseFile();
  }

  public HomeFolder home() {
    return site.home();
  }

  public PriceReader prices() {
    return new PriceReader(database);
  }

  public Database database() {
    return database;
  }

  /** Does work that stores a day or writes its reports, while no other run can. */
  public <T> T holding(LocalDate date, Supplier<T> work) {
    Lock held = DayLock.take(database, date, patience);
    try (held) {
      return work.get();
    }
  }

  Site site() {
    return site;
  }

  @Override
  public void close() {
    try (lock) {
      database.close();
    }
  }
}
