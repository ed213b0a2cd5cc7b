package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.instrument.Isin;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsinTest {
  private static final String DAY = "2025-01-24";

  /** Türk Hava Yolları's share, and a Treasury bond of 2026. */
  private static final String SHARE = "TRATHYAO91M5";

  private static final String BOND = "TRT020926T17";

  @ParameterizedTest
  @ValueSource(strings = {SHARE, BOND, "US0378331005"})
  void publishedIsinsPassAndAnyOtherLastDigitFails(String isin) {
    assertThat(
            IntStream.range(0, 10)
                .mapToObj(digit -> isin.substring(0, 11) + digit)
                .filter(Isin::isValid))
        .containsExactly(isin);
  }

  @Test
  void anIsinServesForItsCodeAndAWrongDigitIsNamed() {
    TestDataFolder folder =
        new TestDataFolder(DAY)
            .share(DAY, "THYAO.E", 300)
            .instruments("id,kind,isin", "THYAO,share," + SHARE)
            .hold(SHARE, 10);
    assertThat(folder.price().value()).isEqualTo("3000.00");
    assertThat(folder.price().line().price().identity().isin()).isEqualTo(SHARE);
    assertThat(folder.hold("TRATHYAO91M4", 1).price().blockedBy(Code.UNKNOWN_INSTRUMENT))
        .contains("check digit", "give 5");
  }

  private static TestDataFolder listed(
      String returnType, Object coupons, Object coupon, LocalDate... maturities) {
    TestWorkbook list =
        new TestWorkbook()
            .sheet("Liste")
            .row(
                "ISIN Kodu\nISIN Code",
                "İhraçcı Kurum\nIssuer",
                "Getiri Türü\nType of Return",
                "Yıllık Kupon Sıklığı\nCoupon Frequency",
                "Para Birimi\nCurrency",
                "İtfa Tarihi\nMaturity Date",
                "Sonraki Kupon Oranı %\nNext Coupon Rate");
    Arrays.stream(maturities)
        .forEach(
            maturity ->
                list.row(
                    BOND,
                    "T.C. Hazine ve Maliye Bakanlığı",
                    returnType,
                    coupons,
                    "TRY",
                    maturity,
                    coupon));
    return new TestDataFolder(DAY)
        .file("market/tbliste_20250124.xls", list.as("xls"))
        .trade(DAY, BOND, 80)
        .hold(BOND, 1000);
  }

  @Test
  void theExchangesListGivesABillItsTerms() {
    FundResultView fund =
        listed("İskontolu / Discounted", "-", "", LocalDate.parse("2026-01-24")).price();
    // A year at 25%, of which three days have passed by the price date.
    assertThat(fund.price()).isCloseTo(80 * Math.pow(1.25, 3 / 365.0), within(1e-6));
    assertThat(fund.trail()).contains("Terms from the exchange's list", "tbliste_20250124.xls");
  }

  @Test
  void aListedBondIsPricedAsItsOwnRowWouldBeAndThatRowWins() {
    LocalDate maturity = LocalDate.parse("2026-09-02");
    Function<Double, FundResultView> withRow =
        coupon ->
            listed("Sabit / Fixed", 2, 8.0, maturity)
                .instruments(
                    "id,kind,maturity,coupon_type,period,period_coupon",
                    BOND + ",bond,2026-09-02,fixed,182D," + coupon)
                .price();
    assertThat(listed("Sabit / Fixed", 2, 8.0, maturity).price().price())
        .isEqualTo(withRow.apply(8.0).price());
    assertThat(withRow.apply(16.0).price()).isGreaterThan(withRow.apply(8.0).price());
    assertThat(withRow.apply(16.0).finding(Code.TERMS_MISMATCH).message().toString())
        .contains("next coupon at 8");
  }

  @Test
  void whatTheListCannotSettleBlocksWithTheRowToComplete() {
    LocalDate maturity = LocalDate.parse("2026-09-02");
    assertThat(
            List.of(
                listed("Değişken / Variable", 4, 11, maturity),
                listed("Sabit / Fixed", 3, 11, maturity),
                listed("Sabit / Fixed", 2, 1.5, maturity),
                listed("Sabit / Fixed", 2, 8, maturity, maturity.plusDays(182))))
        .allSatisfy(
            folder ->
                assertThat(folder.price().blockedBy(Code.BAD_TERMS))
                    .contains("does not settle", BOND + ",bond", "2026-09-02"));
  }
}
