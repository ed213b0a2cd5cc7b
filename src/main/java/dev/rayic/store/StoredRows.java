package dev.rayic.store;

import dev.rayic.core.SetupException;
import dev.rayic.store.document.ChainDocument;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Hashes the rows of the record as they now are, a day at a time. It is used inside one
 * transaction, and a table that cannot be read does not end that.
 */
final class StoredRows {
  /** An empty day stands for the rows that have none. */
  static final Comparator<Optional<LocalDate>> DAY_ORDER =
      Comparator.comparing(day -> day.orElse(LocalDate.MIN));

  private static final Logger LOG = LoggerFactory.getLogger(StoredRows.class);

  private final JdbcTemplate jdbc;
  private final TransactionTemplate savepoint;
  private final Map<Long, LocalDate> runs = new HashMap<>();
  private final List<Long> staged = new ArrayList<>();
  private final Map<Optional<LocalDate>, List<Part>> parts = new TreeMap<>(DAY_ORDER);
  private final Set<String> unlisted = new TreeSet<>();

  /** The rows of a table that have one date, or one run. */
  private record Part(TableShape shape, String condition, List<Object> arguments) {}

  /**
   * @param unreadable the tables whose rows are not all among them
   */
  record Day(List<ChainDocument.Row> rows, Set<String> unreadable) {}

  StoredRows(DataSource source, List<String> tables) {
    jdbc = new JdbcTemplate(source);
    jdbc.setFetchSize(100);
    savepoint = new TransactionTemplate(new DataSourceTransactionManager(source));
    savepoint.setPropagationBehavior(TransactionTemplate.PROPAGATION_NESTED);
    attempt(
        () ->
            staged.addAll(jdbc.query("SELECT id FROM staged_run", (row, index) -> row.getLong(1))));
    attempt(
        () ->
            jdbc.query(
                "SELECT id, valuation_date FROM run",
                row -> {
                  runs.put(row.getLong(1), row.getObject(2, LocalDate.class));
                }));
    for (String table : tables) {
      if (!attempt(() -> list(new TableShape(jdbc, table)))) {
        unlisted.add(table);
      }
    }
  }

  private void list(TableShape shape) {
    if (shape.has(TableShape.DATE)) {
      distinct(shape, TableShape.DATE, LocalDate.class)
          .forEach(date -> add(date, shape, TableShape.DATE, date));
    } else if (shape.has(TableShape.RUN)) {
      distinct(shape, TableShape.RUN, Long.class)
          .forEach(run -> add(run.map(runs::get), shape, TableShape.RUN, run));
    } else {
      parts
          .computeIfAbsent(Optional.empty(), any -> new ArrayList<>())
          .add(new Part(shape, "1 = 1", List.of()));
    }
  }

  private <T> List<Optional<T>> distinct(TableShape shape, String column, Class<T> type) {
    return jdbc.query(
        "SELECT DISTINCT " + column + " FROM " + shape.table(),
        (row, index) -> Optional.ofNullable(row.getObject(1, type)));
  }

  private void add(Optional<LocalDate> day, TableShape shape, String column, Optional<?> value) {
    parts
        .computeIfAbsent(day, any -> new ArrayList<>())
        .add(
            new Part(
                shape,
                column + (value.isPresent() ? " = ?" : " IS NULL"),
                value.<List<Object>>map(List::of).orElse(List.of())));
  }

  Set<Optional<LocalDate>> days() {
    return parts.keySet();
  }

  /** Without those that are only staged. */
  Day of(Optional<LocalDate> day) {
    Day found = new Day(new ArrayList<>(), new TreeSet<>(unlisted));
    for (Part part : parts.getOrDefault(day, List.of())) {
      TableShape shape = part.shape();
      String query =
          shape.select() + " WHERE " + part.condition() + " AND " + shape.outside(staged);
      if (!attempt(
          () ->
              jdbc.query(
                  query,
                  row -> {
                    found.rows().add(shape.hash(shape.read(row)));
                  },
                  part.arguments().toArray()))) {
        found.unreadable().add(shape.table());
      }
    }
    return found;
  }

  /**
   * Whether the reading went well. PostgreSQL ends a transaction at its first error, unless it can
   * go back to a savepoint.
   */
  boolean attempt(Runnable reading) {
    try {
      savepoint.executeWithoutResult(status -> reading.run());
      return true;
    } catch (TransactionException | TransientDataAccessException | SetupException notDamage) {
      throw notDamage;
    } catch (RuntimeException e) {
      LOG.error("Rows of the record cannot be read", e);
      return false;
    }
  }
}
