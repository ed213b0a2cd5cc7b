package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fund's page leads to the rows that it names, as its run read them. */
class DeskSourcesTest {
  private static final String DAY = "2026-05-22";
  private static final String FUND = "/fund?date=" + DAY + "&fund=F";

  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient viewer;

  private static TestDataFolder inputs(Object price) throws IOException {
    return new TestDataFolder(DAY)
        .usualRates()
        .share(DAY, "A.E", 7)
        .share(DAY, "X.E", price)
        .workbook(
            "defter.xlsx",
            new TestWorkbook()
                .sheet("Portföy")
                .row("Portföy dökümü")
                .row("Fon", "Kıymet", "Adet", "Not")
                .row("F", "A.E", 10)
                .row("F", "X.E", 25, "<b>ilk</b>")
                .sheet("Bakiyeler")
                .row("fund", "type", "currency", "amount")
                .row("F", "cash", "EUR", 1234.5)
                .sheet("Paylar")
                .row("fund", "units")
                .row("F", 1000)
                .as("xlsx"))
        .override("F", "A.E", 8);
  }

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli = new CliDriver(folder).with(inputs("12.5"));
    cli.run("run", "--date", DAY).expect(0);
    cli.with(inputs("13.5")).run("run", "--date", DAY, "--reason", "mended").expect(0);
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    viewer = desk.as("viewer");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static String link(String page, String having) {
    return Pattern.compile("href=\"([^\"]*)\"")
        .matcher(page)
        .results()
        .map(found -> found.group(1).replace("&amp;", "&").replace("&#x3D;", "="))
        .filter(link -> link.contains(having))
        .findFirst()
        .orElseThrow();
  }

  private static String cell(String heading, Object value) {
    return "<dt>" + heading + "</dt><dd>" + value + "</dd>";
  }

  @ParameterizedTest
  @CsvSource({"1,12.5", "2,13.5"})
  void aLineShowsItsRowOfTheWorkbookAndOfThatRevisionsBulletin(int revision, String price)
      throws Exception {
    String rows = viewer.page(link(viewer.page(FUND + "&revision=" + revision), "instrument=X.E"));

    assertThat(rows)
        .containsSubsequence(
            "25 × " + price,
            "defter.xlsx!Portföy, row 4",
            cell("Kıymet", "X.E"),
            cell("Adet", 25),
            cell("Not", "&lt;b&gt;ilk&lt;/b&gt;"),
            cell("TARIH", DAY),
            cell("KAPANIS SEANSI FIYATI", price))
        .doesNotContain("A.E");
    assertThat(viewer.page(link(rows, "path=market"))).contains("A.E", price);
  }

  @Test
  void aBalanceShowsItsRowAndItsRateAndAFindingItsRow() throws Exception {
    String fund = viewer.page(FUND);

    assertThat(viewer.page(link(fund, "part=BALANCES")))
        .containsSubsequence(cell("amount", "1234.5"), cell("ForexBuying", 50));
    assertThat(viewer.page(link(fund, "part=FINDINGS"))).contains(cell("instrument", "A.E"));
  }

  @Test
  void onlyAFileThatIsNamedCanBeDownloaded() throws Exception {
    String file = "/fund/source-file?date=" + DAY + "&fund=F&instrument=X.E&path=";

    assertThat(viewer.get(file + "funds.yml").body()).contains("not among the archived files");
    assertThat(viewer.get("/fund/sources?date=" + DAY + "&fund=F&instrument=Z.E").body())
        .contains("Z.E")
        .doesNotContain("<dt>");
  }

  @Test
  void explainPrintsARowOfAWorkbookToo(@TempDir Path folder) throws Exception {
    CliDriver other =
        new CliDriver(folder)
            .with(
                new TestDataFolder(DAY)
                    .usualRates()
                    .hold("D", 100)
                    .file(
                        "instruments/deals.xlsx",
                        new TestWorkbook()
                            .sheet("Mevduat")
                            .row("id", "kind", "start", "maturity", "rate_pct")
                            .row(
                                "D",
                                "deposit",
                                LocalDate.of(2026, 5, 20),
                                LocalDate.of(2026, 6, 22),
                                40)
                            .as("xlsx")));
    other.run("run", "--date", DAY, "--reports", "csv").expect(0);

    assertThat(other.run("explain", "--date", DAY, "--fund", "F", "D").out())
        .contains("id: D; kind: deposit; start: 2026-05-20");
  }
}
