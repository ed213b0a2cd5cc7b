package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks that need no earlier day. */
class InputChecksTest {
  private static final String DAY = "2026-06-10";
  private static final String BOND =
      "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon";

  private static TestDataFolder fund() {
    return new TestDataFolder(DAY)
        .usualRates()
        .share(DAY, "X.E", 10)
        .balance("cash", "TRY", 100_000);
  }

  private static String said(TestDataFolder inputs, Code code) {
    return inputs.run().findings().stream()
        .filter(finding -> finding.code() == code)
        .map(finding -> finding.message().toString())
        .collect(Collectors.joining("\n"));
  }

  @Test
  void suspectRowsAreNamedAndOrdinaryOnesAreNot() {
    assertThat(said(fund().hold("X.E", 5).hold("X.E", 5), Code.SUSPECT_BOOKS))
        .contains("same as row 2");
    assertThat(said(fund().hold("X.E", -5), Code.SUSPECT_BOOKS)).contains("only a hedge fund");
    assertThat(
            said(
                fund().hold("X.E", 5).pending("X.E,-9," + DAY + ",2026-06-12,90"),
                Code.SUSPECT_BOOKS))
        .contains("More is being sold");
    assertThat(
            said(
                fund()
                    .instruments(
                        "id,kind,start,maturity,rate_pct", "D,deposit,2026-06-01,2026-07-01,42")
                    .hold("D", -5),
                Code.SUSPECT_BOOKS))
        .contains("deposit cannot be negative");
    assertThat(
            said(
                fund().hold("X.E", 9).hold("X.E", -5).hold("X.E", 5).boughtToday("X.E", 5, 10),
                Code.SUSPECT_BOOKS))
        .isEmpty();
    assertThat(said(fund().fund("type: hedge").hold("X.E", -5), Code.SUSPECT_BOOKS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"12,false", "17,true"})
  void aTotalRowMustEqualItsRows(int total, boolean warns) {
    assertThat(
            said(
                    fund()
                        .book(
                            "positions",
                            "fund,instrument,quantity",
                            "F,X.E,5",
                            "F,X.E,7",
                            "Toplam,," + total),
                    Code.SUSPECT_BOOKS)
                .contains("add up to 12"))
        .isEqualTo(warns);
  }

  @Test
  void booksOfAnotherDayBlock() {
    assertThat(
            fund()
                .book("units", "tarih,fund,units", "09.06.2026,F,1000")
                .price()
                .blockedBy(Code.SUSPECT_BOOKS))
        .contains("books of 2026-06-09");
    assertThat(fund().book("units", "tarih,fund,units", "10.06.2026,F,1000").price().codes())
        .isEmpty();
  }

  /** The bond pays 18 every 182 days up to 6 September 2028, and half of the period has passed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "819;91;9|",
        ";;|",
        "850;91;9|maturing on 2028-10-07",
        "819;60;9|next coupon on 2026-08-09",
        "819;91;4.5|accrued interest"
      })
  void termsAreHeldToTheBulletin(String stated, String complaint) {
    TestDataFolder inputs =
        fund()
            .instruments(BOND, "B,bond,2024-09-11,100,2028-09-06,fixed,182D,18")
            .hold("B", 100)
            .file(
                "market/ttb.csv",
                TestDataFolder.DEBT_HEADER + ";VKG/REPO SURESI;KKG;BIRIKMIS FAIZ/KIRA",
                DAY + ";B_KESN_T0;" + DAY + ";;TRY;;107.8;" + stated);

    assertThat(said(inputs, Code.TERMS_MISMATCH))
        .matches(complaint == null ? "" : ".*" + complaint + ".*");
  }

  /** Lira rates ran from about 8% to 55% between 2019 and 2026. */
  @ParameterizedTest
  @CsvSource({
    "8.5,8,false",
    "8.5,40,false",
    "50,55,false",
    "50,5,true",
    "40,0.42,true",
    "40,420,true"
  })
  void aDealsRateIsHeldToTheRepoRateOfItsDay(double repo, double rate, boolean warns) {
    TestDataFolder inputs =
        fund()
            .debtRow(DAY, "S-NORMAL_REPN_T0-ON;" + DAY + ";2026-06-11;TRY;" + repo + ";")
            .instruments(
                "id,kind,start,maturity,rate_pct", "D,deposit," + DAY + ",2026-07-01," + rate)
            .hold("D", 100);

    assertThat(!said(inputs, Code.IMPLAUSIBLE).isEmpty()).isEqualTo(warns);
  }

  @Test
  void theBandsAreData() {
    assertThat(said(fund().fund("fees: {management-pct: 0.02}"), Code.IMPLAUSIBLE))
        .contains("management fee is 0.02%");
    assertThat(
            said(
                fund()
                    .fund("fees: {management-pct: 0.02}")
                    .file("user-config/plausibility.csv", "measure,low,high", "fee-rate,0,5"),
                Code.IMPLAUSIBLE))
        .isEmpty();
  }

  @Test
  void aCrossedQuoteAFarTradeAndAnIdleBondWarn() {
    assertThat(
            said(
                fund()
                    .instruments(
                        "id,kind,currency,issue_date,maturity,coupon_type,period,annual_coupon",
                        "E,eurobond,USD,2024-01-15,2030-01-15,fixed,6M,8")
                    .hold("E", 100)
                    .quotes(DAY + ",17:45,E,99.8,70.2,,,,USD"),
                Code.IMPLAUSIBLE))
        .contains("crossed");
    TestDataFolder idle =
        fund()
            .instruments(BOND, "B,bond,2024-09-11,100,2028-09-06,fixed,182D,18")
            .hold("B", 100)
            .quietDebt(DAY);
    assertThat(said(idle, Code.OLD_PRICE)).contains("rolled from 2024-09-11");
    assertThat(said(idle.debtRow(DAY, "B_KESN_T1;2026-06-11;;TRY;;80"), Code.IMPLAUSIBLE))
        .contains("It traded at 80");
  }

  /**
   * The bill doubles in 730 days, so it stood at 50 × 2^(183/730) = 59.49 on that value date. The
   * bond was at par, and has since paid the 18 that its price of 117.9 held.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "50,2027-06-11,zero,,|2025-12-10|2025-12-11|59.49|false",
        "50,2027-06-11,zero,,|2025-12-10|2025-12-11|62|true",
        "100,2027-06-09,fixed,182D,18|2026-06-08|2026-06-09|117.9|false",
        "100,2027-06-09,fixed,182D,18|2026-06-08|2026-06-09|100|true"
      })
  void aTradeThatTheRulePassesOverIsRolledToTodayBeforeItIsCompared(
      String terms, String day, String valueDate, String price, boolean warns) {
    TestDataFolder inputs =
        fund()
            .instruments(BOND, "B,bond,2025-06-11," + terms)
            .hold("B", 100)
            .quietDebt(DAY)
            .debtRow(day, "B_KESN_T1;" + valueDate + ";;TRY;;" + price);

    assertThat(said(inputs, Code.IMPLAUSIBLE).contains("It traded at")).isEqualTo(warns);
  }
}
