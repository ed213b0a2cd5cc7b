package dev.rayic.store;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.store.document.ChainDocument;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Holds each entry of the chain to the one before it, and the rows of the record to the entries.
 */
public final class ChainAudit {
  /**
   * What the audit found.
   *
   * @param hashes those of all entries, each of which was the head once
   * @param damage by day, where an empty day stands for what belongs to none
   */
  public record Result(
      Chain.Head head, Set<String> hashes, Map<Optional<LocalDate>, List<Text>> damage) {}

  private record Subject(String table, String fund) {
    static final Comparator<Subject> ORDER =
        Comparator.comparing(Subject::table).thenComparing(Subject::fund);

    Text inWords() {
      return fund.isEmpty()
          ? text("app.chain-table", table)
          : text("app.chain-table-and-fund", table, fund);
    }
  }

  private final JdbcTemplate jdbc;
  private final Map<Optional<LocalDate>, List<Long>> entries = new HashMap<>();
  private final Set<String> hashes = new HashSet<>(Set.of(Chain.Head.NONE.hash()));
  private final Map<Optional<LocalDate>, List<Text>> damage = new TreeMap<>(StoredRows.DAY_ORDER);
  private Chain.Head head = Chain.Head.NONE;

  private ChainAudit(Database database) {
    jdbc = new JdbcTemplate(database.dataSource());
    jdbc.setFetchSize(10);
  }

  /** {@code progress} is told how many days there are, and what it gives is run after each. */
  public static Result run(Database database, IntFunction<Runnable> progress) {
    ChainAudit audit = new ChainAudit(database);
    database.inSnapshot(
        () -> audit.audit(new StoredRows(database.dataSource(), StoredTables.CHAINED), progress));
    return new Result(audit.head, audit.hashes, audit.damage);
  }

  private void audit(StoredRows stored, IntFunction<Runnable> progress) {
    if (!stored.attempt(
        () ->
            jdbc.query(
                "SELECT seq, kind, valuation_date, document, hash FROM chain_entry ORDER BY seq",
                this::follow))) {
      report(Optional.empty(), unreadable("chain_entry"));
      return;
    }
    Set<Optional<LocalDate>> days = new HashSet<>(stored.days());
    days.addAll(entries.keySet());
    Runnable done = progress.apply(days.size());
    for (Optional<LocalDate> day : days) {
      compare(day, stored);
      done.run();
    }
  }

  /** It goes on from the stored hash, so that one break does not hide where the next is. */
  private void follow(ResultSet row) throws SQLException {
    Chain.Head entry = new Chain.Head(row.getLong(1), row.getString(5));
    Optional<LocalDate> day = Optional.ofNullable(row.getObject(3, LocalDate.class));
    if (entry.entry() != head.entry() + 1) {
      report(Optional.empty(), text("app.chain-gap", String.valueOf(entry.entry())));
    } else if (!entry.equals(head.next(row.getString(2), day, row.getBytes(4)))) {
      report(day, broken(entry.entry()));
    }
    entries.computeIfAbsent(day, any -> new ArrayList<>()).add(entry.entry());
    hashes.add(entry.hash());
    head = entry;
  }

  private void compare(Optional<LocalDate> day, StoredRows stored) {
    // How many more times a row is listed than it is stored.
    Map<ChainDocument.Row, Integer> balance = new HashMap<>();
    for (long entry : entries.getOrDefault(day, List.of())) {
      if (!stored.attempt(
          () -> listed(entry).forEach(row -> balance.merge(row, 1, Integer::sum)))) {
        report(day, broken(entry));
        return;
      }
    }
    StoredRows.Day found = stored.of(day);
    found.unreadable().forEach(table -> report(day, unreadable(table)));
    found.rows().forEach(row -> balance.merge(row, -1, Integer::sum));
    Map<Subject, List<Integer>> differences = new TreeMap<>(Subject.ORDER);
    balance.forEach(
        (row, difference) -> {
          if (difference != 0 && !found.unreadable().contains(row.table())) {
            differences
                .computeIfAbsent(new Subject(row.table(), row.fund()), any -> new ArrayList<>())
                .add(difference);
          }
        });
    differences.forEach((subject, some) -> report(day, describe(subject.inWords(), some)));
  }

  private List<ChainDocument.Row> listed(long entry) {
    return ChainDocument.decode(
        jdbc.query(
                "SELECT document FROM chain_entry WHERE seq = ?",
                (row, index) -> row.getBytes(1),
                entry)
            .get(0));
  }

  /** A changed row is one that is gone and one that is new. */
  private static Text describe(Text subject, List<Integer> differences) {
    int gone = differences.stream().mapToInt(each -> Math.max(each, 0)).sum();
    int added = differences.stream().mapToInt(each -> Math.max(-each, 0)).sum();
    if (gone == 0) {
      return text("app.chain-rows-added", subject, added);
    }
    return added == 0
        ? text("app.chain-rows-gone", subject, gone)
        : text("app.chain-rows-changed", subject, Math.max(gone, added));
  }

  private static Text broken(long entry) {
    return text("app.chain-broken", String.valueOf(entry));
  }

  private static Text unreadable(String table) {
    return text("app.chain-table-unreadable", table);
  }

  private void report(Optional<LocalDate> day, Text found) {
    List<Text> known = damage.computeIfAbsent(day, any -> new ArrayList<>());
    if (!known.contains(found)) {
      known.add(found);
    }
  }
}
