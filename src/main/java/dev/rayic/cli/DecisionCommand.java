package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.DecidePrices;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of approve and reject. */
abstract class DecisionCommand extends StoredDayCommand {
  @Option(
      names = "--revision",
      paramLabel = "N",
      description =
          "Refuse unless this is the latest revision. A rejection may also name the released one.")
  private @Nullable Integer revision;

  @Mixin private RangeOptions range = new RangeOptions();

  int decide(Workspace workspace, List<String> funds, boolean approve, String comment) {
    DecidePrices.Request request =
        new DecidePrices.Request(
            scope(funds.stream().map(Names::key).collect(Collectors.toSet())),
            approve,
            comment,
            revision,
            null);
    DecidePrices decided = DecidePrices.run(workspace, process().operator(), request);
    decided.summaries().forEach(console()::say);
    decided.notes().forEach(console()::say);
    return decided.leftPending() ? ExitCode.ATTENTION : ExitCode.DONE;
  }

  private DecidePrices.Scope scope(Set<String> funds) {
    if (range.isGiven() && revision != null) {
      throw new SetupException(text("app.revision-with-range"));
    }
    List<LocalDate> days = range.daysOr(day(), namesDay());
    return range.isGiven()
        ? DecidePrices.Scope.range(days.get(0), days.get(days.size() - 1), funds)
        : DecidePrices.Scope.day(day(), funds);
  }
}
