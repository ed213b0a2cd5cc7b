package dev.rayic.bench;

import static dev.rayic.bench.BenchmarkFolders.HOME;
import static dev.rayic.bench.BenchmarkFolders.WORK;
import static dev.rayic.bench.BenchmarkFolders.data;
import static dev.rayic.bench.BenchmarkFolders.run;
import static dev.rayic.bench.BenchmarkFolders.storeDayBefore;

import dev.rayic.io.DurableFiles;
import dev.rayic.period.Period;
import dev.rayic.simulation.SlipSimulation;
import dev.rayic.testing.CliDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * The figures of docs/performance.md. jobs/benchmark starts it, with the names of the parts to run.
 */
public final class Benchmarks {
  private static final String BASELINE = System.getenv("RAYIC_BASELINE");

  private static final String EARLIER = System.getenv("RAYIC_EARLIER");

  private static final String OTHER_JAVA = System.getenv("RAYIC_OTHER_JAVA");

  private Benchmarks() {}

  private interface Part {
    void measure() throws Exception;
  }

  private static Map<String, Part> parts() {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("market", Benchmarks::market);
    parts.put("ten", Benchmarks::ten);
    parts.put("small", Benchmarks::small);
    parts.put("footprint", () -> Footprint.measure(run(data(2500, true), "csv,html,xlsx"), HOME));
    parts.put("start", StartBenchmark::measure);
    parts.put("reports", Benchmarks::reports);
    parts.put("history", HistoryBenchmark::measure);
    parts.put("yield", () -> org.openjdk.jmh.Main.main(new String[] {"YieldBenchmark"}));
    parts.put(
        "storage",
        () ->
            org.openjdk.jmh.Main.main(
                new String[] {"StorageBenchmark", "MigrationBenchmark", "WorkbookBenchmark"}));
    parts.put("slips", Benchmarks::slips);
    parts.put("checks", Benchmarks::checks);
    parts.put("limits", Benchmarks::limits);
    parts.put("carry", () -> carry("csv"));
    parts.put("carry-pages", Benchmarks::carriedPages);
    parts.put("range", RangeBenchmark::measure);
    parts.put("period", Benchmarks::period);
    parts.put("year", Benchmarks::year);
    return parts;
  }

  public static void main(String[] args) throws Exception {
    DurableFiles.deleteTree(WORK);
    Files.createDirectories(WORK);
    ProcessComparison.time(List.of("jobs/rayic", "--version"), "512m");
    if (OTHER_JAVA != null) {
      ProcessComparison.time(onOtherJava(List.of("jobs/rayic", "--version")), "512m");
    }
    Map<String, Part> parts = parts();
    for (String name : args.length > 0 ? List.of(args) : parts.keySet()) {
      if (!parts.containsKey(name)) {
        throw new IllegalArgumentException(
            "The parts are " + String.join(", ", parts.keySet()) + ".");
      }
      parts.get(name).measure();
    }
    DurableFiles.deleteTree(WORK);
  }

  /**
   * RAYIC_EARLIER names another release's launcher, and RAYIC_BASELINE a program that is given the
   * data folder and a folder to write to. RAYIC_OTHER_JAVA is the folder of a second Java to run
   * on.
   */
  private static ProcessComparison against(Path data, String heap) {
    ProcessComparison race = new ProcessComparison(HOME);
    if (BASELINE != null) {
      race.enter("baseline", heap, List.of(BASELINE, data.toString(), HOME.toString()));
    }
    if (EARLIER != null) {
      List<String> same = new ArrayList<>(run(data, "csv"));
      same.set(0, EARLIER);
      race.enter("the earlier release", heap, same);
    }
    if (OTHER_JAVA != null) {
      race.enter("on the other Java", heap, onOtherJava(run(data, "csv")));
    }
    return race;
  }

  private static List<String> onOtherJava(List<String> command) {
    return Stream.concat(Stream.of("env", "JAVA_HOME=" + OTHER_JAVA), command.stream()).toList();
  }

  private static void market() throws Exception {
    against(data(2500, true), "512m")
        .enter("2,500 funds with risk, 512 MB", "512m", run(data(2500, true), "csv"))
        .run();
  }

  private static void ten() throws Exception {
    against(data(25_000, false), "512m")
        .enter("25,000 funds, 512 MB", "512m", run(data(25_000, false), "csv"))
        .enter("25,000 funds, 256 MB", "256m", run(data(25_000, false), "csv"))
        .run();
  }

  private static void small() throws Exception {
    against(data(2500, false), "512m")
        .enter("2,500 funds, 512 MB", "512m", run(data(2500, false), "csv"))
        .run();
  }

  /** Five markets, none of them the test's. */
  private static void slips() throws IOException {
    Map<String, SlipSimulation.Count> byKind = new TreeMap<>();
    int rightDays = 0;
    int falseAlarms = 0;
    for (int seed = 101; seed <= 105; seed++) {
      SlipSimulation.Score score = SlipSimulation.run(WORK.resolve("slips-" + seed), seed, 8, 2);
      score
          .byKind()
          .forEach((kind, count) -> byKind.merge(kind, count, SlipSimulation.Count::plus));
      byKind.merge("all", score.all(), SlipSimulation.Count::plus);
      rightDays += score.rightDays();
      falseAlarms += score.falseAlarms().size();
    }
    byKind.forEach(
        (kind, count) ->
            System.out.printf(
                Locale.ROOT,
                "%-28s %5d made %5d caught %5d named%n",
                kind,
                count.made(),
                count.caught(),
                count.named()));
    System.out.printf(
        Locale.ROOT, "%d alarms on %d fund-days with right books%n%n", falseAlarms, rightDays);
  }

