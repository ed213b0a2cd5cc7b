package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Contribution;
import dev.rayic.store.document.TextCodec;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * The decisions on revisions, and who has changed the inputs at the desk. Rows are only ever added.
 */
public record ApprovalLog(Database database) {
  Approvals of(LocalDate date, RunRows seen) {
    String ofDay = "WHERE valuation_date = ?";
    return Approvals.of(
        !database
            .jdbc()
            .queryForList(
                "SELECT run_date FROM ("
                    + seen.approvalDays(LocalDate.EPOCH)
                    + ") days WHERE run_date = ?",
                date)
            .isEmpty(),
        decisions(ofDay, date),
        HeldFunds.read(database.jdbc(), ofDay, date, seen));
  }

  /** Those on one fund, under any of its codes, for each day that needs approval. */
  Map<LocalDate, Approvals> ofFund(List<String> codes, LocalDate from, RunRows seen) {
    String days = seen.approvalDays(from);
    // The join looks the fund up on each day, as the key is ordered.
    String ofCode = "JOIN (" + days + ") days ON valuation_date = run_date WHERE fund = ?";
    Map<LocalDate, List<Approval>> decisions =
        codes.stream()
            .flatMap(code -> decisions(ofCode, code).stream())
            .collect(Collectors.groupingBy(Approval::date));
    Map<LocalDate, List<Approvals.Held>> held =
        codes.stream()
            .flatMap(code -> HeldFunds.read(database.jdbc(), ofCode, code, seen).stream())
            .collect(Collectors.groupingBy(Approvals.Held::date));
    return database.jdbc().query(days, (row, index) -> row.getObject(1, LocalDate.class)).stream()
        .collect(
            Collectors.toMap(
                date -> date,
                date ->
                    Approvals.of(
                        true,
                        decisions.getOrDefault(date, List.of()),
                        held.getOrDefault(date, List.of()))));
  }

  /** A day's decisions, oldest first. */
  public List<Approval> decisions(LocalDate date) {
    return decisions("WHERE valuation_date = ?", date);
  }

  private List<Approval> decisions(String which, Object key) {
    return database
        .jdbc()
        .query(
            "SELECT valuation_date, fund, revision, approved, decided_at, decided_by, remark, warnings FROM approval "
                + which
                + " ORDER BY seq",
            (row, index) ->
                new Approval(
                    row.getObject(1, LocalDate.class),
                    row.getString(2),
                    row.getInt(3),
                    row.getBoolean(4),
                    row.getObject(5, OffsetDateTime.class).toInstant(),
                    row.getString(6),
                    row.getString(7),
                    TextCodec.decodeAll(row.getBytes(8))),
            key);
  }

  /**
   * All or none, with what {@code alongside} stores in the same transaction. It returns once they
   * are on disk. The caller holds the lock of each day.
   */
  public void add(List<Approval> decisions, Runnable alongside) {
    database.inTransaction(
        () -> {
          decisions.stream()
              .collect(Collectors.groupingBy(Approval::date, TreeMap::new, Collectors.toList()))
              .forEach(this::insert);
          alongside.run();
        });
    database.sync();
  }

  private void insert(LocalDate date, List<Approval> decisions) {
    AtomicInteger seq =
        new AtomicInteger(
            requireNonNull(
                database
                    .jdbc()
                    .queryForObject(
                        "SELECT COALESCE(MAX(seq), 0) FROM approval WHERE valuation_date = ?",
                        Integer.class,
                        date)));
    new Chain(database)
        .add(
            "decision",
            rows ->
                rows.insert(
                    "approval",
                    "valuation_date, seq, fund, revision, approved, decided_at, decided_by, remark, warnings",
                    decisions,
                    each ->
                        Arrays.asList(
                            date,
                            seq.incrementAndGet(),
                            each.fund(),
                            each.revision(),
                            each.approved(),
                            each.at().atOffset(ZoneOffset.UTC),
                            each.by(),
                            each.comment(),
                            TextCodec.encodeAll(each.warnings()))));
  }

  public void add(Contribution change) {
    new Chain(database)
        .add(
            "contribution",
            rows ->
                rows.insert(
                    "contribution",
                    "valuation_date, file_path, fund_key, made_at, made_by",
                    List.of(change),
                    each ->
                        Arrays.asList(
                            each.date(),
                            each.path(),
                            each.fund(),
                            each.at().atOffset(ZoneOffset.UTC),
                            each.by())));
    database.sync();
  }

  /** All of them, oldest first. */
  public List<Contribution> contributions() {
    return database
        .jdbc()
        .query(
            "SELECT valuation_date, file_path, fund_key, made_at, made_by FROM contribution ORDER BY made_at",
            (row, index) ->
                new Contribution(
                    row.getObject(1, LocalDate.class),
                    row.getString(2),
                    row.getString(3),
                    row.getObject(4, OffsetDateTime.class).toInstant(),
                    row.getString(5)));
  }
}
