package dev.rayic.period;

import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.ISSUED;
import static dev.rayic.period.PeriodMeasure.REDEEMED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

/** The expected values are worked by hand. */
class UnitFlowsTest {
  private final PeriodFund fund = new PeriodFund();

  @Test
  void withNoJournalTheFlowsAreEachDaysChangeAtThePriceOfTheDayBefore() {
    fund.store(LocalDate.parse("2026-06-05"), 2000, 1000, "0");
    fund.store(LocalDate.parse("2026-06-08"), 3300, 1100, "0");
    fund.store(LocalDate.parse("2026-06-09"), 3180, 1060, "0");
    Period two = new Period(LocalDate.parse("2026-06-06"), LocalDate.parse("2026-06-09"));
    assertThat(fund.figure(two, ISSUED).value()).isEqualByComparingTo("200");
    assertThat(fund.figure(two, REDEEMED).value()).isEqualByComparingTo("120");
    assertThat(fund.figure(two, REDEEMED).note()).asString().contains("net");
  }

  @Test
  void aJournalGivesBothSidesAndNeedsNoDayBefore() {
    CarriedFund carried =
        new CarriedFund(
                new TestDataFolder("2026-06-09")
                    .fund("carried-from: 2026-06-09")
                    .balance("cash", "TRY", 1_000_000))
            .next(
                day ->
                    day.journal(
                        "subscribe quantity=10", "subscribe quantity=3", "redeem quantity=4"))
            .next(day -> {});
    FundPeriod two = new PeriodFund(carried).measure(june(10, 11));

    assertThat(steps(two.figure(ISSUED).orElseThrow()))
        .isEqualTo("2026-06-10: 13000.00 lira in 2 orders of the journal.");
    assertThat(two.figure(ISSUED).orElseThrow().value()).isEqualByComparingTo("13000");
    assertThat(two.figure(REDEEMED).orElseThrow().value()).isEqualByComparingTo("4000");
    assertThat(two.figure(REDEEMED).orElseThrow().note()).isNull();
  }

  @Test
  void theFirstDayNeedsTheDayBeforeUnlessItIsTheLaunch() {
    fund.store(june(8, 9));
    assertThat(fund.figure(june(8, 9), ISSUED).note())
        .asString()
        .contains("1 of the 3 valuation days: 2026-06-05");

    fund.folder.fund("launched: 2026-06-08");
    assertThat(fund.figure(june(8, 9), ISSUED).note())
        .asString()
        .contains("net on 1 days", "with which the fund began");
    assertThat(fund.figure(june(9, 9), ISSUED).note())
        .asString()
        .doesNotContain("with which the fund began");
    assertThat(fund.figure(june(8, 9), REDEEMED).note())
        .asString()
        .doesNotContain("with which the fund began");
    assertThat(steps(fund.figure(june(8, 9), REDEEMED))).isEqualTo("No day of the period had any.");
  }
}
