package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.correction.CorrectDays;
import dev.rayic.app.correction.CorrectionResult;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.correction.Assessment;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.report.console.CorrectionView;
import dev.rayic.report.console.FindingsView;
import dev.rayic.report.publish.CorrectionReports;
import dev.rayic.workspace.RunEnvironment;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Value stored days again after an input was mended, and work out what is owed.")
final class CorrectCommand extends Subcommand {
  private static final int MOST_FINDINGS = 25;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      required = true,
      description = "The first day that was wrong.")
  private LocalDate from = LocalDate.EPOCH;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The last day to value again (default: the last stored day).")
  private @Nullable LocalDate to;

  @Option(
      names = "--fund",
      paramLabel = "CODE",
      split = ",",
      description =
          "Only this fund, with the funds of ours that hold it or that it holds. May be repeated.")
  private List<String> funds = new ArrayList<>();

  @Option(
      names = "--orders",
      paramLabel = "FILE",
      description = "The investors' orders: a table of date,fund,investor,units and perhaps class.")
  private @Nullable Path orders;

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description =
          "The cause, for the record and the memo. Without it, the correction is only shown.")
  private String reason = "";

  @Mixin private ReportsOption reports = new ReportsOption();

  @Override
  int run() {
    RunEnvironment environment = environment();
    StaticData staticData = staticData(environment.folders());
    CorrectDays.OrdersFile file =
        orders == null
            ? null
            : new CorrectDays.OrdersFile(
                String.valueOf(orders.getFileName()), Folders.read(orders, orders.toString()));
    CorrectionResult result =
        CorrectDays.run(
            environment,
            staticData,
            new CorrectDays.Request(
                from,
                to,
                funds.stream().map(Names::key).collect(Collectors.toSet()),
                file,
                reason.strip(),
                null),
            reportStyle(reports.formats));
    if (result instanceof CorrectionResult.Preview preview) {
      show(preview.assessment(), preview.blocking(), result);
      console().say(text("correction.needs-reason"));
      return ExitCode.WRONG_CALL;
    }
    if (result instanceof CorrectionResult.Published published) {
      return print(published);
    }
    result.notes().forEach(console()::say);
    return ExitCode.DONE;
  }

  private int print(CorrectionResult.Published published) {
    Assessment assessment = published.record().assessment();
    show(assessment, published.blocking(), published);
    console()
        .say(
            text(
                "correction.stored",
                published.record().number(),
                published.folder().resolve(CorrectionReports.memo(language()))));
    if (published.signOff().pending() > 0) {
      console()
          .say(
              text(
                  "correction.pending-approval",
                  assessment.days().first().toString(),
                  assessment.days().last().toString()));
    }
    return published.blocking().isEmpty() ? ExitCode.DONE : ExitCode.ATTENTION;
  }

  private void show(Assessment assessment, List<Finding> blocking, CorrectionResult result) {
    ConsolePrinter console = console();
    CorrectionView.print(console, assessment);
    result.notes().forEach(console::say);
    if (!blocking.isEmpty()) {
      console.gap();
      FindingsView.print(console, blocking, MOST_FINDINGS);
    }
    console.gap();
  }
}
