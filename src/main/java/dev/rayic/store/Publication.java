package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Days that are staged one after the other, and then published in one transaction or not at all.
 * The caller holds the lock of each.
 */
public final class Publication implements AutoCloseable {
  private final Database database;

  private final NavigableMap<LocalDate, Long> runs = new TreeMap<>();
  private final Map<Long, ChainedRows> rowsByRun = new HashMap<>();
  private final Manifests manifests;
  private boolean published;

  public Publication(Database database) {
    this.database = database;
    this.manifests = new Manifests(database.jdbc());
  }

  /** The days come oldest first. */
  public StagedRun stage(LocalDate date) {
    UnpublishedRuns.discard(database, date);
    long id =
        requireNonNull(
            new TransactionTemplate(database.transactions())
                .execute(status -> reserveNumber(date)));
    runs.put(date, id);
    ChainedRows rows = new ChainedRows(database);
    rowsByRun.put(id, rows);
    Optional<Long> dayBefore = Optional.ofNullable(runs.lowerEntry(date)).map(Map.Entry::getValue);
    return new StagedRun(
        database,
        date,
        id,
        number(),
        rows,
        manifest -> manifests.encode(id, date, manifest, dayBefore));
  }

  private long number() {
    return requireNonNull(runs.get(runs.firstKey()));
  }

  /** The run table gives out the numbers, so that they rise in the order in which a day is run. */
  private long reserveNumber(LocalDate date) {
    GeneratedKeyHolder key = new GeneratedKeyHolder();
    JdbcClient.create(database.jdbc())
        .sql(
            "INSERT INTO run (valuation_date, price_date, run_at, run_by, reason, program_version, half_day, allowed_missing, manifest, price_book) VALUES (?, ?, CURRENT_TIMESTAMP, '', '', '', FALSE, '', ?, ?)")
        .params(date, date, new byte[0], new byte[0])
        .update(key, "id");
    long number = requireNonNull(key.getKey()).longValue();
    database.jdbc().update("DELETE FROM run WHERE id = ?", number);
    database
        .jdbc()
        .update("INSERT INTO staged_run (id, valuation_date) VALUES (?, ?)", number, date);
    return number;
  }

  /** What is stored, as it will be when the days that are sealed by now have been published. */
  public PriceReader reader() {
    return new PriceReader(
        database, runs.isEmpty() ? RunRows.PUBLISHED : new RunRows(number()), manifests);
  }

  /**
   * Publishes every day, with what {@code alongside} stores in the same transaction, and returns
   * once that is on disk.
   */
  public void publish(Runnable alongside) {
    database.inTransaction(
        () -> {
          runs.forEach(this::moveIntoPlace);
          alongside.run();
        });
    published = true;
    database.sync();
  }

  private void moveIntoPlace(LocalDate date, long id) {
    JdbcTemplate jdbc = database.jdbc();
    if (jdbc.update("DELETE FROM staged_run WHERE id = ?", id) == 0
        || jdbc.update(
                "INSERT INTO run ("
                    + RunRows.COLUMNS
                    + ") SELECT "
                    + RunRows.COLUMNS
                    + " FROM sealed_run WHERE id = ?",
                id)
            == 0) {
      throw StagedRun.takenOver(date);
    }
    jdbc.update("DELETE FROM sealed_run WHERE id = ?", id);
    ChainedRows rows = requireNonNull(rowsByRun.get(id));
    rows.readBack("run", "id = ?", id);
    new Chain(database).append("run", rows);
  }

  public boolean isPublished() {
    return published;
  }

  /** Clears away what was staged, unless it has been published. */
  @Override
  public void close() {
    if (!published) {
      runs.forEach((date, id) -> UnpublishedRuns.discard(database, date, id));
    }
  }
}
