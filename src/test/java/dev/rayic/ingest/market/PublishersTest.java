package dev.rayic.ingest.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Settings;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.market.ObservationList;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.store.document.MarketDocument;
import dev.rayic.store.document.MarketDocumentPart;
import dev.rayic.store.document.ParsedFile;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up files in each publisher's layout. */
class PublishersTest {

  private static <O extends Observation> List<O> read(
      String name, byte[] bytes, Class<O> topic, String key) {
    ParsedFile parsed =
        ParsedFile.of(
            sink ->
                MarketFileParser.read(bytes, NumberAndDateStyle.of(name, Settings.DEFAULTS), sink));
    assertThat(parsed.summary().findings()).isEmpty();
    return new MarketDocument(name, parsed.on(MarketDocumentPart.OBSERVATIONS)).find(topic, key);
  }

  private static byte[] reply(String headers, String fields, String rows) {
    return ("START-OF-FILE\n"
            + headers
            + "\n# a comment\nSTART-OF-FIELDS\n"
            + fields.replace(' ', '\n')
            + "\nEND-OF-FIELDS\nTIMESTARTED=Fri Aug 22 15:44:30 BST 2025\nSTART-OF-DATA\n"
            + rows
            + "END-OF-DATA\nTIMEFINISHED=Fri Aug 22 15:46:00 BST 2025\nEND-OF-FILE\n")
        .getBytes(UTF_8);
  }

  private static List<String> quotes(byte[] bytes, String key) {
    return read("reply.out", bytes, Quote.class, key).stream()
        .map(
            quote ->
                (quote.date()
                        + " "
                        + quote.time()
                        + " "
                        + quote.field()
                        + " "
                        + quote.value()
                        + " "
                        + quote.currency())
                    .strip())
        .sorted()
        .toList();
  }

  private static String complaint(String name, byte[] bytes) {
    return MarketFileParser.read(
            bytes, NumberAndDateStyle.of(name, Settings.DEFAULTS), new ObservationList())
        .findings()
        .get(0)
        .message()
        .toString();
  }

  @Test
  void getdataIsTimedInIstanbulAndHasNoValueWhereTheReplyHasNone() {
    byte[] bytes =
        reply(
            "PROGRAMNAME=getdata",
            "PX_BID PX_LAST CRNCY LAST_UPDATE_DT",
            "A LN Equity|0|4|N.A.|455.5|GBp|08/22/2025|\nB|10|4|1|1|USD| |\nC|0|4| |N.S.|USD|N.D.|\nD|0|4|7|N.A.|USD|08/07/2025|\n");

    assertThat(quotes(bytes, "A LN EQUITY")).containsExactly("2025-08-22 17:44:30 LAST 455.5 GBp");
    assertThat(quotes(bytes, "B")).isEmpty();
    assertThat(quotes(bytes, "C")).isEmpty();
    assertThat(quotes(bytes, "D")).containsExactly("2025-08-07 23:59:59 BID 7 USD");
  }

  @ParameterizedTest
  @CsvSource({"'',08/07/2025", "DATEFORMAT=ddmmyyyy,07/08/2025", "DATEFORMAT=yyyymmdd,20250807"})
  void gethistoryIsMonthFirstUnlessItSaysOtherwise(String header, String date) {
    byte[] bytes =
        reply(
            "PROGRAMNAME=gethistory\n" + header,
            "PX_LAST",
            "START SECURITY|A|PX_LAST|\nA|"
                + date
                + "|12.5|\nEND SECURITY|A|PX_LAST|0|\nSTART SECURITY|B|PX_LAST|\nB|"
                + date
                + "|1|\nEND SECURITY|B|PX_LAST|10|\n");

    assertThat(quotes(bytes, "A")).containsExactly("2025-08-07 23:59:59 LAST 12.5");
    assertThat(quotes(bytes, "B")).isEmpty();
  }

  @Test
  void getsnapHasFixedColumnsAndATimeOrADate() {
    byte[] bytes =
        reply(
            "PROGRAMNAME=getsnap\nSNAPTIME=1545",
            "",
            "A|0|15|1|1|1|99|100|101| | | |100.5| |15:41:07|98|08/21/2025| |\nB|0|15|1|1|1| | | | | | |50| |08/20/2025| | | |\n");

    assertThat(quotes(bytes, "A"))
        .containsExactly(
            "2025-08-21 23:59:59 CLOSE 98",
            "2025-08-22 17:45 ASK 101",
            "2025-08-22 17:45 BID 99",
            "2025-08-22 17:45 LAST 100.5");
    assertThat(quotes(bytes, "B")).containsExactly("2025-08-20 23:59:59 LAST 50");
  }

  @Test
  void aCutOffOrEncryptedReplyIsNamedForWhatItIs() {
    byte[] whole = reply("PROGRAMNAME=getdata", "PX_LAST", "A|0|1|12.5|\n");

    assertThat(complaint("reply.out", Arrays.copyOf(whole, whole.length - 65))).contains("cut off");
    assertThat(complaint("reply.enc", "begin 600 reply.out\nM9F]O\nend\n".getBytes(UTF_8)))
        .contains("encrypted");
  }

  @Test
  void aDeskExportHasBloombergsNamesExcelsTimesAndErrorCells() throws IOException {
    byte[] bytes =
        TestArchives.workbook(
            List.of(
                List.of("Masa dökümü"),
                List.of("Ticker", "LAST_UPDATE_DT", "LAST_UPDATE", "PX_BID", "PX_LAST", "CRNCY"),
                List.of("A", LocalDate.of(2025, 8, 22), 0.75, "#N/A N/A", 1.25, "USD"),
                List.of("B", "#N/A Invalid Security", "#N/A", "#N/A", "#N/A", "#N/A")));

    assertThat(quotes(bytes, "A")).containsExactly("2025-08-22 18:00 LAST 1.25 USD");
  }

