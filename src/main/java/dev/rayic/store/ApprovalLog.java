package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Contribution;
import dev.rayic.revision.Revision;
import dev.rayic.store.document.TextCodec;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The decisions on revisions, and who has changed the inputs at the desk. Rows are only ever added.
 */
public record ApprovalLog(Database database) {
  public Approvals of(LocalDate date) {
    return read(date, "", List.of());
  }

  /** Only those on some revisions of one day. */
  public Approvals of(List<Revision> revisions) {
    List<String> codes = revisions.stream().map(Revision::fund).distinct().toList();
    return read(
        revisions.get(0).date(), " AND fund IN (?" + ", ?".repeat(codes.size() - 1) + ")", codes);
  }

  private Approvals read(LocalDate date, String condition, List<String> codes) {
    boolean required =
        !database
            .jdbc()
            .queryForList(
                "SELECT id FROM run WHERE valuation_date = ? AND approval_required",
                Long.class,
                date)
            .isEmpty();
    return new Approvals(
        required,
        database
            .jdbc()
            .query(
                "SELECT fund, revision, approved, decided_at, decided_by, remark, warnings FROM approval WHERE valuation_date = ?"
                    + condition
                    + " ORDER BY seq",
                (row, index) ->
                    new Approval(
                        date,
                        row.getString(1),
                        row.getInt(2),
                        row.getBoolean(3),
                        row.getObject(4, OffsetDateTime.class).toInstant(),
                        row.getString(5),
                        row.getString(6),
                        TextCodec.decodeAll(row.getBytes(7))),
                Stream.concat(Stream.of(date), codes.stream()).toArray())
            .stream()
            .collect(Collectors.groupingBy(decision -> Names.key(decision.fund()))));
  }

  /** All or none, and it returns once they are on disk. The caller holds the day's lock. */
  public void add(LocalDate date, List<Approval> decisions) {
    database.inTransaction(
        () -> {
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
        });
    database.sync();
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
