package dev.rayic.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HalfDayTest {
  private static final String EVE = "2025-06-05";

  @Test
  void thePreviousRatesServeAndOtherSourcesFallBackWithAWarning() {
    FundResultView result =
        new TestDataFolder(EVE)
            .tcmb("2025-06-04", "USD,1,39,40")
            .share("2025-06-04", "X.E", 10)
            .hold("X.E", 1)
            .balance("cash", "USD", 1)
            .price();

    assertThat(result.totals().totalValue()).isEqualByComparingTo("49");
    assertThat(result.fund().findings())
        .filteredOn(finding -> finding.code() == Code.SOURCE_FALLBACK)
        .extracting(Finding::severity)
        .containsExactly(Severity.WARNING, Severity.INFO);
  }

  @Test
  void homeAssetsUseTheDaysBulletin() {
    assertThat(
            new TestDataFolder(EVE)
                .share("2025-06-04", "X.E", 10)
                .share(EVE, "X.E", 11)
                .hold("X.E", 1)
                .price()
                .value())
        .isEqualByComparingTo("11");
  }

  @Test
  void nothingOlderThanThePreviousBusinessDayStandsIn() {
    assertThat(
            new TestDataFolder(EVE)
                .tcmb("2025-06-03", "USD,1,39,40")
                .balance("cash", "USD", 1)
                .price()
                .blockedBy(Code.SOURCE_MISSING))
        .contains("04062025.xml");
  }

  @Test
  @Tag("slow")
  void theFlagForcesAHalfDay(@TempDir Path folder) throws IOException {
    CliDriver cli =
        new CliDriver(folder)
            .with(
                new TestDataFolder("2025-08-22")
                    .tcmb("2025-08-21", "USD,1,39,40")
                    .balance("cash", "USD", 1000));

    cli.run("run", "--date", "2025-08-22").expect(1);
    cli.run("run", "--date", "2025-08-22", "--half-day").expect(0);
    assertThat(cli.row("2025-08-22", "prices", "F")).containsEntry("unit_price", "39.000000");
  }
}
