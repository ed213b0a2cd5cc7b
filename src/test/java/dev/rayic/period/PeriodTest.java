package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.june;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodTest {

  @ParameterizedTest
  @ValueSource(strings = {"2026-06", "06.2026", "6/2026"})
  void aMonthMayBeWrittenAsInTurkey(String written) {
    assertThat(Period.ofMonth(written)).contains(june(1, 30));
  }

  @Test
  void anythingElseIsNoMonth() {
    assertThat(Stream.of("2026-13", "June", "2026-06-01"))
        .map(Period::ofMonth)
        .containsOnly(Optional.empty());
  }

  @Test
  void itHasBothItsEnds() {
    assertThat(Stream.of(7, 8, 12, 13))
        .map(day -> june(8, 12).contains(june(day)))
        .containsExactly(false, true, true, false);
    assertThat(june(8, 12).calendarDays()).isEqualTo(5);
    assertThat(june(8, 12).name()).isEqualTo("2026-06-08_2026-06-12");
  }

  @Test
  void onlyAWholeMonthIsAMonthAndOnlyItsLastDayEndsAQuarter() {
    assertThat(JUNE.month()).contains(YearMonth.of(2026, 6));
    assertThat(june(1, 29).month()).isEmpty();
    assertThat(JUNE.endsAQuarter()).isTrue();
    assertThat(june(1, 29).endsAQuarter()).isFalse();
  }
}
