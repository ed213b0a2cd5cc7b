package dev.rayic.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Settings;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationSink;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as portals and publishers hand them out, from their bytes to a price. */
class ExportedFilesTest {
  private static final String DAY = "2025-01-24";
  private static final String ERROR_PAGE =
      "<html><body><table><tr><td>Hata<td>404<tr><td>Sayfa<td>bulunamadı</table></body></html>";
  private static final byte[] PDF = "%PDF-1.4".getBytes(UTF_8);

  private static TestDataFolder positions(String name, byte[] bytes) {
    TestDataFolder inputs = new TestDataFolder(DAY).share(DAY, "LOGO.E", 120);
    return inputs.remove(inputs.bookPath("positions")).file("books/" + DAY + "/" + name, bytes);
  }

  private static byte[] page(String quantity) {
    return ("<div><table><tr><th>Fon<th>Kıymet<th>Nominal<tr><td>F<td>LOGO.E<td>"
            + quantity
            + "</table></div>")
        .getBytes(UTF_8);
  }

  private static FileSummary market(byte[] bytes) {
    return MarketFileParser.read(
        bytes, NumberAndDateStyle.of("market/a.zip", Settings.DEFAULTS), ObservationSink.NOWHERE);
  }

  private static String complaint(byte[] bytes) {
    return market(bytes).findings().get(0).message().toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"positions.xls", "positions.csv", "Portföy Raporu.xls"})
  void anHtmlTableIsReadUnderAnyName(String name) {
    assertThat(positions(name, page("1.250,00")).price().value()).isEqualByComparingTo("150000");
  }

  @Test
  void aDoubtfulNumberOfAPageBlocksWithItsCell() {
    assertThat(positions("positions.xls", page("1.250")).price().blockedBy(Code.BAD_ROW))
        .contains("C2", "could be");
  }

  @ParameterizedTest
  @ValueSource(strings = {"positions.xls", "rapor.xls"})
  void anErrorPageAmongTheBooksIsNamedThoughItHasATable(String name) {
    assertThat(positions(name, ERROR_PAGE.getBytes(UTF_8)).price().blockedBy(Code.BAD_FILE))
        .contains("error page");
  }

  @Test
  void anErrorPageAmongTheMarketFilesIsNamedThoughItHasATable() {
    assertThat(complaint(ERROR_PAGE.getBytes(UTF_8))).contains("error page");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xls", "xlsx"})
  void aControlCodeIsNoPartOfAHeadingOrACell(String form) {
    byte[] bytes =
        form.equals("csv")
            ? "Fon;Kıymet;Nominal_x000D_\nF;LOGO.E_x000D_;1250_x000d_\n".getBytes(UTF_8)
            : new TestWorkbook()
                .sheet("S")
                .row("Fon", "Kıymet", "Nominal_x000D_\n")
                .row("F", "LOGO.E_x000D_", 1250)
                .as(form);
    assertThat(positions("positions." + form, bytes).price().value())
        .isEqualByComparingTo("150000");
  }

  @Test
  void aDocumentBesideTheDataIsPassedOverButOneAloneIsNot() throws IOException {
    byte[] bulletin =
        (TestDataFolder.EQUITY_HEADER + "\n" + DAY + ";LOGO.E;5;5;5;5;0;\n").getBytes(UTF_8);
    byte[] letter = TestArchives.zip(Map.of("[Content_Types].xml", PDF, "word/document.xml", PDF));
    FileSummary summary =
        market(
            TestArchives.zip(
                Map.of("Bulten.PDF", PDF, "Duyuru.docx", letter, "thb.csv", bulletin)));
    assertThat(summary.findings()).isEmpty();
    assertThat(summary.coverage()).hasSize(1);

    assertThat(complaint(TestArchives.zip("Bulten.pdf", PDF)))
        .contains("only documents", "Bulten.pdf");
    assertThat(complaint(PDF)).contains("no market file");
  }
}
