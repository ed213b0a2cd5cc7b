package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A trail must show the figures from which a reader can work the price out again. The price date is
 * 11 June unless a test says otherwise.
 */
class DebtExplanationsTest {
  private static final String DAY = "2026-06-10";
  private static final String BOND =
      "id,kind,currency,issue_date,issue_price,maturity,coupon_type,period,period_coupon,base_index,base_year";

  private static TestDataFolder holding(String day, String terms) {
    return new TestDataFolder(day)
        .usualRates()
        .quietDebt(day)
        .instruments(BOND, "B," + terms)
        .hold("B", 100);
  }

  @Test
  void aBillShowsItsStartItsYieldAndItsDiscounting() {
    holding(DAY, "bond,TRY,,,2027-06-10,zero")
        .trade(DAY, "B", 80)
        .price()
        .explains("Weighted average settlement price", 80)
        .explains("at a yield of", 80, 25)
        .explains("Discounted to 2026-06-11", 100 / Math.pow(1.25, 364 / 365.0));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-06-09,Opening price,70",
    "2026-06-08,Weighted average,80",
    "2026-06-05,Weighted average,80"
  })
  void anOpeningPriceServesOnlyAfterTheLastTrade(String opened, String words, int start) {
    holding(DAY, "bond,TRY,,,2027-06-10,zero")
        .trade("2026-06-08", "B", 80)
        .file("market/opening-prices.csv", "date,instrument,price", opened + ",B,70")
        .price()
        .explains(words, start);
  }

  @Test
  void aBulletinInAnotherCurrencyBlocks() {
    assertThat(
            holding(DAY, "bond,TRY,,,2027-06-10,zero")
                .debtRow(DAY, "B_KESN_T0;" + DAY + ";;USD;;80")
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("in USD");
  }

  @ParameterizedTest
  @CsvSource({"T,0,18", "A,18,0"})
  void byMethodTwoACouponOnThePriceDateIsInThePriceOrInTheBooks(
      String booksTo, int takenOff, int due) {
    FundResultView fund =
        holding("2026-06-09", "bond,TRY,2025-12-10,100,2027-06-09,fixed,182D,18")
            .fund("rules: {coupon-method: 2, flows-in-books-to: " + booksTo + "}")
            .price();

    assertThat(fund.price())
        .isCloseTo(
            ReferenceYield.roll(
                    100, "2025-12-10", DAY, "2026-06-11=18", "2026-12-09=18", "2027-06-09=118")
                - takenOff,
            within(1e-8));
    assertThat(fund.line().price().due()).isEqualTo(due);
    assertThat(fund.explains("Method 2").trail().contains("18 is taken off"))
        .isEqualTo(takenOff > 0);
  }

  @Test
  void byMethodTwoAPastCouponGivesANewStart() {
    holding(DAY, "bond,TRY,2025-12-10,100,2027-06-09,fixed,182D,18")
        .fund("rules: {coupon-method: 2}")
        .price()
        .explains(
            "the new starting price",
            18,
            ReferenceYield.roll(
                    100, "2025-12-10", DAY, "2026-06-11=18", "2026-12-09=18", "2027-06-09=118")
                - 18);
  }

  @Test
  void byMethodOneADueCouponIsNamed() {
    TestDataFolder inputs =
        holding("2026-06-09", "bond,TRY,2025-12-10,100,2027-06-09,fixed,182D,18");

    inputs.price().explains("which the books do not hold yet", 18);
    inputs.fund("rules: {flows-in-books-to: A}").price().explains("in the books already", 18);
  }

  /** The index rises by 1 a day from Friday to Monday, and the coupon is Sunday's. */
  @Test
  void aCpiLinkedBondShowsEachIndexRatio() {
    TestDataFolder inputs =
        holding("2026-06-12", "cpi-bond,TRY,2025-12-14,100,2026-12-13,fixed,182D,2,100,2025")
            .trade("2026-06-12", "B", 204)
            .series("2026-06-12", "CPI-REF-2025", 200)
            .series("2026-06-15", "CPI-REF-2025", 203);
    double later =
        ReferenceYield.roll(102, "2026-06-12", "2026-06-15", "2026-06-14=2", "2026-12-13=102");

    FundResultView fund =
        inputs
            .price()
            .explains("CPI-REF-2025 on 2026-06-12", 200)
            .explains("on the line between", 202)
            .explains("Index ratio on 2026-06-15", 2.03)
            .explains("Without the index", 204, 2, 102)
            .explains("the index of its own date", 2.02, 4.04)
            .explains("With the index", later * 2.03 + 4.04);

    assertThat(fund.line().price().due()).isCloseTo(4.04, within(1e-9));
    assertThat(fund.line().price().accrued()).isCloseTo(2.03 * 2 / 182, within(1e-9));
  }

  /** Half has been repaid, and 146 days of 3.6 a year have accrued on the other half. */
  @Test
  void aEurobondsCleanPriceIsOfWhatIsOutstanding() {
    FundResultView fund =
        holding(DAY, "eurobond,USD,2025-01-15,99,2027-01-15,fixed,6M,3.6")
            .file("coupons.csv", "instrument,date,amount,principal", "B,2026-01-15,3.6,50")
            .quotes(DAY + ",17:45,B,97,99,,,,")
            .price();

    assertThat(
            fund.explains("mid", 97, 99, 98).explains("Clean price", 98, 50, 1.46, 50.46).price())
        .isCloseTo(50.46, within(1e-9));
  }

  @Test
  void aEurobondNamesItsArticleAndIsItsLastPaymentOnItsEve() {
    Function<String, TestDataFolder> quoted =
        when ->
            holding(DAY, "eurobond,USD,2025-01-15,99,2027-01-15,fixed,6M,3.6")
                .quotes(when + ",B,97,99,,,,", DAY + ",12:45,OTHER,1,1,,,,");

    assertThat(quoted.apply(DAY + ",17:45").price().line().price().rule()).isEqualTo("4.4(a)");
    assertThat(quoted.apply("2026-06-09,17:45").price().line().price().rule()).isEqualTo("4.4(c)");
    assertThat(quoted.apply(DAY + ",12:45").asHalfDay().price().line().price().rule())
        .isEqualTo("5(2)");
    assertThat(holding(DAY, "eurobond,USD,2025-06-11,99,2026-06-11,fixed,6M,3.6").price().price())
        .isCloseTo(103.6, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"2026-10-27,INFO", "2026-10-26,WARNING"})
  void onAHalfDayAnOlderMidThanTheLastFullDaysWarns(String quoted, Severity severity) {
    FundResultView fund =
        holding("2026-10-28", "eurobond,USD,2025-01-15,99,2027-01-15,fixed,6M,3.6")
            .fund("rules: {eurobond-half-day: last-full-day}")
            .quotes(quoted + ",17:45,B,97,99,,,,", "2026-10-28,12:45,OTHER,1,1,,,,")
            .price();

    assertThat(fund.finding(Code.STALE_PRICE).severity()).isEqualTo(severity);
  }

  @ParameterizedTest
  @CsvSource({"99,false", "99.5,true"})
  void onAHalfDayACloseThatDiffersFromTheLastPriceWarns(String last, boolean warns) {
    FundResultView fund =
        holding("2026-10-28", "fx-bond,USD,2026-06-10,100,2027-06-09,fixed,182D,2.5")
            .quotes("2026-10-28,12:45,B,,," + last + ",99,,USD")
            .price();

    assertThat(fund.codes().contains(Code.STALE_PRICE)).isEqualTo(warns);
  }

  @Test
  void aTlrefNoteShowsHowItsCouponsWereProjected() {
    Function<String, TestDataFolder> note =
        start ->
            new TestDataFolder(DAY)
                .quietDebt(DAY)
                .instruments(
                    "id,kind,issue_date,issue_price,maturity,coupon_type,period,spread_pct,lag",
                    "N,bond,"
                        + start
                        + ",100,"
                        + LocalDate.parse(start).plusDays(91)
                        + ",tlref-index,91D,3.65,0")
                .hold("N", 100)
                .series(DAY, "TLREF", 36.5)
                .series("2026-06-09", "TLREF-INDEX", 1000)
                .series(DAY, "TLREF-INDEX", 1001);

    // 91 days at 0.1% and a spread of 0.01%.
    assertThat(note.apply(DAY).price().explains("stands for all of it", 36.5).price())
        .isCloseTo(100 * Math.pow(1.1001, 1 / 91.0), within(1e-9));
    note.apply("2026-06-09")
        .price()
        .explains("projected from TLREF-INDEX", 1000, 1001, 3.65)
        .explains("in proportion to its days");
    note.apply("2026-06-09")
        .fund("rules: {tlref-projection: compound}")
        .price()
        .explains("compounded over each period");
  }

  @Test
  void aGoldBondMovesWithGoldAndTheDollar() {
    FundResultView fund =
        holding(DAY, "gold-bond,TRY,2025-12-11,100,2026-06-11,fixed,182D,1")
            .gold(DAY, "1006", 3000, "")
            .trade(DAY, "B", 3900)
            .price();
    double gram = 3000 * 0.0321507465 * 40;

    assertThat(fund.explains("Gram of XAU", 3000, 40, gram).price())
        .isCloseTo(1.01 * gram, within(1e-6));
    assertThat(fund.gainIn(factor -> 0.1)).isCloseTo(0.21 * 1.01 * gram, within(1e-6));
  }
}
