package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.ISSUED;
import static dev.rayic.period.PeriodMeasure.RETURN_PCT;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A split of the units is told from a return. */
class SplitsTest {
  private final PeriodFund fund = new PeriodFund();

  @ParameterizedTest
  @CsvSource({
    "100, 1, 100, 100",
    "100, 1.02, NaN, 100",
    "250, 1, NaN, 250",
    "10, 2.5, NaN, 4",
    "9, 3, NaN,",
    "65, 10, NaN,",
    "10, 5, 2, 2",
    "10, 5, 1,",
    "7, 1, 7, 7",
    "25, 10, 2.5, 2.5",
    "10, 5, 2.6, 2",
    "10, 5, 2.8,",
    "22, 10, 2, 2",
    "23, 10, 2,",
    "16, 10, 1.6,",
    "1, 10, 0.1, 0.1",
    "1, 10, NaN, 0.1",
    "1, 2, 0.5, 0.5",
    "1, 2, NaN,"
  })
  void thePriceMustJumpByARoundFactorThatTheUnitsShowOrByFourOrMore(
      BigDecimal before, BigDecimal after, double units, Double factor) {
    assertThat(Splits.between(before, after, units).map(BigDecimal::doubleValue))
        .isEqualTo(Optional.ofNullable(factor));
  }

  @Test
  void aSplitIsNoReturnAndNoIssue() {
    fund.store(LocalDate.parse("2026-05-26"), 1_000_000, 10_000, "0");
    JUNE.valuationDays(fund.calendar)
        .forEach(
            day ->
                fund.store(
                    day,
                    day.getDayOfMonth() < 15 ? 1_000_000 : 1_020_000,
                    day.getDayOfMonth() < 15 ? 10_000 : 1_000_000,
                    "0"));
    assertThat(fund.figure(JUNE, RETURN_PCT).value()).isEqualByComparingTo("2");
    assertThat(fund.figure(JUNE, RETURN_PCT).note()).asString().contains("2026-06-15", "100");
    assertThat(fund.figure(JUNE, ISSUED).value()).isEqualByComparingTo("0");
  }

  @Test
  void aHalvedPriceIsASplitIfTheUnitsHaveDoubled() {
    fund.store(june(8), 1_000_000, 10_000, "0");
    fund.store(june(9), 1_010_000, 20_000, "0");
    assertThat(fund.figure(june(9, 9), RETURN_PCT).value()).isEqualByComparingTo("1");
  }

  @Test
  void aHalvedPriceIsALossUnlessTheUserSaysThatItIsASplit() {
    fund.tefas(
        "2026-05-26",
        "2026-06-30",
        day -> day.isBefore(LocalDate.parse("2026-06-15")) ? "10" : "5.1");
    assertThat(fund.figure(JUNE, RETURN_PCT).value()).isEqualByComparingTo("-49");
    fund.folder.fund("splits: {2026-06-15: 2}");
    assertThat(fund.figure(JUNE, RETURN_PCT).value()).isEqualByComparingTo("2");
  }

  @ParameterizedTest
  @CsvSource({"3, '', 0", "2, '', -90", "3, 'splits: {2026-06-15: 1}', -90"})
  void aJumpIsAReturnOverMoreThanTwelveDaysOrIfTheUserSaysSo(
      int before, String settings, int returnPct) {
    fund.folder.fund(settings);
    fund.tefas("2026-06-01", "2026-06-15", Map.of(june(before), 10, june(15), 1)::get);
    Measured figure = fund.figure(june(before + 1, 15), RETURN_PCT);

    assertThat(figure.value()).isEqualByComparingTo("" + returnPct);
    assertThat(figure.note() != null).isEqualTo(returnPct == 0);
    assertThat(steps(figure).contains("× 10 /")).isEqualTo(returnPct == 0);
  }
}
