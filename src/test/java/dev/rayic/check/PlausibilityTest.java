package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each band of plausibility.csv, and each doubt about a price's source, just inside and just
 * outside.
 */
class PlausibilityTest {
  private static final String DAY = "2026-06-10";
  private static final String BOND =
      "id,kind,currency,issue_date,issue_price,maturity,coupon_type,period,period_coupon,annual_coupon,base_index,base_year";

  private static TestDataFolder fund() {
    return new TestDataFolder(DAY).usualRates().quietDebt(DAY).balance("cash", "TRY", 100_000);
  }

  private static TestDataFolder holding(String terms) {
    return fund().instruments(BOND, "B," + terms).hold("B", 100);
  }

  private static TestDataFolder repoAt(TestDataFolder inputs, int overnight) {
    return inputs
        .debtRow(DAY, "S-NORMAL_REPN_T0-1H;" + DAY + ";2026-06-17;TRY;99;")
        .debtRow(DAY, "S-NORMAL_REPN_T0-ON;" + DAY + ";2026-06-11;TRY;" + overnight + ";");
  }

  private static TestDataFolder curves(TestDataFolder inputs, String... points) {
    return inputs.add(
        "market/curves.csv",
        "date,curve,days,rate_pct",
        Stream.of(points).map(point -> DAY + "," + point).toArray(String[]::new));
  }

  private static String said(TestDataFolder inputs, Code code) {
    FundResultView fund = inputs.price();
    fund.totals();
    return fund.fund().findings().stream()
        .filter(finding -> finding.code() == code)
        .map(finding -> finding.message().toString())
        .collect(Collectors.joining("\n"));
  }

  private static void assertDoubt(TestDataFolder inputs, String doubt) {
    assertThat(said(inputs, Code.IMPLAUSIBLE))
        .matches(doubt == null ? "" : ".*" + Pattern.quote(doubt) + ".*");
  }

