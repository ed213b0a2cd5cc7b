package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.bySubject;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.RISK_VALUE;
import static dev.rayic.period.PeriodMeasure.RISK_VALUE_TO_PUBLISH;
import static dev.rayic.period.PeriodMeasure.VOLATILITY_PCT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guide 9.3.2, on prices whose deviation can be worked by hand. */
class RiskValueTest {
  private final PeriodFund fund = new PeriodFund();

  /** Each week's price is 100 or 102 in turn, so the returns are +2% and −1/51. */
  private static int zigzag(LocalDate day) {
    return ChronoUnit.WEEKS.between(LocalDate.parse("2019-01-07"), day) % 2 == 0 ? 100 : 102;
  }

  /** Five and a half years, with only the Thursdays and the days before a closed one. */
  private void weekEnds(Function<LocalDate, Object> price) {
    fund.tefas(
        "2020-12-01",
        "2026-06-30",
        day ->
            day.getDayOfWeek() == DayOfWeek.THURSDAY
                    || !fund.calendar.next(day).equals(day.plusDays(1))
                ? price.apply(day)
                : null);
  }

  @Test
  void theRiskValueIsTheClassOf260WeeksAndChangesAfterFourMonths() {
    fund.tefas("2020-12-01", "2026-06-30", RiskValueTest::zigzag);
    fund.folder.fund("risk-value: 3");
    // Half the gap between the two returns × √(260 / 259) × √52.
    double expected = 100 * (0.02 + 1 / 51.0) / 2 * Math.sqrt(260.0 / 259 * 52);
    assertThat(fund.figure(JUNE, VOLATILITY_PCT).whole().orElseThrow().doubleValue())
        .isCloseTo(expected, within(1e-6));
    assertThat(fund.figure(JUNE, RISK_VALUE).value()).isEqualByComparingTo("4");
    assertThat(fund.figure(JUNE, RISK_VALUE_TO_PUBLISH).note())
        .asString()
        .contains("must change to 4");
    fund.folder.fund("weekly-return: monday-to-friday");
    assertThat(fund.figure(JUNE, RISK_VALUE).value()).isEqualByComparingTo("1");
  }

  @Test
  void aYoungFundIsIncompleteUnlessItsBenchmarkFillsTheYears() {
    fund.tefas("2026-01-05", "2026-06-30", RiskValueTest::zigzag);
    Measured young = fund.figure(JUNE, RISK_VALUE);
    assertThat(young.status()).isEqualTo(Measured.Status.INCOMPLETE);
    assertThat(young.note()).asString().contains("Only 24 of the 260 weeks");
    fund.folder
        .fund("benchmark: IDX")
        .add(
            "market/series.csv",
            "date,series,value",
            fund
                .calendar
                .businessDays(LocalDate.parse("2021-01-04"), LocalDate.parse("2026-06-30"))
                .stream()
                .map(day -> day + ",IDX," + zigzag(day))
                .toArray(String[]::new));
    assertThat(fund.figure(JUNE, RISK_VALUE).whole()).contains(BigDecimal.valueOf(4));
    assertThat(fund.figure(JUNE, RISK_VALUE).note()).asString().contains("first 236 weeks");
  }

  /** Returns of 0 and x have a sample deviation of x / √2, which is x × √26 in a year. */
  @ParameterizedTest
  @CsvSource({
    "0.39, 1", "0.40, 2", "0.98, 2", "0.99, 3", "1.96, 3", "1.97, 4", "2.94, 4", "2.95, 5",
    "3.92, 5", "3.93, 6", "5.88, 6", "5.89, 7"
  })
  void theClassesStartAt2And5And10And15And20And30(BigDecimal movePct, int riskValue) {
    fund.tefas(
        "2026-06-08",
        "2026-06-26",
        day -> day.isBefore(june(22)) ? 100 : Money.HUNDRED.add(movePct));
    FundPeriod june = fund.measure(JUNE);

    assertThat(june.figure(VOLATILITY_PCT).orElseThrow().value().doubleValue())
        .isCloseTo(movePct.doubleValue() * Math.sqrt(26), within(1e-6));
    assertThat(june.figure(RISK_VALUE).orElseThrow().value()).isEqualByComparingTo("" + riskValue);
  }

  @Test
  void aSplitIsNoVolatility() {
    fund.folder.fund("splits: {2026-06-22: 2}");
    fund.tefas("2026-06-08", "2026-06-26", day -> day.isBefore(june(22)) ? "100" : "51.5");
    assertThat(fund.figure(JUNE, VOLATILITY_PCT).value().doubleValue())
        .isCloseTo(3 * Math.sqrt(26), within(1e-6));
  }

  @Test
  void twoWeeksOfPricesGiveOneReturnOrTwoFromMondayToFriday() {
    fund.tefas("2026-06-15", "2026-06-26", day -> day.equals(june(26)) ? 103 : 100);
    assertThat(fund.figure(JUNE, RISK_VALUE).value()).isNull();
    assertThat(fund.figure(JUNE, RISK_VALUE).note())
        .asString()
        .contains("Only 1 of", "and 2026-06-19.");

    fund.folder.fund("weekly-return: monday-to-friday");
    assertThat(steps(fund.figure(JUNE, VOLATILITY_PCT)))
        .contains("2 weekly returns up to 2026-06-26", "mean of 1.5", "deviation of 2.12132");
  }

  @ParameterizedTest
  @CsvSource({"12, OK", "26, INCOMPLETE"})
  void aWeekWithoutItsFridayEndsEarlyButTheLastMayStillGetIt(int friday, Measured.Status status) {
    weekEnds(day -> day.equals(june(friday)) ? null : zigzag(day));
    FundPeriod june = fund.measure(JUNE);

    assertThat(june.figure(RISK_VALUE).orElseThrow().note())
        .asString()
        .contains("the last day that has: " + june(friday) + ".");
    assertThat(june.figure(RISK_VALUE).orElseThrow().status()).isEqualTo(status);
    assertThat(june.figure(RISK_VALUE_TO_PUBLISH).orElseThrow().status()).isEqualTo(status);
  }

  /** The zigzag's 14.3% is class 4. A rise of a fifth lifts the last three weeks' to about 17%. */
  @ParameterizedTest
  @CsvSource({
    "risk-value: 5, 5, stays: 3 of,",
    "risk-value: 6, 4, must change to 4, 4",
    "'', 4, most frequent,"
  })
  void thePublishedClassStaysIfAnyWeekOfFourMonthsGaveIt(
      String settings, String toPublish, String note, BigDecimal change) {
    weekEnds(day -> zigzag(day) * (day.isBefore(june(8)) ? 10 : 12));
    fund.folder.fund(settings);
    FundPeriod june = fund.measure(JUNE);
    Measured figure = june.figure(RISK_VALUE_TO_PUBLISH).orElseThrow();

    assertThat(figure.value()).isEqualByComparingTo(toPublish);
    assertThat(figure.note()).asString().contains(note);
    assertThat(steps(figure)).contains("17 weeks", ": 5 5 5 4 4");
    assertThat(FundSummary.of(june).newRiskValue()).isEqualTo(change);
  }

  @Test
  void fiveYearsGiveTheRiskValueButNotYetTheFourMonths() {
    weekEnds(day -> day.isBefore(LocalDate.parse("2021-06-01")) ? null : zigzag(day));
    FundPeriod june = fund.measure(JUNE);

    assertThat(bySubject(june.figures(RISK_VALUE))).containsExactly("4");
    assertThat(bySubject(june.figures(RISK_VALUE_TO_PUBLISH))).containsExactly("-");
  }
}
