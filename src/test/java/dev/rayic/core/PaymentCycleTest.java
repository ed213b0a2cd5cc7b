package dev.rayic.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentCycleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6M|2024-02-29|2025-02-28||2024-08-31 2025-02-28",
        "3M|2024-09-30|2025-06-30||2024-12-31 2025-03-31 2025-06-30",
        "6M|2024-01-31|2025-06-30||2024-06-30 2024-12-31 2025-06-30",
        "6M|2023-08-30|2025-02-28||2024-02-29 2024-08-30 2025-02-28",
        "6M|2023-08-28|2025-02-28||2024-02-28 2024-08-28 2025-02-28",
        "6M|2024-07-15|2025-06-30||2024-12-30 2025-06-30",
        "6M|2024-07-15|2025-06-30|2024-12-31|2024-12-31 2025-06-30",
        "6M|2024-06-30|2025-06-30|2024-12-30|2024-12-30 2025-06-30",
        "3M|2024-10-01|2025-05-30||2024-11-30 2025-02-28 2025-05-30",
        "91D|2024-12-31|2025-06-30||2025-03-31 2025-06-30",
        "30D|2025-04-30|2025-06-30||2025-05-01 2025-05-31 2025-06-30"
      })
  void paysOnTheDayThatItsKnownDatesShow(
      String period, LocalDate start, LocalDate end, LocalDate listed, String dates) {
    PaymentCycle cycle =
        PaymentCycle.of(
            Tenor.parse(period).orElseThrow(),
            start,
            end,
            Stream.ofNullable(listed).toList(),
            Edition.LATEST);

    assertThat(cycle.dates(start, end)).map(LocalDate::toString).containsExactly(dates.split(" "));
  }

  @Property(seed = "11")
  void withNoRollDayEachDateIsWholePeriodsBeforeTheEnd(
      @ForAll @IntRange(min = 1, max = 200) int count,
      @ForAll boolean inMonths,
      @ForAll @IntRange(max = 1500) int day,
      @ForAll @IntRange(min = 1, max = 4000) int length) {
    LocalDate end = LocalDate.of(2024, 1, 1).plusDays(day);
    LocalDate start = end.minusDays(length);

    assertThat(PaymentCycle.of(new Tenor(count, inMonths)).dates(start, end))
        .isEqualTo(
            IntStream.iterate(0, back -> back + count)
                .mapToObj(back -> inMonths ? end.minusMonths(back) : end.minusDays(back))
                .takeWhile(start::isBefore)
                .sorted()
                .toList());
  }
}
