package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * F and G are launched on Friday 26 June and carried to the month's end. P supplies its books, and
 * has only those three days of a longer life.
 */
class KapReportTest {
  private static final String FRIDAY = "2026-06-26";
  private static final String MONDAY = "2026-06-29";
  private static final String TUESDAY = "2026-06-30";
  private static final String FOUNDER = "=1+1 <b>Portföy</b>";

  private static CliDriver cli;
  private static Path kap;

  @BeforeAll
  static void runThreeDays(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder);
    kap = cli.home().resolve("reports/periods/2026-06-01_2026-06-30/kap");
    TestDataFolder first = day(FRIDAY);
    first
        .add(
            first.bookPath("positions"),
            "",
            "F,X.E,1000,80000",
            "F,Y.E,100,",
            "G,B1,1000,",
            "G,B2,2000,2020",
            "G,M,500,")
        .add(first.bookPath("balances"), "", "F,cash,TRY,900000", "F,cash,USD,1000", "G,cash,TRY,0")
        .add(first.bookPath("units"), "", "F,1000", "G,100")
        .writeTo(cli.data());
    day(MONDAY)
        .journal(
            "buy X.E quantity=500 price=100 costs=10",
            "sell Y.E quantity=100 price=50 value_date=" + MONDAY,
            "lend R1 kind=repo amount=365000 rate_pct=10 maturity=2026-07-09",
            "buy F_X fund=G quantity=3 price=50 costs=7")
        .writeTo(cli.data());
    day(TUESDAY).journal().writeTo(cli.data());
    cli.run("run", "--from", FRIDAY, "--to", TUESDAY, "--reports", "csv").expect(0);
  }

  private static TestDataFolder day(String date) {
    return new TestDataFolder(date)
        .usualRates()
        .share(date, "X.E", 100)
        .share(date, "Y.E", 50)
        .file(
            "funds.yml",
            "funds:",
            "  F: {launched: "
                + FRIDAY
                + ", carried-from: "
                + FRIDAY
                + ", founder: '"
                + FOUNDER
                + "', term: Süresizdir.}",
            "  G: {launched: " + FRIDAY + ", carried-from: " + FRIDAY + "}",
            "  P: {}")
        .viop(FRIDAY + ";F_X;50;50", MONDAY + ";F_X;50;50", TUESDAY + ";F_X;50;50")
        .quietDebt(date)
        .trade(date, "B1", 99.9)
        .trade(date, "B2", 105)
        .instruments(
            "id,kind,issuer,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
            "B1,bond,Hazine,2026-01-05,85," + MONDAY + ",zero,,",
            "B2,bond,Hazine,2026-04-01,100,2027-03-31,fixed,182D,17.5",
            "M,margin,,,,,,,")
        .file(
            "actions.csv",
            "instrument,date,kind,per_share,pay_date",
            "X.E," + TUESDAY + ",dividend,2,2026-07-02")
        .book("positions", "fund,instrument,quantity,cost", "P,X.E,10,")
        .book("balances", "fund,type,currency,amount", "P,cash,TRY,500")
        .book("units", "fund,units", "P,100");
  }

  private static Document page(String fund, String language) throws IOException {
    cli.run("period", "--month", "2026-06", "--fund", fund, "--lang", language).expect(0);
    return Jsoup.parse(kap.resolve(fund + ".html").toFile());
  }

  /** Each row's cells that are not blank. */
  private static List<String> rows(Document page, String section) {
    return page.select("#" + section + " > table > tbody > tr:not(.why)").stream()
        .map(
            row ->
                row.children().stream()
                    .map(Element::text)
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.joining("|")))
        .toList();
  }

  /**
   * The repo returns 365,000 × (1 + 0.10 × 10 / 365) = 366,000, and after two of its ten days is
   * worth 365,000 × (366 / 365)^0.2 = 365,199.78. With 150,000 of shares the portfolio is
   * 515,199.78. Cash is 900,000 + 5,000 − 365,000 + 40,000 in dollars, the dividend 1,500 × 2, and
   * the purchase is still owed.
   */
  @Test
  void aCarriedFundHasEverySectionInKapsWords() throws IOException {
    Document page = page("F", "tr");

    assertThat(page.select("section").eachAttr("id"))
        .containsExactly("I", "II", "III", "IV", "V", "VI-A", "VI-B", "VII", "VIII", "IX", "gaps");
    assertThat(rows(page, "I"))
        .contains(
            "B-)Kurucunun Ünvanı|" + FOUNDER,
            "C-)Yöneticinin Ünvanı",
            "D-)Toplam Değer/Net Varlık Değeri|1.048.189,78",
            "E-)Katılma Payı Sayısı|1.000,000");
    // 130,000 for 1,500 shares is 86.666667 each.
    assertThat(rows(page, "III"))
        .startsWith(
            "HİSSE SENETLERİ",
            "Hisse Türk",
            "X.E|TL|1.000,00|86,666667|29.06.2026|100,000000|100.000,00|66,67|19,41|9,54",
            "X.E|TL|500,00|86,666667|29.06.2026|100,000000|50.000,00|33,33|9,70|4,77",
            "GRUP TOPLAMI|1.500,00|150.000,00|100,00|29,11|14,31")
        .contains("T.REPO", "USD|USD|1.000,00|40,000000|40.000,00")
        .endsWith("FON PORTFÖY DEĞERİ|515.199,78|100,00")
        .anySatisfy(
            row ->
                assertThat(row)
                    .startsWith("R1|TL|09.07.2026|8|10,00|365.000,00|29.06.2026|")
                    .contains("|366.000,00|")
                    .endsWith("|365.199,78|100,00|70,89|34,84"));
    assertThat(rows(page, "IV"))
        .containsExactly(
            "A-)FON PORTFÖY DEĞERİ|515.199,78|49,15",
            "B-)HAZIR DEĞERLER|580.000,00|55,33",
            "C-)ALACAKLAR|3.000,00|0,29",
            "D-)DİĞER VARLIKLAR|0,00|0,00",
            "E-)BORÇLAR|-50.010,00|-4,77",
            "F-)İHTİYAT",
            "G-)VERGİ",
            "FON TOPLAM DEĞERİ|1.048.189,78|100,00");
    assertThat(rows(page, "V"))
        .endsWith(
            "Portföye Alımlarda ve portföyden Satımlarda Ödenen Komisyonlar|10,00|0,0010",
            "TOPLAM|10,00|0,0010");
    assertThat(rows(page, "VI-A")).endsWith("X.E|Temettü|30.06.2026|1.500,00|3.000,00");
    assertThat(rows(page, "VII"))
        .last()
        .asString()
        .isEqualTo("Hisse Senedi|Y.E|29.06.2026|100,00|5.000,00");
    assertThat(rows(page, "IX"))
        .hasSize(2)
        .last()
        .asString()
        .endsWith("|X.E|29.06.2026|500,00|50.000,00");
    assertThat(page.select("#III .why").text()).contains("130000,00 / 1500 = 86,666667");
    assertThat(rows(page, "gaps"))
        .contains(
            "I-C|Bu bilgiyi masada fonun formuna ya da funds.yml dosyasına manager olarak yazın.");
  }

  @Test
  void aBondShowsItsTermsAndARedemptionAndAFutureTheirOwnNominals() throws IOException {
    Document page = page("G", "tr");

    // 17.5 for 182 days is 35 a year, and 2,020 for 2,000 nominal is 101.
    assertThat(rows(page, "III"))
        .anyMatch(
            row -> row.startsWith("B2|TL|Hazine|31.03.2027|273|35,00|2|2.000,00|101,000000|"));
    assertThat(rows(page, "VI-A")).endsWith("B1 · Hazine|Anapara|29.06.2026|1.000,00|1.000,00");
    assertThat(rows(page, "VIII")).endsWith("Hazine Bonosu|B1 · Hazine|29.06.2026|1.000,00");
    assertThat(rows(page, "IX")).last().asString().contains("|F_X|29.06.2026|").endsWith("|3,00");
  }

  @Test
  void whatSuppliedBooksDoNotGiveIsBlankOrIncompleteAndNeverZero() throws IOException {
    Document page = page("P", "en");

    assertThat(rows(page, "II"))
        .contains(
            "A-)Unit price at the month's end (TL) A-)Ay Sonu Pay Fiyatı (TL)|15.000000",
            "b-)Treasury bills b-)Hazine Bonosu|INCOMPLETE");
    assertThat(rows(page, "III")).contains("X.E|TL|10.00|100.000000|1,000.00|100.00|100.00|66.67");
    assertThat(rows(page, "V"))
        .isNotEmpty()
        .allMatch(row -> row.endsWith("|INCOMPLETE|INCOMPLETE"));
    assertThat(rows(page, "IX"))
        .singleElement()
        .asString()
        .startsWith("INCOMPLETE: No journal was booked for 2026-06-01");
    assertThat(page.select("#gaps").text())
        .contains(
            "No price stands for 19 of the 22 valuation days",
            "Average cost is known only for a fund with a ledger");
  }

  @Test
  void aMonthWithNoStoredDayHasNoTables() throws IOException {
    cli.run("period", "--month", "2026-05", "--fund", "P").expect(0);
    Document page =
        Jsoup.parse(
            cli.home().resolve("reports/periods/2026-05-01_2026-05-31/kap/P.html").toFile());

    assertThat(rows(page, "III"))
        .singleElement()
        .asString()
        .startsWith("INCOMPLETE: No price stands");
    assertThat(rows(page, "IV")).isEqualTo(rows(page, "III"));
  }

  @Test
  void theWorkbookHasRealNumbersAndDatesAndAUsersWordsAsText() throws IOException {
    page("F", "tr");

    try (ReadableWorkbook book = new ReadableWorkbook(kap.resolve("F.xlsx").toFile())) {
      Row founder =
          book.findSheet("I").orElseThrow().read().stream()
              .filter(row -> row.getCellText(0).startsWith("B-)"))
              .findFirst()
              .orElseThrow();
      assertThat(founder.getCell(1).getType()).isEqualTo(CellType.STRING);
      assertThat(founder.getCellText(1)).isEqualTo(FOUNDER);
      Row repo =
          book.findSheet("III").orElseThrow().read().stream()
              .filter(row -> row.getCellText(0).equals("R1"))
              .findFirst()
              .orElseThrow();
      assertThat(repo.getCell(3).asDate().toLocalDate()).isEqualTo("2026-07-09");
      assertThat(repo.getCell(14).asNumber()).isEqualByComparingTo("366000");
    }
  }

  @Test
  void onlyACalendarMonthHasOne() {
    cli.run("period", "--from", FRIDAY, "--to", TUESDAY).expect(0);

    assertThat(cli.home().resolve("reports/periods/" + FRIDAY + "_" + TUESDAY))
        .exists()
        .isDirectoryNotContaining("glob:**/kap");
  }
}
