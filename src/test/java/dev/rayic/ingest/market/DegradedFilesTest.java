package dev.rayic.ingest.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegradedFilesTest {
  private static final String DAY = "2025-08-22";
  private static final String TEFAS = "Tarih,Fon Kodu,Fon Adı,Fiyat";
  private static final String REST =
      "DL_REQUEST_ID,DL_SNAPSHOT_START_TIME,DL_SNAPSHOT_TZ,IDENTIFIER,RC,PX_LAST,CRNCY";

  private static TestDataFolder foreignFund() {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments("id,kind,currency", "X,foreign-fund,USD")
        .hold("X", 1);
  }

  private static String reply(String program, String fields, String row) {
    return String.join(
        "\n",
        "START-OF-FILE",
        "PROGRAMNAME=" + program,
        "START-OF-FIELDS",
        fields,
        "END-OF-FIELDS",
        "TIMESTARTED=Fri Aug 22 15:45:00 BST 2025",
        "START-OF-DATA",
        row,
        "END-OF-DATA",
        "END-OF-FILE");
  }

  private static List<String> named(TestDataFolder inputs) {
    return inputs.run().otherFindings().stream()
        .map(finding -> finding.origin().place())
        .distinct()
        .toList();
  }

  static Stream<String> useless() {
    return Stream.of(
        reply("getsnap", "ID_BB_GLOBAL", "X|0|1|BBG0|"),
        reply("getdata", "NAME", "X|0|1|A fund|"),
        reply("gethistory", "PX_LAST", "X|0|1|01/02/2019|7|"),
        TEFAS,
        TEFAS + "\nKayıt bulunamadı",
        TEFAS + "\n01/02/2019,AAA,Fon,1.5",
        "Tarih,TP DK USD S YTL\n25-08-2025,41.1234",
        "Tarih,TP DK USD A YTL\n25-08-2025,41.12",
        "{\"resultList\": []}");
  }

  @ParameterizedTest
  @MethodSource("useless")
  void aFileWithNothingUsableIsNamedAndSpoilsNothing(String content) {
    TestDataFolder inputs =
        foreignFund()
            .quotes(DAY + ",17:45,X,,,10,,,USD")
            .file("market/tefas.csv", TEFAS, "22.08.2025,AAA,Fon,2.5")
            .hold("AAA", 2)
            .share(DAY, "SHARE.E", 3)
            .hold("SHARE", 1)
            .file("market/useless", content);

    assertThat(inputs.price().value()).isEqualByComparingTo("408");
    assertThat(named(inputs)).containsExactly("market/useless");
  }

  @Test
  void anAcknowledgementIsNotTheDaysQuotes() {
    assertThat(
            foreignFund()
                .quotes("2025-08-21,17:45,X,,,9,,,USD")
                .file("market/a.resp", reply("getsnap", "ID_BB_GLOBAL", "X|0|1|BBG0|"))
                .price()
                .blockedBy(Code.SOURCE_MISSING))
        .contains("quotes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tarih,TP DK USD A YTL\n22-08-2025,40.99\n25-08-2025,41.02",
        "{\"items\": [{\"Tarih\": \"25-08-2025\", \"TP_DK_USD_A\": \"41.02\"}]}"
      })
  void ratesCutToTwoDecimalsAreNone(String export) {
    FundResultView result =
        new TestDataFolder(DAY).file("market/evds", export).balance("cash", "USD", 1).price();

    assertThat(result.blockedBy(Code.BAD_FILE)).contains("USD have only two decimals");
  }

  @Test
  void buyingRatesAloneDoNotHideAnotherExportsSellingRate() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .file("market/a.csv", "Tarih,TP DK USD A YTL", "25-08-2025,41.0123")
            .file(
                "market/b.csv",
                "Tarih,TP DK USD A YTL,TP DK USD S YTL",
                "25-08-2025,41.0123,41.1234")
            .balance("cash", "TRY", 10_000)
            .balance("payable", "USD", 100);

    assertThat(inputs.price().totals().payables()).isEqualTo("4112.34");
    assertThat(
            inputs
                .file("market/a.csv", "Tarih,TP DK USD A YTL", "25-08-2025,41.0124")
                .price()
                .blockedBy(Code.CONFLICTING_DATA))
        .contains("a.csv");
  }

  @Test
  void aListedPriceOfZeroIsReportedAsSuch() {
    TestDataFolder fund =
        new TestDataFolder(DAY)
            .usualRates()
            .file("market/tefas.csv", TEFAS, "22.08.2025,AAA,Fon,0")
            .hold("AAA", 1);

    assertThat(fund.price().blockedBy(Code.NO_PRICE))
        .contains("market/tefas.csv, row 2 lists a price of 0");
    assertThat(
            fund.add("market/tefas.csv", "", "21.08.2025,AAA,Fon,2")
                .price()
                .finding(Code.STALE_PRICE)
                .message()
                .toString())
        .contains("price of 0", "2025-08-21");
    assertThat(foreignFund().quotes(DAY + ",17:45,X,,,0,,,USD").price().blockedBy(Code.NO_PRICE))
        .contains("price of 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-08-22T15:45:00,BST",
        "2025-08-22T23:45:00,Asia/Tokyo",
        "22.08.2025 10:45,EDT"
      })
  void theRestServicesCsvIsTimedInIstanbul(String taken) {
    FundResultView result =
        foreignFund()
            .file(
                "market/reply.csv",
                "# a comment",
                REST,
                "r," + taken + ",X,0,1050,USd",
                "r," + taken + ",Y,10,,")
            .price();

    assertThat(result.price()).isEqualTo(10.5);
    assertThat(result.trail()).contains("2025-08-22 at 17:45");
  }

  @Test
  void aReplyMayOpenWithComments() {
    assertThat(
            foreignFund()
                .file(
                    "market/a.out",
                    "# requested by the desk",
                    reply("getdata", "PX_LAST", "X|0|1|11|"))
                .price()
                .price())
        .isEqualTo(11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ttb202508221.csv", "ttb geçici.csv"})
  void aProvisionalBulletinNeverCountsAsTheDays(String name) {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .instruments("id,kind,maturity,coupon_type", "B,bond,2025-08-28,zero")
            .hold("B", 100)
            .file(
                "market/" + name,
                TestDataFolder.DEBT_HEADER,
                DAY + ";B_KESN_T0;" + DAY + ";;TRY;;90");

    assertThat(inputs.price().blockedBy(Code.BAD_FILE)).contains("provisional");
    assertThat(inputs.trade(DAY, "B", 98.01).price().price()).isCloseTo(99, within(1e-9));
  }

  /** The trades of 8 February 2023 were cancelled after the earthquakes. */
  @Test
  void theBulletinOfAClosedDayIsNotUsed() {
    TestDataFolder inputs =
        new TestDataFolder("2023-02-08")
            .usualRates()
            .share("2023-02-07", "X.E", 10)
            .share("2023-02-08", "X.E", 9)
            .hold("X.E", 1);

    assertThat(inputs.price().price()).isEqualTo(10);
    assertThat(named(inputs)).containsExactly("market/thb-2023-02-08.csv");
  }
}
