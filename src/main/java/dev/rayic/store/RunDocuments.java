package dev.rayic.store;

import static dev.rayic.core.Text.text;

import dev.rayic.check.CheckReport;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.limits.LimitReport;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunReports;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.store.document.AssetClassDocument;
import dev.rayic.store.document.CheckDocument;
import dev.rayic.store.document.FundDocument;
import dev.rayic.store.document.LimitDocument;
import dev.rayic.store.document.PriceBook;
import dev.rayic.store.document.RiskDocument;
import dev.rayic.store.document.SectionDocument;
import dev.rayic.valuation.AssetClasses;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Reads and decodes the documents that runs have stored. What all funds of a run share is read
 * once.
 */
final class RunDocuments {
  private record RevisionKey(String fund, int number) {}

  private final JdbcTemplate jdbc;
  private final Manifests manifests;
  private final LongFunction<LocalDate> dayOfRun;
  private final Map<Long, Set<String>> riskFunds = new ConcurrentHashMap<>();
  private final Map<Long, Map<String, CheckReport>> checks = new ConcurrentHashMap<>();
  private final Map<Long, Map<String, Supplier<LimitReport>>> limits = new ConcurrentHashMap<>();
  private final Map<Long, Boolean> hasSections = new ConcurrentHashMap<>();
  private final Map<Long, AssetClasses> classes = new ConcurrentHashMap<>();
  private final Map<Long, PriceBook> priceBooks = new ConcurrentHashMap<>();

  RunDocuments(JdbcTemplate jdbc, Manifests manifests, LongFunction<LocalDate> dayOfRun) {
    this.manifests = manifests;
    this.jdbc = jdbc;
    this.dayOfRun = dayOfRun;
  }

  Manifest manifest(long runId) {
    return decode(runId, () -> manifests.read(runId));
  }

  Map<String, CheckReport> checks(long runId) {
    return checks.computeIfAbsent(
        runId, id -> chunks(RunReportTable.CHECKS, id, CheckDocument::decode));
  }

  Optional<LimitReport> limits(long runId, String fund) {
    return Optional.ofNullable(
            limits
                .computeIfAbsent(
                    runId, id -> chunks(RunReportTable.LIMITS, id, LimitDocument::decode))
                .get(Names.key(fund)))
        .map(Supplier::get);
  }

  private <T> Map<String, T> chunks(
      RunReportTable table, long runId, Function<byte[], Map<String, T>> decoder) {
    Map<String, T> all = new HashMap<>();
    table.forEach(jdbc, runId, document -> all.putAll(decode(runId, decoder, document)));
    return all;
  }

  AssetClasses assetClasses(long runId) {
    return classes.computeIfAbsent(
        runId,
        id ->
            ofRun(id, "asset_classes")
                .map(document -> decode(id, AssetClassDocument::decode, document))
                .orElse(AssetClasses.NONE));
  }

  private Optional<byte[]> ofRun(long runId, String column) {
    return RunRows.read(jdbc, runId, column, (row, index) -> Optional.ofNullable(row.getBytes(1)));
  }

  /** A table's rows of these funds are read with one query, when the first of them is asked for. */
  RunReports reportsOf(List<Revision> neighbours) {
    return new Neighbours(neighbours);
  }

  private final class Neighbours implements RunReports {
    private final List<Revision> funds;
    private final Map<RunReportTable, Map<List<String>, byte[]>> read = new ConcurrentHashMap<>(2);

    Neighbours(List<Revision> funds) {
      this.funds = funds;
    }

    @Override
    public Optional<RiskReport> risk(long runId, String fund) {
      Set<String> measured =
          riskFunds.computeIfAbsent(
              runId,
              id ->
                  new HashSet<>(
                      jdbc.queryForList(
                          "SELECT fund_key FROM risk WHERE run_id = ?", String.class, id)));
      return Optional.of(Names.key(fund))
          .filter(measured::contains)
          .flatMap(key -> document(RunReportTable.RISK, runId, List.of(key)))
          .map(document -> decode(runId, RiskDocument::decode, document));
    }

