package dev.rayic.store;

import static dev.rayic.core.Text.text;

import dev.rayic.check.CheckReport;
import dev.rayic.core.BusyException;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.limits.LimitReport;
import dev.rayic.market.Source;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.pricer.PricedFund;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RevisionPlan;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.document.AssetClassDocument;
import dev.rayic.store.document.CheckDocument;
import dev.rayic.store.document.FundDocument;
import dev.rayic.store.document.LimitDocument;
import dev.rayic.store.document.PriceBook;
import dev.rayic.store.document.RiskDocument;
import dev.rayic.store.document.SectionDocument;
import dev.rayic.store.document.TextCodec;
import dev.rayic.valuation.AssetClasses;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run that is being stored. Its funds are written chunk by chunk, under a number that has no row
 * in the run table, where no reader looks. It is then sealed, and its {@link Publication} adds that
 * row, which publishes all of them.
 */
public final class StagedRun {
  /**
   * A fund as it is stored, and what it does to the stored revisions.
   *
   * @param result without its lines, which are in the document
   * @param document empty if a stored revision has the same figures
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Entry(
      String key,
      RevisionPlan.Decision decision,
      FundResult result,
      byte[] document,
      List<String> held,
      List<Finding> findings,
      @Nullable CheckReport checks,
      @Nullable LimitReport limits,
      byte @Nullable [] risk,
      Map<String, byte[]> sections) {}

  private static final String INSERT_RUN =
      "INSERT INTO sealed_run (publication, "
          + RunRows.COLUMNS
          + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

  private final Database database;
  private final LocalDate date;
  private final long id;
  private final long publication;
  private final List<Long> earlierRuns;
  private final ChainedRows rows;
  private final Function<Manifest, byte[]> manifestEncoder;
  private final PriceBook priceBook = new PriceBook();
  private final Map<Thread, PriceBook.Numbering> numberings = new ConcurrentHashMap<>();
  private final AtomicInteger findingNumbers = new AtomicInteger();
  private final Map<String, Function<RunRecord, Revision>> written = new ConcurrentHashMap<>();
  private final Collection<String> newCodes = new ConcurrentLinkedQueue<>();
  private final Collection<Revision> confirmed = new ConcurrentLinkedQueue<>();

  StagedRun(
      Database database,
      LocalDate date,
      long id,
      long publication,
      ChainedRows rows,
      Function<Manifest, byte[]> manifestEncoder) {
    this.rows = rows;
    this.manifestEncoder = manifestEncoder;
    this.database = database;
    this.date = date;
    this.id = id;
    this.publication = publication;
    this.earlierRuns = new PriceReader(database).runIds(date);
  }

  public long id() {
    return id;
  }

  /** It may be called from several threads. */
  public Entry encode(PricedFund fund, RevisionPlan.Decision decision) {
    FundResult result = fund.result();
    byte[] document =
        decision.confirmed() != null
            ? new byte[0]
            : FundDocument.of(result)
                .encode(
                    numberings.computeIfAbsent(
                        Thread.currentThread(), any -> priceBook.numbering()));
    return new Entry(
        fund.source().key(),
        decision,
        result.withoutLines(),
        document,
        HeldFunds.keys(result.lines()),
        fund.findings(),
        fund.checks(),
        fund.limits() == null ? null : fund.limits().report(),
        fund.risk() == null ? null : RiskDocument.encode(fund.risk().report()),
        SectionDocument.encodeAll(fund.sections()));
  }

  /** Joins the caller's transaction. It may be called from several threads. */
  public void write(List<Entry> funds) {
    refuseIfTakenOver();
    List<Entry> revised =
        funds.stream().filter(fund -> fund.decision().confirmed() == null).toList();
    insertRevisions(revised);
    insertHeld(revised);
    revised.stream()
        .map(fund -> fund.result().fund())
        .filter(code -> !code.equals(Names.key(code)))
        .forEach(newCodes::add);
    rows.insert(
        "class_price",
        "valuation_date, fund, revision, share_class, currency, units, unit_price",
        revised.stream()
            .flatMap(
                fund ->
                    fund.result().priced().map(Priced::classes).orElse(List.of()).stream()
                        .map(
                            price ->
                                Arrays.<@Nullable Object>asList(
                                    date,
                                    fund.result().fund(),
                                    fund.decision().number(),
                                    price.name(),
                                    price.currency(),
                                    price.units(),
                                    price.unitPrice())))
            .toList(),
        row -> row);
    insertFindings(funds.stream().flatMap(fund -> fund.findings().stream()).toList());
    insertByFund(funds);
    insertTogether(RunReportTable.CHECKS, funds, Entry::checks, CheckDocument::encode);
    insertTogether(RunReportTable.LIMITS, funds, Entry::limits, LimitDocument::encode);
    for (Entry fund : funds) {
      written.put(fund.key(), revision(fund));
      Optional.ofNullable(fund.decision().confirmed()).ifPresent(confirmed::add);
    }
  }

  /** The fund's revision once the run has its record. It keeps none of the lines in memory. */
  private Function<RunRecord, Revision> revision(Entry entry) {
    Revision kept = entry.decision().confirmed();
    if (kept != null) {
      return run -> kept.confirmedBy(id);
    }
    int number = entry.decision().number();
    String fund = entry.result().fund();
    String name = entry.result().name();
    String policy = entry.result().priced().map(Priced::policy).orElse("");
    Optional<Totals> totals = entry.result().priced().map(Priced::totals);
    return run -> new Revision(number, id, id, run, fund, name, policy, totals);
  }

