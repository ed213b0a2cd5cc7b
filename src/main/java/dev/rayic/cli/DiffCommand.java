package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.Options;
import dev.rayic.batch.Workspace;
import dev.rayic.ingest.setup.BooksReader;
import dev.rayic.ingest.setup.Config;
import dev.rayic.nav.Difference;
import dev.rayic.report.Labels;
import dev.rayic.report.console.DifferenceView;
import dev.rayic.report.console.Screen;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Show what changed between two revisions of a fund's day, and whether the error was material.")
final class DiffCommand extends StoredDayCommand {
  @Option(names = "--fund", paramLabel = "CODE", required = true, description = "The fund.")
  private String fund = "";

  @Option(
      names = "--from-revision",
      paramLabel = "N",
      description = "The earlier revision (default: the one before the later).")
  private @Nullable Integer from;

  @Option(
      names = "--to-revision",
      paramLabel = "N",
      description = "The later revision (default: the latest).")
  private @Nullable Integer to;

  @Override
  int run(Workspace workspace, Config config) {
    PriceReader prices = workspace.prices();
    List<Revision> revisions = revisions(prices, day(), fund);
    Revision later = pick(revisions, to);
    if (from == null && later.number() <= 1) {
      screen().say(text("{0} has not been revised on {1}.", later.fund(), day()));
      return Exit.DONE;
    }
    Revision earlier = pick(revisions, from != null ? from : later.number() - 1);
    Screen screen = screen();
    Stream.of(earlier, later).forEach(revision -> screen.say(Labels.record(revision, language())));
    screen.gap();
    Difference difference =
        Difference.between(prices.asFirstStored(earlier), prices.asFirstStored(later));
    DifferenceView.print(screen, difference, Integer.MAX_VALUE);
    BigDecimal materiality = config.section(Options.RUN).get(Options.MATERIALITY_BP);
    screen.gap();
    difference
        .errorBp()
        .ifPresent(
            error ->
                screen.say(
                    error.abs().compareTo(materiality) >= 0
                        ? text(
                            "The earlier unit price was off by {0} bp. That is material: the threshold is {1} bp.",
                            error, materiality)
                        : text(
                            "The earlier unit price was off by {0} bp, below the materiality threshold of {1} bp.",
                            error, materiality)));
    Map<String, String> before = prices.manifest(earlier.runId()).hashes();
    Map<String, String> after = prices.manifest(later.runId()).hashes();
    Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        // Another day's books are read only when a check needs them.
        .filter(path -> !path.startsWith("books/") || path.startsWith(BooksReader.folder(day())))
        .filter(path -> !Objects.equals(before.get(path), after.get(path)))
        .forEach(
            path ->
                screen.say(
                    !before.containsKey(path)
                        ? text("Input added: {0}", path)
                        : after.containsKey(path)
                            ? text("Input changed: {0}", path)
                            : text("Input removed: {0}", path)));
    return Exit.DONE;
  }
}
