package dev.rayic.app.upkeep;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.report.Progress;
import dev.rayic.store.CorrectionLog;
import dev.rayic.store.MarketStore;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reads every stored document and archived file, and says what is damaged.
 *
 * @param damage by day; empty if all is whole
 */
public record VerifyStore(int days, int files, SortedMap<LocalDate, List<Text>> damage) {
  public static VerifyStore run(Workspace workspace, Progress progress) {
    return run(workspace, progress, Map.of());
  }

  /** {@code known} says which archived files have just been found whole or not, by their hashes. */
  static VerifyStore run(Workspace workspace, Progress progress, Map<String, Boolean> known) {
    Set<LocalDate> days = workspace.prices().days();
    Map<String, Boolean> wholeByHash = new HashMap<>(known);
    SortedMap<LocalDate, List<Text>> damage = new TreeMap<>();
    Runnable done = progress.start(text("app.verifying-days"), days.size());
    for (LocalDate date : days) {
      List<Text> found =
          new DayVerifier(workspace.prices(), workspace.archive(), wholeByHash).verify(date);
      if (!found.isEmpty()) {
        damage.put(date, found);
      }
      done.run();
    }
    CorrectionLog corrections = new CorrectionLog(workspace.database());
    for (int number : corrections.numbers()) {
      corrections
          .damage(number, workspace.archive())
          .ifPresent(
              found ->
                  damage.merge(
                      found.getKey(),
                      List.of(found.getValue()),
                      (some, more) -> Stream.concat(some.stream(), more.stream()).toList()));
    }
    // The next run then reads those files again, and heals the copies of any that are still in the
    // data folder.
    wholeByHash.forEach(
        (hash, whole) -> {
          if (!whole) {
            new MarketStore(workspace.database()).forget(hash);
          }
        });
    return new VerifyStore(days.size(), wholeByHash.size(), damage);
  }
}
