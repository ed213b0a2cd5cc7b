package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.review.CompareRevisions;
import dev.rayic.core.Names;
import dev.rayic.ingest.setup.Config;
import dev.rayic.nav.Difference;
import dev.rayic.report.Labels;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.report.console.DifferenceView;
import dev.rayic.workspace.Workspace;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Show what changed between two revisions of a fund's day, and whether the error was material.")
final class DiffCommand extends StoredDayCommand {
  @Option(names = "--fund", paramLabel = "CODE", required = true, description = "The fund.")
  private String fund = "";

  @Option(
      names = "--from-revision",
      paramLabel = "N",
      description = "The earlier revision (default: the one before the later).")
  private @Nullable Integer from;

  @Option(
      names = "--to-revision",
      paramLabel = "N",
      description = "The later revision (default: the latest).")
  private @Nullable Integer to;

  @Override
  int run(Workspace workspace, Config config) {
    CompareRevisions compared = CompareRevisions.run(workspace, day(), fund, from, to).orElse(null);
    if (compared == null) {
      console().say(text("app.not-revised", Names.key(fund), day()));
      return ExitCode.DONE;
    }
    ConsolePrinter console = console();
    Stream.of(compared.earlier(), compared.later())
        .forEach(revision -> console.say(Labels.record(revision, language())));
    console.gap();
    Difference difference = compared.difference();
    DifferenceView.print(console, difference, Integer.MAX_VALUE);
    console.gap();
    compared.materiality(config).ifPresent(console::say);
    compared.changedInputs().forEach(console::say);
    return ExitCode.DONE;
  }
}
