package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Factor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A board's price takes the place of the rule's, and moves in a scenario as that would have. */
class OverridesTest {
  private static final String DAY = "2026-06-10";

  private static TestDataFolder contract(String terms) {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments("id,kind,underlying,maturity,strike,right,style", "C," + terms)
        .hold("C", 1);
  }

  private static TestDataFolder withCurves(TestDataFolder inputs) {
    return inputs.file(
        "market/curves.csv", "date,curve,days,rate_pct", DAY + ",TRY,90,0", DAY + ",USD,90,0");
  }

  @ParameterizedTest
  @CsvSource({"X.E,8,0.8", "X.E,0,0", "UNLISTED,8,0.8"})
  void aShareMovesInProportionToIt(String share, int price, double gain) {
    FundResultView fund =
        new TestDataFolder(DAY)
            .share(DAY, "X.E", 10)
            .instruments("id,kind", "UNLISTED,share")
            .hold(share, 1)
            .override("F", share, price)
            .price();

    assertThat(fund.gainIn(factor -> 0.1)).isCloseTo(gain, within(1e-12));
  }

  /** At 80 with a year to run it yields 25%, and five points more leave 100 / 1.3. */
  @Test
  void aBillWithNoOtherPriceMovesWithTheYieldThatItImplies() {
    FundResultView fund =
        new TestDataFolder(DAY)
            .instruments("id,kind,maturity,coupon_type", "B,bond,2027-06-11,zero")
            .hold("B", 1)
            .override("F", "B", 80)
            .price();

    assertThat(fund.gainIn(factor -> 0.05)).isCloseTo(1 / 1.3 - 0.8, within(1e-9));
  }

  @Test
  void aForwardKeepsItsCurveItsOtherPricesAndItsExposure() {
    FundResultView fund =
        withCurves(contract("forward,USD,2026-09-09,39,,")).override("F", "C", 42).price();

    assertThat(fund.value()).isEqualByComparingTo("3");
    assertThat(fund.line().price().candidates())
        .extracting(each -> each.giver() + " " + each.used())
        .containsExactly("MODEL false", "OVERRIDE true");
    assertThat(fund.gainIn(factor -> factor instanceof Factor.Currency ? 0.1 : 0))
        .isCloseTo(4, within(1e-9));
    assertThat(
            contract("forward,USD,2026-09-09,39,,")
                .override("F", "C", 42)
                .price()
                .blockedBy(Code.NO_MODEL_INPUT))
        .contains("curve");
  }

  @Test
  void anOptionWithNoModelIsPricedButItsRiskIsUnknownAndNoPriceIsNegative() {
    String call = "option,USD,2026-09-09,39,call,european";

    assertThat(contract(call).override("F", "C", 2).price().gainIn(factor -> 0.1)).isNaN();
    assertThat(contract(call).override("F", "C", -2).price().blockedBy(Code.BAD_ROW))
        .contains("-2 is negative");
  }
}
