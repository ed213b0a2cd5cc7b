package dev.rayic.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  private static final String DAY = "2025-01-24";
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String FORMULA = "=HYPERLINK(1)";

  private static TestDataFolder twoFunds() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .share(DAY, "ORNEK.E", "12.5")
            .hold("ORNEK.E", 100_000)
            .instruments(
                "id,kind,start,maturity,rate_pct", "DEP,deposit,2025-01-24,2025-01-27,36.5")
            .hold("DEP", 1_000_000);
    return inputs
        .file("funds.yml", "funds:", "  F: {name: Birinci Fon}", "  Z: {name: Son Fon}")
        .add(inputs.bookPath("positions"), "", "Z,NOTHING,1,,")
        .add(inputs.bookPath("units"), "", "Z,1,");
  }

  private static List<List<Cell>> sheet(CliDriver cli, String name) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            cli.report(DAY, "report.xlsx").toFile(), new ReadingOptions(true, true))) {
      return book.findSheet(name).orElseThrow().read().stream()
          .map(row -> row.stream().toList())
          .toList();
    }
  }

  @Test
  void theFrontPageHasBlockedFundsFirstAndSaysWhy(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder).with(twoFunds());
    cli.run("run", "--date", DAY).expect(1);
    // 100,000 × 12.5, and 1,000,000 with three days at 36.5%, over 1,000 units.
    assertThat(cli.report(DAY, "index.html"))
        .content(UTF_8)
        .containsSubsequence(
            "1 priced, 1 blocked",
            "funds/Z.html",
            "NOTHING is not in",
            "funds/F.html",
            "2,253.000000");
    assertThat(cli.report(DAY, "funds/F.html"))
        .content(UTF_8)
        .containsSubsequence(
            "A) Shares",
            "ORNEK.E",
            "1,250,000.00",
            "55.48",
            "Closing-session price",
            "Subtotal",
            "B) Time deposits",
            "2025-01-27",
            "1,003,000.00",
            "Total value",
            "2,253,000.00",
            "56,325.00")
        .doesNotContain("http:", "https:", "<script");
  }

  @Test
  void theWorkbookHoldsRealNumbersAndDates(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder).with(twoFunds());
    cli.run("run", "--date", DAY, "--lang", "tr").expect(1);
    List<Cell> deposit =
        sheet(cli, "Fon Portföy Değeri Tablosu").stream()
            .filter(
                row -> row.size() > 1 && row.get(1) != null && row.get(1).getText().equals("DEP"))
            .findFirst()
            .orElseThrow();
    assertThat(deposit.get(3).asDate().toLocalDate()).isEqualTo("2025-01-27");
    assertThat(deposit.get(3).getDataFormatString()).isEqualTo("dd.mm.yyyy");
    assertThat(deposit.get(9).asNumber()).isEqualByComparingTo("1003000");
    assertThat(deposit.get(9).getDataFormatString()).startsWith("#,##0.00");
  }

  @Test
  void theLanguageChangesEverythingButTheCsvFiles(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder).with(twoFunds());
    cli.run("run", "--date", DAY).expect(1);
    Map<String, String> english = cli.csvReports(DAY);
    cli.configured("run: {language: tr, settle-seconds: 0}");
    assertThat(cli.run("run", "--date", DAY).expect(1).out())
        .contains("Değerleme günü 24.01.2025", "2.253.000,00", "Kodu düzeltin");
    assertThat(cli.report(DAY, "funds/F.html"))
        .content(UTF_8)
        .contains("lang=\"tr\"", "Fon Toplam Değeri Tablosu", "kapanış seansı fiyatı: 12,5");
    assertThat(cli.csvReports(DAY)).isEqualTo(english);
    assertThat(cli.run("check", "--date", DAY, "--lang", "en").out()).contains("Correct the code");
  }

  @Test
  void namesAndReasonsStayText(@TempDir Path folder) throws IOException {
    String code = "../" + FORMULA;
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .file("funds.yml", "funds:", "  '" + code + "': {name: '" + MARKUP + "'}")
            .instruments("id,kind,name", FORMULA + ",margin," + MARKUP);
    inputs
        .book("positions", "fund,instrument,quantity", code + "," + FORMULA + ",10")
        .book("balances", "fund,type,currency,amount")
        .book("units", "fund,units", code + ",1")
        .book(
            "overrides", "fund,instrument,price,reason", "," + FORMULA + ",2," + MARKUP + ";=1+1");
    CliDriver cli = new CliDriver(folder).with(inputs);
    cli.run("run", "--date", DAY, "--reason", FORMULA + MARKUP).expect(0);

    assertThat(FileNames.of(code)).matches("hyperlink1_[0-9a-f]{10}");
    for (String page : List.of("index.html", "funds/" + FileNames.of(code) + ".html")) {
      assertThat(cli.report(DAY, page)).content(UTF_8).contains("&lt;img").doesNotContain("<img");
    }
    assertThat(cli.row(DAY, "portfolio", code)).containsEntry("instrument", "'" + FORMULA);
    assertThat(cli.row(DAY, "findings", code).get("message")).contains(";'=1+1");
    assertThat(sheet(cli, "Revisions").stream().flatMap(List::stream))
        .filteredOn(cell -> cell != null && cell.getText().startsWith(FORMULA))
        .singleElement()
        .matches(cell -> cell.getType() == CellType.STRING && cell.getFormula() == null);
  }

  @Test
  void onlyTheReportsAskedForAreWritten(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder).with(twoFunds());
    cli.run("run", "--date", DAY, "--reports", "csv").expect(1);
    assertThat(cli.report(DAY, ""))
        .isDirectoryContaining("glob:**prices.csv")
        .isDirectoryNotContaining("glob:**.{html,xlsx}");
  }

  /** 0.20 lira at 40 is half a cent, and of 400,000 lira it is 0.00005%. Both round up. */
  @Test
  void aLinesDollarsAndWeightRoundHalfUp(@TempDir Path folder) throws IOException {
    String day = "2025-08-22";
    CliDriver cli =
        new CliDriver(folder)
            .with(
                new TestDataFolder(day)
                    .usualRates()
                    .share(day, "A.E", 0.2)
                    .share(day, "B.E", 399_999.8)
                    .hold("A.E", 1)
                    .hold("B.E", 1));
    cli.run("run", "--date", day, "--reports", "csv").expect(0);

    assertThat(cli.rows(day, "portfolio"))
        .extracting(row -> row.get("value_usd") + " " + row.get("weight_pct"))
        .containsExactly("0.01 0.0001", "10000.00 100.0000");
  }

  @Test
  void theWorkbookShowsACountOfFindingsWithoutDecimals(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder).with(twoFunds());
    cli.run("run", "--date", DAY).expect(1);

    assertThat(sheet(cli, "Checks"))
        .filteredOn(row -> row.size() > 2 && row.get(1).getText().equals("Old prices"))
        .singleElement()
        .satisfies(row -> assertThat(row.get(2).getDataFormatString()).isEqualTo("#,##0_W"));
  }
}
