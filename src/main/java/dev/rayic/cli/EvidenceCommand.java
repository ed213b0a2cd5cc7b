package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.evidence.Evidence;
import dev.rayic.core.Names;
import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Write one fund's day, with its inputs, to a zip for an auditor or the custodian.")
final class EvidenceCommand extends StoredDayCommand {
  @Option(names = "--fund", paramLabel = "CODE", required = true, description = "The fund.")
  private String fund = "";

  @Option(
      names = "--revision",
      paramLabel = "N",
      description = "That revision (default: the one that stands).")
  private @Nullable Integer number;

  @Override
  int run(Workspace workspace, Config config) throws IOException {
    Evidence evidence = Evidence.of(workspace, day(), fund, number);
    console().say(text("app.evidence-written", evidence.save(workspace.home(), language())));
    if (evidence.lost().isEmpty()) {
      return ExitCode.DONE;
    }
    evidence
        .zip()
        .alerts()
        .forEach(alert -> console().say(text("{0} ({1})", alert, Names.few(evidence.lost()))));
    return ExitCode.ATTENTION;
  }
}
