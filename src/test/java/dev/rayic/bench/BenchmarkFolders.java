package dev.rayic.bench;

import dev.rayic.period.Period;
import dev.rayic.testing.ExternalPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * The data folders and homes that the benchmarks share, and the command that runs a night on them.
 */
final class BenchmarkFolders {
  static final Path WORK = Path.of("target/benchmark").toAbsolutePath();
  static final Path HOME = WORK.resolve("home");

  private BenchmarkFolders() {}

  static Path data(int funds, boolean risk) throws IOException {
    Path folder = WORK.resolve(funds + "-" + risk);
    if (!Files.exists(folder)) {
      MadeUpMarket market = new MadeUpMarket(folder).funds(funds, risk);
      if (risk) {
        market.series();
      }
    }
    return folder;
  }

  static List<String> run(Path data, String reports) {
    return List.of(
        "jobs/rayic",
        "run",
        "--data",
        data.toString(),
        "--home",
        HOME.toString(),
        "--date",
        MadeUpMarket.DAY.toString(),
        "--reports",
        reports);
  }

  /**
   * Stores the same market and the same books under the date before, and reads none of the day's
   * own files.
   */
  static void storeDayBefore(Path home) throws Exception {
    storeDayBefore(home, false);
  }

  static void storeDayBefore(Path home, boolean opensLedger) throws Exception {
    Path before = Files.createTempDirectory(WORK, "day-before");
    MadeUpMarket market = new MadeUpMarket(before).funds(2500, false);
    if (opensLedger) {
      market.carried();
    }
    Files.move(before.resolve("books/" + MadeUpMarket.DAY), before.resolve("books/2025-08-21"));
    try (Stream<Path> files = Files.list(before.resolve("market"))) {
      for (Path file : files.toList()) {
        Files.writeString(
            file,
            Files.readString(file)
                .replace("2025-08-22", "2025-08-21")
                .replace("22.08.2025", "21.08.2025"));
      }
    }
    ExternalPrograms.run(
        new ProcessBuilder(
            "jobs/rayic",
            "run",
            "--data",
            before.toString(),
            "--home",
            home.toString(),
            "--date",
            "2025-08-21",
            "--reports",
            "csv"));
  }

  /**
   * Prices the same funds on every business day of a period and the one before it, and gives their
   * data folder.
   */
  static Path storeEach(Path home, Period period) throws Exception {
    Path data = WORK.resolve("each-day");
    MadeUpMarket market = new MadeUpMarket(data).funds(2500, false);
    List<LocalDate> days = market.repeatOn(period);
    ProcessComparison.time(
        List.of(
            "jobs/rayic",
            "run",
            "--data",
            data.toString(),
            "--home",
            home.toString(),
            "--from",
            days.get(0).toString(),
            "--to",
            period.to().toString(),
            "--reports",
            "csv"),
        "1g");
    return data;
  }
}
