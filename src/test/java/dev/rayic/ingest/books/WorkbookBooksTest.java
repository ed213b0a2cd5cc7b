package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The books as accountants keep them. Unless a test adds to it, the fund has 1,000 of cash; AAA is
 * at 10, and BBB at 20.
 */
class WorkbookBooksTest {
  private static final String DAY = "2025-01-24";

  private static TestWorkbook positions(Object... header) {
    return new TestWorkbook()
        .sheet("Bakiye")
        .row("Tür", "Tutar")
        .row("Nakit", 1000)
        .sheet("Pay")
        .row("Pay Sayısı")
        .row(1000)
        .sheet("Sayfa1")
        .row(header);
  }

  private static TestDataFolder folder(byte[] workbook, String form) {
    return new TestDataFolder(DAY)
        .usualRates()
        .share(DAY, "AAA.E", 10)
        .share(DAY, "BBB.E", 20)
        .workbook("defter." + form, workbook);
  }

  private static FundResultView price(TestWorkbook book, String form) {
    return folder(book.as(form), form).price();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void groupsSubtotalsAndMergedCellsAreNoHoldings(String form) {
    FundResultView fund =
        price(
            positions("Fon Kodu", "Menkul Kıymet", "Nominal Değer")
                .row("", "A) HİSSE SENETLERİ")
                .row("F", "AAA", 100)
                .row(TestWorkbook.DITTO, "BBB", "50")
                .row("", "Ara Toplam", 150)
                .row("", "GENEL TOPLAM", 150),
            form);
    assertThat(fund.totals().totalValue()).isEqualTo("3000.00");
    assertThat(fund.codes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aTotalThatDiffersWarnsWithItsRow(String form) {
    Finding finding =
        price(positions("Kıymet", "Adet").row("AAA", 100).row("Toplam", 150), form)
            .finding(Code.SUSPECT_BOOKS);
    assertThat(finding.message().toString()).contains("150", "100");
    assertThat(finding.origin().row()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aHiddenRowBlocksUntilTheSettingSays(String form) {
    TestDataFolder folder =
        folder(positions("Kıymet", "Adet").row("AAA", 100).hiddenRow("BBB", 50).as(form), form);
    assertThat(folder.price().blockedBy(Code.BAD_ROW)).contains("hidden");
    assertThat(folder.file("user-config/rayic.yml", "input: {hidden-rows: skip}").price().value())
        .isEqualTo("1000.00");
    assertThat(folder.file("user-config/rayic.yml", "input: {hidden-rows: read}").price().value())
        .isEqualTo("2000.00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aCellThatCouldBeMisreadBlocksWithItsAddress(String form) {
    Map.of(
            TestWorkbook.DITTO,
            "merged",
            "#REF!",
            "Excel's error",
            new TestWorkbook.Formatted(0.5, "0%"),
            "percentage",
            LocalDate.of(2025, 5, 1),
            "formatted as a date")
        .forEach(
            (cell, cause) ->
                assertThat(
                        price(positions("Kıymet", "Adet").row("AAA", 100).row("BBB", cell), form)
                            .blockedBy(Code.BAD_ROW))
                    .contains("B3", cause));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aDealsTermsStandOnItsRowAndItsRateMayBeAPercentage(String form) {
    LocalDate day = LocalDate.parse(DAY);
    TestWorkbook book =
        positions("Kıymet", "Nominal", "Tür", "Başlangıç", "Vade", "Oran")
            .row(
                "MEVDUAT",
                1_000_000,
                "Vadeli Mevduat",
                day,
                day.plusDays(3),
                new TestWorkbook.Formatted(0.365, "0.00%"))
            .row("MEVDUAT", 1_000_000, "Vadeli Mevduat", "24.01.2025", "27.01.2025", 73);
    // Three days at 36.5% are 3,000, and at 73% 6,000.
    assertThat(price(book, form).value()).isEqualTo("2009000.00");
  }

  @Test
  void the1904SystemMovesEveryDate() throws IOException {
    LocalDate stored = LocalDate.parse(DAY).minusDays(1462);
    byte[] book =
        positions("Kıymet", "Nominal", "Tür", "Başlangıç", "Vade", "Oran")
            .row("M", 1_000_000, "mevduat", stored, stored.plusDays(3), 36.5)
            .as("xlsx");
    assertThat(
            folder(
                    TestArchives.edited(
                        book,
                        "xl/workbook.xml",
                        xml -> xml.replace("date1904=\"false\"", "date1904=\"1\"")),
                    "xlsx")
                .price()
                .value())
        .isEqualTo("1003000.00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<f>2*3</f>", "<f>2*3</f><v>0</v>"})
  void aFormulaThatWasNeverCalculatedBlocks(String formula) throws IOException {
    byte[] book =
        TestArchives.edited(
            positions("Kıymet", "Adet").row("AAA", 777).as("xlsx"),
            "xl/worksheets/sheet3.xml",
            xml -> xml.replaceFirst("<v>777[^<]*</v>", formula));
    assertThat(folder(book, "xlsx").price().blockedBy(Code.BAD_ROW))
        .contains("B2", "never been calculated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aTitleOfAnotherDayBlocks(String form) {
    assertThat(
            price(
                    positions("23.01.2025 tarihli portföy").row("Kıymet", "Adet").row("AAA", 100),
                    form)
                .blockedBy(Code.SUSPECT_BOOKS))
        .contains("2025-01-23");
    assertThat(
            price(
                    positions("24 Ocak 2025 tarihli portföy").row("Kıymet", "Adet").row("AAA", 100),
                    form)
                .value())
        .isEqualTo("1000.00");
  }

  @Test
  void ofSeveralDaysOnlyTheDaysRowsCount() {
    TestWorkbook book =
        positions("Tarih", "Kıymet", "Adet")
            .row("23.01.2025", "AAA", 7)
            .row("23.01.2025", "BBB", 7)
            .row("24.01.2025", "AAA", 100)
            .row("24.01.2025", "BBB", 50);
    assertThat(price(book, "xlsx").value()).isEqualTo("2000.00");
  }

  @Test
  void aSecondSheetAddsItsRowsUnlessItRepeatsThem() {
    assertThat(
            price(
                    positions("Kıymet", "Adet")
                        .row("AAA", 100)
                        .sheet("Sayfa2")
                        .row("Kıymet", "Adet")
                        .row("BBB", 50),
                    "xlsx")
                .value())
        .isEqualTo("2000.00");
    assertThat(
            price(
                    positions("Kıymet", "Adet")
                        .row("AAA", 100)
                        .sheet("Sayfa2")
                        .row("Kıymet", "Adet")
                        .row("AAA.E", 90),
                    "xlsx")
                .blockedBy(Code.CONFLICTING_DATA))
        .contains("Sayfa1");
  }

  @Test
  void anUnknownHeadingShowsTheLineThatMapsIt() {
    TestDataFolder folder = folder(positions("Senet", "Adet").row("AAA", 100).as("xlsx"), "xlsx");
    String line = "input: {headings: {'Senet': instrument}}";
    assertThat(folder.price().blockedBy(Code.BAD_FILE)).contains(line);
    assertThat(folder.file("user-config/rayic.yml", line).price().value()).isEqualTo("1000.00");
  }

  @Test
  void whatIsNotUsedIsNamedOnce() {
    TestDataFolder folder =
        folder(
                positions("Kıymet", "Adet", "Blokaj")
                    .row("AAA", 100, 5)
                    .row("BBB", 50, 5)
                    .sheet("Notlar")
                    .row("Yarın aranacak")
                    .as("xlsx"),
                "xlsx")
            .file("books/" + DAY + "/ekstre.pdf", "%PDF");
    assertThat(folder.run().otherFindings())
        .filteredOn(finding -> finding.severity() == Severity.WARNING)
        .extracting(finding -> finding.placed().toString())
        .satisfiesExactlyInAnyOrder(
            said -> assertThat(said).contains("Blokaj"),
            said -> assertThat(said).contains("Notlar"),
            said -> assertThat(said).contains("ekstre.pdf"));
  }

  @Test
  void aNegativePayableIsOwedUnlessTheSignsAreMixed() {
    TestDataFolder folder =
        new TestDataFolder(DAY).balance("cash", "TRY", 1000).balance("payable", "TRY", -100);
    assertThat(folder.price().totals().totalValue()).isEqualTo("900.00");
    assertThat(folder.price().codes()).contains(Code.SUSPECT_BOOKS);
    assertThat(folder.balance("payable", "TRY", 30).price().blockedBy(Code.SUSPECT_BOOKS))
        .contains("negative-payables");
  }

  @Test
  void aFaultThatRepeatsIsShownOnce(@TempDir Path place) throws IOException {
    TestWorkbook book = positions("Kıymet", "Adet");
    IntStream.range(0, 6).forEach(row -> book.row("AAA", "#N/A").row("YOK" + row, 1));
    String printed =
        new CliDriver(place)
            .with(folder(book.as("xlsx"), "xlsx"))
            .run("check", "--date", DAY)
            .expect(1)
            .out();
    assertThat(printed)
        .containsOnlyOnce("Excel's error")
        .containsOnlyOnce("is not in instruments/")
        .contains("5 more row(s): 4, 6, 8, 10, 12", "YOK5 (13)");
  }

  @Test
  void kapsTotalValueTableServesAsTheBalances() {
    TestWorkbook book =
        new TestWorkbook()
            .sheet("Portföy")
            .row("Kıymet", "Adet")
            .row("AAA", 100)
            .sheet("Pay")
            .row("KATILMA PAYI SAYISI")
            .row(1000)
            .sheet("Toplam Değer")
            .row("Açıklama", "Tutar")
            .row("A. FON PORTFÖY DEĞERİ TABLOSU", 1000)
            .row("B. HAZIR DEĞERLER (+)", 200)
            .row("C. ALACAKLAR (+)", 30)
            .row("E. BORÇLAR (-)", 4)
            .row("FON TOPLAM DEĞERI", 1226);
    assertThat(price(book, "xlsx").totals().totalValue()).isEqualTo("1226.00");
  }
}
