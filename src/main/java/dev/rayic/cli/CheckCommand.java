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
    StaticData staticData = staticData(folders());
    if (!staticData.isBusinessDay(day())) {
      return holiday(staticData, day());
    }
    DayValuation valuation = CheckDay.run(environment(), staticData, request(day(), ""));
    FindingsView.print(console(), valuation.findings(), Integer.MAX_VALUE);
    long blocked = valuation.results().stream().filter(result -> !result.priced()).count();
    console()
        .say(
            text(
                "{0}: {1} fund(s) can be priced, {2} would be blocked. Nothing was stored.",
                day(), valuation.results().size() - blocked, blocked));
    return blocked == 0 ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
