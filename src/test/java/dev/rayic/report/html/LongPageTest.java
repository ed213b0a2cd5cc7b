package dev.rayic.report.html;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A long table is rendered, and its page is written, piece by piece. */
class LongPageTest {
  private static final String DAY = "2025-01-24";

  @Test
  void everyLotIsOnThePageOnce(@TempDir Path folder) throws IOException {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .share(DAY, "X.E", 2)
            .book(
                "positions",
                "fund,instrument,quantity",
                IntStream.rangeClosed(1, 2500)
                    .mapToObj(lot -> "F,X.E," + lot)
                    .collect(joining("\n")));
    CliDriver cli = new CliDriver(folder).with(inputs);
    cli.run("run", "--date", DAY, "--reports", "html").expect(0);

    String page = Files.readString(cli.report(DAY, "funds/F.html"));
    assertThat(page.length()).isGreaterThan(1 << 20);
    assertThat(
            Pattern.compile("([\\d,]+) × 2 = ")
                .matcher(page)
                .results()
                .map(sum -> Integer.valueOf(sum.group(1).replace(",", "")))
                .sorted()
                .toList())
        .isEqualTo(IntStream.rangeClosed(1, 2500).boxed().toList());
  }
}
