package dev.rayic.app.upkeep;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.report.Progress;
import dev.rayic.store.ChainAudit;
import dev.rayic.store.CorrectionLog;
import dev.rayic.store.MarketStore;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Reads every stored document and archived file, holds the record to its chain, and says what is
 * damaged.
 *
 * @param damage by day
 * @param otherDamage what belongs to no day
 */
public record VerifyStore(
    int days,
    int files,
    SortedMap<LocalDate, List<Text>> damage,
    List<Text> otherDamage,
    ChainAudit.Result chain) {
  public boolean isWhole() {
    return damage.isEmpty() && otherDamage.isEmpty();
  }

  /** The chain's latest hash, which stands for the whole record. */
  public String head() {
    return chain.head().hash();
  }

  /** Whether the chain has had this head, now or earlier. */
  public boolean hasHad(String head) {
    return chain.hashes().contains(head);
  }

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
      add(
          damage,
          date,
          new DayVerifier(workspace.prices(), workspace.archive(), wholeByHash).verify(date));
      done.run();
    }
    CorrectionLog corrections = new CorrectionLog(workspace.database());
    for (int number : corrections.numbers()) {
      corrections
          .damage(number, workspace.archive())
          .ifPresent(found -> add(damage, found.getKey(), List.of(found.getValue())));
    }
    // The next run then reads those files again, and heals the copies of any that are still in the
    // data folder.
    wholeByHash.forEach(
        (hash, whole) -> {
          if (!whole) {
            new MarketStore(workspace.database()).forget(hash);
          }
        });
    ChainAudit.Result chain =
        ChainAudit.run(
            workspace.database(), total -> progress.start(text("app.verifying-chain"), total));
    chain.damage().forEach((day, found) -> day.ifPresent(date -> add(damage, date, found)));
    return new VerifyStore(
        days.size(),
        wholeByHash.size(),
        damage,
        chain.damage().getOrDefault(Optional.empty(), List.of()),
        chain);
  }

  private static void add(Map<LocalDate, List<Text>> damage, LocalDate date, List<Text> found) {
    found.forEach(line -> damage.computeIfAbsent(date, any -> new ArrayList<>()).add(line));
  }
}
