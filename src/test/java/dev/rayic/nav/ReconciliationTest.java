package dev.rayic.nav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.nav.Reconciliation.Figure;
import dev.rayic.nav.Reconciliation.Measure;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Our fund has 1,000 units at 2: 100 X at 10, and a bond of 2,000 that is half provided for. */
class ReconciliationTest {
  private static final String DAY = "2026-06-10";
  private static final String ISIN = "TRT060928T11";

  private static final FundResult OURS =
      new TestDataFolder(DAY)
          .usualRates()
          .fund("classes: {A: TRY, B: USD}")
          .share(DAY, "X.E", 10)
          .hold("X.E", 100)
          .instruments("id,kind,maturity,coupon_type,isin", "B,bond,2028-09-06,zero," + ISIN)
          .hold("B", 2000)
          .override("F", "B", 100)
          .file("provisions.csv", "fund,instrument,from,pct,reason", "F,B,2026-06-01,50,default")
          .price()
          .fund();

  private static Figure figure(String subject, Measure measure, String amount) {
    return new Figure("F", subject, "", measure, new BigDecimal(amount));
  }

  private static Reconciliation against(Figure... theirs) {
    return Reconciliation.of(Set.of("F", "G"), key -> OURS, List.of(theirs), BigDecimal.ONE);
  }

  private static List<String> gaps(Figure... theirs) {
    return against(theirs).differences().stream()
        .map(
            gap ->
                gap.subject()
                    + " "
                    + gap.measure()
                    + " "
                    + gap.difference().stripTrailingZeros().toPlainString())
        .toList();
  }

  @Test
  void equalFiguresAreCountedAndAnotherFundIsNamed() {
    Reconciliation same =
        against(
            figure("", Measure.UNIT_PRICE, "2"),
            figure("B", Measure.UNIT_PRICE, "0.05"),
            figure("", Measure.TOTAL_VALUE, "2000"),
            figure("X", Measure.QUANTITY, "60"),
            figure("X", Measure.QUANTITY, "40"),
            figure("X", Measure.PRICE, "10"),
            figure(ISIN, Measure.QUANTITY, "2000"),
            figure(ISIN, Measure.VALUE, "2000"),
            figure(ISIN, Measure.VALUE, "-1000"));

    assertThat(same).isEqualTo(new Reconciliation(List.of(), 7, List.of("G")));
  }

  @Test
  void theToleranceIsOneBasisPointOfTheirFigure() {
    assertThat(gaps(figure("", Measure.TOTAL_VALUE, "2000.2"))).isEmpty();
    assertThat(gaps(figure("", Measure.TOTAL_VALUE, "1999.8"))).containsExactly(" TOTAL_VALUE 0.2");
  }

  @Test
  void theFundsFiguresComeFirstAndThenTheLargestValues() {
    assertThat(
            gaps(
                figure("X", Measure.PRICE, "10"),
                figure("X", Measure.PRICE, "11"),
                figure("X", Measure.PRICE, "10.5"),
                figure("X", Measure.VALUE, "1100"),
                figure("Z", Measure.VALUE, "5"),
                figure("", Measure.TOTAL_VALUE, "2001"),
                figure("A", Measure.UNIT_PRICE, "2.1")))
        .containsExactly(
            "A UNIT_PRICE -0.1",
            " TOTAL_VALUE -1",
            "B VALUE 1000",
            "X.E VALUE -100",
            "Z VALUE -5",
            "X.E PRICE -1");
  }

  @Test
  void aKurusInALinesValueIsRounding() {
    FundResult small = new TestDataFolder(DAY).share(DAY, "X.E", 1).hold("X.E", 1).price().fund();

    assertThat(
            Stream.of("1.01", "1.02")
                .map(
                    value ->
                        Reconciliation.of(
                                Set.of("F"),
                                key -> small,
                                List.of(figure("X", Measure.VALUE, value)),
                                BigDecimal.ONE)
                            .differences()
                            .size()))
        .containsExactly(0, 1);
  }

  @Test
  void aQuantityHasNoTolerance() {
    assertThat(
            gaps(
                figure("X", Measure.QUANTITY, "100.000"), figure("B", Measure.QUANTITY, "2000.01")))
        .containsExactly("B QUANTITY -0.01");
  }

  @Test
  void aWorthlessHoldingThatTheyLackIsMissedByItsQuantity() {
    FundResult ours =
        new TestDataFolder(DAY)
            .share(DAY, "X.E", 1)
            .hold("X.E", 1)
            .share(DAY, "Y.E", 1)
            .hold("Y.E", 5)
            .override("F", "Y.E", 0)
            .price()
            .fund();

    assertThat(
            Reconciliation.of(
                    Set.of("F"),
                    key -> ours,
                    List.of(figure("X", Measure.QUANTITY, "1")),
                    BigDecimal.ONE)
                .differences())
        .extracting(Reconciliation.Gap::subject, Reconciliation.Gap::measure)
        .containsExactly(tuple("Y.E", Measure.QUANTITY));
  }
}
