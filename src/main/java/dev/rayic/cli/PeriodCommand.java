package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.period.ReportPeriod;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.period.FundSummary;
import dev.rayic.period.Period;
import dev.rayic.report.console.PeriodView;
import dev.rayic.workspace.RunEnvironment;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Report on a month or any range: returns, expenses and their cap, the risk value, and KAP's tables.")
final class PeriodCommand extends Subcommand {

  @Option(names = "--month", paramLabel = "YYYY-MM", description = "The month.")
  private @Nullable String month;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day, in place of a month.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day, with --from.")
  private @Nullable LocalDate to;

  @Option(
      names = "--fund",
      paramLabel = "CODE",
      split = ",",
      description = "Only this fund. May be repeated.")
  private List<String> funds = new ArrayList<>();

  @Mixin private ReportsOption reports = new ReportsOption();

  @Override
  int run() {
    Period period = period();
    RunEnvironment environment = environment();
    StaticData data = staticData(environment.folders());
    ReportPeriod.Written written =
        ReportPeriod.run(
            environment,
            data,
            new ReportPeriod.Request(
                period, funds.stream().map(Names::key).collect(Collectors.toSet())),
            reportStyle(reports.formats));
    PeriodView.print(console(), written.funds());
    console()
        .say(
            text(
                "period.written",
                written.funds().size(),
                written.funds().stream().mapToInt(FundSummary::incomplete).sum(),
                written.folder()));
    return ExitCode.DONE;
  }

  private Period period() {
    if (month == null && from != null && to != null) {
      return new Period(from, to);
    }
    return Optional.ofNullable(month)
        .filter(any -> from == null && to == null)
        .flatMap(Period::ofMonth)
        .orElseThrow(() -> new SetupException(text("period.needs-period")));
  }
}
