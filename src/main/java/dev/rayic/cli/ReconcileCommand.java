package dev.rayic.cli;

import dev.rayic.app.review.ReconcileDay;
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
            against.toString(),
            Folders.read(against, against.toString()),
            config.section(Config.INPUT),
            tolerance);
    ReconciliationView.print(console(), compared.found());
    console().say(compared.summary(tolerance));
    compared.remarks().forEach(console()::say);
    return compared.agrees() ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
