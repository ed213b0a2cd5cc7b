package dev.rayic.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * The lock on some days of a PostgreSQL database, so that several machines can work on different
 * days.
 */
public final class DayLock {
  /** Sets our advisory locks apart from any other program's. */
  private static final int SPACE = 0x52415949;

  private static final Logger LOG = LoggerFactory.getLogger(DayLock.class);

  private DayLock() {}

  /** On H2 the home folder's lock covers every day. */
  public static Lock take(
      Database database, Collection<LocalDate> dates, Lock.WaitPolicy waitPolicy) {
    List<Integer> days = dates.stream().map(date -> (int) date.toEpochDay()).sorted().toList();
    return !database.isServer()
        ? Lock.NONE
        : waitPolicy.await(
            () -> attempt(database, days, waitPolicy.self()), () -> holder(database, days));
  }

  /** All of the days or none, so that two ranges cannot wait for each other. */
  private static Optional<Lock> attempt(Database database, List<Integer> days, String self) {
    Connection connection = connect(database);
    boolean held = false;
    try {
      JdbcTemplate own = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
      own.queryForObject("SELECT set_config('application_name', ?, false)", String.class, self);
      for (int day : days) {
        if (!Boolean.TRUE.equals(
            own.queryForObject("SELECT pg_try_advisory_lock(?, ?)", Boolean.class, SPACE, day))) {
          own.execute("SELECT pg_advisory_unlock_all()");
          return Optional.empty();
        }
      }
      Lock lock = keepAlive(connection, own, database.settings().timeout().toMillis());
      held = true;
      return Optional.of(lock);
    } finally {
      if (!held) {
        JdbcUtils.closeConnection(connection);
      }
    }
  }

  private static Connection connect(Database database) {
    try {
      return database.dataSource().getConnection();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * A proxy answers TCP keep-alives for a dead machine, so the holder also shows that it lives by a
   * query now and then.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // If the lock is lost, publication finds that out.
  private static Lock keepAlive(Connection connection, JdbcTemplate own, long timeoutMillis) {
    limitSilence(own, Database.SILENT_TIMEOUTS * timeoutMillis);
    CustomizableThreadFactory threads = new CustomizableThreadFactory("day-lock-");
    threads.setDaemon(true);
    ScheduledExecutorService heartbeat = Executors.newSingleThreadScheduledExecutor(threads);
    heartbeat.scheduleWithFixedDelay(
        () -> own.execute("SELECT 1"), timeoutMillis / 2, timeoutMillis / 2, TimeUnit.MILLISECONDS);
    return () -> {
      heartbeat.shutdown();
      try {
        own.execute("SELECT pg_advisory_unlock_all()");
        limitSilence(own, 0);
      } catch (DataAccessException e) {
        LOG.warn("The day's lock was not released, and ends with its session", e);
      } finally {
        JdbcUtils.closeConnection(connection);
      }
    };
  }

  /** PostgreSQL has this setting from version 14 on. 0 is no limit. */
  private static void limitSilence(JdbcTemplate own, long millis) {
    own.queryForList(
        "SELECT set_config(name, ?, false) FROM pg_settings WHERE name = 'idle_session_timeout'",
        String.class,
        String.valueOf(millis));
  }

  private static String holder(Database database, List<Integer> days) {
    return database
        .jdbc()
        .queryForList(
            "SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE locktype = 'advisory' AND granted AND datname = current_database() AND classid::bigint = ? AND objid::bigint BETWEEN ? AND ?",
            String.class,
            SPACE,
            days.get(0),
            days.get(days.size() - 1))
        .stream()
        .findFirst()
        .orElse("?");
  }
}
