package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.instrument.Share;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import dev.rayic.valuation.Line;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored revision with all that explains it: its lines, its inputs' hashes, and their archived
 * rows.
 */
public record ExplainFund(
    Revision revision, FundResult result, Manifest manifest, SourceRows rows, boolean carried) {
  /** With no number, the latest revision and the latest run's findings. */
  public static ExplainFund run(
      Workspace workspace, LocalDate date, String fund, @Nullable Integer number) {
    PriceReader prices = workspace.prices();
    Revision revision = StoredRevisions.pick(StoredRevisions.of(prices, date, fund), number);
    Manifest manifest = prices.manifest(revision.runId());
    return new ExplainFund(
        revision,
        number == null ? prices.result(revision) : prices.asFirstStored(revision),
        manifest,
        new SourceRows(manifest, workspace.archive()),
        prices
            .section(revision.runId(), revision.fund(), ClosingBooks.class)
            .filter(ClosingBooks::isCarried)
            .isPresent());
  }

  public List<Line> lots(String code) {
    List<String> spellings = Share.spellings(Names.key(code));
    List<Line> lots =
        result.lines().stream()
            .filter(
                line ->
                    spellings.contains(line.price().identity().key())
                        || (!code.isEmpty()
                            && Names.key(code).equals(line.price().identity().isin())))
            .toList();
    if (lots.isEmpty()) {
      throw new SetupException(
          text(
              "app.instrument-not-held",
              result.fund(),
              code,
              Names.nearest(code, result.lines().stream().map(Line::instrument).toList())));
    }
    return lots;
  }
}
