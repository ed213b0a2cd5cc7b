package dev.rayic.app.evidence;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.FundResult;
import dev.rayic.report.Exhibit;
import dev.rayic.report.FileNames;
import dev.rayic.report.FundDay;
import dev.rayic.report.Language;
import dev.rayic.report.html.EvidenceZip;
import dev.rayic.revision.CitedRows;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.ArchivedInputs;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a fund's price, with what an auditor needs to check it. It comes from the
 * database and the archive alone.
 *
 * @param lost the run's files that are gone from the archive
 */
public record Evidence(Revision revision, List<String> lost, EvidenceZip zip) {
  /** With no number, the day's price, or the latest revision if none stands. */
  public static Evidence of(
      Workspace workspace, LocalDate date, String fund, @Nullable Integer number) {
    PriceReader prices = workspace.prices();
    List<Revision> revisions = StoredRevisions.of(prices, date, fund);
    FundHistory day = FundHistory.ofMarket(prices);
    Revision revision =
        day.standing(fund, date)
            .filter(any -> number == null)
            .orElseGet(() -> StoredRevisions.pick(revisions, number));
    // The lines name the rows of the run that made them. A blocked fund has only the findings of
    // its last.
    long runId = revision.isBlocked() ? revision.lastRunId() : revision.runId();
    Manifest manifest = prices.manifest(runId);
    List<String> lost = new ArchivedInputs(manifest, workspace.archive()).lost();
    NavigableMap<String, String> kept = new TreeMap<>(manifest.hashes());
    lost.forEach(kept::remove);
    ArchivedInputs inputs = new ArchivedInputs(new Manifest(kept), workspace.archive());

    FundResult stored = prices.result(revision);
    FundInputs needed =
        FundInputs.of(
            inputs,
            prices,
            runId,
            stored,
            key -> usedBy(runId, day.revisions(key, date)).map(prices::figures));
    OtherFunds others = others(prices.all(date), needed, revision);
    FundResult shown = shown(stored, needed, others);
    Set<Origin> cited = cited(shown, day.section(revision, Movements.class));
    SortedMap<String, Exhibit> exhibits =
        Exhibits.of(inputs, needed, others, revision, CitedRows.files(cited, inputs.manifest()));
    lost.forEach(path -> exhibits.put(path, lostExhibit(path, manifest)));

    return new Evidence(
        revision,
        lost,
        new EvidenceZip(
            FundDay.of(
                prices, revision, revision.lastRunId(), shown, FundHistory.ofFewFunds(prices)),
            revisions.stream()
                .flatMap(each -> day.dayOf(each).decisions(each).stream())
                .map(others::hide)
                .toList(),
            exhibits.values().stream().map(each -> each.named(others.hide(each.path()))).toList(),
            lost.isEmpty() ? List.of() : List.of(lostFiles(lost.size())),
            notes(needed, manifest.hashes().size() - exhibits.size()),
            hiddenWords(cited, manifest, revisions, others)));
  }

  /**
   * The paths, reasons and policies that name another fund, each with what is shown in its place.
   */
  private static Map<String, String> hiddenWords(
      Set<Origin> cited, Manifest manifest, List<Revision> revisions, OtherFunds others) {
    return Stream.of(
            cited.stream().map(Origin::place),
            manifest.hashes().keySet().stream(),
            revisions.stream().flatMap(each -> Stream.of(each.run().reason(), each.policy())))
        .flatMap(each -> each)
        .distinct()
        .filter(words -> !others.hide(words).equals(words))
        .collect(Collectors.toMap(words -> words, others::hide));
  }

  /** A fund of ours that it holds, as the run knew it. */
  private static Optional<Revision> usedBy(long runId, List<Revision> held) {
    return held.stream()
        .filter(revision -> revision.runId() <= runId)
        .reduce((earlier, later) -> later);
  }

  /** The rows behind the lines, the findings and the postings. */
  private static Set<Origin> cited(FundResult shown, Optional<Movements> booked) {
    return Stream.concat(
            CitedRows.of(shown).stream(),
            booked.stream()
                .flatMap(day -> day.entries().stream())
                .flatMap(entry -> Stream.ofNullable(entry.row())))
        .collect(Collectors.toSet());
  }

  private static Exhibit lostExhibit(String path, Manifest manifest) {
    return Exhibit.listed(path, requireNonNull(manifest.hashes().get(path)), Exhibit.Form.LOST);
  }

  /** A fund that this one holds is a line of its own books, and keeps its name. */
  private static OtherFunds others(List<Revision> ofDay, FundInputs needed, Revision own) {
    return new OtherFunds(
        Stream.concat(
                ofDay.stream().map(each -> List.of(each.fund(), each.name())),
                needed.funds().values().stream().map(each -> List.of(each.code(), each.name())))
            .filter(
                names ->
                    !Names.key(names.get(0)).equals(Names.key(own.fund()))
                        && !needed.held().contains(Names.key(names.get(0))))
            .flatMap(List::stream));
  }

  private static FundResult shown(FundResult stored, FundInputs needed, OtherFunds others) {
    return stored.withFindings(
        stored.findings().stream()
            .map(finding -> shown(finding, needed, others))
            .distinct()
            .toList());
  }

  /** A fault that blocks every fund may quote any fund's row. */
  private static Finding shown(Finding finding, FundInputs needed, OtherFunds others) {
    boolean shared =
        finding.blocks()
            && finding.code() != Code.NO_BOOKS
            && needed
                .sharedFaults()
                .map(places -> places.contains(finding.origin()))
                .orElse(!finding.origin().equals(Origin.NONE));
    return shared && others.any()
        ? finding.about("").saying(text("app.evidence-shared-fault"))
        : finding.saying(others.hide(finding.message()));
  }

  private static List<Text> notes(FundInputs needed, int leftOut) {
    return List.of(
        text("app.evidence-explains-extracts"),
        needed.agrees()
            ? text("app.evidence-left-out", leftOut)
            : text("app.evidence-not-revalued"));
  }

  private static Text lostFiles(int count) {
    return text("app.evidence-files-lost", count);
  }

  public String fileName() {
    return revision.date()
        + "-"
        + FileNames.of(revision.fund())
        + "-r"
        + revision.number()
        + ".zip";
  }

  /** Writes it under reports/evidence, and gives its path. */
  public Path save(HomeFolder home, Language language) throws IOException {
    Path file = home.reports().resolve("evidence").resolve(fileName());
    DurableFiles.writeWhole(file, out -> zip.write(out, language), home.scratch());
    return file;
  }
}
