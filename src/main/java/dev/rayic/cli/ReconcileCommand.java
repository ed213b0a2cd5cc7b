package dev.rayic.cli;

import dev.rayic.app.review.ReconcileDay;
import dev.rayic.ingest.books.RowDating;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.console.ReconciliationView;
import dev.rayic.settings.AppSettings;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Compare a day with a TEFAS export, or a custodian's prices or lines.")
final class ReconcileCommand extends StoredDayCommand {
  @Option(
      names = "--against",
      paramLabel = "FILE",
      required = true,
      description =
          "A TEFAS export; or a table of fund,unit_price; or one of fund,instrument and any of value, price and quantity.")
  private Path against = Path.of("");

  @Option(names = "--fund", paramLabel = "CODE", description = "Only this fund.")
  private @Nullable String fund;

  @Option(
      names = {"--tolerance-bp", "--tolerance"},
      paramLabel = "BP",
      description = "The difference to let pass, in basis points (default: from rayic.yml).")
  private @Nullable BigDecimal toleranceBp;

  @Option(
      names = "--dated",
      paramLabel = "DAY",
      description =
          "What the file's dates are: valuation, the day that was valued; or price, the day on which the price applies (default: told from the file).")
  private @Nullable RowDating dating;

  @Option(
      names = "--strict",
      description =
          "Exit 1 unless everything was compared: every fund of either side, and every column of numbers.")
  private boolean strict;

  @Override
  int run(Workspace workspace, Config config) {

    BigDecimal tolerance =
        toleranceBp != null
            ? toleranceBp.abs()
            : config.section(AppSettings.RUN).get(AppSettings.RECONCILE_TOLERANCE_BP);
    ReconcileDay compared =
        ReconcileDay.run(
            workspace,
            day(),
            fund,
            new ReconcileDay.Against(
                against.toString(), Folders.read(against, against.toString()), dating),
            config.section(Config.INPUT),
            tolerance);
    ReconciliationView.print(console(), compared.found());
    console().say(compared.summary(tolerance));
    compared.remarks().forEach(console()::say);
    // Scripts compare one custodian's file at a time, and each has only some of the funds.
    return (strict ? compared.isAllClear() : compared.agreesSoFar())
        ? ExitCode.DONE
        : ExitCode.ATTENTION;
  }
}
