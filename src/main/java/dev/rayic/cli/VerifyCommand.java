package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.VerifyStore;
import dev.rayic.app.Workspace;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.console.ConsolePrinter;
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
              console.say(text("{0} is damaged, in {1} place(s):", date, damage.size()));
              damage.stream().limit(MOST_LINES).forEach(line -> console.say(2, line));
            });
    if (verified.damage().isEmpty()) {
      console.say(
          text(
              "All is whole: {0} day(s) and {1} archived file(s).",
              verified.days(), verified.files()));
      return ExitCode.DONE;
    }
    console.say(
        text(
            "{0} of {1} day(s) are damaged. Keep your earlier backups, and see \"The database is damaged\" in the runbook.",
            verified.damage().size(), verified.days()));
    return ExitCode.ATTENTION;
  }
}