  private void insertRevisions(List<Entry> revised) {
    rows.insert(
        "revision",
        "valuation_date, fund, revision, run_id, last_run_id, fund_name, policy, document, "
            + TotalsColumns.NAMES,
        revised,
        fund -> {
          FundResult result = fund.result();

          List<@Nullable Object> values =
              new ArrayList<>(
                  List.of(
                      date,
                      result.fund(),
                      fund.decision().number(),
                      id,
                      id,
                      result.name(),
                      result.priced().map(Priced::policy).orElse(""),
                      fund.document()));
          values.addAll(TotalsColumns.values(result));
          return values;
        });
  }

  private void insertHeld(List<Entry> revised) {
    rows.insert(
        "held_fund",
        HeldFunds.COLUMNS,
        revised.stream()
            .flatMap(
                fund ->
                    fund.held().stream()
                        .map(
                            held ->
                                Arrays.<@Nullable Object>asList(
                                    date,
                                    fund.result().fund(),
                                    fund.decision().number(),
                                    held,
                                    id)))
            .toList(),
        row -> row);
  }

  private void insertByFund(List<Entry> funds) {
    Map<List<String>, byte[]> risks = new LinkedHashMap<>();
    Map<List<String>, byte[]> sections = new LinkedHashMap<>();
    for (Entry fund : funds) {
      Optional.ofNullable(fund.risk()).ifPresent(risk -> risks.put(List.of(fund.key()), risk));
      fund.sections().forEach((name, section) -> sections.put(List.of(fund.key(), name), section));
    }
    RunReportTable.RISK.insert(database, rows, id, risks, earlierRuns);
    RunReportTable.SECTIONS.insert(database, rows, id, sections, earlierRuns);
  }

  /** One document holds the reports of a whole chunk. */
  private <T> void insertTogether(
      RunReportTable table,
      List<Entry> funds,
      Function<Entry, @Nullable T> report,
      Function<Map<String, T>, byte[]> encode) {
    SortedMap<String, T> reports = new TreeMap<>();
    funds.forEach(
        fund ->
            Optional.ofNullable(report.apply(fund))
                .ifPresent(found -> reports.put(fund.key(), found)));
    if (!reports.isEmpty()) {
      table.insert(
          database,
          rows,
          id,
          Map.of(List.of(reports.firstKey()), encode.apply(reports)),
          earlierRuns);
    }
  }

  private void insertFindings(List<Finding> findings) {
    rows.insert(
        "finding",
        "run_id, seq, fund, instrument, severity, code, message, file_path, file_row",
        findings,
        finding ->
            Arrays.asList(
                id,
                findingNumbers.getAndIncrement(),
                finding.fund(),
                finding.instrument(),
                finding.severity().name(),
                finding.code().name(),
                TextCodec.encode(finding.message()),
                finding.origin().place(),
                finding.origin().row()));
  }

  /**
   * Ends the staging, so that the later days of its publication can build on this one.
   *
   * @param due the keys of the funds that must have been staged, priced or blocked
   * @param otherFindings those that belong to none of them
   * @return the revision that each staged fund now has, by its key
   */
  public Map<String, Revision> seal(
      RunRecord run,
      Manifest manifest,
      AssetClasses classes,
      Set<String> due,
      List<Finding> otherFindings) {
    List<String> lost = due.stream().filter(key -> !written.containsKey(key)).sorted().toList();
    if (!lost.isEmpty()) {
      throw new BusyException(text("app.job-left-funds-out", Names.few(lost)));
    }
    byte[] inputs = manifestEncoder.apply(manifest);
    database.inTransaction(
        () -> {
          refuseIfTakenOver();
          insertFindings(otherFindings);
          insertNewCodes();
          rows.insert(
              "confirmation",
              "run_id, valuation_date, fund, revision",
              confirmed,
              kept -> Arrays.asList(id, date, kept.fund(), kept.number()));
          insertSealedRun(run, inputs, classes);
        });

    Map<String, Revision> revisions = new HashMap<>(2 * written.size());
    written.forEach((key, revision) -> revisions.put(key, revision.apply(run)));
    return revisions;
  }

  /** These stay if the run is refused, so they have an entry of their own. */
  private void insertNewCodes() {
    Set<String> codes = new TreeSet<>(newCodes);
    database.jdbc().queryForList("SELECT fund FROM fund_code", String.class).forEach(codes::remove);
    new Chain(database)
        .add(
            "spelling",
            added -> added.insert("fund_code", "fund", codes, code -> Arrays.asList(code)));
  }

  private void insertSealedRun(RunRecord run, byte[] manifest, AssetClasses classes) {
    String allowed =
        run.allowedMissing().stream().map(Source::name).sorted().collect(Collectors.joining(","));
    database.batch(
        INSERT_RUN,
        List.of(run),
        only ->
            Arrays.asList(
                publication,
                id,
                date,
                run.priceDate(),
                run.at().atOffset(ZoneOffset.UTC),
                run.by(),
                run.reason(),
                run.programVersion(),
                run.halfDay(),
                allowed,
                manifest,
                priceBook.encode(),
                AssetClassDocument.encode(classes),
                run.approvalRequired()));
  }

  /** This process stood still for so long that it lost the day's lock. */
  static BusyException takenOver(LocalDate date) {
    return new BusyException(text("app.run-taken-over", date));
  }

  private void refuseIfTakenOver() {
    if (database
        .jdbc()
        .queryForList("SELECT id FROM staged_run WHERE id = ?", Long.class, id)
        .isEmpty()) {
      throw takenOver(date);
    }
  }
}