  @Test
  void theMetalsWorkbookIsDatedByItsArchiveAndItsValueDateMayBeNextYear() throws IOException {
    byte[] book =
        TestArchives.workbook(
            List.of(
                List.of("Seriler", "Market Segment", "Fiyat Birimi", "Takas Tarihi", "Adet", "AOF"),
                List.of(
                    "AU_US_S_995.0_BIM_1K_0201",
                    "KMP ALTIN - STANDART (USD)",
                    "USD/OZ",
                    "0201",
                    3,
                    2650.5),
                List.of(
                    "AG_US_S_99.90_GOM_5K_3112",
                    "KMP GUMUS - STANDART (USD)",
                    "USD/OZ",
                    "3112",
                    1,
                    29.5)));

    assertThat(
            read(
                "KMP20241231.zip",
                TestArchives.zip("KMP_Bulten_BISTECH.xlsx", book),
                MetalTrade.class,
                "XAU"))
        .extracting(trade -> trade.date() + " " + trade.valueDate() + " " + trade.average())
        .containsExactly("2024-12-31 2025-01-02 2650.5");
    assertThat(complaint("KMP_Bulten_BISTECH.xlsx", book)).contains("no date inside");
  }

  @Test
  void tlrefsRateAndIndexFiles() {
    byte[] rates =
        "TARIH/DATE;KOD/CODE;DEGER/VALUE;ISLEM HACMI/TRADED VOLUME\n02/01/2025;TLREFK;48.618;15,145,000,000\n\nNOTLAR/NOTES\nDEGER/VALUE;bir not\n"
            .getBytes(StandardCharsets.UTF_16LE);
    byte[] daily =
        "KAYIT SIRA;ENDEKS KODU;TARIH;KAPANIS\nORDER;INDEX CODE;DATE;CLOSING VALUE\n1;BISTTLREF;02/01/2025;3400.12345\n"
            .getBytes(UTF_8);
    byte[] history =
        "Tarih (GG.AA.YYYY) / Date (DD.MM.YYYY);Kapanış Değeri / Closing Value\n02.01.2025;2100,5\n"
            .getBytes(UTF_8);

    assertThat(
            Stream.of(
                    read("a.csv", rates, SeriesPoint.class, "TLREFK"),
                    read("b.csv", daily, SeriesPoint.class, "TLREF-INDEX"),
                    read("BISTTLREFKENDEKSI.csv", history, SeriesPoint.class, "TLREFK-INDEX"))
                .flatMap(List::stream))
        .extracting(point -> point.date() + " " + point.value())
        .containsExactly("2025-01-02 48.618", "2025-01-02 3400.12345", "2025-01-02 2100.5");
  }

  @Test
  void evdsIsDatedADayLateAndYieldsToABulletin() throws IOException {
    byte[] book =
        TestArchives.workbook(
            List.of(
                List.of("Tarih", "TP DK JPY A YTL", "TP DK JPY S YTL", "TP DK JPY C YTL"),
                List.of("22-08-2025", 20.1234, 21.1234, 150),
                List.of("23-08-2025", "", "", ""),
                List.of("25-08-2025", 27.5, 27.7, 150),
                List.of("TP.DK.JPY.A.YTL", "Veri Kaynağı", "TCMB")));
    String json =
        "{\"totalCount\":1,\"items\":[{\"Tarih\":\"25-08-2025\",\"TP_DK_USD_A_YTL\":null,\"TP_DK_JPY_A_YTL\":\"27.5000\",\"UNIXTIME\":{\"$numberLong\":\"1\"}}]}";
    Supplier<TestDataFolder> yen =
        () -> new TestDataFolder("2025-08-22").balance("cash", "JPY", 1000);

    assertThat(yen.get().file("market/evds.xlsx", book).price().totals().cash())
        .isEqualByComparingTo("275");
    assertThat(yen.get().file("market/evds.json", json).price().totals().cash())
        .isEqualByComparingTo("275");
    assertThat(
            yen.get()
                .file("market/evds.xlsx", book)
                .tcmb("2025-08-22", "JPY,100,28,29")
                .price()
                .totals()
                .cash())
        .isEqualByComparingTo("280");
  }

  @Test
  void informationalRatesFillInButAreNoBulletin() {
    TestDataFolder inputs =
        new TestDataFolder("2025-08-22")
            .balance("cash", "HUF", 1000)
            .file(
                "market/info.xml",
                "<Tarih_Date Tarih=\"22.08.2025\"><Currency CurrencyCode=\"HUF\"><Unit>100</Unit><ExchangeRate>12</ExchangeRate></Currency></Tarih_Date>");

    assertThat(inputs.price().blockedBy(Code.SOURCE_MISSING)).contains("TCMB");
    assertThat(inputs.usualRates().price().totals().cash()).isEqualByComparingTo("120");
    assertThat(inputs.price().codes()).containsExactly(Code.FALLBACK_PRICE);
  }

  @Test
  void tefasJson() {
    byte[] json =
        "{\"errorCode\":null,\"resultList\":[{\"fonKodu\":\"PPX\",\"tarih\":\"2025-08-22\",\"fiyat\":3.163587},{\"fonKodu\":\"PPX\",\"tarih\":\"2025-08-21\",\"fiyat\":0}]}"
            .getBytes(UTF_8);

    assertThat(read("t.json", json, FundPrice.class, "PPX"))
        .extracting(price -> price.date() + " " + price.price())
        .containsExactly("2025-08-22 3.163587");
  }
}
