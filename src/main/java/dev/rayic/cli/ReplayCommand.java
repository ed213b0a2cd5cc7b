package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.review.ReplayDay;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.report.console.DifferenceView;
import dev.rayic.workspace.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Value every revision of a day again from the archive alone, and prove that the figures are the same.")
final class ReplayCommand extends StoredDayCommand {
  private static final int MOST_LINES = 20;

  @Option(names = "--fund", paramLabel = "CODE", description = "Only this fund.")
  private @Nullable String fund;

  @Override
  int run(Workspace workspace, Config config) {
    List<ReplayDay.Replayed> priced = ReplayDay.run(workspace, day(), fund);
    List<ReplayDay.Replayed> failed = priced.stream().filter(replay -> !replay.proves()).toList();
    ConsolePrinter console = console();
    for (ReplayDay.Replayed replay : failed) {
      console.say(
          text(
              "app.replay-heading",
              replay.revision().fund(),
              replay.revision().number(),
              replay.revision().run().programVersion()));
      replay.lost().stream()
          .limit(MOST_LINES)
          .forEach(path -> console.say(2, text("app.replay-archive-damaged", path)));
      if (replay.difference() != null) {
        DifferenceView.print(console, replay.difference(), MOST_LINES);
      }
    }
    console.say(text("app.replay-summary", day(), priced.size() - failed.size(), priced.size()));
    return failed.isEmpty() ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
