package dev.rayic.bench;

import dev.rayic.io.DurableFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A year of 30 carried funds in one command, against the year's last night. */
final class RangeBenchmark {
  private static final Path DATA = BenchmarkFolders.WORK.resolve("office");

  private RangeBenchmark() {}

  static void measure() throws Exception {
    MadeUpYear year = new MadeUpYear(DATA);
    List<LocalDate> days = year.days();
    String first = days.get(0).toString();
    String last = days.get(days.size() - 1).toString();
    Path toEve = BenchmarkFolders.WORK.resolve("office-to-eve");
    Path whole = BenchmarkFolders.WORK.resolve("office-whole");
    ProcessComparison.time(
        rayic(toEve, "run", "--from", first, "--to", days.get(days.size() - 2).toString()), "512m");
    DurableFiles.deleteTree(toEve.resolve("reports"));
    FileSystemUtils.copyRecursively(toEve, whole);
    ProcessComparison.time(rayic(whole, "run", "--date", last), "512m");

    Path home = BenchmarkFolders.HOME;
    new ProcessComparison(home)
        .enter(
            "one night of 30 carried funds",
            "512m",
            copy -> {
              year.openWith(MadeUpYear.OPENING_CASH);
              copy(toEve, copy);
            },
            rayic(home, "run", "--date", last))
        .enter("their year, in one run", "512m", rayic(home, "run", "--from", first, "--to", last))
        .enter(
            "a report on that period",
            "512m",
            copy -> copy(whole, copy),
            rayic(home, "period", "--from", first, "--to", last))
        .enter(
            "a correction of every day",
            "512m",
            copy -> {
              year.openWith(MadeUpYear.OPENING_CASH + 100_000);
              copy(whole, copy);
            },
            rayic(home, "correct", "--from", first, "--reason", "opening cash"))
        .run();
  }

  private static void copy(Path stored, Path home) throws IOException {
    FileSystemUtils.copyRecursively(stored, home);
    DurableFiles.syncTree(home);
  }

  private static List<String> rayic(Path home, String... command) {
    return Stream.of(
            List.of("jobs/rayic"),
            List.of(command),
            List.of("--data", DATA.toString(), "--home", home.toString(), "--reports", "csv"))
        .flatMap(List::stream)
        .toList();
  }
}
