package dev.rayic.ingest.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.pricing.DayValuation;
import dev.rayic.core.Origin;
import dev.rayic.nav.Priced;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarketReaderTest {
  private static final String DAY = "2025-08-22";
  private static final String BULLETIN =
      TestDataFolder.EQUITY_HEADER
          + "\nTRADE DATE;INSTRUMENT SERIES CODE;PREVIOUS LAST PRICE;CLOSING PRICE;CLOSING SESSION PRICE;VWAP;SUSPENDED;CORPORATE ACTION\n2025-08-22;X.E;10;10;0;10.125;0;\0\0\n";

  private static TestDataFolder holding(String path, byte[] bytes) {
    return new TestDataFolder(DAY).hold("X.E", 1000).file(path, bytes);
  }

  @Test
  void aFileIsKnownAndDatedByItsContentZippedOrNot() throws IOException {
    byte[] plain = BULLETIN.getBytes(UTF_8);

    for (byte[] bytes :
        List.of(
            plain,
            TestArchives.gzip(plain),
            TestArchives.zip("any.txt", plain),
            TestArchives.zip("inner.zip", TestArchives.zip("any.txt", plain)))) {
      assertThat(holding("market/old/thb202001011.dat", bytes).price().value())
          .isEqualByComparingTo("10125");
    }
    assertThat(
            holding("market/a.zip", TestArchives.zip("b.csv", plain))
                .price()
                .line()
                .price()
                .source())
        .isEqualTo(Origin.of("market/a.zip!b.csv", 3));
  }

  @Test
  void anUnknownFileIsAWarningThatNamesIt() {
    DayValuation run = new TestDataFolder(DAY).file("market/notes.txt", "call the custodian").run();

    assertThat(run.results().get(0)).isInstanceOf(Priced.class);
    assertThat(run.otherFindings())
        .extracting(
            finding -> finding.severity() + " " + finding.code() + " " + finding.origin().place())
        .containsExactly("WARNING UNKNOWN_FILE market/notes.txt");
  }

  @Test
  void tcmbsXmlIsReadInItsOldEncodingAndDatedDayFirst() {
    String xml =
        """
        <?xml version="1.0" encoding="ISO-8859-9"?>
        <Tarih_Date Tarih="08.01.2025" Date="01/08/2025">
        <Currency Kod="JPY" CurrencyCode="JPY"><Unit>100</Unit><Isim>JAPON YENİ</Isim><ForexBuying>22.5</ForexBuying><ForexSelling> </ForexSelling><CrossRateUSD/></Currency>
        <Currency Kod="DEM" CurrencyCode="DEM"><Isim>ALMAN MARKI</Isim></Currency>
        </Tarih_Date>
        """;

    assertThat(
            new TestDataFolder("2025-01-08")
                .balance("cash", "JPY", 1000)
                .file("market/today.xml", xml.getBytes(Charset.forName("ISO-8859-9")))
                .price()
                .totals()
                .cash())
        .isEqualByComparingTo("225");
  }

  @Test
  void tefasIsReadWithTurkishNumbersUnderTitleRows() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .hold("PPX", 1000)
            .file(
                "market/t.csv",
                "Genel Bilgiler",
                "",
                "Tarih,Fon Kodu,Fon Adı,Fiyat,Tedavüldeki Pay Sayısı",
                "22.08.2025,PPX,ÖRNEK,\"9,527\",\"19.303.327,00\"");

    assertThat(inputs.price().value()).isEqualByComparingTo("9527");
  }
}
