package dev.rayic.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedFilesTest {
  private static final String DAY = "2025-01-24";

  private static String findings(TestDataFolder inputs) {
    return inputs.run().findings().stream()
        .map(finding -> finding.origin().place() + " " + finding.message())
        .collect(Collectors.joining("\n"));
  }

  @Test
  void aBadRowBlocksItsOwnFundOnly() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .file("funds.yml", "funds: {F: {}, G: {}}")
            .balance("cash", "TRY", 5);
    inputs
        .add(inputs.bookPath("balances"), "", "G,cash,TRY,beş")
        .add(inputs.bookPath("units"), "", "G,1,");
    assertThat(inputs.price("G").blockedBy(Code.BAD_ROW)).contains("Column amount", "beş");
    assertThat(inputs.price("F").totals().totalValue()).isEqualTo("5.00");
  }

  @Test
  void aDuplicateHeaderIsNamed() {
    assertThat(
            new TestDataFolder(DAY)
                .book("positions", "fund,instrument,quantity,Nominal", "F,X,1,2")
                .price()
                .blockedBy(Code.BAD_FILE))
        .contains("Duplicate header", "Nominal");
  }

  @Test
  void aCutOffBulletinAndAnErrorPageAreNamedAndCountAsMissing() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .hold("ORNEK.E", 1)
            .file(
                "market/a.csv",
                (TestDataFolder.EQUITY_HEADER
                        + "\n"
                        + DAY
                        + ";ORNEK.E;5;5;5;5;0;\n"
                        + DAY
                        + ";OTHER.E;7")
                    .getBytes(UTF_8))
            .file("market/b.csv", "<!DOCTYPE html><html><body>403 Forbidden</body></html>");
    inputs.price().blockedBy(Code.SOURCE_MISSING);
    assertThat(findings(inputs))
        .contains("a.csv The file is cut off", "b.csv This is an HTML page");
  }

  @Test
  void aBulletinFarShorterThanUsualIsNamed() {
    TestDataFolder inputs = new TestDataFolder(DAY).share(DAY, "S0.E", 5).hold("S0.E", 1);
    IntStream.range(0, 30).forEach(number -> inputs.share("2025-01-23", "S" + number + ".E", 5));
    assertThat(inputs.price().finding(Code.SHORT_BULLETIN).message().toString())
        .contains("1 rows", "about 30");
    assertThat(inputs.hold("S9.E", 1).price().codes()).contains(Code.NO_PRICE, Code.SHORT_BULLETIN);
  }

  @Test
  void anXmlEntityIsNeverRead(@TempDir Path folder) throws IOException {
    Path rate = Files.writeString(folder.resolve("rate"), "77.7");
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .balance("cash", "USD", 1)
            .file(
                "market/today.xml",
                "<?xml version=\"1.0\"?><!DOCTYPE Tarih_Date [<!ENTITY rate SYSTEM \""
                    + rate.toUri()
                    + "\">]>",
                "<Tarih_Date Tarih=\"24.01.2025\"><Currency CurrencyCode=\"USD\"><Unit>1</Unit><ForexBuying>&rate;</ForexBuying></Currency></Tarih_Date>");
    assertThat(inputs.price().fund().isBlocked()).isTrue();
    assertThat(findings(inputs)).contains("today.xml").doesNotContain("77.7");
  }

  @Test
  void aYamlTagDoesNothing() {
    assertThat(
            new TestDataFolder(DAY)
                .fund("name: !!java.io.File Fon")
                .balance("cash", "TRY", 1)
                .price()
                .fund()
                .name())
        .isEqualTo("Fon");
  }

  @Test
  void aRowUnderALookAlikeCodeBlocksTheFundThatWouldLackIt() {
    TestDataFolder inputs = new TestDataFolder(DAY).balance("cash", "TRY", 5);
    assertThat(
            inputs
                .add(inputs.bookPath("balances"), "", "F.,cash,TRY,100")
                .price()
                .blockedBy(Code.UNKNOWN_FUND))
        .contains("\"F.\"");
  }
}
