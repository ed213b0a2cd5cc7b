package dev.rayic.cli;

import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Approve prices that someone else has run, and release them.")
final class ApproveCommand extends DecisionCommand {
  @Option(
      names = "--fund",
      paramLabel = "CODE",
      split = ",",
      description = "Only this fund (default: every pending price). May be repeated.")
  private List<String> funds = new ArrayList<>();

  @Option(
      names = {"--comment", "--reason"},
      paramLabel = "TEXT",
      description = "Goes on record. A price with an open warning needs one.")
  private String comment = "";

  @Override
  int run(Workspace workspace, Config config) {
    return decide(workspace, funds, true, comment);
  }
}
