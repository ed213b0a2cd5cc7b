package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.bySubject;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodMeasure.ALLOCATION_PCT;
import static dev.rayic.period.PeriodMeasure.AVERAGE_TOTAL_VALUE;
import static dev.rayic.period.PeriodMeasure.DAYS_CORRECTED;
import static dev.rayic.period.PeriodMeasure.DAYS_PENDING;
import static dev.rayic.period.PeriodMeasure.EXPENSE;
import static dev.rayic.period.PeriodMeasure.EXPENSE_RATIO_PCT;
import static dev.rayic.period.PeriodMeasure.EXPENSE_REFUND;
import static dev.rayic.period.PeriodMeasure.ISSUED;
import static dev.rayic.period.PeriodMeasure.RETURN_12_MONTHS_PCT;
import static dev.rayic.period.PeriodMeasure.RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.RISK_VALUE;
import static dev.rayic.period.PeriodMeasure.TOTAL_VALUE;
import static dev.rayic.period.PeriodMeasure.UNITS;
import static dev.rayic.period.PeriodMeasure.UNIT_PRICE;
import static dev.rayic.period.PeriodMeasure.VOLATILITY_PCT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.revision.Revision;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is said of a fund's period as a whole. */
class FundPeriodTest {
  private final PeriodFund fund = new PeriodFund();

  @Test
  void aMissingDayLeavesNoFigureAndIsNamed() {
    fund.folder.fund("launched: 2026-06-01");
    JUNE.valuationDays(fund.calendar).stream()
        .filter(day -> day.getDayOfMonth() != 17)
        .forEach(day -> fund.store(day, 1_000_000, 1_000_000, "200"));
    assertThat(
            Stream.of(
                    AVERAGE_TOTAL_VALUE,
                    EXPENSE,
                    EXPENSE_RATIO_PCT,
                    EXPENSE_REFUND,
                    ALLOCATION_PCT,
                    ISSUED)
                .flatMap(measure -> fund.measure(JUNE).figures(measure).stream()))
        .hasSize(7)
        .allSatisfy(
            figure -> {
              assertThat(figure.value()).isNull();
              assertThat(figure.note()).asString().contains("2026-06-17");
            });
  }

  @Test
  void theFiguresAreInTheOrderOfTheirMeasuresAndCloseOnTheLastValuationDay() {
    fund.store(june(12), 3000, 1500, "0");
    FundPeriod week = fund.measure(june(8, 14));

    assertThat(week.figures()).map(Measured::measure).isSorted();
    assertThat(bySubject(week.figures(TOTAL_VALUE))).containsExactly("3000");
    assertThat(bySubject(week.figures(UNITS))).containsExactly("1500");
    assertThat(week.closing().map(Revision::date)).contains(june(12));
    assertThat(week.caveat()).isEmpty();
    assertThat(week.figure(EXPENSE)).isEmpty();
    assertThat(week.figure(DAYS_CORRECTED).orElseThrow().note()).isNull();
    assertThat(fund.figure(june(8, 11), UNITS).note()).asString().contains("2026-06-11");
    assertThat(RETURN_12_MONTHS_PCT.label()).isEqualTo("return-12-months-pct");
  }

  /** A first price of 1, and a second. The decision on that is absent while it is pending. */
  private void revise(int day, boolean firstApproved, long secondValue, Boolean secondApproved) {
    fund.store(june(day), 1000, 1000, "0");
    fund.stored.decide(firstApproved, "checker");
    fund.store(june(day), secondValue, 1000, "0");
    Optional.ofNullable(secondApproved)
        .ifPresent(approved -> fund.stored.decide(approved, "checker"));
  }

  @Test
  void aDayIsCorrectedOnlyIfAnotherPriceHadStood() {
    fund.stored.requireApproval();
    revise(8, true, 1100, true);
    revise(9, true, 1200, null);
    revise(10, false, 1300, true);
    revise(11, true, 1000, null);
    revise(12, true, 1000, true);
    FundPeriod week = fund.measure(june(8, 12));

    assertThat(week.caveat().orElseThrow())
        .hasToString("Corrected: 2026-06-08. Still pending approval: 2026-06-09, 2026-06-11.");
    assertThat(week.figure(DAYS_CORRECTED).orElseThrow().note()).hasToString("2026-06-08");
    assertThat(FundSummary.of(week).positive(DAYS_PENDING)).contains(BigDecimal.valueOf(2));
    assertThat(week.figure(AVERAGE_TOTAL_VALUE).orElseThrow().note())
        .isEqualTo(week.caveat().orElseThrow());
    assertThat(new FundRisk(june(8, 12), fund.days(), new RiskTally(june(8, 12))).corrections())
        .extracting(
            each -> each.now().date(),
            each -> each.old().number(),
            each -> each.now().number(),
            FundRisk.Repricing::waits)
        .containsExactly(tuple(june(8), 1, 2, false), tuple(june(9), 1, 2, true));
  }

  @Test
  void aSummaryGivesThreeReasonsForWhatIsLackingWithTheHeadlinesFirst() {
    fund.folder.fund("launched: 2026-06-08, expense-cap-pct: 3.65");
    fund.store(june(8, 9));
    FundSummary over = FundSummary.of(fund.measure(june(9, 9)));
    FundSummary later = FundSummary.of(fund.measure(june(10, 10)));

    assertThat(over.isOverTheCap()).isTrue();
    assertThat(over.positive(RETURN_PCT)).isEmpty();
    assertThat(over.lacking())
        .map(Measured::measure)
        .startsWith(RISK_VALUE)
        .doesNotContain(VOLATILITY_PCT);
    assertThat(later.isOverTheCap()).isFalse();
    assertThat(later.lacking())
        .map(Measured::measure)
        .containsExactly(UNIT_PRICE, EXPENSE_RATIO_PCT, RISK_VALUE);
  }
}
