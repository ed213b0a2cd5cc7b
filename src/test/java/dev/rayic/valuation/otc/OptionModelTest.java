package dev.rayic.valuation.otc;

import static dev.rayic.valuation.otc.ContractFixtures.DAY;
import static dev.rayic.valuation.otc.ContractFixtures.MATURITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionModelTest {
  /** QuantLib's price of the call struck at 46. */
  static final double CALL = 2.3980630705;

  private static final double AMERICAN_PUT = 20.9184;

  private static TestDataFolder option(String cells) {
    return ContractFixtures.holding(
            1,
            "kind,maturity,underlying,strike,right,style,model,payout,barrier_type,barrier,knocked,start,period",
            "option," + MATURITY + "," + cells)
        .fund("rules: {option-spread-bp: 0}");
  }

  /** QuantLib's analytic engines, and 2^19 Sobol paths. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.3980630705|1e-9|USD,46,call,european", "2.39806|0.001|USD,46,call,european,binomial",
            "2.39806|0.02|USD,46,call,european,monte-carlo",
        "4.2979247540|1e-9|USD,46,call,digital,,10",
            "1.0151961275|1e-9|USD,46,call,barrier,,,up-and-out,55",
            "1.03815|0.003|USD,42,call,asian,,,,,,2025-07-01,28D"
      })
  void agreesWithQuantLib(double price, double tolerance, String cells) {
    assertThat(
            option(cells)
                .tcmb("2025-07-01", "USD,1,38,39")
                .series("2025-07-29", "C", 39)
                .price()
                .price())
        .isCloseTo(price, within(tolerance));
  }

  /**
   * QuantLib's Leisen–Reimer tree of 8,001 steps, on a flat curve at the rate for the option's
   * term.
   */
  @Test
  void anAmericanPutIsWithinATenthOfAPercent() {
    assertThat(option("X.E,310,put,american").price().price())
        .isCloseTo(AMERICAN_PUT, within(AMERICAN_PUT / 1000));
  }

  @Test
  void aRerunRepeatsAMonteCarloPriceAndShowsItsError() {
    TestDataFolder inputs = option("USD,42,call,asian,,,,,," + DAY + ",");

    assertThat(inputs.price().price()).isEqualTo(inputs.price().price());
    assertThat(inputs.price().trail()).contains("standard error", "Delta");
    assertThat(
            option("USD,42,call,asian,,,,,,2025-07-01,28D").price().blockedBy(Code.NO_MODEL_INPUT))
        .contains("fixing of 2025-07-01");
  }

  @Test
  void boughtIsAtTheBidAndSoldAtTheAsk() {
    assertThat(ContractFixtures.call(1).price().price()).isCloseTo(CALL - 0.2, within(1e-9));
    assertThat(ContractFixtures.call(-1).price().price()).isCloseTo(CALL + 0.2, within(1e-9));
    assertThat(
            ContractFixtures.call(1).fund("rules: {option-spread-base: premium}").price().price())
        .isCloseTo(CALL * 0.995, within(1e-9));
    assertThat(option("USD,90,call,european").fund("").price().price()).isZero();
  }

  @Test
  void aBarrierIsKnockedIfTheRowOrTheSpotSaysSo() {
    FundResultView bySpot = option("USD,46,call,barrier,,,down-and-in,41").price();

    assertThat(
            option("USD,46,call,barrier,,,up-and-out,55,true")
                .hold("C", -5)
                .fund("")
                .price()
                .value())
        .isEqualByComparingTo("0");
    assertThat(option("USD,46,call,barrier,,,up-and-in,55,true").price().price())
        .isCloseTo(CALL, within(1e-9));
    assertThat(bySpot.price()).isCloseTo(CALL, within(1e-9));
    assertThat(bySpot.codes()).containsExactly(Code.BARRIER_REACHED);
  }

  /** At 46 the two terms give 15 and 25, and 172 days is halfway between them. */
  @Test
  void volatilityIsLinearInStrikeAndTerm() {
    TestDataFolder inputs =
        option("USD,46,call,european")
            .file(
                "market/vols.csv",
                "date,underlying,days,vol_pct,strike",
                DAY + ",USD,72,12,40",
                DAY + ",USD,72,17,50",
                DAY + ",USD,272,25,30",
                DAY + ",USD,272,99,");

    assertThat(inputs.price().price()).isCloseTo(CALL, within(1e-9));
  }

  /** Log returns of ±x in turn have a sample deviation of x × √(250/249). */
  @Test
  void withNoImpliedVolatilityTheHistoricalOneServes() {
    TestDataFolder inputs = option("USD,46,call,european").remove("market/vols.csv");
    BusinessCalendar calendar = AppSettings.load(inputs).calendar();
    double step = 0.2 / Math.sqrt(252 * 250 / 249.0);

    assertThat(inputs.price().blockedBy(Code.NO_MODEL_INPUT)).contains("volatility of USD");
    IntStream.rangeClosed(0, 250)
        .forEach(
            back ->
                inputs.series(
                    calendar.minus(LocalDate.parse(DAY), back),
                    "USD",
                    40 * Math.exp(back % 2 * step)));
    assertThat(inputs.price().price()).isCloseTo(CALL, within(1e-9));
    assertThat(inputs.price().codes()).containsExactly(Code.FALLBACK_PRICE);
  }
}
