package dev.rayic.valuation.otc;

import static dev.rayic.valuation.otc.ContractFixtures.DAY;
import static dev.rayic.valuation.otc.ContractFixtures.MATURITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForwardModelTest {
  /** 172 days, at 48 − 4 × 142 / 152 percent. */
  private static final double DISCOUNT = Math.pow(1.48 - 0.04 * 142 / 152, -172 / 365.0);

  private static TestDataFolder withPoints(TestDataFolder inputs) {
    return inputs.file(
        "market/points.csv",
        "date,pair,days,bid,ask",
        DAY + ",USDTRY,72,20000,22000",
        DAY + ",USD/TRY,272,100000,102000");
  }

  /** QuantLib's values, in the contract's currency. */
  @ParameterizedTest
  @CsvSource({
    "forward,USD,TRY,46,1000000,512116.33",
    "fx-swap,USD,TRY,46,1000000,512116.33",
    "forward,EUR,USD,1.2,1000000,61898.97",
    "forward,X.E,TRY,350,1000,5511.21",
    "forward,XAU,TRY,5000,100,3691.58",
    "forward,XU030,TRY,13000,10,-403.26"
  })
  void agreesWithQuantLib(
      String kind, String underlying, String currency, String strike, int quantity, double value) {
    Line line =
        ContractFixtures.holding(
                quantity,
                "kind,underlying,currency,maturity,strike",
                String.join(",", kind, underlying, currency, MATURITY, strike))
            .price()
            .line();

    assertThat(line.price().unitValue().doubleValue() * quantity).isCloseTo(value, within(0.01));
  }

  /**
   * The policy table's two rows for forwards and swaps. Points for 172 days are 60,000 bid and
   * 62,000 ask.
   */
  @ParameterizedTest
  @CsvSource({
    "tspb-2024,false,false",
    "tspb-aof2,false,false",
    "tspb-bloomberg,false,true",
    "prospectus-1700,true,true",
    "prospectus-1745,true,true"
  })
  void thePolicyChoosesRatesOrPoints(String policy, boolean forwardByPoints, boolean swapByPoints) {
    double byRates = 46 + 0.51211633291 / DISCOUNT;

    assertThat(
            withPoints(ContractFixtures.forward("forward", -1))
                .fund("policy: " + policy)
                .price()
                .price())
        .isCloseTo(forwardByPoints ? 46.1 : byRates, within(1e-9));
    assertThat(
            withPoints(ContractFixtures.forward("fx-swap", 1))
                .fund("policy: " + policy)
                .price()
                .price())
        .isCloseTo(swapByPoints ? 46.2 : byRates, within(1e-9));
    assertThat(
            withPoints(ContractFixtures.forward("fx-swap", -1))
                .fund("policy: " + policy)
                .price()
                .price())
        .isCloseTo(swapByPoints ? 46.3 : byRates, within(1e-9));
  }

  /** From 22 August, 3M is 92 days and 6M is 184. */
  @Test
  void pointsMayComeFromTheVendorAndNeedNoCurveIfUndiscounted() {
    TestDataFolder inputs =
        ContractFixtures.forward("forward", 1000)
            .fund("rules: {fx-forward: points, discount-forwards: false}")
            .remove("market/curves.csv");

    assertThat(inputs.price().blockedBy(Code.NO_MODEL_INPUT)).contains("swap points of USDTRY");
    assertThat(
            inputs
                .quotes(
                    DAY + ",17:45,TRY3M Curncy,29000,31000,,,,",
                    DAY + ",17:45,TRY6M Curncy,75000,77000,,,,")
                .price()
                .value())
        .isEqualByComparingTo("1000");
  }

  @Test
  void aQuotedLevelWithinTheToleranceStillWarnsIfItsValueIsFarOff() {
    FundResultView result =
        ContractFixtures.quoted(ContractFixtures.forward("forward", 1_000_000), "counterparty", 47)
            .balance("cash", "TRY", 50_000_000)
            .price();

    assertThat(result.value().doubleValue()).isCloseTo(1_000_000 * DISCOUNT, within(0.01));
    assertThat(result.codes()).containsExactly(Code.QUOTE_GAP);
    assertThat(
            ContractFixtures.quoted(
                    ContractFixtures.forward("forward", 1_000_000), "counterparty", 46.65)
                .balance("cash", "TRY", 50_000_000)
                .price()
                .codes())
        .isEmpty();
  }

  @Test
  void aShareWithNoDividendCurveSaysSo() {
    assertThat(
            ContractFixtures.holding(
                    1, "kind,underlying,maturity,strike", "forward,X," + MATURITY + ",350")
                .price()
                .trail())
        .contains("yields 0");
  }
}
