package dev.rayic.bench;

import dev.rayic.io.DurableFiles;
import dev.rayic.simulation.SlipSimulation;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.ExternalPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * The figures of docs/performance.md. jobs/benchmark starts it, with the names of the parts to run.
 */
public final class Benchmarks {
  private static final Path WORK = Path.of("target/benchmark").toAbsolutePath();
  private static final Path HOME = WORK.resolve("home");
  private static final String BASELINE = System.getenv("RAYIC_BASELINE");

  private static final String EARLIER = System.getenv("RAYIC_EARLIER");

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
    parts.put("start", Benchmarks::start);
    parts.put("reports", Benchmarks::reports);
    parts.put("history", Benchmarks::history);
    parts.put("yield", () -> org.openjdk.jmh.Main.main(new String[] {"YieldBenchmark"}));
    parts.put(
        "storage",
        () -> org.openjdk.jmh.Main.main(new String[] {"StorageBenchmark", "MigrationBenchmark"}));
    parts.put("slips", Benchmarks::slips);
    parts.put("checks", Benchmarks::checks);
    parts.put("limits", Benchmarks::limits);
    parts.put("year", Benchmarks::year);
    return parts;
  }

  public static void main(String[] args) throws Exception {
    DurableFiles.deleteTree(WORK);
    Files.createDirectories(WORK);
    ProcessComparison.time(List.of("jobs/rayic", "--version"), "512m");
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

  private static Path data(int funds, boolean risk) throws IOException {
    Path folder = WORK.resolve(funds + "-" + risk);
    if (!Files.exists(folder)) {
      MadeUpMarket market = new MadeUpMarket(folder).funds(funds, risk);
      if (risk) {
        market.series();
      }
    }
    return folder;
  }

  private static List<String> run(Path data, String reports) {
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
   * RAYIC_EARLIER names another release's launcher, and RAYIC_BASELINE a program that is given the
   * data folder and a folder to write to.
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
    return race;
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

  /**
   * Stores the same market and the same books under the date before, and reads none of the day's
   * own files.
   */
  private static void storeDayBefore(Path home) throws Exception {
    Path before = Files.createTempDirectory(WORK, "day-before");
    new MadeUpMarket(before).funds(2500, false);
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
   * The bare application gets the same libraries, and once also a class-data archive and the quick
   * compiler.
   */
  private static void start() throws Exception {
    Path jar = WORK.resolve("bare.jar");
    String name = BareBatch.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(name));
      Files.copy(Path.of("target/test-classes", name), out);
    }
    Function<String, List<String>> bare =
        options ->
            Stream.of(
                    List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                    List.of(options.split(" (?=-)")),
                    List.of(
                        "-cp",
                        jar + ":target/launcher/lib/*",
                        BareBatch.class.getName(),
                        HOME.toString()))
                .flatMap(List::stream)
                .toList();
    String tuned =
        "-XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:MetaspaceSize=128m -XX:InitialRAMPercentage=4 ";
    ProcessComparison.time(
        bare.apply(tuned + "-XX:ArchiveClassesAtExit=" + WORK.resolve("bare.jsa")), "512m");
    Function<String, List<String>> sample =
        day ->
            List.of(
                "jobs/rayic",
                "run",
                "--data",
                "sample-data",
                "--home",
                HOME.toString(),
                "--date",
                day,
                "--fund",
                "OBF",
                "--reports",
                "csv");
    DurableFiles.deleteTree(HOME);
    ProcessComparison.time(sample.apply("2026-05-21"), "512m");
    Path used = Files.move(HOME, WORK.resolve("used"));
    new ProcessComparison(HOME)
        .enter(
            "bare Boot, Batch and H2, tuned as we are",
            "512m",
            bare.apply(tuned + "-XX:SharedArchiveFile=" + WORK.resolve("bare.jsa")))
        .enter("bare Boot, Batch and H2, Java's defaults", "512m", bare.apply("-Xshare:auto"))
        .enter("one fund of sample-data", "512m", sample.apply("2026-05-22"))
        .enter(
            "the same, in a home that has run the day before",
            "512m",
            home -> FileSystemUtils.copyRecursively(used, home),
            sample.apply("2026-05-22"))
        .run();
  }

  /**
   * Each night starts from a home that has loaded every earlier bulletin, and loads only its own.
   */
  private static void history() throws Exception {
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
    DeskPages.time(cli);
  }
}
