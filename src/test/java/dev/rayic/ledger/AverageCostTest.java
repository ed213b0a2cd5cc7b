package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AverageCostTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      # cost, owned, change, paid, the cost after, the gain
      800,  10,   5,   450, 1250,    0
      800,  10,  -4,  -400,  480,   80
      800,  10, -10,  -700,    0, -100
      800,  10, -15, -1500, -500,  200
      -500, -5,   2,   160, -300,   40
      -500, -5,   8,   880,  330,  -50
      0,     0,  -5,  -500, -500,    0
      """)
  void whatClosesAHoldingRealisesAndTheRestOpensOne(
      BigDecimal cost,
      BigDecimal owned,
      BigDecimal change,
      BigDecimal paid,
      String left,
      String gain) {
    AverageCost after = new AverageCost(cost, Money.ZERO, null).after(owned, change, paid);
    assertThat(after.lira()).isEqualByComparingTo(left);
    assertThat(after.realised()).isEqualByComparingTo(gain);
  }
}
