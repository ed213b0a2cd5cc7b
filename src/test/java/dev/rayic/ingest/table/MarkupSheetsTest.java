package dev.rayic.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Edition;
import dev.rayic.ingest.file.FileContent;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HTML tables and Excel 2003 XML. Day 45681 is 2025-01-24. */
class MarkupSheetsTest {
  private static Grid grid(String markup) {
    return Grids.first(markup.getBytes(UTF_8));
  }

  private static List<String> rows(String markup) {
    return Grids.rows(grid(markup));
  }

  private static String xml(String content) {
    return "\n<?xml version='1.0'?><Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'"
        + " xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'>"
        + content
        + "</Workbook>";
  }

  private static String xmlRow(String cells) {
    return xml("<Worksheet ss:Name='S'><Table><Row>" + cells + "</Row></Table></Worksheet>");
  }

  @Test
  void aPageIsOneSheetWithItsTitlesAboveItsTable() {
    assertThat(
            rows(
                """
                <html><head><title>x</title><script>document.write('y')</script></head><body>
                <table><tr><td><h1>Portföy</h1>Tutarlar <b>bin TL</b>
                  <table><caption>24.01.2025</caption>
                  <tfoot><tr><td>Toplam<td>1.250</tfoot>
                  <tr><th>Tür<th>Tutar<tr><td>&nbsp;Nakit_x000D_<td>1.250</table>
                </td></tr></table>
                """))
        .containsExactly(
            "1: Portföy",
            "2: Tutarlar bin TL",
            "3: 24.01.2025",
            "4: Tür|Tutar",
            "5: Nakit|1.250",
            "6: Toplam|1.250");
  }

  @Test
  void spansKeepTheOtherCellsInTheirColumns() {
    assertThat(
            rows(
                "<table><tr><td rowspan=2 colspan=2>F<td>A<td rowspan=9>x<tr><td>B<tr><td>G<td><td>C</table>"
                    + "<table><tr><td>1<td>2<td>3<td>4</table>"))
        .containsExactly("1: F||A|x", "2: F^||B|x^", "3: G||C|x^", "4: 1|2|3|4");
  }

  @Test
  void aRowIsHiddenByItsStyleItsClassOrItsAttribute() {
    Grid grid =
        grid(
            "<style>.gizli{display:none} @media print{.ekran{display:none}}</style><table>"
                + "<tr class=ekran><td>a<tr style='DISPLAY: none'><td>b<tr class=gizli><td>c<tr hidden><td>d</table>");
    assertThat(grid.layout().hidden().stream()).containsExactly(2, 3, 4);
  }

  @Test
  void digitsThatAreShownApartNeverJoin() {
    assertThat(
            rows("<table><tr><td>100<br>200<td>100<sup>1</sup><td><span style='display:none'>9</span>5</table>")
                .get(0))
        .matches("1: 100\n+200\\|100\\^1\\|5");
  }

