package dev.rayic.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * The lock on one day of a PostgreSQL database, so that several machines can work on different
 * days.
 */
public final class DayLock {
  /** Sets our advisory locks apart from any other program's. */
  private static final int SPACE = 0x52415949;

  private DayLock() {}

  /** On H2 the home folder's lock covers every day. */
  public static Lock take(Database database, LocalDate date, Lock.Patience patience) {
    int day = (int) date.toEpochDay();
    return !database.isServer()
        ? Lock.NONE
        : patience.await(
            () -> attempt(database, day, patience.self()), () -> holder(database, day));
  }

  private static Optional<Lock> attempt(Database database, int day, String self) {
    try {
      Connection connection = database.dataSource().getConnection();
      JdbcTemplate own = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
      own.queryForObject("SELECT set_config('application_name', ?, false)", String.class, self);
      if (!Boolean.TRUE.equals(
          own.queryForObject("SELECT pg_try_advisory_lock(?, ?)", Boolean.class, SPACE, day))) {
        connection.close();
        return Optional.empty();
      }
      return Optional.of(
          () -> {
            try {
              own.execute("SELECT pg_advisory_unlock_all()");
            } finally {
              JdbcUtils.closeConnection(connection);
            }
          });
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String holder(Database database, int day) {
    return database
        .jdbc()
        .queryForList(
            "SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE locktype = 'advisory' AND granted AND datname = current_database() AND classid::bigint = ? AND objid::bigint = ?",
            String.class,
            SPACE,
            day)
        .stream()
        .findFirst()
        .orElse("?");
  }
}
