package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.limits.LimitReport;
import dev.rayic.market.Source;
import dev.rayic.nav.Blocked;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.RunReports;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.store.document.FundDocument;
import dev.rayic.store.document.SectionDocument;
import dev.rayic.store.document.TextCodec;
import dev.rayic.valuation.AssetClasses;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Reads what runs have stored. It keeps what it has read of each run, so an instance serves one
 * command or step.
 */
public final class PriceReader implements PriceHistory {
  private record ClassKey(String fund, int revision) {}

  private final JdbcTemplate jdbc;
  private final RunRows seen;
  private final ApprovalLog approvals;
  private final FindingReader findings;
  private final RunDocuments documents;
  private final Map<Long, RunRecord> runs = new ConcurrentHashMap<>();
  private final Supplier<Map<String, List<String>>> spellings = Lazy.of(this::spellings);

  private final Map<LocalDate, Map<ClassKey, List<ClassPrice>>> classes = new ConcurrentHashMap<>();

  public PriceReader(Database database) {
    this(database, RunRows.PUBLISHED, new Manifests(database.jdbc()));
  }

  PriceReader(Database database, RunRows seen, Manifests manifests) {
    this.seen = seen;
    this.jdbc = database.jdbc();
    this.approvals = new ApprovalLog(database);
    this.documents = new RunDocuments(jdbc, manifests, id -> run(id).date());
    this.findings =
        new FindingReader(jdbc, (id, bytes) -> documents.decode(id, TextCodec::decode, bytes));
  }

  @Override
  public SortedMap<String, Revision> latest(LocalDate date) {
    SortedMap<String, Revision> latest = new TreeMap<>();
    for (Revision revision : all(date)) {
      latest.merge(
          Names.key(revision.fund()),
          revision,
          (one, other) -> one.number() > other.number() ? one : other);
    }
    return latest;
  }

  @Override
  public List<Revision> all(LocalDate date) {
    return jdbc.query(
        revisions("WHERE valuation_date = ?") + " ORDER BY valuation_date, fund, revision",
        this::revision,
        date);
  }

  private String revisions(String which) {
    return "SELECT revision, run_id, COALESCE((SELECT MAX(c.run_id) FROM confirmation c WHERE c.valuation_date = r.valuation_date AND c.fund = r.fund AND c.revision = r.revision AND "
        + seen.sees("c.run_id")
        + "), last_run_id), fund, fund_name, policy, "
        + TotalsColumns.NAMES
        + " FROM revision r "
        + which
        + " AND "
        + seen.sees("r.run_id");
  }

  @Override
  public List<Revision> all(String fund, LocalDate from) {
    // The join looks the fund up on each day. With IN, H2 would go through every day's funds.
    String query =
        revisions(
            "JOIN (" + seen.days(from) + ") days ON valuation_date = run_date WHERE fund = ?");
    return codes(fund).stream()
        .flatMap(code -> jdbc.query(query, this::revision, code).stream())
        .sorted(Comparator.comparing(Revision::date).thenComparing(Revision::number))
        .toList();
  }

  private List<String> codes(String fund) {
    return Stream.concat(
            spellings.get().getOrDefault(Names.key(fund), List.of()).stream(),
            Stream.of(fund, Names.key(fund)))
        .distinct()
        .toList();
  }

  /** A code is stored as funds.yml spelt it on the day. */
  private Map<String, List<String>> spellings() {
    return jdbc.queryForList("SELECT DISTINCT fund FROM fund_code", String.class).stream()
        .collect(Collectors.groupingBy(Names::key));
  }

  @Override
  public Optional<LimitReport> limits(long runId, String fund) {
    return documents.limits(runId, fund);
  }

  @Override
  public AssetClasses assetClasses(long runId) {
    return documents.assetClasses(runId);
  }

  @Override
  public Map<String, CheckReport> checks(long runId) {
    return documents.checks(runId);
  }

  @Override
  public FundResult figures(Revision revision) {
    return result(revision, List.of());
  }

  @Override
  public RunRecord lastRun(LocalDate date) {
    return run(lastRunId(date));
  }

  public long lastRunId(LocalDate date) {
    return requireNonNull(
        jdbc.queryForObject("SELECT MAX(id) FROM run WHERE valuation_date = ?", Long.class, date));
  }

  /** Of any day, and 0 if there is none. */
  public long lastRunId() {
    return requireNonNull(jdbc.queryForObject("SELECT COALESCE(MAX(id), 0) FROM run", Long.class));
  }

  public Manifest manifest(long runId) {
    return documents.manifest(runId);
  }

  @Override
  public NavigableSet<LocalDate> days() {
    return new TreeSet<>(
        jdbc.query(seen.days(LocalDate.EPOCH), (row, index) -> row.getObject(1, LocalDate.class)));
  }

  @Override
  public NavigableSet<LocalDate> daysRunAfter(long runId) {
    return new TreeSet<>(
        jdbc.query(seen.daysAfter(runId), (row, index) -> row.getObject(1, LocalDate.class)));
  }

  @Override
  public Set<String> fundsWith(long runId, Class<? extends Record> type) {
    return Set.copyOf(
        jdbc.queryForList(
            "SELECT fund_key FROM fund_section WHERE run_id = ? AND name = ?",
            String.class,
            runId,
            SectionDocument.name(type)));
  }

  private Revision revision(ResultSet row, int index) throws SQLException {
    return new Revision(
        row.getInt(1),
        row.getLong(2),
        row.getLong(3),
        run(row.getLong(2)),
        row.getString(4),
        row.getString(5),
        row.getString(6),
        TotalsColumns.read(row, 7));
  }

