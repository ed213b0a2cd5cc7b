package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.bySubject;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.BENCHMARK_RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.EXCESS_RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.INFORMATION_RATIO;
import static dev.rayic.period.PeriodMeasure.MONTH_BENCHMARK_PCT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The expected values are worked by hand. */
class BenchmarkTest {
  private final PeriodFund fund = new PeriodFund();

  @Test
  void aBenchmarkIsItsMembersByTheirWeights() {
    fund.tefas("2026-05-26", "2026-06-30", day -> day.getMonthValue() == 5 ? "1" : "1.1");
    fund.folder
        .fund("benchmark: {XU100: 60, REPO: 40}")
        .series("2026-05-26", "XU100", 100)
        .series("2026-06-30", "XU100", 110)
        .series("2026-05-26", "REPO", 50)
        .series("2026-06-30", "REPO", "51.5");
    assertThat(fund.figure(JUNE, BENCHMARK_RETURN_PCT).value()).isEqualByComparingTo("7.2");
    assertThat(fund.figure(JUNE, EXCESS_RETURN_PCT).value()).isEqualByComparingTo("2.8");
    assertThat(fund.figure(JUNE, INFORMATION_RATIO).status()).isEqualTo(Measured.Status.INCOMPLETE);
    assertThat(fund.figure(JUNE, INFORMATION_RATIO).note())
        .asString()
        .contains("no single value for 2026-06-01 – 2026-06-29");
    assertThat(steps(fund.figure(JUNE, BENCHMARK_RETURN_PCT)))
        .contains("XU100: 60% × (110 on 2026-06-30 / 100 on 2026-05-26 − 1)");
    assertThat(bySubject(fund.measure(JUNE).figures(MONTH_BENCHMARK_PCT)))
        .containsExactly("2026-05 -", "2026-06 7.2");
  }

  @Test
  void aCurrencyIsAtItsBuyingRateWhichAHalfDayTakesFromTheDayBefore() {
    fund.folder
        .fund("benchmark: {USD: 80, TRY: 20}")
        .tcmb("2026-05-25", "USD,1,40,41")
        .tcmb("2026-06-30", "USD,1,42,44");

    assertThat(fund.figure(JUNE, BENCHMARK_RETURN_PCT).value()).isEqualByComparingTo("4");
    assertThat(fund.figure(JUNE, EXCESS_RETURN_PCT).note()).asString().contains("no price for");
    assertThat(fund.figure(JUNE, INFORMATION_RATIO).note()).asString().contains("no price for");
  }

  @Test
  void aLevelOfZeroIsLackingAndSpoilsTheDifference() {
    fund.tefas("2026-06-08", "2026-06-09", day -> 1);
    fund.folder
        .fund("benchmark: IDX")
        .series("2026-06-08", "IDX", 0)
        .series("2026-06-09", "IDX", 100);

    assertThat(fund.figure(june(9, 9), EXCESS_RETURN_PCT).note())
        .asString()
        .contains("IDX has no single value for 2026-06-08.");
  }

  @Test
  void theInformationRatioIsTheMeanDailyDifferenceOverItsDeviation() {
    fund.tefas(
        "2026-06-05", "2026-06-09", Map.of(june(5), "100", june(8), "102", june(9), "106.08")::get);
    fund.folder
        .fund("benchmark: IDX")
        .series(june(5), "IDX", 100)
        .series(june(8), "IDX", 101)
        .series(june(9), "IDX", "102.01");
    Measured ratio = fund.figure(june(8, 9), INFORMATION_RATIO);

    // Differences of 1% and 3%: 2 / √2.
    assertThat(ratio.value()).isEqualByComparingTo("1.414214");
    assertThat(steps(ratio)).contains("Over 2 days", "mean of 2", "deviation of 1.414214%");
    assertThat(fund.figure(june(9, 9), INFORMATION_RATIO).note())
        .asString()
        .contains("two days or more");
  }
}
