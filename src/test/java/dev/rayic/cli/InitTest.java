package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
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

  /** A folder as init leaves it. */
  private static CliDriver initialised(Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder);
    cli.run("init", cli.data().toString()).expect(0);
    return cli;
  }

  private static void put(CliDriver cli, String name, String... lines) throws IOException {
    Files.write(cli.data().resolve("books/" + DAY + "/" + name), List.of(lines));
  }

  private static CliDriver.Ended runAbc(CliDriver cli) {
    return cli.run("run", "--date", DAY, "--fund", "ABC", "--reason", "own books");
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
  void itsCarriedFundGoesOnFromOwnBooksAndNeverFromTheExamplesCash(@TempDir Path folder)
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
    assertThat(cli.run("run", "--date", "2026-05-26", "--fund", "DEV").expect(1).out())
        .contains("are an example, and are not carried on");

    put(cli, "positions.csv", "fund,instrument,quantity");
    put(cli, "balances.csv", "fund,type,currency,amount", "DEV,cash,TRY,2000000");
    put(cli, "units.csv", "fund,units", "DEV,2000000");
    cli.run("run", "--date", DAY, "--fund", "DEV", "--reason", "own books").expect(0);
    cli.run("run", "--date", "2026-05-26", "--fund", "DEV").expect(0);
    // Six days' fee to the end of the feast: 1,999,800.02 / 1.0006.
    assertThat(cli.row("2026-05-26", "prices", "DEV")).containsEntry("unit_price", "0.999300");
  }

  @Test
  void theExamplesCashNeverStandsInForMissingBalances(@TempDir Path folder) throws IOException {
    CliDriver cli = initialised(folder);
    put(
        cli,
        "positions.csv",
        "fund,instrument,quantity,kind,start,maturity,rate_pct",
        "ABC,M1,300,deposit,2026-05-25,2026-06-25,0");
    put(cli, "units.csv", "fund,units", "ABC,100");
    assertThat(runAbc(cli).expect(1).out()).contains("balances are missing");

    put(cli, "bakiyeler.csv", "fund,type,currency,amount", "ABC,cash,TRY,50");
    runAbc(cli).expect(0);
    assertThat(cli.row(DAY, "prices", "ABC")).containsEntry("unit_price", "3.500000");
    cli.run("replay", "--date", DAY).expect(0);
  }

  @Test
  void theExamplesUnitsAndEmptyPositionsGiveWayToo(@TempDir Path folder) throws IOException {
    CliDriver cli = initialised(folder);
    put(cli, "balances.csv", "fund,type,currency,amount", "ABC,cash,TRY,50");
    assertThat(runAbc(cli).expect(1).out()).contains("units.csv").doesNotContain("positions.csv");

    put(cli, "units.csv", "fund,units", "ABC,100");
    put(
        cli,
        "portfoy.csv",
        "fund,instrument,quantity,kind,start,maturity,rate_pct",
        "ABC,M1,300,deposit,2026-05-25,2026-06-25,0");
    runAbc(cli).expect(0);
    assertThat(cli.row(DAY, "prices", "ABC")).containsEntry("unit_price", "3.500000");
  }

  @Test
  void anExampleRowAmongOwnRowsBlocksItsFundAlone(@TempDir Path folder) throws IOException {
    CliDriver cli = initialised(folder);
    Path books = cli.data().resolve("books/" + DAY);
    Files.writeString(
        books.resolve("balances.csv"), "ABC,cash,TRY,50,Kasa\n", StandardOpenOption.APPEND);
    put(cli, "units.csv", "fund,units,class", "DEV,1000000,A", "ABC,1000000,A");

    assertThat(cli.run("run", "--date", DAY).expect(1).out()).contains("still the example");
    assertThat(cli.rows(DAY, "findings"))
        .filteredOn(row -> row.get("code").equals("BAD_ROW"))
        .extracting(row -> row.get("fund"))
        .containsExactly("ABC", "ABC");
    assertThat(cli.row(DAY, "prices", "DEV")).containsEntry("unit_price", "0.999900");
  }

  @Test
  void everyExampleRowOfTheWorkbookIsKnown(@TempDir Path folder) throws IOException {
    CliDriver cli = initialised(folder);
    Files.copy(
        cli.data().resolve("books/defter.xlsx"),
        cli.data().resolve("books/" + DAY + "/fonum.xlsx"));
    put(cli, "units.csv", "fund,units", "ABC,500000", "DEV,7");

    cli.run("run", "--date", DAY).expect(1);
    assertThat(cli.rows(DAY, "findings"))
        .filteredOn(row -> row.get("code").equals("BAD_ROW"))
        .extracting(row -> row.get("fund"))
        .containsExactly("ABC", "ABC", "ABC", "DEV");
  }

  @Test
  void anExampleUnderAnotherCodeBlocksUntilItsNoteIsDeleted(@TempDir Path folder)
      throws IOException {
    CliDriver cli =
        new CliDriver(folder)
            .with(new TestDataFolder(DAY).usualRates().balance("cash", "TRY", 2_000_000));
    put(cli, "units.csv", "Örnek satırları silin.,,", "fund,units,class", "F,1000000,A");
    assertThat(cli.run("run", "--date", DAY).expect(1).out()).contains("still the example");

    put(cli, "units.csv", "fund,units,class", "F,1000000,A");
    cli.run("run", "--date", DAY, "--reason", "real units").expect(0);
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("unit_price", "2.000000");
  }
}
