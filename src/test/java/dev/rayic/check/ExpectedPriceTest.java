package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A fund of 1,000,000 units, 5,000 shares at 100 and 500,000 lira, and then its next day. The share
 * trades from 98 to 102, and closes at 100 again.
 */
@Tag("slow")
class ExpectedPriceTest {
  private static final String BEFORE = "2025-08-21";
  private static final String DAY = "2025-08-22";
  private CliDriver cli;

  @BeforeEach
  void priceTheDayBefore(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder).with(day(BEFORE, 5000, 500_000, 1_000_000));
    cli.run("run", "--date", BEFORE, "--reports", "csv").expect(0);
  }

  private static TestDataFolder day(String date, int shares, int cash, int units) {
    return new TestDataFolder(date)
        .usualRates()
        .hold("X.E", shares)
        .balance("cash", "TRY", cash)
        .book("units", "fund,units", "F," + units)
        .file(
            "market/thb.csv",
            TestDataFolder.EQUITY_HEADER + ";EN DUSUK FIYAT;EN YUKSEK FIYAT",
            date + ";X.E;100;100;100;100;0;;98;102");
  }

  private String warnings(TestDataFolder inputs, String date) throws IOException {
    cli.with(inputs).run("run", "--date", date).expect(0);
    return cli.rows(date, "findings").stream()
        .filter(row -> row.get("severity").equals("WARNING"))
        .map(row -> row.get("code") + " " + row.get("message"))
        .collect(Collectors.joining("\n"));
  }

  @Test
  void aQuietNightIsOnRecord() throws IOException {
    assertThat(warnings(day(DAY, 6000, 398_500, 1_000_000), DAY))
        .as("1,000 bought at 101.5")
        .isEmpty();

    assertThat(cli.rows(DAY, "checks")).hasSize(9).allMatch(row -> row.get("status").equals("OK"));
    assertThat(cli.row(DAY, "checks", "F"))
        .containsEntry("check", "UNEXPLAINED_MOVE")
        .containsEntry("figure", "-15");
    assertThat(cli.report(DAY, "funds/F.html"))
        .content()
        .contains(
            "Unexplained change in the total value",
            "Old prices<td>0<td>0<",
            "What moved the price");
  }

  @Test
  void theListOfTradesMakesItExact() throws IOException {
    String header = "fund,instrument,quantity,price";
    assertThat(
            warnings(
                day(DAY, 6000, 398_500, 1_000_000).book("trades", header, "F,X,1000,101.5"), DAY))
        .isEmpty();
    assertThat(
            warnings(
                day(DAY, 6000, 398_500, 1_000_000).book("trades", header, "F,X,1000,98.5"), DAY))
        .contains("-3000 lira");
    assertThat(
            warnings(
                day(DAY, 6000, 398_500, 1_000_000).book("trades", header, "F,X,900,112.78"), DAY))
        .contains("makes 5900, but the books have 6000", "outside the day's range of 98 to 102");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5000|515000|1000000|units did not change, but 1.5% more",
        "5000|500000|1020000|changed by 20000, which is 20000 lira",
        "0|500000|1000000|no positions",
        "500|500000|1000000|0.1 times"
      })
  void aSlipIsNamed(int shares, int cash, int units, String cause) throws IOException {
    assertThat(warnings(day(DAY, shares, cash, units), DAY)).contains("UNEXPLAINED_MOVE", cause);
  }

  @Test
  void aSplitOfTheUnitsIsExplained() throws IOException {
    assertThat(warnings(day(DAY, 5000, 500_000, 10_000_000), DAY))
        .contains("PRICE_MOVE")
        .doesNotContain("UNEXPLAINED_MOVE");
  }

  @Test
  void aBlockedDayIsPassedOverAndTheCheckCanBeSetToBlock() throws IOException {
    cli.with(day(DAY, 5000, 500_000, 0)).run("run", "--date", DAY).expect(1);
    cli.with(
        day("2025-08-25", 5000, 550_000, 1_000_000).fund("checks: {block: [UNEXPLAINED_MOVE]}"));

    assertThat(cli.run("check", "--date", "2025-08-25").expect(1).out())
        .contains("500 bp", "books of " + BEFORE);
    cli.run("run", "--date", "2025-08-25").expect(1);
    assertThat(cli.row("2025-08-25", "checks", "F")).containsEntry("status", "ALERT");
  }

  @Test
  void withNoEarlierDayThePriceIsComparedWithTefas() {
    FundResultView result =
        day(DAY, 5000, 500_000, 1_000_000)
            .file("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", "22.08.2025;F;2")
            .price();

    assertThat(result.codes()).containsExactly(Code.PRICE_MOVE);
    assertThat(result.finding(Code.NOT_CHECKED).message().toString()).contains("TEFAS");
  }
}
