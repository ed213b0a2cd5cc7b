package dev.rayic.valuation.otc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractReadingsTest {
  private static final String DAY = ContractFixtures.DAY;
  private static final String BARRIER =
      "kind,underlying,maturity,strike,right,style,barrier,barrier_type,rebate";

  /** Spot is 40, with 172 days to run. */
  private static TestDataFolder byPoints(String currency, String... rows) {
    return ContractFixtures.holding(
            1,
            "kind,currency,underlying,maturity,strike",
            "forward," + currency + ",USD," + ContractFixtures.MATURITY + ",40")
        .tcmb(DAY, "USD,1,40,40.1", "JPY,100,25,26")
        .fund("rules: {fx-forward: points, discount-forwards: false}")
        .add(
            "market/points.csv",
            "date,pair,days,bid,ask",
            Arrays.stream(rows)
                .map(row -> DAY + ",USD" + currency + "," + row)
                .toArray(String[]::new));
  }

  private static TestDataFolder tradedOn(TestDataFolder inputs, String date, Object quantity) {
    return inputs.book(
        "positions", "fund,instrument,quantity,trade_date", "F,C," + quantity + "," + date);
  }

  @Test
  void swapPointsStartFromZeroAndCarryOnAtTheLastImpliedRate() {
    FundResultView shorter = byPoints("TRY", "344,80000,80000").price();
    FundResultView longer = byPoints("TRY", "86,40000,40000").price();

    assertThat(shorter.price()).isCloseTo(44, within(1e-9));
    assertThat(shorter.codes()).isEmpty();
    assertThat(longer.price()).isCloseTo(40 * 1.1 * 1.1, within(1e-9));
    assertThat(longer.codes()).containsExactly(Code.FALLBACK_PRICE);
  }

  @Test
  void theYensPointsAreHundredths() {
    assertThat(byPoints("JPY", "172,-250,-250").price().price()).isCloseTo(157.5, within(1e-9));
    assertThat(byPoints("JPY").quotes(DAY + ",17:45,JPY6M Curncy,-184,-184,,,,").price().price())
        .isCloseTo(160 - 1.72, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "2025-08-18,true,true",
    "2025-08-19,true,true",
    "2025-08-20,false,false",
    "'',false,true"
  })
  void aBarrierStaysReachedOnceASpotSinceTheTradeWasBeyondIt(
      String tradeDate, boolean dead, boolean warns) {
    FundResultView result =
        tradedOn(
                ContractFixtures.holding(
                    1,
                    BARRIER,
                    "option,USD,"
                        + ContractFixtures.MATURITY
                        + ",41,call,barrier,39,down-and-out,0.25"),
                tradeDate,
                1)
            .tcmb("2025-08-19", "USD,1,38.9,39")
            .price();

    assertThat(result.price() == 0.25).as("worth its rebate").isEqualTo(dead);
    assertThat(result.codes().contains(Code.BARRIER_REACHED)).isEqualTo(warns);
  }

  @Test
  void aSharesPriceFromBeforeABonusIssueReachesNoBarrier() {
    TestDataFolder inputs =
        tradedOn(
                ContractFixtures.holding(
                    1,
                    BARRIER,
                    "option,X.E,"
                        + ContractFixtures.MATURITY
                        + ",300,call,barrier,500,up-and-out,"),
                "2025-08-18",
                1)
            .share("2025-08-19", "X.E", 600);

    assertThat(inputs.price().price()).isZero();
    assertThat(inputs.equity("2025-08-20", "X.E", "600;300;300;300;0;03").price().price())
        .isPositive();
  }

  @Test
  void aDigitalsSpreadIsOnItsPayout() {
    Function<Integer, Double> price =
        side ->
            ContractFixtures.holding(
                    side,
                    "kind,underlying,maturity,strike,right,style,payout",
                    "option,USD," + ContractFixtures.MATURITY + ",46,call,digital,2")
                .price()
                .price();

    assertThat(price.apply(-1) - price.apply(1)).isCloseTo(0.02, within(1e-12));
  }

  /** The model's price is under the half spread of 0.2, so the bid is 0. */
  @Test
  void aQuoteIsTestedAgainstThePriceBeforeASpreadThatFloorsIt() {
    Function<Integer, TestDataFolder> option =
        side ->
            ContractFixtures.holding(
                side,
                "kind,underlying,maturity,strike,right,style",
                "option,USD," + ContractFixtures.MATURITY + ",60,call,european");
    double model = option.apply(-1).price().price() - 0.2;

    assertThat(option.apply(1).price().price()).isZero();
    assertThat(
            ContractFixtures.quoted(option.apply(1), "counterparty", model * 1.1).price().price())
        .isCloseTo(model * 1.1, within(1e-12));
    assertThat(
            ContractFixtures.quoted(option.apply(1), "counterparty", model * 1.3).price().codes())
        .containsExactly(Code.QUOTE_REJECTED);
  }

  /** The level is 44, in a fund of a million. */
  @ParameterizedTest
  @CsvSource({"43.99,10000,INFO", "43.8,10000,WARNING", "43.8,100,INFO", "40.4,100,WARNING"})
  void aNewForwardIsTestedOnItsValue(double strike, int quantity, Severity severity) {
    TestDataFolder inputs =
        tradedOn(
                ContractFixtures.holding(
                    1,
                    "kind,underlying,maturity,strike",
                    "forward,USD," + ContractFixtures.MATURITY + "," + strike),
                DAY,
                quantity)
            .fund("rules: {fx-forward: points}")
            .file("market/points.csv", "date,pair,days,bid,ask", DAY + ",USDTRY,172,40000,40000")
            .balance("cash", "TRY", 1_000_000);

    assertThat(inputs.price().finding(Code.FAIR_PRICE).severity()).isEqualTo(severity);
  }

  @Test
  void aPolicyMayPassOverAForwardsQuotesAndTakeTheVendorsSpot() {
    TestDataFolder inputs =
        ContractFixtures.quoted(byPoints("TRY", "172,40000,40000"), "market", 45)
            .fund(
                "rules: {fx-forward: points, forward-price: theoretical, derivative-spot: vendor}");

    assertThat(inputs.price().price()).isCloseTo(44, within(1e-9));
    assertThat(inputs.price().codes()).containsExactly(Code.FALLBACK_PRICE);
    assertThat(inputs.quotes(DAY + ",17:45,USDTRY Curncy,40.2,40.4,,,,").price().price())
        .isCloseTo(44.3, within(1e-9));
  }
}
