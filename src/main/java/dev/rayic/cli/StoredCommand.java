package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.Workspace;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command that works on what is stored, and needs no data folder. */
abstract class StoredCommand extends Subcommand {

  abstract int run(Workspace workspace, Config config) throws IOException;

  @Override
  final int run() throws IOException {
    Config config = config();
    if (!Workspace.exists(site(), config)) {
      throw new SetupException(
          text("Nothing is stored in {0}. Check --home, or run a day first.", home().root()));
    }
    try (Workspace workspace = open(config)) {
      return run(workspace, config);
    }
  }

  /** A day's revisions, of one fund if it is named, by fund and number. It refuses to give none. */
  static List<Revision> revisions(PriceReader prices, LocalDate date, @Nullable String fund) {
    List<Revision> all = prices.all(date);
    if (all.isEmpty()) {
      throw new SetupException(text("{0} has not been run. Check --date and --home.", date));
    }
    List<Revision> found =
        all.stream()
            .filter(revision -> fund == null || Names.key(revision.fund()).equals(Names.key(fund)))
            .sorted(
                Comparator.comparing((Revision revision) -> Names.key(revision.fund()))
                    .thenComparing(Revision::number))
            .toList();
    if (found.isEmpty()) {
      throw new SetupException(
          text(
              "{0} was not run on {1}. Did you mean {2}?",
              String.valueOf(fund),
              date,
              Names.nearest(String.valueOf(fund), all.stream().map(Revision::fund).toList())));
    }
    return found;
  }

  /** One of a fund's revisions; the latest if no number is given. */
  static Revision pick(List<Revision> revisions, @Nullable Integer number) {
    Revision latest = revisions.get(revisions.size() - 1);
    return number == null
        ? latest
        : revisions.stream()
            .filter(revision -> revision.number() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    new SetupException(
                        text(
                            "{0} has no revision {1} on {2}. Its latest is {3}.",
                            latest.fund(), number, latest.date(), latest.number())));
  }
}
