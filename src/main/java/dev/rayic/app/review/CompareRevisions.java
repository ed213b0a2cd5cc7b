package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.correction.PriceError;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.FundsReader;
import dev.rayic.nav.Difference;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.ArchivedInputs;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What changed between two revisions of a fund's day, in its figures and in its inputs. */
public record CompareRevisions(
    Revision earlier,
    Revision later,
    Difference difference,
    List<Text> changedInputs,
    @Nullable BigDecimal ownThresholdBp) {
  /** By default the latest and the one before it. Empty if there is only one. */
  public static Optional<CompareRevisions> run(
      Workspace workspace,
      LocalDate date,
      String fund,
      @Nullable Integer from,
      @Nullable Integer to) {
    PriceReader prices = workspace.prices();
    List<Revision> revisions = StoredRevisions.of(prices, date, fund);
    Revision later = StoredRevisions.pick(revisions, to);
    if (from == null && later.number() <= 1) {
      return Optional.empty();
    }
    Revision earlier = StoredRevisions.pick(revisions, from != null ? from : later.number() - 1);
    return Optional.of(
        new CompareRevisions(
            earlier,
            later,
            Difference.between(prices.asFirstStored(earlier), prices.asFirstStored(later)),
            prices
                .manifest(earlier.runId())
                .changesTo(prices.manifest(later.runId()), date)
                .stream()
                .map(Manifest.Change::describe)
                .toList(),
            ownThreshold(workspace, prices, later).orElse(null)));
  }

  /** How large the earlier price's error was, if both are priced. */
  public Optional<Text> materiality(Config config) {
    BigDecimal threshold =
        ownThresholdBp != null
            ? ownThresholdBp
            : config.section(AppSettings.RUN).get(AppSettings.MATERIALITY_BP);
    return difference
        .errorBp()
        .map(
            error ->
                new PriceError(earlier.unitPrice().orElseThrow(), later.unitPrice().orElseThrow())
                        .isMaterial(threshold)
                    ? text("app.error-material", error, threshold)
                    : text("app.error-not-material", error, threshold));
  }

  /** From the archive, since a comparison needs no data folder. */
  private static Optional<BigDecimal> ownThreshold(
      Workspace workspace, PriceReader prices, Revision revision) {
    try {
      return Optional.ofNullable(
              FundsReader.read(
                      new ArchivedInputs(
                          prices.manifest(revision.lastRunId()), workspace.archive()))
                  .get(Names.key(revision.fund())))
          .map(Fund::materialityBp);
    } catch (SetupException ofAnEarlierRelease) {
      // No release that had the setting stored a file that this one refuses.
      return Optional.empty();
    }
  }
}
