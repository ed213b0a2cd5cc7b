package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.SetupException;
import dev.rayic.revision.CitedRows;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import dev.rayic.valuation.Line;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The archived rows that one part of a fund's page names.
 *
 * @param lots the lines that are explained, if the part is an instrument
 */
public record ShowSources(
    Revision revision, List<Line> lots, boolean carried, SourceRows archived, Set<Origin> cited) {

  /** A part of the page. */
  public enum Part {
    LINE,
    BALANCES,
    FINDINGS
  }

  /** A rerun that confirms a revision has findings of its own, which name that run's files. */
  public static ShowSources of(
      Workspace workspace,
      LocalDate date,
      String fund,
      @Nullable Integer number,
      Part part,
      String instrument) {
    ExplainFund explained = ExplainFund.run(workspace, date, fund, number);
    Revision revision = explained.revision();
    if (part == Part.FINDINGS) {
      PriceReader prices = workspace.prices();
      return new ShowSources(
          revision,
          List.of(),
          false,
          new SourceRows(prices.manifest(revision.lastRunId()), workspace.archive()),
          CitedRows.ofFindings(prices.findings(revision)));
    }
    List<Line> lots = part == Part.LINE ? explained.lots(instrument) : List.of();
    return new ShowSources(
        revision,
        lots,
        explained.carried(),
        explained.rows(),
        part == Part.LINE
            ? CitedRows.ofLines(lots)
            : explained.result().priced().map(CitedRows::ofBalances).orElse(Set.of()));
  }

  public List<SourceRows.Found> rows() {
    return archived.rows(cited);
  }

  /** Only a file that the part names, since the run's other inputs include its settings. */
  public byte[] file(String path) {
    return Optional.of(path)
        .filter(any -> cited.stream().anyMatch(row -> archived.file(row).equals(Optional.of(path))))
        .flatMap(archived::content)
        .orElseThrow(() -> new SetupException(text("app.source-not-archived", path)));
  }
}
