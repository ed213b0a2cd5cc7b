package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.DryRun;
import dev.rayic.batch.Setup;
import dev.rayic.batch.Workspace;
import dev.rayic.report.console.FindingsView;
import picocli.CommandLine.Command;

@Command(description = "List every problem in a day's inputs. Nothing is stored.")
final class CheckCommand extends DayCommand {

  @Override
  int run() {
    Setup setup = setup(folders());
    if (!setup.isBusinessDay(day())) {
      return holiday(setup, day());
    }
    DryRun dry = dryRun(setup);
    FindingsView.print(screen(), dry.findings(), Integer.MAX_VALUE);
    long blocked = dry.results().stream().filter(result -> !result.priced()).count();
    screen()
        .say(
            text(
                "{0}: {1} fund(s) can be priced, {2} would be blocked. Nothing was stored.",
                day(), dry.results().size() - blocked, blocked));
    return blocked == 0 ? Exit.DONE : Exit.ATTENTION;
  }

  private DryRun dryRun(Setup setup) {
    if (!Workspace.exists(site(), setup.config())) {
      return DryRun.of(setup, request(day(), ""));
    }
    try (Workspace workspace = open(setup.config())) {
      return DryRun.of(setup, request(day(), ""), workspace);
    }
  }
}
