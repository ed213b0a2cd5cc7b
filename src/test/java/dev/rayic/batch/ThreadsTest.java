package dev.rayic.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.SampleData;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThreadsTest {
  private static final String DAY = "2026-05-22";

  /** Twenty copies of each sample fund, which is enough for several partitions of every step. */
  private static TestDataFolder manyFunds() {
    TestDataFolder inputs = SampleData.inputs(DAY);
    for (String path :
        Stream.concat(
                Stream.of("funds.yml", "provisions.csv"),
                inputs.list("books/" + DAY + "/").stream())
            .toList()) {
      String text = new String(inputs.read(path), UTF_8);
      String rows =
          text.substring(path.endsWith(".yml") ? text.indexOf("  OBF:") : text.indexOf('\n') + 1);
      inputs.file(
          path,
          text
              + IntStream.range(1, 20)
                  .mapToObj(
                      copy -> rows.replaceAll("(?m)^( {2})?(O[A-Z]{2})\\b", "$1$2" + "X" + copy))
                  .collect(Collectors.joining()));
    }
    return inputs;
  }

  @Test
  void theNumberOfThreadsChangesNothing(@TempDir Path one, @TempDir Path other) throws IOException {
    CliDriver alone =
        new CliDriver(one).with(manyFunds()).configured("run: {threads: 1, settle-seconds: 0}");
    CliDriver many =
        new CliDriver(other).with(manyFunds()).configured("run: {threads: 5, settle-seconds: 0}");
    alone.run("run", "--date", DAY, "--reports", "csv").expect(0);
    many.run("run", "--date", DAY).expect(0);
    assertThat(many.rows(DAY, "prices")).hasSize(160);
    assertThat(many.csvReports(DAY)).isEqualTo(alone.csvReports(DAY));

    String page = Files.readString(many.report(DAY, "funds/OSRX7.html"));
    many.run("report", "--date", DAY).expect(0);
    assertThat(many.csvReports(DAY))
        .as("written from the database")
        .isEqualTo(alone.csvReports(DAY));
    assertThat(many.report(DAY, "funds/OSRX7.html")).content(UTF_8).isEqualTo(page);
    assertThat(many.report(DAY, "funds").toFile().list()).hasSize(160);
  }
}
