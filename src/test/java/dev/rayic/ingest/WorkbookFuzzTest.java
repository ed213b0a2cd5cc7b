package dev.rayic.ingest;

import static dev.rayic.testing.Fuzzing.damage;
import static dev.rayic.testing.Fuzzing.eachOccurs;
import static dev.rayic.testing.Fuzzing.oneOf;
import static dev.rayic.testing.Fuzzing.scrap;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.nav.FundResult;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.Fuzzing;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

/** A damaged workbook of any kind is read, or it blocks the fund with a finding. */
class WorkbookFuzzTest {
  private static final String DAY = "2025-01-24";
  private static final TestWorkbook BOOK =
      new TestWorkbook()
          .sheet("Portföy")
          .row("fund", "instrument", "quantity", "trade_date")
          .row("F", "X.E", new TestWorkbook.Formatted(100, "#,##0.00"), LocalDate.parse(DAY))
          .row(TestWorkbook.DITTO, "X.E", 20)
          .hiddenRow();
  private static final byte[] XLSX = BOOK.as("xlsx");
  private static final byte[] XLS = BOOK.as("xls");
  private static final List<String> PARTS =
      List.of(
          "xl/worksheets/sheet1.xml",
          "xl/worksheets/sheet1.xml",
          "xl/sharedStrings.xml",
          "xl/styles.xml",
          "xl/workbook.xml",
          "xl/_rels/workbook.xml.rels");
  private static final String PAGE =
      """
      <html><style>.n {mso-number-format:"0.00"} .h {display:none}</style><table><col span="3">
      <tr><th>fund</th><th>instrument</th><th colspan="1">quantity</th></tr>
      <tr><td rowspan="2">F</td><td>X.E</td><td class="n" x:num="100">100.00</td></tr>
      <tr><td>X.E</td><td sdval="20" sdnum="1033;0;0.00">20</td></tr></table></html>
      """;
  private static final String XML =
      """
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="b"/><Style ss:ID="n" ss:Parent="b"><NumberFormat ss:Format="Standard"/></Style></Styles>
      <Worksheet ss:Name="S"><Table><Column ss:Index="3" ss:Span="1" ss:StyleID="n"/>
      <Row><Cell><Data ss:Type="String">fund</Data></Cell><Cell><Data ss:Type="String">instrument</Data></Cell>
      <Cell ss:MergeAcross="0"><Data ss:Type="String">quantity</Data></Cell><Cell><Data ss:Type="String">trade_date</Data></Cell></Row>
      <Row ss:Index="2"><Cell ss:MergeDown="1"><Data ss:Type="String">F</Data></Cell><Cell><Data ss:Type="String">X.E</Data></Cell>
      <Cell><Data ss:Type="Number">100</Data></Cell><Cell><Data ss:Type="DateTime">2025-01-24T00:00:00.000</Data></Cell></Row>
      <Row><Cell ss:Index="2"><Data ss:Type="String">X.E</Data></Cell><Cell><Data ss:Type="Number">20</Data></Cell></Row>
      </Table></Worksheet></Workbook>
      """;

  /** An attribute's value, or an element's text. */
  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*|(?<=>)[^<\n]+");

  private static FundResultView priced(byte[] positions) {
    TestDataFolder inputs = new TestDataFolder(DAY).share(DAY, "X.E", 10);
    return inputs
        .remove(inputs.bookPath("positions"))
        .file("books/" + DAY + "/positions.xls", positions)
        .price();
  }

  @Test
  void eachKindIsReadUndamaged() {
    assertThat(List.of(XLSX, XLS, PAGE.getBytes(UTF_8), XML.getBytes(UTF_8)))
        .allSatisfy(
            file -> assertThat(priced(file).totals().totalValue()).isEqualByComparingTo("1200"));
  }

  @Property(tries = 400, seed = "5")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void aDamagedWorkbookIsReadOrNamed(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file =
        switch (random.nextInt(6)) {
          case 0 -> muddled(PAGE, random).getBytes(UTF_8);
          case 1 -> muddled(XML, random).getBytes(UTF_8);
          case 2 -> flipped(random.nextInt(3) == 0 ? XLSX : XLS, random);
          default -> TestArchives.edited(XLSX, oneOf(PARTS, random), xml -> muddled(xml, random));
        };
    FundResult result = priced(file).fund();

    Fuzzing.assertFaultsAreNamed(result);
    eachOccurs(result.isBlocked() ? "blocked" : "priced", "blocked", "priced");
  }

  /** Mostly the markup stays well formed, so that the damage gets past the XML parser. */
  private static String muddled(String markup, Random random) {
    if (random.nextInt(5) == 0) {
      return new String(damage(markup.getBytes(UTF_8), random), UTF_8);
    }
    MatchResult value = oneOf(VALUE.matcher(markup).results().toList(), random);
    String other =
        random.nextBoolean()
            ? scrap(random)
            : oneOf(
                List.of(
                    "2147483647",
                    "XFD1048576",
                    "A1:XFD1048576",
                    "B9:A1",
                    "A0",
                    "1e999",
                    "NaN",
                    "s",
                    "b",
                    "d",
                    "n"),
                random);
    return markup.substring(0, value.start()) + other + markup.substring(value.end());
  }

  private static byte[] flipped(byte[] bytes, Random random) {
    byte[] copy = bytes.clone();
    random.ints(3, 0, copy.length).forEach(place -> copy[place] = (byte) random.nextInt(256));
    return copy;
  }
}
