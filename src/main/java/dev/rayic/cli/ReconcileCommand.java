package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.batch.Options;
import dev.rayic.batch.Workspace;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.ReconcileReader;
import dev.rayic.nav.Reconciliation;
import dev.rayic.report.console.ReconciliationView;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.PriceReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Compare a day with a TEFAS export, or a custodian's prices or lines.")
final class ReconcileCommand extends StoredDayCommand {
  @Option(
      names = "--against",
      paramLabel = "FILE",
      required = true,
      description =
          "A TEFAS export; or a table of fund,unit_price; or one of fund,instrument and any of value, price and quantity.")
  private Path against = Path.of("");

  @Option(names = "--fund", paramLabel = "CODE", description = "Only this fund.")
  private @Nullable String fund;

  @Option(
      names = {"--tolerance-bp", "--tolerance"},
      paramLabel = "BP",
      description = "The difference to let pass, in basis points (default: from rayic.yml).")
  private @Nullable BigDecimal toleranceBp;

  @Override
  int run(Workspace workspace, Config config) {
    PriceReader prices = workspace.prices();
    SortedMap<String, Revision> ours = new TreeMap<>();
    revisions(prices, day(), fund)
        .forEach(revision -> ours.put(Names.key(revision.fund()), revision));
    RunRecord run = ours.values().iterator().next().run();
    byte[] bytes = Folders.read(against, against.toString());
    BigDecimal tolerance =
        toleranceBp != null
            ? toleranceBp.abs()
            : config.section(Options.RUN).get(Options.RECONCILE_TOLERANCE_BP);
    Reconciliation found =
        Reconciliation.of(
            ours.keySet(),
            key -> prices.result(requireNonNull(ours.get(key))),
            ReconcileReader.read(
                against.toString(), bytes, config.section(Config.INPUT), run, ours.keySet()),
            tolerance);
    if (found.compared() == 0) {
      throw new SetupException(
          text(
              "{0} has no figure of our funds for {1}. TEFAS dates that day's prices {2}.",
              against, day(), run.priceDate()));
    }
    ReconciliationView.print(screen(), found, tolerance);
    return found.differences().isEmpty() ? Exit.DONE : Exit.ATTENTION;
  }
}
