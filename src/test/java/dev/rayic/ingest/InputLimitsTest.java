package dev.rayic.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Findings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each input is just beyond a limit. */
class InputLimitsTest {
  private static final String DAY = "2025-01-24";
  private static final String POSITIONS = "fund,instrument,quantity";
  private static final String LONG_CELL = "x".repeat(21 * InputLimits.ROW_CHARS);

  private static String lines(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(number -> pattern.replace("#", String.valueOf(number)))
        .collect(joining("\n"));
  }

  private static TestDataFolder threeFunds() {
    return new TestDataFolder(DAY)
        .file("funds.yml", "funds: {F: {}, G: {}, H: {}}")
        .book("balances", "fund,type,amount", "F,cash,5", "G,cash,5", "H,cash,5")
        .book("units", "fund,units", "F,1", "G,1", "H,1");
  }

  private static List<String> said(List<Finding> findings) {
    return findings.stream().map(finding -> finding.placed().toString()).toList();
  }

  private static String refusalOfPositions(String name, byte[] bytes) {
    TestDataFolder inputs = new TestDataFolder(DAY);
    FundResultView fund =
        inputs
            .remove(inputs.bookPath("positions"))
            .file("books/" + DAY + "/" + name, bytes)
            .price();
    assertThat(fund.fund().isBlocked()).isTrue();
    return fund.finding(Code.BAD_FILE).placed().toString();
  }

  @Test
  void aFundsBadRowsAreCountedAndThoseAfterThemStillBlockTheirOwnFund() {
    TestDataFolder inputs =
        threeFunds().book("positions", POSITIONS, lines(3000, "F,X#,abc"), "G,X,abc");

    assertThat(said(inputs.price("F").fund().findings()))
        .filteredOn(line -> line.contains("abc"))
        .hasSize(100);
    assertThat(said(inputs.price("F").fund().findings()))
        .anySatisfy(line -> assertThat(line).contains("positions.csv, row 102", "2900 more"));
    assertThat(inputs.price("G").blockedBy(Code.BAD_ROW)).contains("abc");
    assertThat(inputs.price("H").totals().totalValue()).isEqualTo("5.00");
  }

  @Test
  void theLastOfManyBadBoardPricesStillBlocksTheHolderOfItsInstrument() {
    TestDataFolder inputs =
        threeFunds()
            .share(DAY, "LAST.E", 5)
            .book("positions", POSITIONS, "F,LAST.E,1")
            .book(
                "overrides",
                "fund,instrument,price,reason",
                lines(1500, ",X#,abc,why"),
                ",LAST.E,abc,why");

    assertThat(inputs.price("F").blockedBy(Code.BAD_ROW)).contains("abc");
    assertThat(inputs.price("G").fund().isBlocked()).isFalse();
  }

  @Test
  void theLastOfManyBadProvisionsStillBlocksTheHolderOfItsInstrument() {
    TestDataFolder inputs =
        threeFunds()
            .share(DAY, "LAST.E", 5)
            .book("positions", POSITIONS, "F,LAST.E,1")
            .file(
                "provisions.csv",
                "instrument,from,pct,reason",
                lines(1500, "X#,2025-01-02,abc,why"),
                "LAST.E,2025-01-02,abc,why");

    assertThat(inputs.price("F").blockedBy(Code.BAD_ROW)).contains("abc");
    assertThat(inputs.run().findings().size()).isLessThan(Findings.MOST_LISTED + 20);
  }