  /**
   * A bill with a year to run yields 100 / price − 1. A repo rate of 30% narrows the band to 4.5%
   * to 210%.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "98|0|",
        "98.1|0|1.94%, where 2% to 250%",
        "29|0|",
        "28|0|257.14%",
        "95.6|30|",
        "96|30|4.17%, where 4.5% to 210%",
        "32|30|212.5%",
        "98|50|where 7.5% to 250%"
      })
  void aBillsYield(String price, int repo, String doubt) {
    TestDataFolder inputs = holding("bond,TRY," + DAY + "," + price + ",2027-06-10,zero");
    assertDoubt(repo == 0 ? inputs : repoAt(inputs, repo), doubt);
  }

  @ParameterizedTest
  @CsvSource({"2026-06-19,", "2026-06-20,Its yield is"})
  void aYieldOfUnderTenDaysIsNotJudged(String maturity, String doubt) {
    assertDoubt(holding("bond,TRY," + DAY + ",90," + maturity + ",zero"), doubt);
  }

  @ParameterizedTest
  @CsvSource({"2026-06-10,where 6% to", "2026-06-09,where 6% to", "2026-06-08,"})
  void tlrefOfTheDayOrTheDayBeforeStandsInForTheRepoRate(String date, String doubt) {
    assertDoubt(
        holding("bond,TRY," + DAY + ",96,2027-06-10,zero").series(date, "TLREF", 40), doubt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3M,0.49,|coupon for a year is 1.96%",
        "3M,0.5,|",
        "3M,30,|",
        "3M,30.1,|120.4%",
        "3M,,0.18|0.18%"
      })
  void aCoupon(String coupon, String doubt) {
    assertDoubt(holding("bond,TRY," + DAY + ",95,2027-06-10,fixed," + coupon), doubt);
  }

  /** The curve's point nearest to a year, 5%, puts the lowest coupon at 0.4%. TLREF has no say. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.39|where 0.4% to 20%", "0.41|"})
  void aForeignCouponIsHeldToItsOwnCurve(String coupon, String doubt) {
    assertDoubt(
        curves(
                holding("eurobond,USD,2024-01-15,,2030-01-15,fixed,6M,," + coupon),
                "USD,30,2",
                "USD,400,5",
                "USD,900,9")
            .quotes(DAY + ",17:45,B,85,86,,,,USD"),
        doubt);
    assertDoubt(
        fund()
            .series(DAY, "TLREF", 40)
            .instruments(
                "id,kind,currency,start,maturity,rate_pct",
                "D,deposit,USD," + DAY + ",2026-07-01,3")
            .hold("D", 100),
        null);
  }

  /** The index stays at its base, so the real yield of a year's paper is 100 / price − 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "101|",
        "79|where -45% to 25%",
        "150|",
        "151|looks like a reopening's, and it gives a real yield of -33.77%"
      })
  void aCpiLinkedBond(int price, String doubt) {
    TestDataFolder inputs =
        holding("cpi-bond,TRY," + DAY + "," + price + ",2027-06-10,zero,,,,100,2025");
    Stream.of("2026-02-01", "2026-03-01", "2026-04-01")
        .forEach(month -> inputs.series(month, "CPI-2025", 100));
    assertDoubt(inputs, doubt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "forward,USD,2026-09-09,42,,|40|4|20|",
        "forward,USD,2026-09-09,42,,|0.4|4|20|curve TRY has 0.4%",
        "forward,USD,2026-09-09,42,,|40|61|20|curve USD has 61%",
        "option,USD,2026-09-09,42,call,european|40|4|1|",
        "option,USD,2026-09-09,42,call,european|40|4|0.2|volatility of USD is 0.2%",
        "option,USD,2026-09-09,42,call,european|151|4|20|curve TRY has 151%"
      })
  void aModelsCurvesAndVolatility(
      String terms, String lira, String dollar, String volatility, String doubt) {
    assertDoubt(
        curves(fund(), "TRY,90," + lira, "USD,90," + dollar)
            .file("market/vols.csv", "date,underlying,days,vol_pct", DAY + ",USD,90," + volatility)
            .instruments("id,kind,underlying,maturity,strike,right,style", "C," + terms)
            .hold("C", 100),
        doubt);
  }

  @Test
  void aSwapsCurveIsHeldToTheRepoRate() {
    assertDoubt(
        curves(repoAt(fund(), 40), "TRY,90,9")
            .instruments(
                "id,kind,start,maturity,period,rate_pct,fixing_pct",
                "S,rate-swap,2026-03-10,2027-03-10,3M,50,40")
            .hold("S", 100),
        "curve TRY has 9%, where 10% to 150%");
  }

  @ParameterizedTest
  @CsvSource({
    "96,104,",
    "95.9,104.1,crossed or very wide",
    "100,100,",
    "100.01,100,crossed or very wide"
  })
  void aQuoteMayBeEightPercentWide(String bid, String ask, String doubt) {
    assertDoubt(
        holding("eurobond,USD,2024-01-15,,2030-01-15,fixed,6M,,8")
            .quotes(DAY + ",17:45,B," + bid + "," + ask + ",,,,USD"),
        doubt);
  }

  /**
   * Issued at 80 with two years to run, it is at 100 × √0.8 = 89.44 a year later, and 89.42 a day
   * before that. 3% of it is 2.68.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-06-11,92.12,",
    "2026-06-11,92.13,rolled price of 89.44",
    "2026-06-11,86.76,",
    "2026-06-11,86.75,It traded at 86.75",
    "2026-06-12,80,"
  })
  void aTradeThatTheRulePassesOverMayBeThreePercentAway(
      String valueDate, String price, String doubt) {
    assertDoubt(
        holding("bond,TRY,2025-06-11,80,2027-06-11,zero")
            .debtRow(DAY, "B_KESN_T1;" + valueDate + ";;TRY;;" + price),
        doubt);
  }

  @ParameterizedTest
  @CsvSource({
    "2025-12-10,2027-06-11,false",
    "2025-12-09,2027-06-11,true",
    "2025-12-09,2027-06-10,false"
  })
  void aBondIsIdleAfterSixMonthsIfItHasOverAYearToRun(
      String issued, String maturity, boolean idle) {
    assertThat(
            said(holding("bond,TRY," + issued + ",60," + maturity + ",zero"), Code.OLD_PRICE)
                .contains("rolled from " + issued))
        .isEqualTo(idle);
  }
}
