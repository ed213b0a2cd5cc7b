package dev.rayic.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Settings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A balance of "1.250" is 1,250 lira with a decimal comma, and 1.25 with a decimal point. */
class StyleListsTest {
  private static final String DAY = "2025-06-02";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      decimal-point: [books/*/balances.csv] | decimal-comma: [books/*/balances.csv] | 1250.00 | WARNING
      decimal-comma: [books/*/balances.csv] | decimal-point: [books/*]              | 1.25    | WARNING
      decimal-point: [books/*]              | decimal-comma: ['*/balances.csv']     | 1250.00 | INFO
      decimal-point: [books/*/units.csv]    | decimal-comma: [books/*/balances.csv] | 1250.00 | ''
      """)
  void theDataFoldersStyleWinsAndAFindingSaysSo(
      String settings, String meanings, String total, String severity, @TempDir Path folder)
      throws IOException {
    CliDriver cli =
        new CliDriver(folder)
            .configured("input: {" + settings + "}")
            .with(
                new TestDataFolder(DAY)
                    .usualRates()
                    .balance("cash", "TRY", "1.250")
                    .file("meanings.yml", meanings));
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);

    assertThat(cli.row(DAY, "prices", "F")).containsEntry("total_value", total);
    assertThat(
            cli.rows(DAY, "findings").stream()
                .filter(row -> row.get("message").contains("as meanings.yml says"))
                .map(row -> row.get("severity"))
                .collect(Collectors.joining()))
        .isEqualTo(severity);
    cli.run("replay", "--date", DAY).expect(0);
  }

  @Test
  void oppositeStylesInOneFileCancelWithAWarning() {
    Settings input =
        new Settings(
            Map.of(
                "day-first",
                List.of("books/*"),
                "month-first",
                List.of("books/a.csv", "market/*")));

    assertThat(NumberAndDateStyle.of("books/a.csv", input).dayFirst()).isNull();
    assertThat(StyleLists.conflicts(input))
        .singleElement()
        .extracting(finding -> finding.message().toString())
        .asString()
        .startsWith("rayic.yml has both day-first: [books/*] and month-first: [books/a.csv].");
  }
}
