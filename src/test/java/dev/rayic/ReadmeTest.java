package dev.rayic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PublisherStandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/**
 * Follows each README as a new user would. It runs the lines of every sh block in order, and holds
 * every text block to what the command before it printed. A temporary folder stands in for the
 * checkout, and a server on loopback for the publishers.
 */
class ReadmeTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)$(.*?)^ *```$");
  private static final Pattern WRITES_FILE = Pattern.compile("echo '([^']*)' > (\\S+)");
  private static final Pattern NAMED_REPORT = Pattern.compile("`var/(reports/[^`]+)`");

  @TempDir Path checkout;

  private final List<String> commandsRun = new ArrayList<>();
  private String printed = "";

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "README.tr.md"})
  void itsCommandsWorkAndPrintWhatItQuotes(String name) throws Exception {
    String readme = Files.readString(Path.of(name));
    FileSystemUtils.copyRecursively(Path.of("sample-data"), checkout.resolve("sample-data"));

    for (MatchResult block : BLOCK.matcher(readme).results().toList()) {
      List<String> lines =
          block.group(2).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
      assertThat(block.group(1)).as("the kind of the block %s", lines).isIn("sh", "text");
      for (String line : lines) {
        if (block.group(1).equals("sh")) {
          type(line.replaceFirst("\\s+#.*", ""));
        } else if (!line.equals("…")) {
          assertThat(printed).contains(line);
        }
      }
    }

    assertThat(commandsRun).contains("run", "serve", "init", "fetch");
    assertThat(NAMED_REPORT.matcher(readme).results().map(path -> path.group(1)))
        .isNotEmpty()
        .allSatisfy(path -> assertThat(driverFor("var").home().resolve(path)).exists());
  }

  private void type(String line) throws Exception {
    Matcher writesFile = WRITES_FILE.matcher(line);
    if (writesFile.matches()) {
      Files.writeString(checkout.resolve(writesFile.group(2)), writesFile.group(1));
    } else if (!line.equals("mvn verify")) {
      assertThat(line).as("a line that this test can run").startsWith("jobs/rayic ");
      rayic(new ArrayList<>(Stream.of(line.split("\\s+")).skip(1).toList()));
    }
  }

  private void rayic(List<String> words) throws Exception {
    CliDriver cli = driverFor(take(words, "--home", "var"));
    Files.deleteIfExists(cli.data());
    Files.createSymbolicLink(cli.data(), checkout.resolve(take(words, "--data", ".")));
    String config = take(words, "--config", "");
    String settings = config.isEmpty() ? "" : Files.readString(checkout.resolve(config));
    cli.configured(settings);

    String command = words.get(0);
    commandsRun.add(command);
    switch (command) {
      case "init" -> {
        words.set(1, checkout.resolve(words.get(1)).toString());
        run(cli, words, 0);
      }

      case "fetch" -> {
        try (PublisherStandIn publisher = new PublisherStandIn()) {
          // The stand-in has no file, so each is "not out yet".
          run(cli.configured(settings, publisher.settings("retries: 0")), words, 1);
          assertThat(publisher.asked()).isNotEmpty();
        }
      }
      case "serve" -> serve(cli, words);
      default -> run(cli, words, 0);
    }
  }

  private CliDriver driverFor(String home) throws IOException {
    return new CliDriver(checkout.resolve(home));
  }

  /** Removes an option whose place the driver fills, and gives its value. */
  private static String take(List<String> words, String option, String otherwise) {
    int at = words.indexOf(option);
    if (at < 0) {
      return otherwise;
    }
    words.remove(at);
    return words.remove(at);
  }

  private void run(CliDriver cli, List<String> words, int exitCode) {
    printed = cli.run(words.toArray(String[]::new)).expect(exitCode).out();
  }

  /** The desk stays up until it gets a signal, so it needs a process of its own. */
  private void serve(CliDriver cli, List<String> words) throws Exception {
    Path output = checkout.resolve("desk.out");
    words.addAll(List.of("--port", "0"));
    Process desk = cli.start(output, "", List.of(), words.toArray(String[]::new));
    try {
      CliDriver.await(
          "the desk's address",
          () -> !desk.isAlive() || Files.readString(output).contains("http://localhost:"));
      assertThat(desk.isAlive())
          .as("the desk is up; printed:%n%s", Files.readString(output))
          .isTrue();
    } finally {
      desk.destroy();
      desk.waitFor();
    }
  }
}
