package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.testing.CliDriver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
  private static final String DAY = "2026-05-25";

  @Test
  void theWorkbookIsReadInPlaceOfTheUntouchedExamples(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder);
    cli.run("init", cli.data().toString()).expect(0);
    Files.copy(
        cli.data().resolve("books/defter.xlsx"),
        cli.data().resolve("books/" + DAY + "/fonum.xlsx"));
    cli.run("run", "--date", DAY).expect(0);
    // 500,000 earns one day of 32 at 40%, compounded: 500,000 × (1 + 0.4 × 32 / 365)^(1/32).
    assertThat(new BigDecimal(cli.row(DAY, "totals", "ABC").get("total_value")).doubleValue())
        .isCloseTo(500_000 * (1 + Math.pow(1 + 0.4 * 32 / 365, 1 / 32.0)), within(0.01));
    assertThat(cli.rows(DAY, "findings"))
        .filteredOn(row -> row.get("severity").equals("WARNING"))
        .extracting(row -> row.get("code"))
        .containsOnly("NO_USD_RATE");
    cli.run("replay", "--date", DAY).expect(0);
  }

  @Test
  void booksThatHaveBeenEditedNeverGiveWay(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder);
    cli.run("init", cli.data().toString()).expect(0);
    Files.copy(
        cli.data().resolve("books/defter.xlsx"),
        cli.data().resolve("books/" + DAY + "/fonum.xlsx"));
    Files.writeString(
        cli.data().resolve("books/" + DAY + "/units.csv"), "fund,units\nABC,500000\nDEV,1000000\n");
    assertThat(cli.run("run", "--date", DAY).expect(0).out()).contains("fonum.xlsx", "2.000000");
  }

  @Test
  void aDaysFolderThatIsMissingOrMisnamedIsSaidToBe(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder);
    cli.run("init", cli.data().toString()).expect(0);
    Files.move(cli.data().resolve("books/" + DAY), cli.data().resolve("books/25.05.2026"));

    assertThat(cli.run("run", "--date", DAY).expect(1).out())
        .contains("books/" + DAY + "/", "rename books/25.05.2026/")
        .doesNotContain("positions.csv");
    assertThat(cli.run("run", "--date", "2026-05-22").expect(1).out()).contains("missing or empty");
  }

  @Test
  void itsAdviceKeepsTheFundsApartFromTheSample(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder);

    assertThat(cli.bare("init", cli.data().toString(), "--lang", "tr").expect(0).out())
        .contains("--home \"" + cli.data() + "-home\" --date " + DAY + " --lang tr");
  }

  @Test
  void itsCarriedFundGoesOnFromTheWorkbooksJournalAndNeverFromAnExample(@TempDir Path folder)
      throws IOException {
    CliDriver cli = new CliDriver(folder);
    cli.run("init", cli.data().toString()).expect(0);
    cli.run("run", "--date", DAY).expect(0);
    assertThat(cli.row(DAY, "prices", "DEV")).containsEntry("unit_price", "0.999900");
    assertThat(cli.run("run", "--date", "2026-05-26", "--fund", "DEV").expect(1).out())
        .contains("journal");

    Files.copy(
        cli.data().resolve("books/defter.xlsx"),
        Files.createDirectory(cli.data().resolve("books/2026-05-26")).resolve("fonum.xlsx"));
    cli.run("run", "--date", "2026-05-26", "--fund", "DEV").expect(0);
    // Six days' fee to the end of the feast: 999,900.01 / 1.0006.
    assertThat(cli.row("2026-05-26", "prices", "DEV")).containsEntry("unit_price", "0.999300");
  }
}
