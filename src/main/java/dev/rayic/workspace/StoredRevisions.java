package dev.rayic.workspace;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the revisions that a user names, and says what is wrong when there are none. */
public final class StoredRevisions {
  private StoredRevisions() {}

  /** A day's revisions, of one fund if it is named, by fund and number. */
  public static List<Revision> of(PriceHistory prices, LocalDate date, @Nullable String fund) {
    List<Revision> all = prices.all(date);
    if (all.isEmpty()) {
      throw new SetupException(text("app.day-not-run", date));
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
              "app.fund-not-run",
              String.valueOf(fund),
              date,
              Names.nearest(String.valueOf(fund), all.stream().map(Revision::fund).toList())));
    }
    return found;
  }

  /** One of a fund's revisions; the latest if no number is given. */
  public static Revision pick(List<Revision> revisions, @Nullable Integer number) {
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
                            "app.unknown-revision",
                            latest.fund(),
                            number,
                            latest.date(),
                            latest.number())));
  }
}
