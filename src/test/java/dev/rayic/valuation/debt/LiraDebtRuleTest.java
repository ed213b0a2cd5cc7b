package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.market.Source;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiraDebtRuleTest {
  private static final String FRIDAY = "2025-08-22";
  private static final String MONDAY = "2025-08-25";
  private static final String HEADER =
      "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon,annual_coupon,first_coupon";

  private static TestDataFolder bond(String terms) {
    return new TestDataFolder(FRIDAY)
        .instruments(HEADER, "B," + terms)
        .hold("B", 1_000_000)
        .quietDebt(FRIDAY);
  }

  private static TestDataFolder bill() {
    return bond("bond,2025-05-21,80,2025-11-20,zero,,,,");
  }

  /** A bill grows by the same factor each day. */
  private static double billPrice(double from, int daysCarried, int daysToMaturity) {
    return from * Math.pow(100 / from, daysCarried / (double) daysToMaturity);
  }

  /** The directive prints these prices and yields in Ek/2, from a spreadsheet's solver. */
  @ParameterizedTest
  @CsvSource({
    "1,2023-03-24,100.137409,27.3590587",
    "2,2023-03-22,106.204365,27.6502930",
    "2,2023-03-24,100.196920,27.3071952"
  })
  void reproducesAnnex2(int method, String day, double price, double yieldPct) {
    FundResultView result =
        new TestDataFolder(day)
            .fund("rules: {coupon-method: " + method + "}")
            .instruments(HEADER, "B,bond,2022-12-23,100,2024-12-19,floating,,,,")
            .hold("B", 100)
            .quietDebt(day)
            .file(
                "coupons.csv",
                "instrument,date,amount,known_from",
                "B,2023-03-23,6.2722,",
                "B,2023-06-23,6.2,2023-03-23",
                "B,2023-09-23,,",
                "B,2023-12-23,,",
                "B,2024-03-23,,",
                "B,2024-06-23,,",
                "B,2024-09-23,,",
                "B,2024-12-19,,")
            .price();

    assertThat(result.price()).isCloseTo(price, within(1.5e-6));
    assertThat(result.line().price().yield() * 100).isCloseTo(yieldPct, within(2e-6));
  }

  /** A lease certificate in fund IAT's July 2026 portfolio report on KAP. */
  @Test
  void reproducesAPublishedLine() {
    FundResultView result =
        new TestDataFolder("2026-07-31")
            .instruments(HEADER, "B,lease-certificate,2026-03-18,100,2027-03-18,fixed,,,,")
            .file("coupons.csv", "instrument,date,amount", "B,2027-03-18,42")
            .hold("B", 15_000_000)
            .quietDebt("2026-07-31")
            .price();

    assertThat(result.value()).isEqualByComparingTo("17126505.96");
  }

  @Test
  void fridaysTradeIsCarriedOverTheWeekend() {
    FundResultView result = bill().trade(FRIDAY, "B", 91).price();

    assertThat(result.price()).isCloseTo(billPrice(91, 3, 90), within(1e-10));
    assertThat(result.line().price().source()).isEqualTo(Origin.of("market/ttb-2025-08-22.csv", 3));
    assertThat(result.line().price().rule()).isEqualTo("4.1(1)");
    assertThat(result.codes()).containsOnly(Code.NO_USD_RATE);
  }

  @Test
  void onlySameDayNormalOrdersUpToTheDayAreAnAnchor() {
    FundResultView result =
        bill()
            .trade("2025-08-21", "B", 90)
            .trade(MONDAY, "B", 99)
            .debtRow(FRIDAY, "B_KESN_T1;" + MONDAY + ";;TRY;;95")
            .debtRow(FRIDAY, "B_KESS_T0;" + FRIDAY + ";;TRY;;96")
            .debtRow(FRIDAY, "B_MKTR_T0-ON;" + FRIDAY + ";" + MONDAY + ";TRY;44;44")
            .debtRow(FRIDAY, "B_KESN_T0;" + FRIDAY + ";;TRY;;")
            .price();

    assertThat(result.price()).isCloseTo(billPrice(90, 4, 91), within(1e-10));
  }

  @Test
  void aNextDayTradeServesOnlyWhereAcceptedAndAlone() {
    TestDataFolder inputs =
        bill()
            .fund("rules: {accept-next-day-trades: true}")
            .trade("2025-08-21", "B", 90)
            .debtRow(FRIDAY, "B_KESN_T1;" + MONDAY + ";;TRY;;95");

    assertThat(inputs.price().price()).isCloseTo(95, within(1e-10));
    assertThat(inputs.trade(FRIDAY, "B", 91).price().price())
        .isCloseTo(billPrice(91, 3, 90), within(1e-10));
  }

  @Test
  void fallsBackToAnOpeningPriceAndThenTheIssuePrice() {
    FundResultView fromIssue = bill().price();
    FundResultView fromOpening =
        bill().file("market/opening.csv", "date,instrument,price", "2025-08-12,B,89.125").price();

    assertThat(fromIssue.price()).isCloseTo(billPrice(80, 96, 183), within(1e-10));
    assertThat(fromIssue.codes()).contains(Code.FALLBACK_PRICE, Code.BULLETIN_GAP);
    assertThat(fromOpening.price()).isCloseTo(billPrice(89.125, 13, 100), within(1e-10));
  }

  @Test
  void warnsOnlyOfAGapThatMayHideALaterTrade() {
    assertThat(
            bill()
                .trade("2025-08-20", "B", 90)
                .price()
                .finding(Code.BULLETIN_GAP)
                .message()
                .toString())
        .contains("2025-08-21");
    assertThat(bill().trade("2025-08-20", "B", 90).quietDebt("2025-08-21").price().codes())
        .doesNotContain(Code.BULLETIN_GAP);
  }

  @ParameterizedTest
  @CsvSource({"T,15", "A,0"})
  void aCouponDueOverTheWeekendCountsAtFaceUnlessTheBooksHoldIt(String upTo, double added) {
    FundResultView result =
        bond("covered-bond,2025-02-22,100,2026-02-21,fixed,182D,15,,")
            .fund("rules: {flows-in-books-to: " + upTo + "}")
            .trade(FRIDAY, "B", 112)
            .price();

    assertThat(result.price())
        .isCloseTo(
            ReferenceYield.roll(112, FRIDAY, MONDAY, "2025-08-23=15", "2026-02-21=115") + added,
            within(1e-9));
    assertThat(result.line().price().accrued()).isCloseTo(15 * 2 / 182.0, within(1e-12));
    assertThat(result.line().price().rule()).isEqualTo("4.3(a)");
  }

  @Test
  void aBondRedeemedByThePriceDateIsWorthItsLastPayment() {
    assertThat(
            bond("bond,2025-02-24,80,2025-08-25,zero,,,,").trade(FRIDAY, "B", 99.7).price().value())
        .isEqualByComparingTo("1000000");
  }

  @Test
  void aShortOrLongFirstCouponIsProRatedByDays() {
    FundResultView shortFirst = bond("bond,2025-07-01,100,2026-03-31,fixed,182D,18.2,,").price();
    FundResultView longFirst =
        bond("bond,2025-07-01,100,2026-03-31,fixed,182D,18.2,,2026-03-31").price();

    assertThat(shortFirst.price())
        .isCloseTo(
            ReferenceYield.roll(100, "2025-07-01", MONDAY, "2025-09-30=9.1", "2026-03-31=118.2"),
            within(1e-9));
    assertThat(longFirst.price())
        .isCloseTo(
            ReferenceYield.roll(100, "2025-07-01", MONDAY, "2026-03-31=127.3"), within(1e-9));
  }

  @Test
  void anAnnualCouponIsPaidByTheDaysOfEachPeriod() {
    assertThat(bond("bond,2025-07-01,100,2025-12-30,fixed,91D,,36.5,").price().price())
        .isCloseTo(
            ReferenceYield.roll(100, "2025-07-01", MONDAY, "2025-09-30=9.1", "2025-12-30=109.1"),
            within(1e-9));
  }

  @Test
  void anAmortisingBondPaysItsCouponOnWhatIsOutstanding() {
    FundResultView result =
        bond("asset-backed,2025-07-01,100,2025-12-30,fixed,91D,10,,")
            .file("coupons.csv", "instrument,date,amount,principal", "B,2025-09-30,,40")
            .price();

    assertThat(result.price())
        .isCloseTo(
            ReferenceYield.roll(100, "2025-07-01", MONDAY, "2025-09-30=50", "2025-12-30=66"),
            within(1e-9));
    assertThat(result.line().price().rule()).isEqualTo("4.2(b)");
  }

  @Test
  void aFloaterRepeatsItsLatestKnownCouponAndIgnoresOneAnnouncedLater() {
    FundResultView result =
        bond("bond,2025-04-01,100,2025-12-30,floating,91D,,,")
            .file(
                "coupons.csv",
                "instrument,date,amount,known_from",
                "B,2025-07-01,11,",
                "B,2025-09-30,20,2025-08-25")
            .price();

    assertThat(result.price())
        .isCloseTo(
            ReferenceYield.roll(
                100, "2025-04-01", MONDAY, "2025-07-01=11", "2025-09-30=11", "2025-12-30=111"),
            within(1e-9));
    assertThat(result.codes()).contains(Code.COUPON_NOT_FIXED);
  }

  @Test
  void whatCannotBeValuedSaysWhatToSupply() {
    assertThat(bond("bond,,,2025-11-20,zero,,,,").price().blockedBy(Code.NO_PRICE))
        .contains("issue_price");
    assertThat(bond("bond,2025-02-21,80,2025-08-22,zero,,,,").price().blockedBy(Code.MATURED))
        .contains("2025-08-22");
    assertThat(
            bond("bond,2025-04-01,100,2025-12-30,floating,91D,,,")
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("coupons.csv");
    assertThat(bond("bond,2025-04-01,100,2025-12-30,fixed,,10,,").price().blockedBy(Code.BAD_TERMS))
        .contains("period");
    assertThat(
            bond("bond,2025-04-01,100,2025-12-30,fixed,91D,10,,")
                .file("coupons.csv", "instrument,date,amount", "B,2025-09-29,9")
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("2025-09-29 is not a coupon date");
    assertThat(bond("bond,2025-08-25,80,2026-08-24,zero,,,,").price().blockedBy(Code.BAD_TERMS))
        .contains("pending.csv");
  }

  @Test
  void aBulletinThatDidNotArriveBlocksUnlessAllowed() {
    TestDataFolder inputs = bill().trade("2025-08-21", "B", 90).remove("market/ttb-2025-08-22.csv");

    assertThat(inputs.price().blockedBy(Code.SOURCE_MISSING))
        .contains("ttb202508223.csv", "--allow-missing debt");
    assertThat(inputs.allowMissing(Source.DEBT).price().price())
        .isCloseTo(billPrice(90, 4, 91), within(1e-10));
    assertThat(inputs.price().codes()).contains(Code.SOURCE_FALLBACK);
  }

  @Test
  void anUnreadablePriceIsNotTakenForNoTrade() {
    FundResultView result = bill().trade("2025-08-21", "B", 90).trade(FRIDAY, "B", "9x1").price();

    assertThat(result.blockedBy(Code.BAD_ROW)).contains("AG. ORT. TAKAS FIYATI", "9x1");
  }

  @Test
  void filesThatDisagreeBlockAndCopiesDoNot() {
    TestDataFolder inputs = bill().trade(FRIDAY, "B", 91);
    String row = FRIDAY + ";B_KESN_T0;" + FRIDAY + ";;TRY;;";

    assertThat(
            inputs
                .file("market/copy.csv", TestDataFolder.DEBT_HEADER, row + "91.00")
                .price()
                .price())
        .isCloseTo(billPrice(91, 3, 90), within(1e-10));
    assertThat(
            inputs
                .file("market/copy.csv", TestDataFolder.DEBT_HEADER, row + "91.01")
                .price()
                .blockedBy(Code.CONFLICTING_DATA))
        .contains("market/copy.csv", "market/ttb-2025-08-22.csv");
  }

  @Test
  void aFloatersShortFirstPeriodDoesNotShrinkItsLaterCoupons() {
    assertThat(bond("bond,2025-08-01,100,2025-12-30,floating,91D,10,,").price().price())
        .isCloseTo(
            ReferenceYield.roll(100, "2025-08-01", MONDAY, "2025-09-30=10", "2025-12-30=110"),
            within(1e-9));
  }

  /**
   * Bought at 90 with 130 days to run, it has 127 left on the price date: 100 × 0.9^(127/130) is
   * 90.21909.
   */
  @Test
  void aPolicyMayRoundThePriceBeforeItIsMultiplied() {
    FundResultView result =
        new TestDataFolder("2025-08-22")
            .fund("rules: {debt-price-decimals: 3}")
            .instruments("id,kind,maturity,coupon_type", "B,bond,2025-12-30,zero")
            .trade("2025-08-22", "B", 90)
            .hold("B", 10_000_000)
            .price();

    assertThat(result.value()).isEqualTo("9021900.00");
  }
}
