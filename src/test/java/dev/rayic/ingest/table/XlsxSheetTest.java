package dev.rayic.ingest.table;

import static dev.rayic.ingest.table.Grids.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Edition;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.testing.TestArchives;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as programs other than Excel write them, after ECMA-376. Day 45681 is 2025-01-24. */
class XlsxSheetTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  private final Map<String, String> parts = new HashMap<>();

  XlsxSheetTest() {
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put("_rels/.rels", links(link("m", "officeDocument", "xl/workbook.xml")));
    parts.put("xl/_rels/workbook.xml.rels", links(link("s", "worksheet", "worksheets/sheet1.xml")));
    settings("<calcPr calcId='1'/>");
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='"
        + id
        + "' Type='"
        + LINKS
        + "/"
        + type
        + "' Target='"
        + target
        + "'/>";
  }

  private static String links(String links) {
    return "<Relationships>" + links + "</Relationships>";
  }

  private void part(String name, String root, String content) {
    parts.put(
        name,
        "<"
            + root
            + " xmlns='"
            + MAIN
            + "' xmlns:r='"
            + LINKS
            + "'>"
            + content
            + "</"
            + root
            + ">");
  }

  private void settings(String more) {
    part(
        "xl/workbook.xml",
        "workbook",
        "<sheets><sheet name='S' sheetId='1' r:id='s'/></sheets>" + more);
  }

  private void sheet(String rows) {
    part(SHEET, "worksheet", "<sheetData>" + rows + "</sheetData>");
  }

  private void cells(String cells) {
    sheet("<row r='1'>" + cells + "</row>");
  }

  private void styles(String content) {
    part("xl/styles.xml", "styleSheet", content);
  }

  private void change(UnaryOperator<String> each) {
    parts.replaceAll((name, xml) -> each.apply(xml));
  }

  private byte[] saved() throws IOException {
    return TestArchives.zip(
        parts.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, part -> part.getValue().getBytes(UTF_8))));
  }

  private void plainTable() {
    part("xl/sharedStrings.xml", "sst", "<si><t>Nakit</t></si>");
    styles("<cellXfs><xf numFmtId='0'/><xf numFmtId='10'/></cellXfs>");
    cells("<c r='A1' t='s'><v>0</v></c><c r='C1' s='1'><v>0.365</v></c>");
  }

  @Test
  void strictOpenXmlDiffersOnlyInItsNamespaces() throws IOException {
    plainTable();
    change(
        xml ->
            xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships"));
    assertThat(rows(saved())).containsExactly("1: Nakit||#36.5%");
  }

  @Test
  void elementsMayHaveAPrefix() throws IOException {
    plainTable();
    change(
        xml ->
            xml.contains(MAIN)
                ? xml.replaceAll("<(/?)", "<$1x:").replace("xmlns=", "xmlns:x=")
                : xml);
    assertThat(rows(saved())).containsExactly("1: Nakit||#36.5%");
  }

  @Test
  void partsAreFoundByTheirRelationships() throws IOException {
    plainTable();
    parts.put("Kitap/ana.xml", parts.remove("xl/workbook.xml"));
    parts.put("Sayfalar/Bir Sayfa.xml", parts.remove(SHEET));
    parts.put("Kitap/Metin.xml", parts.remove("xl/sharedStrings.xml"));
    parts.put("stil.xml", parts.remove("xl/styles.xml"));
    parts.put("_rels/.rels", links(link("m", "officeDocument", "/Kitap/ana.xml")));
    parts.put(
        "Kitap/_rels/ana.xml.rels",
        links(
            link("s", "worksheet", "/sayfalar/Bir%20Sayfa.xml")
                + link("t", "sharedStrings", "./metin.xml")
                + link("u", "styles", "../stil.xml")));
    assertThat(rows(saved())).containsExactly("1: Nakit||#36.5%");
    assertThat(new FileContent(saved()).isWorkbook()).isTrue();
  }

  @Test
  void rowsAndCellsWithNoAddressFollowThoseBefore() throws IOException {
    sheet(
        "<row><c><v>1</v></c><c/><c><v>2</v></c></row>"
            + "<row r='4'><c r='B4'><v>3</v></c><c><v>4</v></c></row>"
            + "<row hidden='1'><c><v>5</v></c></row>"
            + "<row hidden='true'><c r='A9'><v>6</v></c></row>");
    assertThat(rows(saved())).containsExactly("1: #1||#2", "4: |#3|#4", "5: #5", "9: #6");
    assertThat(Grids.first(saved()).layout().hidden().stream()).containsExactly(5, 9);
  }

  @Test
  void aConditionalFormatChangesNoCellButOldRevisionsKeepItsMisreading() throws IOException {
    styles(
        "<numFmts><numFmt numFmtId='164' formatCode='#,##0.00'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs>"
            + "<dxfs><dxf><numFmt numFmtId='164' formatCode='0.00%'/></dxf></dxfs>");
    cells("<c r='A1' s='1'><v>30000</v></c>");
    assertThat(rows(saved())).containsExactly("1: #30000");
    assertThat(rows(Grids.sheets(saved(), Edition.of("0.3.0")).get(0)))
        .containsExactly("1: #3000000%");
  }

  @Test
  void aWorkbooksOwnFormatWinsOverTheBuiltInOneOfItsId() throws IOException {
    styles(
        "<numFmts><numFmt numFmtId='10' formatCode='0.00 [$USD]'/><numFmt numFmtId='4' formatCode='%0'/></numFmts>"
            + "<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>"
            + "<cellXfs><xf/><xf numFmtId='10'/><xf numFmtId='4'/><xf numFmtId='3'/></cellXfs>");
    cells("<c><v>2</v></c><c s='1'><v>2</v></c><c s='2'><v>2</v></c><c s='3'><v>2</v></c>");
    Grid grid = Grids.first(saved());
    assertThat(rows(grid)).containsExactly("1: #2|#2|#200%|#2");
    assertThat(IntStream.range(0, 5).mapToObj(column -> grid.numberFormat(1, column)))
        .containsExactly("", "0.00 [$USD]", "%0", "#,##0", "");
  }

  @Test
  void aNumberTakesTheSectionOfItsSign() throws IOException {
    styles(
        "<numFmts><numFmt numFmtId='164' formatCode='0.00;-0.00%'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs>");
    cells("<c><v>2</v></c><c><v>-2</v></c>");
    assertThat(rows(saved())).containsExactly("1: #2|#-200%");
  }

  @Test
  void isoDatesBecomeDayNumbersOfTheWorkbooksOwnCount() throws IOException {
    cells(
        "<c t='d'><v>2025-01-24</v></c><c t='d'><v>2025-01-24T18:00:00.000Z</v></c>"
            + "<c t='d'><v>12:00:00</v></c><c t='d'><v>2025-02-30</v></c>");
    assertThat(rows(saved())).containsExactly("1: #45681d|#45681.75d|#0.5|2025-02-30");
    settings("<workbookPr date1904='1'/>");
    assertThat(Grids.first(saved()).from1904()).isTrue();
    assertThat(rows(saved()).get(0)).startsWith("1: #" + (45_681 - 1462) + "d|");
  }

  @Test
  void aFormulaGivesItsSavedResultOrSaysThatItHasNone() throws IOException {
    cells(
        "<c><f t='shared' ref='A1:B1' si='0'>OCAK2025!A1</f><v>7</v></c><c><f t='shared' si='0'/><v>0</v></c>"
            + "<c t='str'><f>A1</f><v></v></c><c><f>A1</f><v/></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c><c t='b'><v>1</v></c>");
    assertThat(rows(saved())).containsExactly("1: #7|#0||#NO-CACHED-VALUE|#DIV/0!|true");
    settings("");
    assertThat(rows(saved()).get(0)).startsWith("1: #7|#NO-CACHED-VALUE|#NO-CACHED-VALUE|");
  }

  @Test
  void textsHaveTheirRunsAndNeitherCodesNorPronunciation() throws IOException {
    String text =
        "<r><rPr><b/></rPr><t>LO</t></r><r><t>GO_x000D__x0002_</t></r><rPh><t>x</t></rPh>";
    part(
        "xl/sharedStrings.xml",
        "sst",
        "<si>" + text + "</si><si/><si><t>_x005F_x000D_ _x015E_</t></si>");
    cells(
        "<c t='s'><v>0</v></c><c t='inlineStr'><is>"
            + text
            + "</is></c><c t='s'><v>2</v></c>"
            + "<c t='str'><v>_xFFFF_1.250</v></c><c><v>1,5</v></c>");
    assertThat(rows(saved())).containsExactly("1: LOGO\r|LOGO\r|_x000D_ Ş|1.250|1,5");
  }

  @Test
  void anyNumberOfTextsAndOfXmlsOwnEntitiesIsRead() throws IOException {
    part(
        "xl/sharedStrings.xml",
        "sst",
        IntStream.range(0, 130)
            .mapToObj(i -> "<si><t>ğ" + i + "</t></si>")
            .collect(Collectors.joining()));
    sheet(
        ("<row><c t='inlineStr'><is><t>" + "&amp;".repeat(1000) + "</t></is></c></row>").repeat(110)
            + "<row><c t='s'><v>63</v></c><c t='s'><v>64</v></c><c t='s'><v>129</v></c></row>");
    assertThat(rows(saved())).startsWith("1: " + "&".repeat(1000)).endsWith("111: ğ63|ğ64|ğ129");
  }

  @Test
  void anEntityOfTheDocumentsOwnIsNeverExpanded() {
    cells("<c t='str'><v>&a;</v></c>");
    parts.compute(SHEET, (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY a '5'>]>" + xml);
    assertThatThrownBy(() -> rows(saved()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<row r='2'/><row r='1'/>",
        "<row r='x'/>",
        "<row><c r='A1'><v>1</v></c><c r='A1'><v>2</v></c></row>",
        "<row><c r='ZZZ1'><v>1</v></c></row>",
        "<row><c t='s'><v>0</v></c></row>",
        "<row><c><v>1</v></row>"
      })
  void aDamagedSheetIsRefused(String rows) {
    sheet(rows);
    assertThatThrownBy(() -> rows(saved()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aRowIsHeldToItsLimit() {
    part("xl/sharedStrings.xml", "sst", "<si><t>" + "a".repeat(30_000) + "</t></si>");
    cells("<c t='s'><v>0</v></c>".repeat(7));
    assertThatThrownBy(() -> rows(saved())).hasMessageContaining("A row holds more than");
  }

  @Test
  void aBinaryWorkbookIsNamed() {
    parts.put("_rels/.rels", links(link("m", "officeDocument", "xl/workbook.bin")));
    parts.put("xl/workbook.bin", "\u0083\u0001");
    assertThatThrownBy(() -> rows(saved())).hasMessageContaining(".xlsb");
  }
}
