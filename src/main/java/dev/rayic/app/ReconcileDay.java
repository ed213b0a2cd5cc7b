package dev.rayic.app;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.ReconcileReader;
import dev.rayic.nav.Reconciliation;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.PriceReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares a stored day with a TEFAS export, or with a custodian's prices or lines. */
public final class ReconcileDay {
  private ReconcileDay() {}

  public static Reconciliation run(
      Workspace workspace,
      LocalDate date,
      @Nullable String fund,
      Path against,
      Settings input,
      BigDecimal toleranceBp) {
    PriceReader prices = workspace.prices();
    SortedMap<String, Revision> ours = new TreeMap<>();
    StoredRevisions.of(prices, date, fund)
        .forEach(revision -> ours.put(Names.key(revision.fund()), revision));
    RunRecord run = ours.values().iterator().next().run();
    Reconciliation found =
        Reconciliation.of(
            ours.keySet(),
            key -> prices.figures(requireNonNull(ours.get(key))),
            ReconcileReader.read(
                against.toString(),
                Folders.read(against, against.toString()),
                input,
                run,
                ours.keySet()),
            toleranceBp);
    if (found.compared() == 0) {
      throw new SetupException(
          text(
              "{0} has no figure of our funds for {1}. TEFAS dates that day's prices {2}.",
              against, date, run.priceDate()));
    }
    return found;
  }
}
