package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.SetupException;
import dev.rayic.io.HomeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The open, migrated database: an H2 file or a PostgreSQL server. */
public final class Database implements AutoCloseable {
  /**
   * The server ends a session that holds a lock or a transaction once it has been silent for so
   * many timeouts.
   */
  static final int SILENT_TIMEOUTS = 3;

  private static final int BATCH = 500;
  private static final int MOST_CONNECTIONS = 140;

  private final HikariDataSource pool;
  private final JdbcTemplate jdbc;
  private final PlatformTransactionManager transactions;
  private final DatabaseSettings settings;
  private final Map<String, TableShape> shapes = new ConcurrentHashMap<>();

  private volatile @Nullable LastPublication note;

  private Database(HikariConfig config, DatabaseSettings settings) {
    config.setPoolName("rayic");
    // Connections are opened as they are needed: two for each thread at most.
    config.setMaximumPoolSize(MOST_CONNECTIONS);
    config.setMinimumIdle(1);

    this.pool = new HikariDataSource(config);
    this.jdbc = new JdbcTemplate(pool);
    this.transactions = new DataSourceTransactionManager(pool);
    this.settings = settings;
  }

  /**
   * The driver would wait for a frozen server for ever, and the server for a dead machine for two
   * hours.
   */
  private static void limitWaiting(HikariConfig config, Duration timeout) {
    for (String limit : List.of("connectTimeout", "loginTimeout", "socketTimeout")) {
      config.addDataSourceProperty(limit, String.valueOf(timeout.toSeconds()));
    }
    config.addDataSourceProperty("tcpKeepAlive", "true");
    config.setConnectionTimeout(timeout.toMillis());
    config.setValidationTimeout(Math.min(timeout.toMillis() / 2, config.getValidationTimeout()));
    config.setConnectionInitSql(
        "SET lock_timeout = "
            + timeout.toMillis() / 2
            + "; SET idle_in_transaction_session_timeout = "
            + timeout.toMillis() * SILENT_TIMEOUTS
            + "; SET tcp_keepalives_idle = 60; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 6");
  }

  /**
   * Refuses a database that has lost what it published. The caller must hold the home folder's
   * lock, unless the database is a server's.
   */
  public static Database open(HomeFolder home, DatabaseSettings settings) {
    new UnfinishedRestore(home, settings).refuseOtherWork();
    LastPublication last = new LastPublication(home, settings);
    if (!settings.isServer()) {
      last.checkFile();
    }
    Database database =
        settings.isServer()
            ? onServer(settings, last::checkServer)
            : Migrations.onFile(new H2File(home.database()));
    database.note = last;
    return database.orClose(last::update);
  }

  /**
   * To restore into: it may be empty though days have been published. A damaged file is still
   * refused.
   */
  public static Database openToRestore(HomeFolder home, DatabaseSettings settings, Path backup) {
    if (settings.isServer()) {
      return onServer(settings, unchecked -> {});
    }
    UnfinishedRestore unfinished = new UnfinishedRestore(home, settings);
    if (!Files.exists(home.databaseFile())) {
      // First, or a kill could leave an empty file that would be taken for a damaged one.
      unfinished.begin(backup);
    }
    return unfinished.exists()
        ? Migrations.onFile(new H2File(home.database()))
        : open(home, settings);
  }

  private static Database onServer(DatabaseSettings settings, Consumer<Database> check) {
    return connect(settings)
        .orClose(
            open ->
                new ServerRights(open)
                    .explaining(
                        () -> {
                          check.accept(open);
                          Migrations.onServer(open);
                        }));
  }