  @Test
  void aStatedValueIsANumberUnderItsFormat() {
    Grid grid =
        grid(
            """
            <html><style><!-- td {mso-number-format:General;}
            .xl65 {mso-number-format:"\\#\\,\\#\\#0\\\\ \\0022USD\\0022"; color:red} --></style><table><tr>
            <td class=xl65 x:num="1250.4">1.250 USD<td x:num="0.365" style="mso-number-format:Percent">36,50%
            <td sdval="45681">01/24/2025<td sdval="0.4">%40<td sdval="-7">-7,00 €
            <td style='mso-number-format:"0%"'>0,25<td style='mso-number-format:"0%"'>1.250<td x:num>1.250</table>
            """);
    assertThat(Grids.rows(grid))
        .containsExactly("1: #1250.4|#36.5%|#45681d|#40%|#-7|#25%|1.250 × 100%|1.250");
    assertThat(grid.numberFormat(1, 0)).isEqualTo("#,##0\\ \"USD\"");
    assertThat(grid.numberFormat(1, 4)).isEqualTo("0\"€\"");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1254,windows-1254",
    "windows-1254,utf-8",
    "windows-1254,iso-8859-1",
    "UTF-8,iso-8859-9",
    "UTF-16,utf-8",
    "IBM857,ibm857"
  })
  void theBytesOutweighADeclaredEncoding(String used, String declared) {
    String page = "<meta charset=" + declared + "><table><tr><td>Kıymet Şğİ</table>";
    String book =
        xmlRow("<Cell><Data ss:Type='String'>Kıymet Şğİ</Data></Cell>")
            .replace("'1.0'", "'1.0' encoding='" + declared + "'");
    assertThat(List.of(page, book))
        .allSatisfy(
            markup ->
                assertThat(Grids.rows(markup.getBytes(Charset.forName(used))))
                    .containsExactly("1: Kıymet Şğİ"));
  }

  @Test
  void whatIsCutOffOrTooLargeIsRefused() {
    assertThatThrownBy(() -> rows("<table><tr><td>LOGO<td>10")).hasMessageContaining("cut off");
    assertThatThrownBy(() -> rows(xmlRow("").replace("</Workbook>", "")))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> rows("<table><tr><td>" + "<br>".repeat(300_001) + "</table>"))
        .hasMessageContaining("too many cells");
    String wide = "<Cell ss:Index='16000'><Data ss:Type='Number'>1</Data></Cell></Row><Row>";
    assertThatThrownBy(() -> rows(xmlRow(wide.repeat(200)))).hasMessageContaining("too many cells");
  }

  @Test
  void anEntityOfTheDocumentsOwnIsNeverExpanded() {
    String book =
        xmlRow("<Cell><Data>&a;</Data></Cell>")
            .replace("?>", "?><!DOCTYPE Workbook [<!ENTITY a '5'>]>");
    assertThatThrownBy(() -> rows(book)).hasMessageContaining("damaged");
  }

  @Test
  void xmlCellsHaveTheirPlacesTypesAndFormats() {
    List<Grid> sheets =
        Grids.sheets(
            xml("""
                <Styles><Style ss:ID='p'><NumberFormat ss:Format='Percent'/></Style>
                <Style ss:ID='q' ss:Parent='p'/><Style ss:ID='u'><NumberFormat ss:Format='0 [$USD]'/></Style></Styles>
                <Worksheet ss:Name='Bir'><Table><Column ss:Index='4' ss:StyleID='q'/>
                <Row ss:Index='2'><Cell ss:MergeDown='1' ss:MergeAcross='1'><Data ss:Type='String'>F</Data></Cell>
                <Cell ss:StyleID='u'><Comment><Data>not</Data></Comment><Data ss:Type='Number'>1.250</Data></Cell>
                <Cell><Data ss:Type='Number'>0.365</Data></Cell><Cell ss:Formula='=RC[-1]'/></Row>
                <Row ss:Hidden='1'><Cell ss:Index='3'><Data ss:Type='DateTime'>2025-01-24T00:00:00.000</Data></Cell>
                <Cell><ss:Data ss:Type='String' xmlns='http://www.w3.org/TR/REC-html40'><B>LO</B>GO</ss:Data></Cell></Row>
                <Row ss:Span='2'/><Row><Cell><Data ss:Type='String'>1.250</Data></Cell></Row></Table></Worksheet>
                <Worksheet ss:Name='İki'><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
                """)
                .getBytes(UTF_8),
            Edition.LATEST);
    assertThat(Grids.rows(sheets.get(0)))
        .containsExactly("2: F||#1.25|#36.5%|#NO-CACHED-VALUE", "3: F^||#45681d|LOGO", "7: 1.250");
    assertThat(sheets.get(0).numberFormat(2, 2)).isEqualTo("0 [$USD]");
    assertThat(sheets.get(0).layout().hidden().stream()).containsExactly(3);
    assertThat(sheets)
        .map(sheet -> sheet.sheetName() + sheet.isHidden())
        .containsExactly("Birfalse", "İkitrue");
  }

  @Test
  void anOldRevisionStillRefusesAPage() {
    FileContent page = new FileContent("<html><table><tr><td>a</table>".getBytes(UTF_8));
    assertThatThrownBy(() -> Sheet.all("a.xls", page, Grids.style(Edition.of("0.3.0"))))
        .hasMessageContaining("HTML page");
  }
}
