package dev.rayic.bench;

import static dev.rayic.bench.BenchmarkFolders.HOME;
import static dev.rayic.bench.BenchmarkFolders.WORK;
import static dev.rayic.bench.BenchmarkFolders.run;

import dev.rayic.io.DurableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** A night with years of bulletins in the data folder. */
final class HistoryBenchmark {
  private HistoryBenchmark() {}

  /**
   * Each night starts from a home that has loaded every earlier bulletin, and loads only its own.
   */
  static void measure() throws Exception {
    ProcessComparison race = new ProcessComparison(HOME);
    for (int days : List.of(0, 500)) {
      Path data = WORK.resolve("history-" + days);
      Path loaded = WORK.resolve("loaded-" + days);
      new MadeUpMarket(data).funds(2500, false).bulletins(days);
      Path tonight = data.resolve("market/thb202508221.csv");
      Path aside = Files.move(tonight, WORK.resolve("aside.csv"));
      // The day before has no books, so it loads the files and prices nothing.
      new ProcessBuilder(
              "jobs/rayic",
              "run",
              "--data",
              data.toString(),
              "--home",
              loaded.toString(),
              "--date",
              "2025-08-21",
              "--fund",
              "F0",
              "--reports",
              "csv")
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
      Files.move(aside, tonight);
      Path risky =
          Files.writeString(
              WORK.resolve("risk-" + days + ".yml"),
              Files.readString(data.resolve("funds.yml")).replace("}", ", risk: {}}"));
      Path plain = Files.copy(data.resolve("funds.yml"), WORK.resolve("plain-" + days + ".yml"));
      race.enter(
          "a night with " + days + " days loaded",
          "512m",
          home -> restore(loaded, plain, data),
          run(data, "csv"));
      if (days > 0) {
        race.enter(
            "the same, with risk from those bulletins",
            "512m",
            home -> restore(loaded, risky, data),
            run(data, "csv"));
      }
    }
    race.run();
  }

  private static void restore(Path loaded, Path funds, Path data) throws IOException {
    Files.copy(funds, data.resolve("funds.yml"), StandardCopyOption.REPLACE_EXISTING);
    FileSystemUtils.copyRecursively(loaded, HOME);
    // A copied archive would count as touched, and every file would be checked against it again.
    DurableFiles.deleteTree(HOME.resolve("archive"));
    Files.createSymbolicLink(HOME.resolve("archive"), loaded.resolve("archive"));
    DurableFiles.syncTree(HOME);
  }
}
