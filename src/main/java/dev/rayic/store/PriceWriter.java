package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.market.Source;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Publication;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.document.FundDocument;
import dev.rayic.store.document.ManifestDocument;
import dev.rayic.store.document.PriceBook;
import dev.rayic.store.document.RiskDocument;
import dev.rayic.store.document.TextCodec;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.GeneratedKeyHolder;

/** Stores a run: all of it or none, and on disk before anyone is told. */
public final class PriceWriter {
  private static final int BATCH = 500;

  private final Database database;
  private final JdbcTemplate jdbc;

  public PriceWriter(Database database) {
    this.database = database;
    this.jdbc = database.jdbc();
  }

  public void store(Publication publication) {
    database.inTransaction(
        () -> {
          RunRecord run = publication.run();
          long id = insertRun(run, publication.manifest());
          PriceBook book = new PriceBook();
          insertRevisions(run.date(), id, publication.revised(), book);
          insertClasses(run.date(), publication.revised());
          jdbc.update("UPDATE run SET price_book = ? WHERE id = ?", book.encode(), id);
          batch(
              "UPDATE revision SET last_run_id = ? WHERE valuation_date = ? AND fund = ? AND revision = ?",
              publication.confirmed(),
              kept -> Arrays.asList(id, run.date(), kept.fund(), kept.number()));
          insertFindings(id, publication.findings());
          batch(
              "INSERT INTO risk (run_id, fund_key, document) VALUES (?, ?, ?)",
              List.copyOf(new TreeMap<>(publication.risk()).entrySet()),
              fund -> Arrays.asList(id, fund.getKey(), RiskDocument.encode(fund.getValue())));
        });
    database.sync();
  }

  private long insertRun(RunRecord run, Manifest manifest) {
    GeneratedKeyHolder key = new GeneratedKeyHolder();
    jdbc.update(
        connection -> {
          PreparedStatement insert =
              connection.prepareStatement(
                  "INSERT INTO run (valuation_date, price_date, run_at, run_by, reason, program_version, half_day, allowed_missing, manifest, price_book) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                  new String[] {"id"});
          String allowed =
              run.allowedMissing().stream()
                  .map(Source::name)
                  .sorted()
                  .collect(Collectors.joining(","));
          bind(
              insert,
              Arrays.asList(
                  run.date(),
                  run.priceDate(),
                  run.at().atOffset(ZoneOffset.UTC),
                  run.by(),
                  run.reason(),
                  run.programVersion(),
                  run.halfDay(),
                  allowed,
                  ManifestDocument.encode(manifest),
                  new byte[0]));
          return insert;
        },
        key);
    return requireNonNull(key.getKey()).longValue();
  }

  private void insertRevisions(
      LocalDate date, long runId, List<Publication.Numbered> revised, PriceBook book) {
    batch(
        "INSERT INTO revision (valuation_date, fund, revision, run_id, last_run_id, fund_name, policy, document, "
            + TotalsColumns.NAMES
            + ") VALUES (?"
            + ", ?".repeat(18)
            + ")",
        revised,
        each -> {
          FundResult result = each.result();
          byte[] document =
              new FundDocument(result.lines(), result.balances(), result.steps()).encode(book);
          List<@Nullable Object> values =
              new ArrayList<>(
                  List.of(
                      date,
                      result.fund(),
                      each.number(),
                      runId,
                      runId,
                      result.name(),
                      result.policy(),
                      document));
          values.addAll(TotalsColumns.values(result.totals()));
          return values;
        });
  }

  private void insertClasses(LocalDate date, List<Publication.Numbered> revised) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Publication.Numbered each : revised) {
      each.result()
          .classes()
          .forEach(
              price ->
                  rows.add(
                      Arrays.asList(
                          date,
                          each.result().fund(),
                          each.number(),
                          price.name(),
                          price.currency(),
                          price.units(),
                          price.unitPrice())));
    }
    batch(
        "INSERT INTO class_price (valuation_date, fund, revision, share_class, currency, units, unit_price) VALUES (?, ?, ?, ?, ?, ?, ?)",
        rows,
        row -> row);
  }

  private void insertFindings(long runId, List<Finding> findings) {
    AtomicInteger sequence = new AtomicInteger();
    batch(
        "INSERT INTO finding (run_id, seq, fund, instrument, severity, code, message, file_path, file_row) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        findings,
        finding ->
            Arrays.asList(
                runId,
                sequence.getAndIncrement(),
                finding.fund(),
                finding.instrument(),
                finding.severity().name(),
                finding.code().name(),
                TextCodec.encode(finding.message()),
                finding.origin().file(),
                finding.origin().row()));
  }

  private <T> void batch(String sql, List<T> items, Function<T, List<@Nullable Object>> values) {
    jdbc.execute(
        sql,
        (PreparedStatement statement) -> {
          for (int i = 0; i < items.size(); i++) {
            bind(statement, values.apply(items.get(i)));
            statement.addBatch();
            if (i % BATCH == BATCH - 1 || i == items.size() - 1) {
              statement.executeBatch();
            }
          }
          return items.size();
        });
  }

  private static void bind(PreparedStatement statement, List<@Nullable Object> values)
      throws SQLException {
    for (int i = 0; i < values.size(); i++) {
      // PostgreSQL's text cannot hold NUL.
      statement.setObject(
          i + 1, values.get(i) instanceof String words ? words.replace('\0', ' ') : values.get(i));
    }
  }
}
