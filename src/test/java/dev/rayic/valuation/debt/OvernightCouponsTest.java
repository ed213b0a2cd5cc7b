package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Step;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OvernightCouponsTest {
  private static final String HEADER =
      "id,kind,issue_date,issue_price,maturity,coupon_type,period,spread_pct,lag,index";

  private static TestDataFolder note(String day, String terms) {
    return new TestDataFolder(day)
        .instruments(HEADER, "N,bond," + terms)
        .hold("N", 100)
        .quietDebt(day);
  }

  private static List<Double> flows(FundResultView result) {
    return result.line().price().steps().stream()
        .flatMap(step -> step.table().stream())
        .map(Step.Row::amount)
        .toList();
  }

  /** Two coupons published on KAP. On its last eve a note is worth its last payment. */
  @ParameterizedTest
  @CsvSource({
    "2026-04-17,5720.26231,6319.08861,2.50,11.0918",
    "2026-04-29,5783.07346,6388.49162,3.75,11.4037"
  })
  void reproducesPublishedCoupons(
      LocalDate start, String first, String last, String spread, double coupon) {
    String eve = start.plusDays(90).toString();
    FundResultView result =
        note(eve, start + ",100," + start.plusDays(91) + ",tlref-index,91D," + spread + ",1,")
            .series(start.minusDays(1), "TLREF-INDEX", first)
            .series(eve, "TLREF-INDEX", last)
            .price();

    assertThat(result.price() - 100).isCloseTo(coupon, within(0.00005));
  }

  /**
   * From Wednesday to Tuesday with a lag of 1: Wednesday, Thursday, Friday (three days) and Monday.
   */
  @Test
  void accruesByTheAverageAndTheCompoundedRate() {
    UnaryOperator<TestDataFolder> rates =
        inputs ->
            inputs
                .series("2025-08-19", "TLREFK", 36.5)
                .series("2025-08-20", "TLREFK", 73)
                .series("2025-08-21", "TLREFK", 36.5)
                .series("2025-08-22", "TLREFK", 109.5)
                .series("2025-08-19", "TLREFK-INDEX", 100)
                .series("2025-08-25", "TLREFK-INDEX", 101);
    FundResultView average =
        rates
            .apply(note("2025-08-25", "2025-08-20,100,2025-11-19,tlref-average,91D,3.65,1,TLREFK"))
            .price();
    FundResultView compound =
        rates
            .apply(note("2025-08-25", "2025-08-20,100,2025-11-19,tlref-compound,91D,3.65,1,TLREFK"))
            .price();

    assertThat(average.line().price().accrued())
        .isCloseTo(0.1 + 0.2 + 0.3 + 0.3 + 0.06, within(1e-12));
    assertThat(compound.line().price().accrued())
        .isCloseTo((1.001 * 1.002 * 1.003 * 1.003 - 1) * 100 + 0.06, within(1e-12));
  }

  /** With a lag of 2 the index runs from Monday to Thursday: EG is 3, while GGS is 5. */
  @Test
  void accruesAndProjectsByTheIndex() {
    FundResultView result =
        note("2025-08-22", "2025-08-20,100,2026-02-18,tlref-index,91D,3.65,2,")
            .series("2025-08-18", "TLREF-INDEX", 1000)
            .series("2025-08-21", "TLREF-INDEX", 1003)
            .price();
    double coupon = 0.3 * 91 / 3 + 0.91;

    assertThat(result.line().price().accrued())
        .isCloseTo((Math.pow(1.003, 5 / 3.0) - 1) * 100 + 0.05, within(1e-12));
    assertThat(result.price())
        .isCloseTo(
            ReferenceYield.roll(
                100,
                "2025-08-20",
                "2025-08-25",
                "2025-11-19=" + coupon,
                "2026-02-18=" + (100 + coupon)),
            within(1e-9));
    assertThat(result.line().price().rule()).isEqualTo("4.1.1(c)");
  }

  @Test
  void afterACouponDateOnASaturdayTheIndexIsReadADayLater() {
    FundResultView result =
        note("2025-08-22", "2025-05-24,100,2025-11-22,tlref-index,91D,0,2,")
            .file("coupons.csv", "instrument,date,amount", "N,2025-08-23,11")
            .series("2025-08-21", "TLREF-INDEX", 1000)
            .series("2025-08-22", "TLREF-INDEX", 1003)
            .price();

    assertThat(result.line().price().accrued())
        .isCloseTo((Math.pow(1.003, 2 / 3.0) - 1) * 100, within(1e-12));
    assertThat(flows(result))
        .as("no day is observed yet, so the listed coupon repeats")
        .containsExactly(111.0);
  }

  @Test
  void aListedCouponWinsAndAccruesEvenly() {
    FundResultView result =
        note("2025-08-22", "2025-08-20,100,2025-11-19,tlref-index,91D,0,1,")
            .file("coupons.csv", "instrument,date,amount", "N,2025-11-19,9.1")
            .price();

    assertThat(flows(result)).containsExactly(109.1);
    assertThat(result.line().price().accrued()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void theProjectionMayRunFromTheIssueDate() {
    FundResultView result =
        note("2025-08-22", "2025-05-14,100,2025-11-12,tlref-index,91D,0,1,")
            .fund("rules: {tlref-projection-from: issue, tlref-projection: compound}")
            .trade("2025-08-22", "N", 101)
            .series("2025-05-13", "TLREF-INDEX", 1000)
            .series("2025-08-22", "TLREF-INDEX", 1130)
            .price();

    assertThat(flows(result).get(0)).isCloseTo(100 * Math.pow(1.13, 91 / 103.0), within(1e-10));
  }

  @Test
  void aNoteNotYetIssuedPaysTheLatestRate() {
    FundResultView result =
        new TestDataFolder("2025-08-22")
            .instruments(HEADER, "N,bond,2025-08-25,100,2025-11-24,tlref-index,91D,0,1,")
            .pending("N,100,2025-08-22,2025-08-25,100")
            .quietDebt("2025-08-22")
            .series("2025-08-22", "TLREF", 36.5)
            .price();

    assertThat(flows(result).get(0)).isCloseTo(100 + 0.1 * 91, within(1e-10));
  }

  @Test
  void aMissingIndexBlocksExceptTodaysOnAHalfDay() {
    TestDataFolder inputs =
        note("2025-08-22", "2025-08-20,100,2025-11-19,tlref-index,91D,0,1,")
            .series("2025-08-19", "TLREF-INDEX", 1000)
            .series("2025-08-21", "TLREF-INDEX", 1002);

    assertThat(inputs.price().blockedBy(Code.NO_PRICE)).contains("TLREF-INDEX of 2025-08-22");
    assertThat(flows(inputs.asHalfDay().price()).get(0))
        .isCloseTo(100 + 0.2 * 91 / 2, within(1e-10));
    assertThat(inputs.price().codes()).contains(Code.SOURCE_FALLBACK);
  }

  /**
   * The coupon date is Saturday 23 August, so of Friday's three nights one is this period's and two
   * are the next's.
   */
  @Test
  void aPeriodThatEndsInAHolidayCountsOnlyItsOwnNights() {
    FundResultView result =
        note("2025-08-22", "2025-08-20,100,2025-08-26,tlref-average,3D,0,1,")
            .series("2025-08-19", "TLREF", 36.5)
            .series("2025-08-20", "TLREF", 36.5)
            .series("2025-08-21", "TLREF", 73)
            .series("2025-08-22", "TLREF-INDEX", 1000)
            .price();

    assertThat(result.line().price().due()).isCloseTo(0.1 + 0.1 + 0.2, within(1e-12));
    assertThat(result.line().price().accrued()).isCloseTo(2 * 0.2, within(1e-12));
  }

  /** With no lag, Friday's three nights need Friday's rate: 0.1 + 0.2 + 3 × 0.2. */
  @Test
  void onlyOnAHalfDayDoesThePreviousRateStandInForTheDays() {
    TestDataFolder inputs =
        note("2025-08-22", "2025-08-20,100,2025-11-19,tlref-average,91D,0,0,")
            .series("2025-08-20", "TLREF", 36.5)
            .series("2025-08-21", "TLREF", 73)
            .series("2025-08-20", "TLREF-INDEX", 1000)
            .series("2025-08-22", "TLREF-INDEX", 1005);

    assertThat(inputs.price().line().price().accrued()).isNull();
    FundResultView half = inputs.asHalfDay().price();
    assertThat(half.line().price().accrued()).isCloseTo(0.9, within(1e-12));
    assertThat(half.finding(Code.SOURCE_FALLBACK).message().toString()).contains("without TLREF:");
    assertThat(
            inputs
                .remove("market/series.csv")
                .series("2025-08-19", "TLREF", 36.5)
                .series("2025-08-21", "TLREF", 73)
                .series("2025-08-20", "TLREF-INDEX", 1000)
                .series("2025-08-22", "TLREF-INDEX", 1005)
                .price()
                .line()
                .price()
                .accrued())
        .as("nothing stands in for an earlier day's")
        .isNull();
  }
}
