package dev.rayic.valuation.otc;

import static dev.rayic.valuation.otc.ContractFixtures.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Step;
import java.time.LocalDate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapModelTest {
  private static final String COLUMNS =
      "kind,start,maturity,period,day_count,rate_pct,fixing_pct,spread_pct,curve,leg2_period,leg2_day_count,currency,leg2_currency,strike,leg2_rate_pct";

  private static TestDataFolder swap(Object notional, String cells) {
    TestDataFolder inputs = ContractFixtures.holding(notional, COLUMNS, cells);
    IntStream.of(13, 14, 15, 18, 19, 20, 21)
        .forEach(day -> inputs.series("2025-08-" + day, "TLREF", 30 + day));
    return inputs;
  }

  /**
   * QuantLib's VanillaSwap, OvernightIndexedSwap, ForwardRateAgreement and discounted legs, in the
   * first leg's currency.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10000000|325284.89|rate-swap,2025-01-15,2027-01-15,6M,30/360,42,47,0.5,,3M,ACT/360",
        "10000000|114542.61|rate-swap,2025-08-13,2026-02-11,91D,,41,,,TLREF",
        "10000000|-8543.43|fra,2025-11-20,2026-02-19,,,36",
        "1000000|-54716.44|cross-currency-swap,2025-06-16,2026-12-16,6M,ACT/360,5,49,1,,3M,ACT/365,USD,TRY,39",
        "1000000|-33478.39|cross-currency-swap,2025-06-16,2026-12-16,6M,ACT/360,5,,,,,,USD,TRY,39,38"
      })
  void agreesWithQuantLib(int notional, double value, String cells) {
    assertThat(swap(notional, cells).price().line().price().unitValue().doubleValue() * notional)
        .isCloseTo(value, within(0.01));
  }

  @Property(seed = "7", tries = 40)
  void aSwapAtParIsWorthNothing(
      @ForAll @IntRange(min = 1, max = 55) int curvePct,
      @ForAll @IntRange(min = 1, max = 12) int periods,
      @ForAll @IntRange(min = 0, max = 200) int daysAhead) {
    double par = (Math.pow(1 + curvePct / 100.0, 91 / 365.0) - 1) * 36_500 / 91;
    LocalDate start = LocalDate.parse(DAY).plusDays(daysAhead);
    TestDataFolder inputs =
        swap(
                100_000_000,
                "rate-swap," + start + "," + start.plusDays(91L * periods) + ",91D,," + par)
            .file("market/curves.csv", "date,curve,days,rate_pct", DAY + ",TRY,91," + curvePct);

    assertThat(inputs.price().value()).isEqualByComparingTo("0");
  }

  @Test
  void theRunningPeriodNeedsItsFixingWhichCouponsCsvMayGive() {
    TestDataFolder inputs = swap(1000, "fra,2025-08-10,2025-09-21,,,36.5");

    assertThat(inputs.price().blockedBy(Code.NO_MODEL_INPUT)).contains("fixing_pct");
    assertThat(
            inputs.file("coupons.csv", "instrument,date,amount", "C,2025-09-21,5").price().price())
        .isCloseTo((4.2 - 5) * Math.pow(1.48, -30 / 365.0), within(1e-12));
  }

  @Test
  void anUndatedFixingIsQuestionedOnTheDayItsPeriodBegins() {
    assertThat(swap(1000, "rate-swap,2025-05-23,2025-11-21,91D,,40,47").price().codes())
        .containsExactly(Code.COUPON_NOT_FIXED);
  }

  @Test
  void aSwapFromOneMonthsEndToAnotherPaysOnLastDays() {
    FundResultView result =
        ContractFixtures.holding(
                100,
                "kind,start,maturity,period,rate_pct,fixing_pct",
                "rate-swap,2025-06-30,2026-06-30,3M,40,41")
            .price();

    assertThat(result.line().price().steps())
        .flatMap(Step::table)
        .map(row -> row.date().toString())
        .containsOnly("2025-09-30", "2025-12-31", "2026-03-31", "2026-06-30");
  }

  /**
   * One period is left, which ends in 30 days. The floating dollar leg pays the listed 3 and the
   * fixed lira leg 36.5% for 60 days, each with its principal.
   */
  @Test
  void aListedCouponIsTheFloatingLegsEvenIfThatIsTheFirst() {
    TestDataFolder inputs =
        ContractFixtures.holding(
                100,
                "kind,start,maturity,period,currency,leg2_currency,strike,leg2_rate_pct",
                "cross-currency-swap,2025-07-23,2025-09-21,60D,USD,TRY,40,36.5")
            .file("coupons.csv", "instrument,date,amount", "C,2025-09-21,3");

    assertThat(inputs.price().price())
        .isCloseTo(
            106 * Math.pow(1.48, -30 / 365.0) - 103 * Math.pow(1.045, -30 / 365.0), within(1e-9));
  }
}