  @Test
  void holdingsThatNothingKnowsAreCounted() {
    List<Finding> findings =
        new TestDataFolder(DAY)
            .book("positions", POSITIONS, lines(1200, "F,X#,1"))
            .price()
            .fund()
            .findings();

    assertThat(findings.size()).isLessThan(Findings.MOST_LISTED + 20);
    assertThat(findings)
        .anyMatch(
            finding -> finding.blocks() && finding.message().toString().startsWith("200 more"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Z#,X,1", "Z#,X,abc"})
  void aTableOfUnknownFundsIsRefused(String row) {
    assertThat(
            refusalOfPositions(
                "positions.csv",
                (POSITIONS + "\n" + lines(InputLimits.UNKNOWN_FUNDS + 2, row)).getBytes(UTF_8)))
        .contains("positions.csv", "More than 5000 of the fund codes");
  }

  @Test
  void aTableWithFaultsUnderTooManyCodesIsRefused() {
    assertThat(
            new TestDataFolder(DAY)
                .file(
                    "provisions.csv",
                    "instrument,from,pct,reason",
                    lines(InputLimits.FAULTY_CODES + 1, "X#,2025-01-02,abc,why"))
                .price()
                .blockedBy(Code.BAD_FILE))
        .contains("more than 50000 different codes");
  }

  @Test
  void onlyTheNewestFaultsOfOldMarketFilesAreListedEachNight() {
    TestDataFolder inputs = new TestDataFolder(DAY);
    for (int days = 0; days < 40; days++) {
      String day = LocalDate.parse(DAY).minusWeeks(days).toString();
      inputs.share(day, "X.E", 5).equity(day, "Y.E", "5;abc;5;5;0;");
    }

    assertThat(said(inputs.run().findings()))
        .filteredOn(line -> line.contains("abc"))
        .hasSize(21)
        .anyMatch(line -> line.contains(DAY))
        .anyMatch(line -> line.contains("2025-01-17"))
        .noneMatch(line -> line.contains("2024-05"));
  }

  @Test
  void aZipsMembersAreCountedBeforeItIsOpened() throws IOException {
    byte[] zip =
        TestArchives.zip(
            IntStream.rangeClosed(0, InputLimits.ARCHIVE_ENTRIES)
                .boxed()
                .collect(toMap(String::valueOf, any -> new byte[0])));
    // Without its last record the library could not open it at all.
    byte[] cut = Arrays.copyOf(zip, zip.length - 22);

    assertThat(refusalOfPositions("positions.xlsx", cut))
        .contains("positions.xlsx", "more than 10000 files");
    assertThat(said(new TestDataFolder(DAY).file("market/a.zip", cut).run().findings()))
        .anySatisfy(line -> assertThat(line).contains("a.zip", "more than 10000 files"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        POSITIONS + "\nF,#,1\n",
        POSITIONS + "\nF,\"#\",1\n",
        "<table><tr><td>fund<td>instrument<td>quantity<tr><td>F<td>#<td>1</table>",
        "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet><!--#--></Worksheet></Workbook>"
      })
  void aLongCellIsRefused(String file) {
    assertThat(refusalOfPositions("positions.xls", file.replace("#", LONG_CELL).getBytes(UTF_8)))
        .contains("positions.xls", "200000 characters");
  }

  @Test
  void aLongTextInAJsonReplyIsRefused() {
    assertThat(
            said(
                new TestDataFolder(DAY)
                    .file(
                        "market/a.json", "{\"resultList\": [{\"fonKodu\": \"" + LONG_CELL + "\"}]}")
                    .run()
                    .findings()))
        .anySatisfy(line -> assertThat(line).contains("a.json", "200000 characters"));
  }

  private static String refusalOfWorkbook(String part, String before, String added)
      throws IOException {
    byte[] book = TestArchives.workbook(List.of(List.of("fund", "instrument", "quantity")));
    return refusalOfPositions(
        "positions.xlsx",
        TestArchives.edited(book, part, xml -> xml.replace(before, added + before)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<row><c t='str'><v>#</v></c></row>",
        "<row spans='#'/>",
        "<!--#-->",
        "<![CDATA[#]]>"
      })
  void aLongTextAnywhereInAWorkbookIsRefused(String xml) throws IOException {
    assertThat(
            refusalOfWorkbook(
                "xl/worksheets/sheet1.xml", "</sheetData>", xml.replace("#", LONG_CELL)))
        .contains("positions.xlsx", "200000 characters");
  }

  @Test
  void aHugeTableOfSharedTextsIsRefused() throws IOException {
    assertThat(
            refusalOfWorkbook(
                "xl/sharedStrings.xml", "</sst>", "<si/>".repeat(InputLimits.WORKBOOK_TEXTS)))
        .contains("positions.xlsx", "1000000 different texts");
    assertThat(
            refusalOfWorkbook(
                "xl/sharedStrings.xml",
                "</sst>",
                ("<si><t>" + "x".repeat(1 << 17) + "</t></si>")
                    .repeat(8 * InputLimits.WORKBOOK_TEXTS_MB)))
        .contains("positions.xlsx", "48 MB");
  }

  static Stream<Arguments> yaml() {
    String bomb =
        IntStream.range(1, 10)
            .mapToObj(
                level ->
                    "a%d: &a%d [%s]\n"
                        .formatted(level, level, ("*a" + (level - 1) + ",").repeat(9)))
            .collect(joining("", "a0: &a0 [x]\n", ""));
    return Stream.of(
        Arguments.of("200000 characters", "funds: " + "x".repeat(InputLimits.ROW_CHARS)),
        Arguments.of("500000 keys and values", "- a\n".repeat(InputLimits.YAML_VALUES)),
        Arguments.of("2000000 keys and values", bomb),
        Arguments.of("20 deep", "funds: " + "[\n".repeat(10_000)),
        Arguments.of("20 deep", "funds: &self [*self]"),
        Arguments.of("5000 faults", "funds:\n  F:\n" + lines(6000, "    k#: 1")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("yaml")
  void yamlBeyondALimitIsRefused(String limit, String yaml) {
    assertThatThrownBy(() -> new TestDataFolder(DAY).file("funds.yml", yaml).run())
        .isInstanceOfSatisfying(
            SetupException.class,
            refused ->
                assertThat(said(refused.findings()))
                    .hasSizeLessThan(Findings.MOST_LISTED + 5)
                    .anySatisfy(line -> assertThat(line).contains("funds.yml", limit)));
  }
}