  /** Does the work on this database, and closes it if the work fails. */
  Database orClose(Consumer<Database> work) {
    try {
      work.accept(this);
      return this;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  static Database connect(H2File file) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(file.dataSource());
    return new Database(config, DatabaseSettings.FILE);
  }

  private static Database connect(DatabaseSettings settings) {
    HikariConfig config = new HikariConfig();
    config.setDriverClassName("org.postgresql.Driver");
    config.setJdbcUrl(settings.url());
    config.setUsername(settings.user());
    config.setPassword(settings.password());
    limitWaiting(config, settings.timeout());
    try {
      return new Database(config, settings);
    } catch (HikariPool.PoolInitializationException e) {
      if (SqlStates.isDenied(e)) {
        throw new SetupException(ServerRights.toConnect(settings));
      }
      // SQL states 28 and 3D are a refused login and an unknown database; the rest may pass by
      // themselves.
      if (e.getCause() instanceof SQLException refused
          && String.valueOf(refused.getSQLState()).matches("(28|3D)...|08004")) {
        throw new SetupException(
            text(
                "app.postgres-refused",
                settings,
                String.valueOf(refused.getMessage()),
                DatabaseSettings.PASSWORD_VARIABLE));
      }
      throw e;
    }
  }

  public DataSource dataSource() {
    return pool;
  }

  public PlatformTransactionManager transactions() {
    return transactions;
  }

  public boolean isServer() {
    return settings.isServer();
  }

  public DatabaseSettings settings() {
    return settings;
  }

  JdbcTemplate jdbc() {
    return jdbc;
  }

  void inTransaction(Runnable work) {
    new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
  }

  /** The work sees nothing that another machine stores meanwhile. */
  void inSnapshot(Runnable work) {
    TransactionTemplate snapshot = new TransactionTemplate(transactions);
    snapshot.setIsolationLevel(TransactionTemplate.ISOLATION_REPEATABLE_READ);
    snapshot.executeWithoutResult(status -> work.run());
  }

  /** Runs one statement for each item, in batches. */
  <T> void batch(String sql, Collection<T> items, Function<T, List<@Nullable Object>> values) {
    if (items.isEmpty()) {
      return;
    }
    jdbc.batchUpdate(
        sql,
        items,
        BATCH,
        (statement, item) -> {
          int index = 0;
          for (Object value : values.apply(item)) {
            statement.setObject(++index, value instanceof String words ? storable(words) : value);
          }
        });
  }

  /**
   * Closes the database, and makes an H2 file smaller if a tenth of it is dead. The caller must
   * still hold the home folder's lock.
   */
  public void closeAndCompact(HomeFolder home) throws IOException {
    close();
    H2File file = new H2File(home.database());
    if (!isServer() && file.percentLive() <= 90 && !file.compact()) {
      throw new DamagedStoreException(text("app.not-compacted", file.file()), null);
    }
  }

  /** PostgreSQL's text cannot hold NUL. */
  static String storable(String words) {
    return words.replace('\0', ' ');
  }

  TableShape shape(String table) {
    return shapes.computeIfAbsent(table, any -> new TableShape(jdbc, table));
  }

  /**
   * H2 commits to memory and writes later. Nothing may be published before this returns. What is
   * now on record is then noted beside the database.
   */
  void sync() {
    flush();
    LastPublication last = note;
    // Within a transaction, the note would run ahead of the database.

    if (last != null && requireNonNull(jdbc.execute(Connection::getAutoCommit))) {
      last.update(this);
    }
  }

  void flush() {
    if (!isServer()) {
      jdbc.execute("CHECKPOINT SYNC");
    }
  }

  /** SQL that inserts a row, or replaces the one with the same first column. */
  String upsert(String table, String... columns) {
    String names = String.join(", ", columns);
    String values = String.join(", ", Collections.nCopies(columns.length, "?"));
    return isServer()
        ? "INSERT INTO %s (%s) VALUES (%s) ON CONFLICT (%s) DO UPDATE SET %s"
            .formatted(
                table,
                names,
                values,
                columns[0],
                Arrays.stream(columns)
                    .skip(1)
                    .map(column -> column + " = EXCLUDED." + column)
                    .collect(Collectors.joining(", ")))
        : "MERGE INTO %s (%s) KEY (%s) VALUES (%s)".formatted(table, names, columns[0], values);
  }

  @Override
  public void close() {
    pool.close();
  }
}