  @Override
  public RunRecord run(long id) {
    return runs.computeIfAbsent(
        id,
        any ->
            RunRows.read(
                jdbc,
                id,
                "valuation_date, price_date, run_at, run_by, reason, program_version, half_day, allowed_missing, approval_required",
                (row, index) ->
                    new RunRecord(
                        row.getObject(1, LocalDate.class),
                        row.getObject(2, LocalDate.class),
                        row.getObject(3, OffsetDateTime.class).toInstant(),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getBoolean(7),
                        Arrays.stream(row.getString(8).split(","))
                            .filter(name -> !name.isEmpty())
                            .map(Source::valueOf)
                            .collect(Collectors.toSet()),
                        row.getBoolean(9))));
  }

  @Override
  public FundResult result(Revision revision) {
    return result(revision, findings.latest(revision));
  }

  @Override
  public FundResult asFirstStored(Revision revision) {
    return result(revision, findings.of(revision.runId(), revision));
  }

  @Override
  public RunReports reportsOf(List<Revision> neighbours) {
    return documents.reportsOf(neighbours);
  }

  @Override
  public Optional<RiskReport> risk(long runId, String fund) {
    return documents.reportsOf(List.of()).risk(runId, fund);
  }

  @Override
  public <T extends Record> Optional<T> section(long runId, String fund, Class<T> type) {
    return documents.reportsOf(List.of()).section(runId, fund, type);
  }

  /** Fails if a section of the run, of whatever name, does not have its checksum. */
  public void verifySections(long runId) {
    documents.verifySections(runId);
  }

  @Override
  public List<FundResult> results(List<Revision> neighbours) {
    Function<Revision, FundDocument> read = documents.of(neighbours);
    return neighbours.stream()
        .map(revision -> result(revision, read.apply(revision), findings.latest(revision)))
        .toList();
  }

  private FundResult result(Revision revision, List<Finding> found) {
    return result(revision, documents.of(revision), found);
  }

  private FundResult result(Revision revision, FundDocument document, List<Finding> found) {
    List<ClassPrice> prices = classes(revision);
    return revision.isBlocked()
        ? new Blocked(revision.fund(), revision.name(), found)
        : new Priced(
            revision.fund(),
            revision.name(),
            revision.policy(),
            revision.totals().orElseThrow(),
            prices,
            document.lines(),
            document.balances(),
            document.expenses(),
            document.steps(),
            found);
  }

  @Override
  public List<Finding> otherFindings(LocalDate date, Set<String> fundKeys) {
    return findings.of(lastRunId(date)).entrySet().stream()
        .filter(entry -> !fundKeys.contains(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .sorted(Finding.ORDER)
        .toList();
  }

  @Override
  public List<ClassPrice> classes(Revision revision) {
    return classes
        .computeIfAbsent(revision.date(), this::classesOf)
        .getOrDefault(new ClassKey(revision.fund(), revision.number()), List.of());
  }

  private Map<ClassKey, List<ClassPrice>> classesOf(LocalDate date) {
    Map<ClassKey, List<ClassPrice>> found = new HashMap<>();
    jdbc.query(
        "SELECT fund, revision, share_class, currency, units, unit_price FROM class_price WHERE valuation_date = ?",
        row -> {
          found
              .computeIfAbsent(
                  new ClassKey(row.getString(1), row.getInt(2)), any -> new ArrayList<>(1))
              .add(
                  new ClassPrice(
                      row.getString(3),
                      row.getString(4),
                      TotalsColumns.trimmed(row.getBigDecimal(5)),
                      row.getBigDecimal(6)));
        },
        date);
    found.values().forEach(prices -> prices.sort(Comparator.comparing(ClassPrice::name)));
    return found;
  }

  /** The runs of a day, oldest first. */
  public List<Long> runIds(LocalDate date) {
    return jdbc.queryForList(
        "SELECT id FROM run WHERE valuation_date = ? ORDER BY id", Long.class, date);
  }

  @Override
  public Approvals approvals(LocalDate date) {
    return approvals.of(date, seen);
  }

  @Override
  public Map<LocalDate, Approvals> approvals(String fund, LocalDate from) {
    return approvals.ofFund(codes(fund), from, seen);
  }

  @Override
  public Set<LocalDate> sealedDays() {
    return seen.equals(RunRows.PUBLISHED)
        ? Set.of()
        : Set.copyOf(
            jdbc.query(
                "SELECT valuation_date FROM sealed_run WHERE publication = ?",
                (row, index) -> row.getObject(1, LocalDate.class),
                seen.publication()));
  }

  @Override
  public List<Finding> findings(Revision revision) {
    return findings.latest(revision);
  }

  /** Every finding of one run. */
  public List<Finding> findings(long runId) {
    return findings.of(runId).values().stream().flatMap(List::stream).toList();
  }

  /** A fund's findings in one of the runs that valued it. */
  public List<Finding> findings(long runId, Revision revision) {
    return findings.of(runId, revision);
  }

  @Override
  public Set<String> fundsWith(long runId, Code finding) {
    return findings.fundsWith(runId, finding);
  }

  /**
   * The runs and decisions on record for a range of days. None is ever removed, so it only grows.
   */
  public long entries(LocalDate from, LocalDate to) {
    return Stream.of("run", "approval")
        .mapToLong(
            table ->
                requireNonNull(
                    jdbc.queryForObject(
                        "SELECT COUNT(*) FROM " + table + " WHERE valuation_date BETWEEN ? AND ?",
                        Long.class,
                        from,
                        to)))
        .sum();
  }
}
