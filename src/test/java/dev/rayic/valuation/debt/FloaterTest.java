package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Price;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloaterTest {
  private static final String DAY = "2025-08-22";

  private static TestDataFolder floater(String issued, String firstCoupon, String... rows) {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments(
            "id,kind,issue_date,maturity,coupon_type,period,period_coupon",
            "B,bond," + issued + ",2026-02-11,floating,91D," + firstCoupon)
        .add("coupons.csv", "instrument,date,amount,principal", rows)
        .hold("B", 100);
  }

  /** 12 on 100 outstanding is 9.6 on 80, and 6 on 50. */
  @ParameterizedTest
  @CsvSource({"'',12", "12,''"})
  void theCouponContinuesPerHundredOutstanding(String inTerms, String listed) {
    TestDataFolder inputs =
        floater("2025-05-14", inTerms, "B,2025-08-13," + listed + ",20", "B,2025-11-12,,30")
            .trade("2025-08-01", "B", 110)
            .quietDebt(DAY);
    String[] flows = {"2025-08-13=32", "2025-11-12=39.6", "2026-02-11=56"};

    assertThat(inputs.price().price())
        .isCloseTo(ReferenceYield.roll(110, "2025-08-01", "2025-08-25", flows), within(1e-9));
    double afterCoupon =
        ReferenceYield.roll(110, "2025-08-01", "2025-08-13", "2025-08-14=32", flows[1], flows[2])
            - 32;
    assertThat(inputs.fund("rules: {coupon-method: 2}").price().price())
        .isCloseTo(
            ReferenceYield.roll(afterCoupon, "2025-08-13", "2025-08-25", flows), within(1e-9));
  }

  @Test
  void pastItsFirstPeriodAFloaterNeedsItsFixing() {
    assertThat(floater("2025-08-13", "12").trade(DAY, "B", 101).price().codes()).isEmpty();
    assertThat(floater("2025-05-14", "12").trade(DAY, "B", 101).price().codes())
        .containsExactly(Code.COUPON_NOT_FIXED);
    assertThat(floater("2025-05-14", "12", "B,2025-11-12,11,").trade(DAY, "B", 101).price().codes())
        .isEmpty();
  }

  /**
   * At 10 a quarter and a yield to match, it is worth 110 on its next coupon date whatever rates
   * do, so only the 79 days until then are at risk.
   */
  @Test
  void itsLaterCouponsFollowARateShock() {
    double yield = Math.pow(1.1, 365 / 91.0) - 1;
    FundResultView result =
        floater("2025-08-13", "10").trade(DAY, "B", 110 / Math.pow(1.1, 82 / 91.0)).price();

    assertThat(result.line().price().exposure().unitValue().applyAsDouble(factor -> 0.15) * 100)
        .isCloseTo(110 / Math.pow(1.15 + yield, 79 / 365.0), within(1e-8));
  }

  /** From the price date, 25 August, there are 79 days to the next coupon. */
  @Test
  void itsDurationRunsToItsNextCoupon() {
    Price price = floater("2025-05-14", "12").trade(DAY, "B", 101).price().line().price();

    assertThat(price.exposure().term().maturityDays()).isEqualTo(79);
    assertThat(price.exposure().term().duration())
        .isCloseTo(79 / 365.0 / (1 + price.yield()), within(1e-12));
  }
}
