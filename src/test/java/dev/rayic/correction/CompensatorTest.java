package dev.rayic.correction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked out by hand from the formulas. */
class CompensatorTest {
  private static Order order(String investor, String units) {
    return new Order(investor, "A", new BigDecimal(units), null, Origin.NONE);
  }

  private static List<Compensation> owed(
      String dealt, String right, List<Compensation> listed, Order... orders) {
    return new Compensator(new BigDecimal(dealt), new BigDecimal(right), BigDecimal.TEN, listed)
        .of(List.of(orders));
  }

  private static List<String> shown(List<Compensation> owed) {
    return owed.stream()
        .map(
            each ->
                each.investor() + " " + each.units() + " " + each.amount() + " " + each.paidTo())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1.001, 1, 10.00, true",
    "0.999, 1, -10.00, true",
    "1.000999, 1, 9.99, false",
    "10.009999, 10, 10.00, false",
    "1, 1.001, -9.99, false",
    "3, 2, 5000.00, true",
    "2, 2, 0.00, false",
    "-1, -2, 5000.00, true"
  })
  void anErrorIsMaterialFromTheThresholdOnBeforeItIsRounded(
      BigDecimal wrong, BigDecimal right, BigDecimal bp, boolean material) {
    PriceError error = new PriceError(wrong, right);
    assertThat(error.basisPoints()).contains(bp);
    assertThat(error.isMaterial(BigDecimal.TEN)).isEqualTo(material);
  }

  @Test
  void aRightPriceOfZeroHasNoBasisPointsAndNoErrorIsNeverMaterial() {
    assertThat(new PriceError(BigDecimal.ONE, BigDecimal.ZERO).basisPoints()).isEmpty();
    assertThat(new PriceError(BigDecimal.ONE, BigDecimal.ZERO).isMaterial(BigDecimal.TEN)).isTrue();
    assertThat(new PriceError(BigDecimal.ONE, BigDecimal.ONE).isMaterial(BigDecimal.ZERO))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "1.02, 1000, 20.00, INVESTOR",
    "1.02, -1000, 20.00, FUND",
    "0.98, 1000, 20.00, FUND",
    "0.98, -1000, 20.00, INVESTOR",
    "1.005, 1, 0.01, INVESTOR",
    "1.005, -1, 0.01, FUND"
  })
  void whoeverBoughtTooDearOrSoldTooCheapIsPaidAndOtherwiseTheFund(
      String dealt, String units, String amount, String payee) {
    assertThat(shown(owed(dealt, "1", List.of(), order("Y", units))))
        .containsExactly("Y " + units + " " + amount + " " + payee);
  }

  @Test
  void nothingIsListedBelowTheThresholdOrBelowHalfAKurus() {
    assertThat(owed("1.0009", "1", List.of(), order("Y", "1000000"))).isEmpty();
    assertThat(owed("1.004", "1", List.of(), order("Y", "1"))).isEmpty();
  }

  @Test
  void anOrderKeepsItsOwnDealtPrice() {
    Order own = new Order("Z", "A", new BigDecimal("100"), new BigDecimal("0.97"), Origin.NONE);
    assertThat(shown(owed("1.02", "1", List.of(), own, order("Y", "100"))))
        .containsExactly("Y 100 2.00 INVESTOR", "Z 100 3.00 FUND");
  }

  @ParameterizedTest
  @CsvSource({"0.99, 7.00 INVESTOR", "1.015, 10.50 FUND", "1.02, 14.00 FUND", "1.0199, 13.93 FUND"})
  void whatWasListedIsTakenOffEvenIfThatTurnsTheDirection(String right, String rest) {
    List<Compensation> first = owed("1.02", "1", List.of(), order("Y", "1000"), order("Y", "-300"));
    assertThat(shown(first)).containsExactly("Y 1000 20.00 INVESTOR", "Y -300 6.00 FUND");
    assertThat(shown(owed("1.02", right, first, order("y", "1000"), order("y", "-300"))))
        .containsExactly("y 700 " + rest);
  }

  @Test
  void afterAnyCorrectionsEachInvestorHasBeenListedJustTheirLoss() {
    Random random = new Random(24);
    for (int trial = 0; trial < 200; trial++) {
      long units = random.nextInt(2_000_000) - 1_000_000L;
      List<Compensation> listed =
          new ArrayList<>(owed("2", "1.9", List.of(), order("Y", "" + units)));
      long millionths = 0;
      for (int again = 0; again < 4; again++) {
        millionths = 1_990_000L + random.nextInt(20_000);
        listed.addAll(
            owed(
                "2",
                BigDecimal.valueOf(millionths, 6).toString(),
                List.copyOf(listed),
                order("Y", "" + units)));
      }
      long loss = units * (2_000_000 - millionths);
      long kurus = Long.signum(loss) * ((Math.abs(loss) + 5_000) / 10_000);
      assertThat(
              Compensation.total(listed, Compensation.Payee.INVESTOR)
                  .subtract(Compensation.total(listed, Compensation.Payee.FUND)))
          .isEqualTo(BigDecimal.valueOf(kurus, 2));
    }
  }
}
