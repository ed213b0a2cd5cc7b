package dev.rayic.revision;

import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a run or some decisions do to the prices of a day that needs approval.
 *
 * @param released the revisions that come into released.csv
 * @param withdrawn the revisions that leave it, with none in their place
 * @param reasons why each price that stood is now withdrawn, though nobody has rejected it
 * @param changesPages whether a revision falls or stands again, which is all that a page shows of
 *     the decisions
 */
public record ReleaseChange(
    LocalDate date,
    List<Revision> released,
    List<Revision> withdrawn,
    List<Text> reasons,
    boolean changesPages) {
  private static final int MOST_REASONS = 25;

  /** Both are the day's funds by their keys. */
  public static ReleaseChange between(
      LocalDate date, Map<String, Standing> before, Map<String, Standing> after) {
    List<Revision> released = new ArrayList<>();
    List<Revision> withdrawn = new ArrayList<>();
    List<Text> reasons = new ArrayList<>();
    after.forEach(
        (key, now) -> {
          Standing then = before.getOrDefault(key, Standing.none());
          // A day that needed no approval had no released.csv.
          Optional<Revision> was = then.released().filter(any -> then.needsApproval());
          Optional<Revision> is = now.released();
          if (!was.map(Revision::number).equals(is.map(Revision::number))) {
            is.ifPresentOrElse(released::add, () -> withdrawn.add(was.orElseThrow()));
          }
          was.or(then::pending)
              .flatMap(now::whyWithdrawn)
              .filter(any -> reasons.size() < MOST_REASONS)
              .ifPresent(reasons::add);
        });
    return new ReleaseChange(
        date, released, withdrawn, reasons, !fallen(before).equals(fallen(after)));
  }

  private static Set<List<Object>> fallen(Map<String, Standing> day) {
    return day.values().stream()
        .flatMap(fund -> fund.revisions().stream().filter(fund::hasFallen))
        .map(revision -> List.<Object>of(revision.fund(), revision.number()))
        .collect(Collectors.toSet());
  }

  public boolean changesFile() {
    return !released.isEmpty() || !withdrawn.isEmpty();
  }
}
