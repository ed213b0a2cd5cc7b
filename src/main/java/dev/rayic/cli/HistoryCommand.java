package dev.rayic.cli;

import dev.rayic.app.review.ListHistory;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.console.HistoryView;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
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
    ListHistory history = ListHistory.run(workspace, fund, from, to);
    HistoryView.print(console(), history.revisions());
    return ExitCode.DONE;
  }
}
