package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CouponScheduleTest {
  private static final String DAY = "2025-08-22";
  private static final String PRICE_DATE = "2025-08-25";

  /**
   * Last traded at 112 on 1 August, before its coupon of 13 August. Each row is
   * date,amount,principal.
   */
  private static FundResultView bond(String terms, String rows) {
    return new TestDataFolder(DAY)
        .instruments(
            "id,kind,issue_date,maturity,coupon_type,period,period_coupon,first_coupon",
            "B,bond," + terms)
        .add(
            "coupons.csv",
            "instrument,date,amount,principal",
            Arrays.stream(rows.split(" ")).map(row -> "B," + row).toArray(String[]::new))
        .trade("2025-08-01", "B", 112)
        .quietDebt(DAY)
        .hold("B", 100)
        .price();
  }

  private static double rolled(String... flows) {
    return ReferenceYield.roll(112, "2025-08-01", PRICE_DATE, flows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-11-12,10, 2026-02-11,10,",
        "2026-02-11,,100",
        "2025-05-14,10, 2026-02-11,10,",
        "2025-08-13,10, 2026-02-11,,100"
      })
  void rowsNeverEraseThePeriodsBeforeOrBetweenThem(String rows) {
    assertThat(bond("2025-02-12,2026-02-11,fixed,91D,10,", rows).price())
        .isCloseTo(rolled("2025-08-13=10", "2025-11-12=10", "2026-02-11=110"), within(1e-9));
  }

  @Test
  void aLongFirstOrLastPeriodIsLeftAsListed() {
    assertThat(
            bond("2025-07-01,2026-03-30,fixed,91D,10,", "2025-11-12,14.7, 2026-03-30,15.2,")
                .price())
        .isCloseTo(rolled("2025-11-12=14.7", "2026-03-30=115.2"), within(1e-9));
    assertThat(
            bond(
                    "2025-07-01,2026-02-11,floating,91D,,2025-11-12",
                    "2025-11-12,14.7, 2026-02-11,10,")
                .price())
        .isCloseTo(rolled("2025-11-12=14.7", "2026-02-11=110"), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-11-12,10, 2026-02-11,10,",
        "2026-02-11,10,",
        "2025-02-12,10, 2025-05-14,10, 2025-11-12,10, 2026-02-11,10,"
      })
  void withNoPeriodAGapSinceTheStartingPriceBlocks(String rows) {
    assertThat(bond("2024-11-13,2026-02-11,fixed,,,", rows).blockedBy(Code.BAD_TERMS))
        .contains("may be missing", "2025-08-01");
  }

  @Test
  void aGapBeforeTheStartingPriceDoesNotMatter() {
    assertThat(
            bond("2024-11-13,2026-02-11,fixed,,,", "2025-08-13,10, 2025-11-12,10, 2026-02-11,10,")
                .price())
        .isCloseTo(rolled("2025-08-13=10", "2025-11-12=10", "2026-02-11=110"), within(1e-9));
  }

  /** From 28 February to 31 August are 184 days, of which 178 have passed on the price date. */
  @Test
  void aNoteFromOneMonthsEndToAnotherAccruesOverLastDays() {
    FundResultView result =
        new TestDataFolder(DAY)
            .usualRates()
            .instruments(
                "id,kind,currency,issue_date,maturity,coupon_type,period,annual_coupon,day_count",
                "E,eurobond,USD,2024-02-29,2027-02-28,fixed,6M,5,ACT/ACT-ICMA")
            .quotes(DAY + ",17:45,E,100,100,,,,USD")
            .hold("E", 100)
            .price();

    assertThat(result.price()).isCloseTo(100 + 2.5 * 178 / 184, within(1e-12));
  }

  @Test
  void aLoneRowOfPrincipalDoesNotMakeFiveYearsOnePeriod() {
    assertThat(
            new TestDataFolder("2026-06-10")
                .usualRates()
                .instruments(
                    "id,kind,issue_date,maturity,coupon_type,annual_coupon",
                    "B,bond,2022-05-25,2027-05-19,fixed,36")
                .file("coupons.csv", "instrument,date,amount,principal", "B,2027-05-19,,100")
                .trade("2026-06-10", "B", 100)
                .hold("B", 1000)
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("Fill in its period");
  }

  /** From 15 February to 11 June there are 116 days on 30/360. */
  @Test
  void aRowMovedForAWeekendLeavesTheEarlierCouponsWhereTheyWere() {
    FundResultView result =
        new TestDataFolder("2026-06-10")
            .usualRates()
            .instruments(
                "id,kind,currency,issue_date,maturity,coupon_type,period,annual_coupon,day_count",
                "B,eurobond,USD,2024-02-15,2027-02-15,fixed,6M,8,30/360")
            .file("coupons.csv", "instrument,date,amount", "B,2026-08-17,4", "B,2027-02-15,4")
            .quotes("2026-06-10,17:45,B,100,100,,,,USD")
            .hold("B", 100)
            .price();

    assertThat(result.price())
        .isBetween(100 + 4 * 116 / 182.0 - 1e-6, 100 + 4 * 116 / 180.0 + 1e-6);
  }
}