  private static void checks() throws Exception {
    Path data = data(2500, true);
    Path loaded = WORK.resolve("stored");
    storeDayBefore(loaded);
    new ProcessComparison(HOME)
        .enter("2,500 funds with risk", "512m", run(data, "csv"))
        .enter(
            "the same, with the day before stored",
            "512m",
            home -> FileSystemUtils.copyRecursively(loaded, home),
            run(data, "csv"))
        .run();
  }

  /** Both nights have the day before stored, since a carried fund cannot do without it. */
  private static void carry(String reports) throws Exception {
    Path data = WORK.resolve("carried");
    MadeUpMarket market = new MadeUpMarket(data).funds(2500, true);
    market.series();
    market.carried();
    market.journal();
    Path whole = WORK.resolve("traded");
    MadeUpMarket same = new MadeUpMarket(whole).funds(2500, true);
    same.series();
    same.pendingTrades();
    Path supplied = WORK.resolve("stored-supplied");
    Path opened = WORK.resolve("stored-opened");
    DurableFiles.deleteTree(supplied);
    DurableFiles.deleteTree(opened);
    storeDayBefore(supplied);
    storeDayBefore(opened, true);
    new ProcessComparison(HOME)
        .enter(
            "2,500 funds with risk, supplied, " + reports,
            "512m",
            home -> FileSystemUtils.copyRecursively(supplied, home),
            run(whole, reports))
        .enter(
            "the same, carried",
            "512m",
            home -> FileSystemUtils.copyRecursively(opened, home),
            run(data, reports))
        .run();
  }

  private static void carriedPages() throws Exception {
    carry("csv,html,xlsx");
    // The last round has left the carried night in the home.
    CliDriver cli = new CliDriver(WORK);
    DurableFiles.deleteTree(cli.data());
    FileSystemUtils.copyRecursively(WORK.resolve("carried"), cli.data());
    DeskPages.time(cli, WORK.resolve("traded"));
  }

  /** Every day of the month has the whole books and the same market, under its own date. */
  private static void period() throws Exception {
    Path home = WORK.resolve("month");
    Period month = Period.of(YearMonth.from(MadeUpMarket.DAY).minusMonths(1));
    Path data = BenchmarkFolders.storeEach(home, month);
    List<String> command =
        List.of(
            "jobs/rayic",
            "period",
            "--data",
            data.toString(),
            "--home",
            home.toString(),
            "--month",
            month.month().orElseThrow().toString());
    System.out.printf(
        Locale.ROOT,
        "A month of 2,500 funds in 512 MB: %.1f s with every report, %.1f s with period.csv alone%n%n",
        ProcessComparison.time(command, "512m"),
        ProcessComparison.time(
            Stream.concat(command.stream(), Stream.of("--reports", "csv")).toList(), "512m"));
  }

  private static void limits() throws Exception {
    Path data = WORK.resolve("limits");
    MadeUpMarket market = new MadeUpMarket(data).funds(2500, true);
    market.series();
    market.limits();
    new ProcessComparison(HOME)
        .enter("2,500 funds with risk", "512m", run(data(2500, true), "csv"))
        .enter("the same, with portfolio limits", "512m", run(data, "csv"))
        .run();
  }

  private static void reports() throws Exception {
    for (boolean risk : List.of(false, true)) {
      String name = risk ? "2,500 funds with risk" : "2,500 funds";
      new ProcessComparison(HOME)
          .enter(name + ", CSV", "512m", run(data(2500, risk), "csv"))
          .enter(name + ", all reports", "512m", run(data(2500, risk), "csv,html,xlsx"))
          .run();
    }
  }

  /**
   * A night, and then the desk, in a home that has priced every fund on 250 days. All but the last
   * have thin books, to save an hour.
   */
  private static void year() throws Exception {
    Path past = WORK.resolve("past");
    Path stored = WORK.resolve("year");
    LocalDate first = new MadeUpMarket(past).thinDays(2500, 250);
    ProcessComparison.time(
        List.of(
            "jobs/rayic",
            "run",
            "--data",
            past.toString(),
            "--home",
            stored.toString(),
            "--from",
            first.toString(),
            "--to",
            MadeUpMarket.DAY.minusDays(2).toString(),
            "--reports",
            "csv"),
        "1g");
    storeDayBefore(stored);
    DurableFiles.deleteTree(stored.resolve("reports"));
    Path data = data(2500, true);
    ProcessComparison.Preparation copy =
        home -> {
          FileSystemUtils.copyRecursively(stored, home);
          DurableFiles.syncTree(home);
        };
    new ProcessComparison(HOME)
        .enter("2,500 funds with risk", "512m", run(data, "csv"))
        .enter("the same, with a year stored", "512m", copy, run(data, "csv"))
        .run();
    CliDriver cli = new CliDriver(WORK).configured("approval: {required: true}");
    FileSystemUtils.copyRecursively(data, cli.data());
    cli.run("run", "--date", MadeUpMarket.DAY.toString(), "--reports", "csv").expect(0);
    DeskPages.time(cli, data);
  }
}