    @Override
    public <T extends Record> Optional<T> section(long runId, String fund, Class<T> type) {
      // Most runs have none, and are then not asked for each fund's.
      boolean any =
          hasSections.computeIfAbsent(
              runId,
              id ->
                  !jdbc.queryForList(
                          "SELECT name FROM fund_section WHERE run_id = ? LIMIT 1",
                          String.class,
                          id)
                      .isEmpty());
      return any
          ? document(
                  RunReportTable.SECTIONS,
                  runId,
                  List.of(Names.key(fund), SectionDocument.name(type)))
              .map(
                  document ->
                      decode(runId, stored -> SectionDocument.decode(stored, type), document))
          : Optional.empty();
    }

    /** One that is of another run, or that a server sorts elsewhere than we do, is read alone. */
    private Optional<byte[]> document(RunReportTable table, long runId, List<String> key) {
      byte[] known =
          funds.isEmpty() || funds.get(0).lastRunId() != runId
              ? null
              : read.computeIfAbsent(
                      table,
                      any ->
                          table.between(
                              jdbc,
                              runId,
                              Names.key(funds.get(0).fund()),
                              Names.key(funds.get(funds.size() - 1).fund())))
                  .get(key);
      return known != null ? Optional.of(known) : table.document(jdbc, runId, key);
    }
  }

  void verifySections(long runId) {
    RunReportTable.SECTIONS.forEach(
        jdbc, runId, document -> decode(runId, SectionDocument::intact, document));
  }

  FundDocument of(Revision revision) {
    return decode(
        revision,
        bytes(
            "SELECT document FROM revision WHERE valuation_date = ? AND fund = ? AND revision = ?",
            revision.date(),
            revision.fund(),
            revision.number()));
  }

  /** Reads the documents of neighbouring funds of one day in one query. */
  Function<Revision, FundDocument> of(List<Revision> neighbours) {
    Map<RevisionKey, byte[]> found = new HashMap<>();
    if (!neighbours.isEmpty()) {
      jdbc.query(
          "SELECT fund, revision, document FROM revision WHERE valuation_date = ? AND fund BETWEEN ? AND ?",
          row -> {
            found.put(new RevisionKey(row.getString(1), row.getInt(2)), row.getBytes(3));
          },
          neighbours.get(0).date(),
          neighbours.get(0).fund(),
          neighbours.get(neighbours.size() - 1).fund());
    }
    return revision -> {
      byte[] stored = found.get(new RevisionKey(revision.fund(), revision.number()));
      // A server may sort the codes in another order than ours.
      return stored == null ? of(revision) : decode(revision, stored);
    };
  }

  private FundDocument decode(Revision revision, byte[] document) {
    PriceBook book =
        priceBooks.computeIfAbsent(
            revision.runId(),
            id -> decode(id, PriceBook::decode, ofRun(id, "price_book").orElseThrow()));
    return decode(revision.runId(), stored -> FundDocument.decode(stored, book), document);
  }

  /**
   * A document of the first version has no checksum, so its damage shows as any failure to decode
   * it.
   */
  <T> T decode(long runId, Function<byte[], T> decoder, byte[] document) {
    return decode(runId, () -> decoder.apply(document));
  }

  private <T> T decode(long runId, Supplier<T> decoder) {
    try {
      return decoder.get();
    } catch (SetupException | DataAccessResourceFailureException noDamage) {
      throw noDamage;
    } catch (RuntimeException e) {
      throw new DamagedStoreException(text("app.document-damaged", dayOfRun.apply(runId)), e);
    }
  }

  private byte[] bytes(String sql, Object... keys) {
    return jdbc.query(sql, (row, index) -> row.getBytes(1), keys).get(0);
  }
}
