package dev.rayic.cli;

import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Reject a price, so that it is not released.")
final class RejectCommand extends DecisionCommand {
  @Option(
      names = "--fund",
      paramLabel = "CODE",
      split = ",",
      required = true,
      description = "The fund. May be repeated.")
  private List<String> funds = new ArrayList<>();

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      required = true,
      description = "Why. It goes on record.")
  private String reason = "";

  @Override
  int run(Workspace workspace, Config config) {
    return decide(workspace, funds, false, reason);
  }
}
