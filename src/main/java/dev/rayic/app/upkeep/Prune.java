package dev.rayic.app.upkeep;

import dev.rayic.batch.MarketFolder;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.store.JobRecords;
import dev.rayic.store.MarketStore;
import dev.rayic.store.PriceReader;
import dev.rayic.store.UnpublishedRuns;
import dev.rayic.workspace.LogFiles;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Removes what is old and can be made again, or is of no further use. It never touches a stored day
 * or the archive. Each figure is a count of what goes.
 */
public record Prune(int reportFolders, int logs, int cachedFiles, int jobRecords) {
  /**
   * The last day run keeps its reports and its cache, however old it is. The workspace's database
   * is closed at the end, unless this is a dry run.
   */
  public static Prune run(Workspace workspace, int keepDays, boolean dryRun) throws IOException {
    LocalDate oldest = workspace.now().toLocalDate().minusDays(keepDays);
    HomeFolder home = workspace.home();
    NavigableSet<LocalDate> days = workspace.prices().days();
    NavigableSet<LocalDate> old =
        days.isEmpty()
            ? days
            : days.headSet(oldest.isBefore(days.last()) ? oldest : days.last(), false);
    List<Path> reports = reports(home, old);
    List<Path> logs =
        entries(
            home.logs(),
            log ->
                LogFiles.month(log)
                    .filter(month -> month.atEndOfMonth().isBefore(oldest))
                    .isPresent());
    MarketStore market = new MarketStore(workspace.database());
    Set<String> inUse =
        inputsOf(days.stream().filter(day -> !old.contains(day)), workspace.prices());
    List<String> cached =
        market.ids().stream().filter(id -> !MarketFolder.isOfUse(id, inUse)).toList();
    JobRecords jobs = new JobRecords(workspace.database());
    Prune found = new Prune(reports.size(), logs.size(), cached.size(), jobs.countBefore(oldest));
    if (!dryRun) {
      for (Path path :
          Stream.of(reports, logs, leftovers(home.scratch()), leftovers(home.archiveScratch()))
              .flatMap(List::stream)
              .toList()) {
        DurableFiles.deleteTree(path);
      }
      cached.forEach(market::delete);
      jobs.deleteBefore(oldest);
      for (LocalDate date : UnpublishedRuns.days(workspace.database())) {
        workspace.holding(
            date,
            () -> {
              UnpublishedRuns.discard(workspace.database(), date);
              return date;
            });
      }
      workspace.database().closeAndCompact(home);
    }
    return found;
  }

  /** Only those of stored days, which the report command can write again. */
  private static List<Path> reports(HomeFolder home, Set<LocalDate> days) throws IOException {
    return Stream.concat(
            days.stream().map(home::reports).filter(Files::exists),
            entries(
                home.reports().resolve("revisions"),
                folder ->
                    days.stream()
                        .anyMatch(day -> folder.getFileName().toString().startsWith(day + "-")))
                .stream())
        .toList();
  }

  private static Set<String> inputsOf(Stream<LocalDate> days, PriceReader prices) {
    return days.flatMap(day -> prices.runIds(day).stream())
        .flatMap(id -> prices.manifest(id).hashes().values().stream())
        .collect(Collectors.toSet());
  }

  /** What a killed run has left. Another machine may be writing what is newer than a day. */
  private static List<Path> leftovers(Path scratch) throws IOException {
    long dayAgo = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
    return entries(scratch, path -> path.toFile().lastModified() < dayAgo);
  }

  private static List<Path> entries(Path folder, Predicate<Path> wanted) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(wanted).toList();
    }
  }
}
