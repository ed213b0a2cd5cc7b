package dev.rayic.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.testing.ReferenceYield;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class DiscountingTest {
  private static final LocalDate START = LocalDate.of(2025, 1, 2);

  /** The yields are from the test suites that each row names. */
  @ParameterizedTest
  @CsvFileSource(resources = "/yields.csv", numLinesToSkip = 1)
  void solvesPublishedYields(
      String name, String dates, String amounts, double expected, double tolerance) {
    List<LocalDate> days = Arrays.stream(dates.split(";")).map(LocalDate::parse).toList();
    double[] values = Arrays.stream(amounts.split(";")).mapToDouble(Double::parseDouble).toArray();
    List<Flow> flows =
        IntStream.range(1, days.size()).mapToObj(i -> new Flow(days.get(i), values[i], 0)).toList();

    assertThat(new Discounting(flows, days.get(0)).yieldFromDirtyPrice(-values[0]).orElseThrow())
        .as(name)
        .isCloseTo(expected, within(tolerance));
  }

  @Property(seed = "1")
  void priceToYieldToPrice(
      @ForAll @IntRange(min = 1, max = 60) int periods,
      @ForAll @IntRange(min = 1, max = 182) int first,
      @ForAll @DoubleRange(min = 0, max = 40) double coupon,
      @ForAll @DoubleRange(min = -0.5, max = 80) double rate) {
    List<Flow> flows =
        IntStream.range(0, periods)
            .mapToObj(
                i -> new Flow(START.plusDays(first + 182L * i), coupon, i == periods - 1 ? 100 : 0))
            .toList();
    double price =
        ReferenceYield.presentValue(
            rate,
            START.toString(),
            flows.stream().map(flow -> flow.date() + "=" + flow.amount()).toArray(String[]::new));
    Discounting discounting = new Discounting(flows, START);

    double solved = discounting.yieldFromDirtyPrice(price).orElseThrow();

    assertThat(solved).isCloseTo(rate, within(1e-9 * (1 + rate)));
    assertThat(discounting.dirtyPriceFromYield(solved) / price).isCloseTo(1, within(1e-12));
  }

  @Test
  void refusesRatherThanGuesses() {
    Discounting tomorrow = new Discounting(List.of(new Flow(START.plusDays(1), 0, 100)), START);
    Discounting mixedSigns =
        new Discounting(
            List.of(new Flow(START.plusYears(1), 230, 0), new Flow(START.plusYears(2), -132, 0)),
            START);

    assertThat(tomorrow.yieldFromDirtyPrice(0)).isEmpty();
    assertThat(tomorrow.yieldFromDirtyPrice(Double.NaN)).isEmpty();
    assertThat(tomorrow.yieldFromDirtyPrice(1)).as("100^365 overflows").isEmpty();
    assertThat(tomorrow.yieldFromDirtyPrice(200))
        .as("no double above −100% is low enough")
        .isEmpty();
    assertThat(mixedSigns.yieldFromDirtyPrice(100)).as("both 10% and 20% fit").isEmpty();
    assertThat(new Discounting(List.of(), START).yieldFromDirtyPrice(100)).isEmpty();
  }
}
