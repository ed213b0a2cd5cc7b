package dev.rayic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.cli.Host;
import dev.rayic.cli.Main;
import dev.rayic.store.Disk;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs commands in this process, on a data folder and a home folder under one temporary folder. */
public final class Cli {
  /** What a command printed, and its exit code. */
  public record Ended(int code, String out, String err) {
    public Ended expect(int expected) {
      assertThat(code).as("exit code; printed:%n%s%s", out, err).isEqualTo(expected);
      return this;
    }
  }

  private final Path folder;
  private final List<String> always = new ArrayList<>();
  private Clock clock = Clock.fixed(Instant.parse("2026-05-25T16:00:00Z"), ZoneOffset.UTC);

  public Cli(Path folder) {
    this.folder = folder;
  }

  public Path data() {
    return folder.resolve("data");
  }

  public Path home() {
    return folder.resolve("home");
  }

  public Cli with(Desk desk) throws IOException {
    Disk.deleteTree(data());
    desk.writeTo(data());
    return this;
  }

  public Cli withSampleData() throws IOException {
    org.springframework.util.FileSystemUtils.copyRecursively(Path.of("sample-data"), data());
    return this;
  }

  public Cli configured(String... yaml) throws IOException {
    Path file = Files.createDirectories(folder.resolve("settings")).resolve("mine.yml");
    Files.write(file, List.of(yaml));
    always.clear();
    always.addAll(List.of("--config", file.toString()));
    return this;
  }

  public Cli at(Clock time) {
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
            new Host(
                new PrintWriter(out),
                new PrintWriter(err),
                clock,
                Path.of("."),
                Map.of("RAYIC_USER", "tester")),
            words);
    return new Ended(code, out.toString(), err.toString());
  }

  public Path report(String day, String name) {
    return home().resolve("reports").resolve(day).resolve(name);
  }

  public List<Map<String, String>> rows(String day, String name) throws IOException {
    var format =
        org.apache.commons.csv.CSVFormat.RFC4180
            .builder()
            .setHeader()
            .setSkipHeaderRecord(true)
            .get();
    try (var parser = format.parse(Files.newBufferedReader(report(day, name + ".csv")))) {
      return parser.stream().map(org.apache.commons.csv.CSVRecord::toMap).toList();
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
}
