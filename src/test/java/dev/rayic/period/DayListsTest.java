package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DayListsTest {
  private final PeriodFund fund = new PeriodFund();

  private String listed(List<LocalDate> days) {
    return DayLists.of(days, fund.calendar).toString();
  }

  @Test
  void upToTwelveDaysAreEachNamedAndMoreByTheirRuns() {
    assertThat(listed(june(1, 16).valuationDays(fund.calendar)))
        .startsWith("2026-06-01, 2026-06-02, ")
        .endsWith(", 2026-06-16");
    assertThat(
            listed(
                JUNE.valuationDays(fund.calendar).stream()
                    .filter(day -> day.getDayOfMonth() != 2 && day.getDayOfMonth() != 17)
                    .toList()))
        .isEqualTo("2026-06-01, 2026-06-03 – 2026-06-16, 2026-06-18 – 2026-06-30");
  }

  @Test
  void afterTwelveRunsOnlyTheLastDayIsNamed() {
    List<LocalDate> mondays = Stream.iterate(june(1), day -> day.plusWeeks(1)).limit(14).toList();

    assertThat(listed(mondays.subList(0, 12))).endsWith("2026-08-10, 2026-08-17");
    assertThat(listed(mondays)).endsWith("2026-08-17 and more, up to 2026-08-31");
  }
}
