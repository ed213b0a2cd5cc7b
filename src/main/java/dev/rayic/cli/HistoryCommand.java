package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.Workspace;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.console.HistoryView;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List a fund's prices and revisions, with who made each, when and why.")
final class HistoryCommand extends StoredCommand {
  @Option(names = "--fund", paramLabel = "CODE", required = true, description = "The fund.")
  private String fund = "";

  @Option(names = "--from", paramLabel = "DATE", description = "The first day to list.")
  private LocalDate from = LocalDate.MIN;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day to list.")
  private LocalDate to = LocalDate.MAX;

  @Override
  int run(Workspace workspace, Config config) {
    List<Revision> history =
        workspace.prices().history(fund).stream()
            .filter(revision -> !revision.date().isBefore(from) && !revision.date().isAfter(to))
            .toList();
    if (history.isEmpty()) {
      throw new SetupException(
          text("No price of {0} is stored for those days. Check --fund and --home.", fund));
    }
    HistoryView.print(screen(), history);
    return Exit.DONE;
  }
}
