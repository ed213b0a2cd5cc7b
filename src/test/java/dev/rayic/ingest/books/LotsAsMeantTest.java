package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sides and the ledger's own values. The day is a Thursday, AAA is at 10, the dollar at 40, and a
 * night at 36.5% earns a thousandth. A table's lines are parted by " / ", and NIGHT stands for the
 * terms of such a deal.
 */
class LotsAsMeantTest {
  private static final String DAY = "2026-06-11";
  private static final String DEALS =
      "Kıymet;Nominal;Tür;Başlangıç;Vade;Oran;Toplam Değer;Net Dönüş Tutarı";

  private static TestDataFolder folder(String lines) {
    return new TestDataFolder(DAY)
        .usualRates()
        .share(DAY, "AAA.E", 10)
        .balance("cash", "TRY", 50_000_000)
        .book(
            "positions",
            lines
                .replace("DEALS", DEALS)
                .replace("NIGHT", "11.06.2026;12.06.2026;36,5")
                .split(" / ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DEALS / R;1000000;Repo;NIGHT;;                                       | 1001000
      DEALS / R;1000000;Repo;NIGHT;1001000;                                | 1001000
      DEALS / R;1000000;Repo;NIGHT;-1001000;                               | -1001000
      DEALS / R;-1000000;Repo;NIGHT;1001000;                               | -1001000
      DEALS / R;1001000;Ters Repo;NIGHT;1001000;                           | 1001000
      DEALS / R;1001000;Repo;NIGHT;-1001000;                               | -1001000
      DEALS / R;1000000;Ters Repo;NIGHT;1000000;1001000                    | 1001000
      DEALS / R;1235801,57;Ters Repo;NIGHT;;1235801,57                     | 1235801.57
      DEALS / REPO / R;1000000;;NIGHT;;                                    | 1001000
      DEALS / REPO / R;1000000;;NIGHT;; / T.REPO / T;3000000;;NIGHT;;      | 2002000
      DEALS / T.REPO / T;3000000;;NIGHT;; / REPO / R;-1000000;;NIGHT;;     | 2002000
      Kıymet;Nominal (USD);Tür;Başlangıç;Vade;Oran / M;1000;Mevduat;NIGHT  | 40040
      Kıymet;Nominal;Tür;Başlangıç;Vade;Oran;B/A / R;1000;Repo;NIGHT;A     | -1001
      fund;instrument;quantity;Yön / F;AAA;7;Uzun / F;AAA;2;Kısa / F;AAA;1;Kısa | 40
      Kıymet;Adet / VİOP / Kısa / AAA;2 / HİSSE SENETLERİ / AAA;7          | 50
      Kıymet;Adet / VADELİ İŞLEMLER / A-)HİSSE SENETLERİ / AAA;7           | 70
      Kıymet;Adet;İşlem Fiyatı;Toplam Değer / AAA;7;-;#YOK                 | 70
      """)
  void aLotIsReadAsItIsMeant(String lines, String value) {
    assertThat(folder(lines).price().totals().portfolioValue()).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DEALS / R;1000000;Ters Repo;NIGHT;1000000;                           | principal or the amount returned
      DEALS / R;1000000;Ters Repo;NIGHT;-1001000;                          | do not agree
      DEALS / R;1000000;Repo;11.06.2026;12.06.2026;-;;                     | A dash is no price
      DEALS / R;1000000;Repo;NIGHT;#YOK;                                   | Excel's error
      DEALS / Vadeli Mevduat Döviz / M;1000;;NIGHT;;                       | no currency
      Kıymet;Nominal;Tür;Başlangıç;Vade;Oran;Yön / R;1000;TPP;NIGHT;Satış  | is not known here
      Kıymet;Adet;Yön / AAA;-7;Uzun                                        | do not agree
      Kıymet;Adet;Durum / AAA;7;Kısa                                       | head that column side
      """)
  void aDoubtfulLotBlocks(String lines, String cause) {
    assertThat(folder(lines).price().blockedBy(Code.BAD_ROW)).contains(cause);
  }

  /** A repo of the fund TLY in KAP's portfolio report for July 2026, whose value is published. */
  @Test
  void aRepoAsKapPrintsItGivesItsPublishedValue() {
    FundResultView fund =
        new TestDataFolder("2026-07-31")
            .balance("cash", "TRY", 500_000_000)
            .book(
                "positions",
                "MENKUL KIYMET;VADE TARİHİ;NOMİNAL FAİZ ORANI;NOMİNAL DEĞER;SATIN ALIŞ TARİHİ;TOPLAM DEĞER",
                "REPO",
                "R;10.08.2026;42,00;101.150.684,93;31.07.2026;-100.343.824,19")
            .price();
    assertThat(fund.line().quantity()).isEqualByComparingTo("-100000000");
    assertThat(fund.value())
        .isCloseTo(new BigDecimal("-100343824.19"), within(new BigDecimal("0.01")));
  }

  @Test
  void aDealOfTheInstrumentsIsReadAlike() {
    assertThat(
            folder("Kıymet;Nominal;Toplam Değer / R;1001000;-1001000")
                .instruments("id,kind,start,maturity,rate_pct", "R,repo,2026-06-11,2026-06-12,36.5")
                .price()
                .value())
        .isEqualByComparingTo("-1001000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Kıymet;Adet;Toplam Değer / AAA;10000;97000                     |
      Portföy (bin TL) / Kıymet;Adet;Rayiç Değer / AAA;10000;100     |
      Kıymet;Adet;Toplam Değer (USD) / AAA;10000;2500                |
      Kıymet;Adet;Toplam Değer / AAA;10000;1000000                   | its quantity is worth
      Kıymet;Adet;Toplam Değer / AAA;10000;90000                     | its quantity is worth
      Kıymet;Adet;Toplam Değer / AAA;10000;-100000                   | something that the fund owes
      Kıymet;Adet;Toplam Değer / AAA;1;10 / AAA;-;100000             | its quantity is 0
      Kıymet;Nominal;Tür;Başlangıç;Vade;Oran;Döviz;Değer / M;1001;Mevduat;NIGHT;USD;40040 | amount returned
      Kıymet;Nominal;Tür;Başlangıç;Vade;Oran;Döviz;Değer / M;1000;Mevduat;NIGHT;USD;40040 |
      """)
  void theLedgersOwnValueIsAControl(String lines, String cause) {
    FundResultView fund = folder(lines).price();
    if (cause == null) {
      assertThat(fund.codes()).doesNotContain(Code.SUSPECT_BOOKS, Code.BAD_ROW);
    } else {
      assertThat(fund.finding(Code.SUSPECT_BOOKS).message().toString()).contains(cause);
    }
  }

  @Test
  @Tag("slow")
  void aValueThatPricingIgnoresIsStillReconciled(@TempDir Path temp) throws IOException {
    CliDriver cli =
        new CliDriver(temp)
            .with(folder("Kıymet;Adet;Toplam Değer / AAA;10000;1"))
            .configured("input: {headings: {Toplam Değer: ignore}}");
    assertThat(cli.run("run", "--date", DAY).expect(0).out())
        .doesNotContain("its quantity is worth");
    Path theirs = temp.resolve("saklama.csv");
    String[] reconcile = {"reconcile", "--date", DAY, "--against", theirs.toString()};
    Files.writeString(theirs, "Kıymet;Adet;Toplam Değer\nAAA;10000;90000\n");
    assertThat(cli.run(reconcile).expect(1).out()).contains("AAA");
    Files.writeString(theirs, "Kıymet;Adet;Toplam Değer (bin TL)\nAAA;10000;100\n");
    cli.run(reconcile).expect(0);
    Files.writeString(theirs, "Kıymet;Adet;Toplam Değer\nAAA;10000;$100000\n");
    assertThat(cli.run(reconcile).expect(2).err()).contains("must be in TRY");
  }

  @ParameterizedTest
  @CsvSource({
    "E,US0378331005,,US0378331005 Corp",
    "US0378331005,,,US0378331005@BVAL Govt",
    "E,,US0378331005 Corp,US0378331005 corp",
    "E,,US0378331005 Corp,US0378331005",
    "US0378331005 Corp,,,US0378331005 Corp"
  })
  void aCodeAsBloombergWritesItFindsItsInstrument(
      String id, String isin, String ticker, String code) {
    FundResultView fund =
        new TestDataFolder("2026-06-10")
            .usualRates()
            .instruments(
                "id,isin,ticker,kind,currency,maturity,coupon_type",
                String.join(",", id, isin, ticker, "eurobond,USD,2030-01-01,zero"))
            .quotes("2026-06-10,17:45,US0378331005 Corp,90,90,,,,USD")
            .hold(code, 100)
            .price();

    // 100 × 90% × 40.
    assertThat(fund.value()).isEqualTo("3600.00");
  }
}
