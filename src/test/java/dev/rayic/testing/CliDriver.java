package dev.rayic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.cli.Main;
import dev.rayic.cli.ProcessContext;
import dev.rayic.io.DurableFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.springframework.util.FileSystemUtils;

/** Runs commands in this process, on a data folder and a home folder under one temporary folder. */
public final class CliDriver {
  /** What a command printed, and its exit code. */
  public record Ended(int code, String out, String err) {
    public Ended expect(int expected) {
      assertThat(code).as("exit code; printed:%n%s%s", out, err).isEqualTo(expected);
      return this;
    }
  }

  private final Path folder;
  private final Queue<String> typed = new ArrayDeque<>();
  private final List<String> always = new ArrayList<>();
  private boolean migrates;
  private Clock clock = Clock.fixed(Instant.parse("2026-05-25T16:00:00Z"), ZoneOffset.UTC);

  private final Map<String, String> variables = new HashMap<>(Map.of("RAYIC_USER", "tester"));

  public CliDriver(Path folder) throws IOException {
    EmptyDatabase.prepare();
    this.folder = folder;
    configured();
  }

  /** What the next commands read from standard input. */
  public CliDriver typing(String... lines) {
    typed.addAll(List.of(lines));
    return this;
  }

  /** The processes that it starts migrate a new home's database, and do not copy an empty one. */
  public CliDriver migrating() {
    migrates = true;
    return this;
  }

  public CliDriver variable(String name, String value) {
    variables.put(name, value);
    return this;
  }

  /**
   * Starts the real program, through a shell if there are words for one. It prints to the given
   * file.
   */
  public Process start(Path output, String shellPrefix, List<String> javaOptions, String... words)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            shellPrefix.isEmpty()
                ? List.of()
                : List.of("bash", "-c", shellPrefix + "; exec \"$@\"", "bash"));
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:GCLockerRetryAllocationCount=100",
            "-XX:-BytecodeVerificationRemote",
            "-cp",
            System.getProperty("java.class.path")));
    if (!migrates) {
      command.add("-Drayic.empty=" + Path.of(System.getProperty("rayic.empty")).toAbsolutePath());
    }
    command.addAll(javaOptions);
    command.add(Main.class.getName());
    command.addAll(words(words));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().putAll(variables);
    return builder.start();
  }

  /** The limit only stops a broken test from hanging. */
  public static void await(String what, Callable<Boolean> done) throws Exception {
    for (int tries = 0; !done.call(); tries++) {
      assertThat(tries).as("waiting for %s", what).isLessThan(2400);
      Thread.sleep(50);
    }
  }

  public Path data() {
    return folder.resolve("data");
  }

  public Path home() {
    return folder.resolve("home");
  }

  public CliDriver with(TestDataFolder inputs) throws IOException {
    DurableFiles.deleteTree(data());
    inputs.writeTo(data());
    return this;
  }

  public CliDriver withSampleData() throws IOException {
    FileSystemUtils.copyRecursively(Path.of("sample-data"), data());
    return this;
  }

  public CliDriver configured(String... yaml) throws IOException {
    Path file = Files.createDirectories(folder.resolve("settings")).resolve("mine.yml");
    // A test's files are whole when it runs, so it need not wait for them to settle.
    Files.write(
        file,
        Stream.concat(
                Arrays.stream(yaml),
                // Nor may any test reach a publisher.
                Stream.of(
                        "run: {settle-seconds: 0}",
                        "fetch: {bist: 'http://127.0.0.1:1', tcmb: 'http://127.0.0.1:1'}")
                    .filter(
                        line ->
                            Arrays.stream(yaml)
                                .noneMatch(
                                    given ->
                                        given.startsWith(
                                            line.substring(0, line.indexOf(':') + 1)))))
            .toList());
    always.clear();
    always.addAll(List.of("--config", file.toString()));
    return this;
  }

  public CliDriver at(Clock time) {
    clock = time;
    return this;
  }

  /** The words of a command, with the folders added. */
  public List<String> words(String... words) {
    return Stream.of(
            List.of(words),
            List.of("--data", data().toString(), "--home", home().toString()),
            always)
        .flatMap(List::stream)
        .toList();
  }

  public Ended run(String... words) {
    return bare(words(words).toArray(String[]::new));
  }

  public Ended bare(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.execute(
            new ProcessContext(
                new PrintWriter(out),
                new PrintWriter(err),
                clock,
                Path.of("."),
                variables,
                false,
                prompt -> typed.remove()),
            words);
    return new Ended(code, out.toString(), err.toString());
  }

  public Path report(String day, String name) {
    return home().resolve("reports").resolve(day).resolve(name);
  }

  public List<Map<String, String>> rows(String day, String name) throws IOException {
    var format = CSVFormat.RFC4180.builder().setHeader().setSkipHeaderRecord(true).get();
    try (var parser = format.parse(Files.newBufferedReader(report(day, name + ".csv")))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  public Map<String, String> row(String day, String name, String fund) throws IOException {
    return rows(day, name).stream()
        .filter(row -> row.get("fund").equals(fund))
        .findFirst()
        .orElseThrow();
  }

  /** The text of each CSV report of a day, by its name. */
  public Map<String, String> csvReports(String day) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(report(day, ""))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".csv")).toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }

  /**
   * Each row of a correction's compensation: the investor, the old price, the amount and whom it is
   * paid to.
   */
  public List<String> owed(int number) throws IOException {
    return rows("corrections/" + number, "compensation").stream()
        .map(
            row ->
                String.join(
                    " ",
                    row.get("investor"),
                    row.get("old_price"),
                    row.get("amount"),
                    row.get("paid_to")))
        .toList();
  }
}
