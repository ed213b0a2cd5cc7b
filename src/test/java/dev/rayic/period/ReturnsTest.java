package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.bySubject;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.GROSS_RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.MONTH_RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.PREVIOUS_PRICE;
import static dev.rayic.period.PeriodMeasure.RETURN_12_MONTHS_PCT;
import static dev.rayic.period.PeriodMeasure.RETURN_PCT;
import static dev.rayic.period.PeriodMeasure.RETURN_SINCE_LAUNCH_PCT;
import static dev.rayic.period.PeriodMeasure.RETURN_YEAR_TO_DATE_PCT;
import static dev.rayic.period.PeriodMeasure.UNIT_PRICE;
import static dev.rayic.period.PeriodMeasure.YEAR_RETURN_PCT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.nav.Blocked;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected values are worked by hand. */
class ReturnsTest {
  private final PeriodFund fund = new PeriodFund();

  @Test
  void aStoredPriceComesBeforeTefassAndTefasIsDatedADayLater() {
    fund.tefas("2026-05-26", "2026-06-30", day -> day.getMonthValue() == 5 ? "0.8" : "9");
    fund.store(JUNE);
    assertThat(fund.figure(JUNE, PREVIOUS_PRICE).value()).isEqualByComparingTo("0.8");
    assertThat(fund.figure(JUNE, RETURN_PCT).value()).isEqualByComparingTo("25");
    // 22 × 200 of 1,000,000.
    assertThat(fund.figure(JUNE, GROSS_RETURN_PCT).value()).isEqualByComparingTo("25.44");
  }

  @Test
  void tefasStandsInForADayThatWasOnlyBlockedButNotForARejectedPrice() {
    fund.tefas("2026-06-08", "2026-06-09", day -> 5);
    fund.stored.add(june(8), june(9), new Blocked("F", "F", List.of()), null);
    fund.stored.requireApproval();
    fund.store(june(9, 9));
    fund.stored.decide(false, "checker");

    assertThat(steps(fund.figure(june(9, 9), PREVIOUS_PRICE)))
        .contains("The price of 2026-06-08 is 5", "TEFAS's price of 2026-06-09");
    assertThat(fund.figure(june(9, 9), UNIT_PRICE).note())
        .asString()
        .contains("no price for 2026-06-09");
  }

  @Test
  void aPriceOfZeroAndTwoOfTefassThatDisagreeAreNoPrices() {
    fund.tefas("2026-06-08", "2026-06-08", day -> 5);
    fund.tefas("2026-06-08", "2026-06-08", day -> 6);
    fund.store(june(9), 0, 1000, "0");

    assertThat(fund.figure(june(9, 9), RETURN_PCT).note())
        .asString()
        .contains("no price for 2026-06-08, 2026-06-09", "tefas.csv");
  }

  /** 100 in December 2024, and 10 more in each month after. */
  private void risingMonths() {
    fund.tefas(
        "2024-12-31",
        "2026-06-30",
        day -> 100 + 10 * YearMonth.of(2024, 12).until(day, ChronoUnit.MONTHS));
  }

  @Test
  void theLongerReturnsRunFromTheLastPriceBeforeTheirSpans() {
    risingMonths();
    FundPeriod june = fund.measure(JUNE);

    // 280 over 220, and over 160.
    assertThat(bySubject(june.figures(RETURN_YEAR_TO_DATE_PCT))).containsExactly("27.272727");
    assertThat(bySubject(june.figures(RETURN_12_MONTHS_PCT))).containsExactly("75");
    assertThat(bySubject(june.figures(MONTH_RETURN_PCT)))
        .hasSize(12)
        .startsWith("2025-07 6.25")
        .endsWith("2026-06 3.703704");
    assertThat(june.figures(MONTH_RETURN_PCT)).allMatch(month -> month.note() == null);
    assertThat(bySubject(june.figures(YEAR_RETURN_PCT)))
        .containsExactly("2024 -", "2025 120", "2026 27.272727");
    assertThat(june.figures(YEAR_RETURN_PCT).get(2).note())
        .asString()
        .contains("from 2025-12-31 to 2026-06-30 only");
    assertThat(june.figures(RETURN_SINCE_LAUNCH_PCT)).isEmpty();
  }

  @Test
  void aYoungFundsFirstYearRunsFromItsLaunch() {
    risingMonths();
    fund.folder.fund("launched: 2025-03-01");
    FundPeriod june = fund.measure(JUNE);

    // 280 and 220 over 130.
    assertThat(bySubject(june.figures(RETURN_SINCE_LAUNCH_PCT))).containsExactly("115.384615");
    assertThat(bySubject(june.figures(YEAR_RETURN_PCT)))
        .containsExactly("2025 69.230769", "2026 27.272727");
    assertThat(june.figures(YEAR_RETURN_PCT).get(0).note())
        .asString()
        .contains("from 2025-03-03 to 2025-12-31 only");
    assertThat(fund.figure(Period.of(YearMonth.of(2025, 6)), RETURN_12_MONTHS_PCT).note())
        .asString()
        .contains("launched on 2025-03-01", "2024-06-28");
  }

  @Test
  void anOldFundShowsFiveYearsAndNoReturnSinceItsLaunch() {
    fund.folder.fund("launched: 2020-01-02");
    fund.tefas("2021-06-01", "2021-06-01", day -> 1);
    FundPeriod june = fund.measure(JUNE);

    assertThat(june.figures(YEAR_RETURN_PCT))
        .map(Measured::subject)
        .containsExactly("2022", "2023", "2024", "2025", "2026");
    assertThat(june.figures(RETURN_SINCE_LAUNCH_PCT)).isEmpty();
    assertThat(june.figure(RETURN_PCT).orElseThrow().note())
        .asString()
        .contains("no price for 2026-05-26, 2026-06-30");
  }
}
