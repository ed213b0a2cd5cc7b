package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each zip of src/test/resources/stored is a home folder as a release wrote it, with the reports of
 * that release. Every later release must open it whole. Add one for each new format, and never
 * change an old one.
 */
class StoredFormatTest {
  private static final String DAY = "2026-05-22";

  @ParameterizedTest
  @ValueSource(strings = "format-1")
  void anEarlierHomeOpensWhole(String format, @TempDir Path folder) throws IOException {
    Cli cli = new Cli(folder);
    try (ZipFile zip =
        new ZipFile(Path.of("src/test/resources/stored", format + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Files.createDirectories(cli.home().resolve(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), cli.home().resolve(entry.getName()));
      }
    }
    Map<String, List<Map<String, String>>> then = new TreeMap<>();
    for (String name : cli.csvReports(DAY).keySet()) {
      then.put(name.replace(".csv", ""), cli.rows(DAY, name.replace(".csv", "")));
    }

    cli.run("report", "--date", DAY).expect(0);

    for (Map.Entry<String, List<Map<String, String>>> report : then.entrySet()) {
      assertThat(cli.rows(DAY, report.getKey()))
          .as(report.getKey())
          .zipSatisfy(report.getValue(), (now, old) -> assertThat(now).containsAllEntriesOf(old));
    }
    assertThat(cli.run("history", "--fund", "OHF").expect(0).out()).contains("bülten düzeltildi");
    assertThat(cli.run("explain", "--date", DAY, "--fund", "OBF", "KIRA-0527").expect(0).out())
        .contains("Discount factor", "110.195");
    cli.run("replay", "--date", DAY).expect(0);
    cli.withSampleData().run("run", "--date", "2026-05-25").expect(0);
  }
}
