package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a Friday, so a price is rolled by three days towards its one payment. */
class StripTest {
  private static final String DAY = "2025-01-24";
  private static final String PRINCIPAL = "TRT120826A17";
  private static final String COUPON = "TRT130825K15";
  private static final double ROLLED_COUPON = 14.9 * Math.pow(18 / 14.9, 3 / 201.0);

  private static TestDataFolder holding(String isin) {
    return new TestDataFolder(DAY)
        .trade(DAY, isin, isin.equals(COUPON) ? 14.9 : 60)
        .hold(isin, 100);
  }

  private static TestDataFolder listed(String isin, String cells) {
    return holding(isin)
        .file(
            "market/tbliste_20250124.csv",
            "ISIN Kodu;İhraçcı Kurum;MK Türü;Para Birimi;İtfa Tarihi;Getiri Türü;Yıllık Kupon Sıklığı;Sonraki Kupon Oranı %",
            isin + ";Hazine;Devlet Tahvili;TRY;" + cells);
  }

  @ParameterizedTest
  @CsvSource({"12.08.2026;Sabit;2;18", "12.08.2026;İskontolu;-;"})
  void aPrincipalStripPaysAHundredOnce(String cells) {
    FundResultView fund = listed(PRINCIPAL, cells).price();

    assertThat(fund.price()).isCloseTo(60 * Math.pow(100 / 60.0, 3 / 565.0), within(1e-9));
    assertThat(fund.codes()).doesNotContain(Code.TERMS_MISMATCH);
  }

  @Test
  void aCouponStripPaysItsCouponOnce() {
    FundResultView fund = listed(COUPON, "13.08.2025;Sabit;2;18").price();

    assertThat(fund.price()).isCloseTo(ROLLED_COUPON, within(1e-9));
    assertThat(fund.codes()).doesNotContain(Code.TERMS_MISMATCH);
    fund.explains("a strip", 18);
  }

  @ParameterizedTest
  @CsvSource({
    "13.08.2025;İskontolu;-;",
    "12.08.2026;Sabit;2;18",
    "13.08.2025;Sabit;2;1.5",
    "13.08.2025;Değişken;2;18"
  })
  void aCouponStripWhosePaymentTheListDoesNotSettleBlocks(String cells) {
    assertThat(listed(COUPON, cells).price().blockedBy(Code.BAD_TERMS))
        .contains("strip", "coupons.csv");
  }

  @Test
  void aStripsOwnRowMustBeOfOnePayment() {
    String header = "id,kind,maturity,coupon_type,period,period_coupon";

    assertThat(
            holding(PRINCIPAL)
                .instruments(header, PRINCIPAL + ",bond,2026-08-12,fixed,182D,18")
                .price()
                .blockedBy(Code.BAD_ROW))
        .contains("strip");
    TestDataFolder coupon =
        listed(COUPON, "13.08.2025;Sabit;2;18")
            .instruments(header, COUPON + ",bond,2025-08-13,zero,,");
    assertThat(coupon.price().blockedBy(Code.BAD_ROW)).contains("coupons.csv");
    FundResultView stated =
        coupon
            .file("coupons.csv", "instrument,date,amount,principal", COUPON + ",2025-08-13,0,18")
            .price();
    assertThat(stated.price()).isCloseTo(ROLLED_COUPON, within(1e-9));
    assertThat(stated.codes()).doesNotContain(Code.TERMS_MISMATCH);
  }
}
