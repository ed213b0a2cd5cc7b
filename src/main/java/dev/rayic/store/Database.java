package dev.rayic.store;

import static dev.rayic.core.Text.text;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.rayic.core.SetupException;
import java.util.Collections;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The open, migrated database. */
public final class Database implements AutoCloseable {
  private final HikariDataSource pool;
  private final JdbcTemplate jdbc;
  private final PlatformTransactionManager transactions;

  private Database(HikariConfig config) {
    this.pool = new HikariDataSource(config);
    this.jdbc = new JdbcTemplate(pool);
    this.transactions = new DataSourceTransactionManager(pool);
  }

  public static Database open(Home home, int threads) {
    if (home.root().toString().contains(";")) {
      throw new SetupException(
          text(
              "The home folder's path has a semicolon, which the database cannot take. Give another --home."));
    }
    HikariConfig config = new HikariConfig();
    config.setPoolName("rayic");
    config.setMaximumPoolSize(2 * threads + 4);
    config.setMinimumIdle(1);
    config.setDriverClassName("org.h2.Driver");
    // "retry:" reopens the file if an interrupt closes it.
    config.setJdbcUrl(
        "jdbc:h2:retry:"
            + home.database()
            + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=60000");
    config.setUsername("rayic");
    Database database = new Database(config);
    try {
      Migrations.apply(database);
      return database;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  public DataSource dataSource() {
    return pool;
  }

  public PlatformTransactionManager transactions() {
    return transactions;
  }

  JdbcTemplate jdbc() {
    return jdbc;
  }

  void inTransaction(Runnable work) {
    new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
  }

  /** H2 commits to memory and writes later. Nothing may be published before this returns. */
  void sync() {
    jdbc.execute("CHECKPOINT SYNC");
  }

  /** SQL that inserts a row, or replaces the one with the same first column. */
  String upsert(String table, String... columns) {
    String values = String.join(", ", Collections.nCopies(columns.length, "?"));
    return "MERGE INTO %s (%s) KEY (%s) VALUES (%s)"
        .formatted(table, String.join(", ", columns), columns[0], values);
  }

  @Override
  public void close() {
    pool.close();
  }
}
