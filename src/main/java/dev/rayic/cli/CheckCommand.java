package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.CheckDay;
import dev.rayic.app.DayValuation;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.report.console.FindingsView;
import picocli.CommandLine.Command;

@Command(description = "List every problem in a day's inputs. Nothing is stored.")
final class CheckCommand extends DayCommand {

  @Override
  int run() {
    StaticData setup = setup(folders());
    if (!setup.isBusinessDay(day())) {
      return holiday(setup, day());
    }
    DayValuation dry = CheckDay.run(site(), setup, request(day(), ""));
    FindingsView.print(screen(), dry.findings(), Integer.MAX_VALUE);
    long blocked = dry.results().stream().filter(result -> !result.priced()).count();
    screen()
        .say(
            text(
                "{0}: {1} fund(s) can be priced, {2} would be blocked. Nothing was stored.",
                day(), dry.results().size() - blocked, blocked));
    return blocked == 0 ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
