package dev.rayic.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.ExternalPrograms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens the sample's pages in headless Chromium, inside a frame whose script clicks and measures
 * them.
 */
class BrowserTest {
  private static final String DAY = "2026-05-22";

  @Test
  void thePagesFitLinkAndOpenTheirLines(@TempDir Path folder) throws Exception {
    Path chromium = ExternalPrograms.find("chromium", Stream.of());
    CliDriver cli = new CliDriver(folder).withSampleData();
    cli.run("run", "--from", "2026-05-21", "--to", DAY, "--lang", "tr").expect(0);
    Path driver =
        Files.copy(
            Path.of("src/test/resources/browser-driver.html"), cli.report(DAY, "driver.html"));

    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--allow-file-access-from-files",
                "--virtual-time-budget=60000",
                "--dump-dom",
                driver.toUri().toString()));
    if (ExternalPrograms.isRoot()) {
      command.add(1, "--no-sandbox");
    }
    String page = ExternalPrograms.run(new ProcessBuilder(command));

    // The two funds that have a warning come first.
    assertThat(page.lines().filter(line -> line.startsWith("seen ")))
        .containsExactlyElementsOf(
            Stream.of("ODF", "OHF", "OSR", "OBF", "OEF", "OSF", "OTF", "OYF")
                .map(
                    fund ->
                        "seen "
                            + fund
                            + " fits=true fitsPhone=true hidden=true opened=true charts=true fetched=0")
                .toList());
  }
}
