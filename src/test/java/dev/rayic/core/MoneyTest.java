package dev.rayic.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
  @Property(tries = 3000, seed = "1")
  void theQuickProductIsTheExactOneRounded(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal quantity =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(4));
    BigDecimal price =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(19));
    assertThat(Money.product(quantity, price, price.doubleValue()))
        .isEqualTo(quantity.multiply(price).setScale(2, RoundingMode.HALF_UP));
  }

  @Property(tries = 20000, seed = "1")
  void theDigitsOfADecimalAreItsUnscaledValue(@ForAll long seed) {
    Random random = new Random(seed);
    long digits = (random.nextLong() % 1_000_000_000_000_000_000L) >> random.nextInt(20);
    assertThat(Money.unscaled(BigDecimal.valueOf(digits, random.nextInt(12) - 2)))
        .isEqualTo(digits);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1.005,1.01",
    "-1,1.005,-1.01",
    "1000,0.0010049999999999999999,1.00",
    "3,0.335,1.01"
  })
  void halfAKurusRoundsAwayFromZero(BigDecimal quantity, BigDecimal price, String value) {
    assertThat(Money.product(quantity, price, price.doubleValue())).isEqualTo(value);
  }

  @Test
  void aColumnKeepsEveryDecimalAsItWas() {
    List<BigDecimal> numbers =
        Stream.of(
                "0",
                "0.00",
                "-12.500",
                "1E+3",
                "123456789012345678901234.5",
                "0.0000000000000000000001")
            .map(BigDecimal::new)
            .toList();
    Decimals column = new Decimals(1);
    numbers.forEach(column::add);
    assertThat(IntStream.range(0, numbers.size()).mapToObj(column::get))
        .containsExactlyElementsOf(numbers);
  }
}
