package dev.rayic.correction;

import static dev.rayic.correction.CorrectedPrices.DAY;
import static dev.rayic.correction.CorrectedPrices.NEXT_DAY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Money;
import dev.rayic.correction.PriceChange.Basis;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AssessmentTest {
  /** To a right price of 1. A loss is the investor's, or the fund's if it is negative. */
  private static PriceChange change(ClassDay of, String old, Basis basis, String... losses) {
    return new PriceChange(
        of,
        old == null ? null : new PriceChange.Revised(1, new BigDecimal(old)),
        null,
        2,
        BigDecimal.ONE,
        BigDecimal.TEN,
        basis,
        List.of(),
        Stream.of(losses)
            .map(
                loss ->
                    new Compensation(
                        "Y", BigDecimal.ONE, BigDecimal.ONE, new BigDecimal(loss), Money.ZERO))
            .toList());
  }

  private static Assessment of(PriceChange... changes) {
    return new Assessment(List.of(changes), List.of());
  }

  private static final ClassDay LIRA = new ClassDay(DAY, "Fon", "A", "TRY");
  private static final PriceChange ORDERED = change(LIRA, "1.02", Basis.ORDERS, "20", "-6", "1.50");
  private static final PriceChange IN_DOLLARS =
      change(new ClassDay(DAY, "Fon", "B", "USD"), "0.97", Basis.ORDERS, "-3");
  private static final PriceChange ESTIMATED =
      change(new ClassDay(NEXT_DAY, "G", "A", "TRY"), "1.01", Basis.ESTIMATE, "7");
  private static final PriceChange FIRST = change(LIRA, null, Basis.FIRST_PRICE);

  @Test
  void theTotalsKeepDirectionsCurrenciesAndEstimatesApart() {
    assertThat(of(ESTIMATED, IN_DOLLARS, ORDERED, FIRST).totals())
        .containsExactly(
            new Assessment.Total("TRY", false, new BigDecimal("21.50"), new BigDecimal("6.00")),
            new Assessment.Total("USD", false, Money.ZERO, new BigDecimal("3.00")),
            new Assessment.Total("TRY", true, new BigDecimal("7.00"), Money.ZERO));
  }

  @Test
  void itNamesItsDaysItsFundsAndTheLargestErrorInEitherDirection() {
    Assessment all = of(FIRST, ESTIMATED, IN_DOLLARS, ORDERED);

    assertThat(all.days()).containsExactly(DAY, NEXT_DAY);
    assertThat(all.funds()).containsExactly("FON", "G");
    assertThat(all.largestError()).contains(IN_DOLLARS);
    assertThat(of(FIRST).largestError()).isEmpty();
  }

  @Test
  void onlyAnAmountForAnOrderCountsAsListed() {
    assertThat(of(ORDERED).listsOrders()).isTrue();
    assertThat(of(ESTIMATED, change(LIRA, "1.0001", Basis.ORDERS)).listsOrders()).isFalse();
    assertThat(of(ESTIMATED).any(Basis.ESTIMATE)).isTrue();
    assertThat(of(ESTIMATED).any(Basis.ORDERS)).isFalse();
  }
}
