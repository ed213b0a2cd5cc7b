package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the exchange's list settles of a private issue that matures on 9 June 2027, and the row that
 * it asks for otherwise.
 */
class ListedTermsTest {
  private static final String DAY = "2026-06-10";
  private static final String ISIN = "TRT060928T11";

  /**
   * The cells are the security's type, the return's, coupons a year, the next one's rate and date,
   * the date and the currency.
   */
  private static FundResultView listed(String cells) {
    return new TestDataFolder(DAY)
        .file(
            "market/tbliste_20260610.csv",
            "ISIN Kodu;İhraçcı Kurum;İtfa Tarihi;MK Türü;Getiri Türü;Yıllık Kupon Sıklığı;Sonraki Kupon Oranı %;Sonraki Kupon Tarihi;İlk İhraç Tarihi;Para Birimi",
            ISIN + ";Örnek A.Ş. / Example Inc.;09.06.2027;" + cells)
        .trade(DAY, ISIN, 100)
        .hold(ISIN, 100)
        .price();
  }

  @ParameterizedTest
  @CsvSource({
    "Tahvil,BOND",
    "Kira Sertifikası,LEASE_CERTIFICATE",
    "VDMK,ASSET_BACKED",
    "İpotek Teminatlı,COVERED_BOND"
  })
  void datesThatShowItsPeriodsSettleIt(String type, Kind kind) {
    FundResultView fund =
        listed(type + " / Security;Sabit;4;10;09.09.2026;10.06.2026;TRY")
            .explains("a fixed coupon", 10, 91);
    Identity identity = fund.line().price().identity();

    assertThat(fund.price()).isCloseTo(100 * Math.pow(1.1, 1 / 91.0), within(1e-9));
    assertThat(List.of(identity.kind(), identity.name(), identity.issuer()))
        .containsExactly(kind, type, "Örnek A.Ş.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Tahvil;Sabit;4;10;10.09.2026;10.06.2026;TRY|every period has 91 days|bond,TRY,2026-06-10,,2027-06-09,fixed,?,10
          Tahvil;Sabit;4;10;09.09.2026;;TRY|every period has 91 days|bond,TRY,,,2027-06-09,fixed,?,10
          Tahvil;Sabit;4;;;;TRY|no coupon rate|bond,TRY,,,2027-06-09,fixed,?,?
          Tahvil;İskontolu;;;;;|not plain lira debt|bond,?,,,2027-06-09,zero,,
          Tahvil;Değişken;4;10;;;TRY|no formula|bond?,TRY,,,2027-06-09,?,?,10
          Tahvil;TLREF;4;10;;;TRY|period_coupon,spread_pct,lag|bond,TRY,,,2027-06-09,?,?,,?,?
          """)
  void otherwiseItPrintsTheRowToComplete(String cells, String why, String row) {
    assertThat(listed(cells).blockedBy(Code.BAD_TERMS)).contains(why).endsWith(ISIN + "," + row);
  }
}
