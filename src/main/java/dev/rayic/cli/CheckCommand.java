package dev.rayic.cli;

import dev.rayic.app.pricing.CheckDay;
import dev.rayic.app.pricing.CheckTrades;
import dev.rayic.app.pricing.DayValuation;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.report.console.FindingsView;
import dev.rayic.report.console.LimitsView;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "List every problem in a day's inputs. Nothing is stored.")
final class CheckCommand extends DayCommand {

  @Option(
      names = "--with",
      paramLabel = "FILE",
      description =
          "Proposed trades of one --fund, in the columns of trades.csv. Shows each limit before and after them.")
  private @Nullable Path trades;

  @Override
  int run() {
    StaticData staticData = staticData(folders());
    if (!staticData.isBusinessDay(day())) {
      return holiday(staticData, day());
    }
    if (trades != null) {
      CheckTrades checked = CheckTrades.run(environment(), staticData, request(day(), ""), trades);
      FindingsView.print(
          console(),
          Stream.concat(checked.blocking().stream(), checked.notes().stream()).toList(),
          Integer.MAX_VALUE);
      if (checked.blocking().isEmpty()) {
        LimitsView.print(console(), checked.before(), checked.after());
      }
      return checked.blocking().isEmpty() ? ExitCode.DONE : ExitCode.ATTENTION;
    }
    DayValuation valuation = CheckDay.run(environment(), staticData, request(day(), ""));
    FindingsView.print(console(), valuation.findings(), Integer.MAX_VALUE);
    console().say(valuation.summary(day()));
    return valuation.blocked() == 0 ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
