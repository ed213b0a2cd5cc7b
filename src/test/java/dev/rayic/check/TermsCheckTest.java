package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A bond that pays 18 every 182 days, next on Wednesday 9 September 2026 and last on 6 September
 * 2028. Half of its period has passed.
 */
class TermsCheckTest {
  private static final String DAY = "2026-06-10";
  private static final String ISIN = "TRT060928T11";
  private static final String BULLETIN =
      TestDataFolder.DEBT_HEADER + ";VKG/REPO SURESI;KKG;BIRIKMIS FAIZ/KIRA";

  private static TestDataFolder holding(String terms) {
    return new TestDataFolder(DAY)
        .usualRates()
        .quietDebt(DAY)
        .instruments(
            "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
            ISIN + ",bond," + terms)
        .hold(ISIN, 100);
  }

  private static TestDataFolder bond() {
    return holding("2024-09-11,100,2028-09-06,fixed,182D,18");
  }

  private static TestDataFolder stated(TestDataFolder inputs, String day, String cells) {
    return inputs.file(
        "market/stated.csv",
        BULLETIN,
        day + ";" + ISIN + "_KESN_T0;" + day + ";;TRY;;107.8;" + cells);
  }

  /** Each row is the return's type, the maturity, the next coupon's date and its rate. */
  private static TestDataFolder listed(TestDataFolder inputs, String... rows) {
    return inputs.add(
        "market/tbliste_20260610.csv",
        "ISIN Kodu;Yıllık Kupon Sıklığı;Getiri Türü;İtfa Tarihi;Sonraki Kupon Tarihi;Sonraki Kupon Oranı %",
        Stream.of(rows).map(row -> ISIN + ";2;" + row).toArray(String[]::new));
  }

  private static void assertMismatch(TestDataFolder inputs, String mismatch) {
    FundResultView fund = inputs.price();
    fund.totals();
    if (mismatch == null) {
      assertThat(fund.codes()).doesNotContain(Code.TERMS_MISMATCH);
    } else {
      assertThat(fund.finding(Code.TERMS_MISMATCH).message().toString())
          .contains(mismatch, "See market/");
    }
  }

  /** The accrued interest is 9, and may be off by 0.25 and two days' 0.198. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ";;9.44|",
        ";;9.45|is 9.45, and its terms give 9",
        ";;8.56|",
        ";;8.55|is 8.55",
        ";;0|",
        ";92;|next coupon on 2026-09-10",
        "1;;|maturing on 2026-06-11",
        "0;0;|",
        "40000;;|",
        "818.5;;|"
      })
  void againstTheDaysBulletin(String cells, String mismatch) {
    assertMismatch(stated(bond(), DAY, cells), mismatch);
  }

  @Test
  void againstTheBulletinOfItsStartingPrice() {
    assertMismatch(stated(bond(), "2026-06-09", "819;;"), "maturing on 2028-09-05");
  }

  /** It matures on a Saturday, 94 days on, and is paid on the Monday. */
  @ParameterizedTest
  @CsvSource({"93,maturing on 2026-09-11", "94,", "95,", "96,", "97,maturing on 2026-09-15"})
  void aDateMayBeCountedToTheDayOfPayment(int days, String mismatch) {
    assertMismatch(
        holding("2026-06-01,90,2026-09-12,zero")
            .file(
                "market/stated.csv",
                BULLETIN,
                DAY + ";" + ISIN + "_KESN_T0;" + DAY + ";;TRY;;91;" + days + ";;"),
        mismatch);
  }

  /** The rate may be off by 0.01 and 2% of the list's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sabit;06.09.2028;09.09.2026;18|",
        "Sabit;;;|",
        "Sabit;09.06.2028;;|maturing on 2028-06-09",
        "Sabit;06.09.2028;16.09.2026;|next coupon on 2026-09-16, and its terms give 2026-09-09",
        "Sabit;06.09.2028;;18.37|",
        "Sabit;06.09.2028;;18.38|at 18.38, and its terms give 18",
        "Sabit;06.09.2028;;17.64|",
        "Sabit;06.09.2028;;17.63|at 17.63",
        "Değişken;06.09.2028;;25|"
      })
  void againstTheExchangesList(String row, String mismatch) {
    assertMismatch(listed(bond(), row), mismatch);
  }

  @Test
  void oneOfTwoRowsOfTheListIsEnough() {
    assertMismatch(listed(bond(), "Sabit;09.06.2028;;", "Sabit;06.09.2028;;"), null);
  }

  /** This one paid on 3 June, and pays next on 2 December. */
  @ParameterizedTest
  @CsvSource({"03.06.2026,", "02.12.2026,", "02.06.2027,next coupon on 2027-06-02"})
  void nearACouponTheListMayMeanThatOneOrTheNext(String next, String mismatch) {
    assertMismatch(
        listed(
            holding("2025-06-04,100,2027-06-02,fixed,182D,18"), "Sabit;02.06.2027;" + next + ";18"),
        mismatch);
  }

  /** A floater's accrued interest is compared only once its coupon is known. */
  @ParameterizedTest
  @CsvSource({"2026-03-11,", "2026-09-09,accrued interest"})
  void aCouponThatIsNotFixedYetIsNotCompared(String lastKnown, String mismatch) {
    TestDataFolder floater =
        holding("2024-09-11,100,2028-09-06,floating,182D,")
            .file("coupons.csv", "instrument,date,amount", ISIN + "," + lastKnown + ",18");

    assertMismatch(stated(floater, DAY, ";;4.5"), mismatch);
  }
}
