package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.upkeep.VerifyStore;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(
    description =
        "Check the database, every stored document and the archive, and name each damaged day.")
final class VerifyCommand extends StoredCommand {
  private static final int MOST_LINES = 10;

  @Override
  int run(Workspace workspace, Config config) {
    VerifyStore verified = VerifyStore.run(workspace, environment().progress());
    ConsolePrinter console = console();
    verified
        .damage()
        .forEach(
            (date, damage) -> {
              console.say(text("app.day-damaged", date, damage.size()));
              damage.stream().limit(MOST_LINES).forEach(line -> console.say(2, line));
            });
    if (verified.damage().isEmpty()) {
      console.say(text("app.all-whole", verified.days(), verified.files()));
      return ExitCode.DONE;
    }
    console.say(text("app.damaged-days-summary", verified.damage().size(), verified.days()));
    return ExitCode.ATTENTION;
  }
}
