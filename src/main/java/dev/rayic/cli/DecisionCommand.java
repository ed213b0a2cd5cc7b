package dev.rayic.cli;

import dev.rayic.app.approval.DecidePrices;
import dev.rayic.core.Names;
import dev.rayic.ingest.setup.Config;
import dev.rayic.schedule.Notifier;
import dev.rayic.workspace.Workspace;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of approve and reject. */
abstract class DecisionCommand extends StoredDayCommand {
  @Option(
      names = "--revision",
      paramLabel = "N",
      description =
          "Refuse unless this is the latest revision. A rejection may also name the released one.")
  private @Nullable Integer revision;

  int decide(
      Workspace workspace, Config config, List<String> funds, boolean approve, String comment) {
    DecidePrices.Request request =
        new DecidePrices.Request(
            day(),
            funds.stream().map(Names::key).collect(Collectors.toSet()),
            approve,
            comment,
            revision,
            null);
    DecidePrices decided = DecidePrices.run(workspace, process().operator(), request);
    console().say(decided.summary(request));
    decided.passedOver().forEach(console()::say);
    if (decided.released()) {
      // The command may start rayic itself, which needs the database.
      workspace.close();
      Notifier.tellReleased(
          config, home(), day(), language().say(decided.summary(request)), errors()::say);
    }
    return funds.isEmpty() && !decided.passedOver().isEmpty() ? ExitCode.ATTENTION : ExitCode.DONE;
  }
}
