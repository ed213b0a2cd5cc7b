package dev.rayic.risk;

import static dev.rayic.risk.RiskFixtures.DAY;
import static dev.rayic.risk.RiskFixtures.figure;
import static dev.rayic.risk.RiskFixtures.future;
import static dev.rayic.risk.RiskFixtures.inputs;
import static dev.rayic.risk.RiskFixtures.told;
import static dev.rayic.risk.RiskFixtures.viop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.app.pricing.DayValuation;
import dev.rayic.core.Code;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The positions in the first four tests are the examples of SPK's Yatırım Fonlarına İlişkin Rehber,
 * 7.5.
 */
class LimitsTest {
  private static TestDataFolder funded(String risk) {
    return inputs(risk).balance("cash", "TRY", 1_000_000);
  }

  @Test
  void anIndexFuture() {
    assertThat(
            figure(
                    future(
                        funded("").series(DAY, "XU030", 88_902),
                        "F_I",
                        "D_XU030D",
                        "0.1",
                        90_000,
                        3),
                    Measure.LEVERAGE)
                .amount())
        .isCloseTo(26_670.60, within(1e-6));
  }

  @Test
  void anOption() {
    TestDataFolder inputs =
        viop(funded("").share(DAY, "X.E", "7.02"), "O_X", "X.E", 100, "0.4", "C", 7)
            .hold("O_X", 90)
            .series(DAY, "O_X:delta", "0.5");
    assertThat(figure(inputs, Measure.LEVERAGE).amount()).isCloseTo(31_590, within(1e-6));
  }

  @Test
  void aWarrant() {
    TestDataFolder inputs =
        funded("")
            .share(DAY, "X.E", "81.757")
            .share(DAY, "XW.V", "0.6")
            .hold("XW.V", 10_000)
            .series(DAY, "XW.V:delta", "0.5");
    assertThat(figure(inputs, Measure.LEVERAGE).status())
        .as("without its terms")
        .isEqualTo(Figure.Status.INCOMPLETE);
    inputs.instruments(
        "id,kind,underlying,conversion_ratio,strike,right,maturity",
        "XW.V,share,X.E,10,82,call,2025-12-19");
    assertThat(figure(inputs, Measure.LEVERAGE).amount()).isCloseTo(40_878.50, within(1e-6));
  }

  @Test
  void netting() {
    TestDataFolder inputs =
        funded("").share(DAY, "X.E", 1).share(DAY, "K.E", 1).series(DAY, "XU030", 1).hold("X", 100);
    future(
        future(
            future(future(inputs, "F_X", "X.E", 1, 1, -20), "F_I", "D_XU030D", 1, 1, -10),
            "F_K1",
            "K.E",
            1,
            1,
            30),
        "F_K2",
        "K.E",
        1,
        1,
        -10);
    assertThat(figure(inputs, Measure.LEVERAGE).amount()).isEqualTo(70);
    assertThat(figure(inputs, Measure.OPEN_POSITION).amount()).isEqualTo(30);
  }

  @Test
  void aListedOptionsGreeksAreThoseOfItsImpliedVolatility() {
    // With no interest, an option at the money is worth spot × (2 N(d) − 1) and has a delta of
    // N(d). N(0.1) = 0.5398278.
    DayValuation run =
        viop(funded("").share(DAY, "X.E", 100), "O_X", "X.E", 100, "7.965567", "C", 100)
            .hold("O_X", 10)
            .run();
    assertThat(figure(run, Measure.DELTA, "X").amount()).isCloseTo(53_982.78, within(0.01));
    // n(0.1) = 0.3969525, and 119 days are left.
    assertThat(figure(run, Measure.VEGA, "X").amount())
        .isCloseTo(1000 * 0.3969525 * Math.sqrt(119 / 365.0), within(0.01));
  }

  @Test
  void viopsUnitsAreFollowed() {
    // A dollar option is on 1,000 dollars, and a future with no spot counts at its settlement
    // price.
    TestDataFolder inputs =
        viop(funded(""), "O_U", "D_USDTRYK", 1, 900, "C", 41_000)
            .hold("O_U", 2)
            .series(DAY, "O_U:delta", "0.25");
    future(future(inputs, "F_U", "USDTRYP.CX", 1000, 45, -1), "F_E", "D_ELCBAS12", 74, 2500, 1);
    assertThat(figure(inputs, Measure.LEVERAGE).amount())
        .isCloseTo(20_000 + 40_000 + 185_000, within(1e-6));
    assertThat(figure(inputs, Measure.OPEN_POSITION).amount())
        .isCloseTo(20_000 + 185_000, within(1e-6));
  }

  @Test
  void certificatesNotesAndLatePurchasesCount() {
    TestDataFolder inputs =
        funded("")
            .share(DAY, "X.E", 50)
            .share(DAY, "XC.C", 5)
            .instruments(
                "id,kind,underlying,conversion_ratio,largest_delta,listed",
                "XC.C,share,X.E,10,2,",
                "CLN,credit-linked-note,,,,false",
                "PLAIN,structured-note,,,,false",
                "AU,metal,XAU,,,")
            .quotes(DAY + ",17:45,CLN,,,90,,,TRY", DAY + ",17:45,PLAIN,,,90,,,TRY")
            .hold("XC.C", 100)
            .hold("CLN", 7000)
            .hold("PLAIN", 9000);
    inputs
        .gold(DAY, "2208", 1000, "")
        .pending("AU,10," + DAY + ",2025-08-27,12000")
        .pending("AU,99," + DAY + ",2025-08-25,127000");
    assertThat(figure(inputs, Measure.LEVERAGE).amount())
        .isCloseTo(1000 + 7000 + 12_860.30 + 127_000, within(1e-6));
  }

  private static TestDataFolder forwards(TestDataFolder inputs) {
    // With no interest, a forward is worth its quantity × (40 − strike).
    return inputs
        .file("market/curves.csv", "date,curve,days,rate_pct", DAY + ",TRY,30,0", DAY + ",USD,30,0")
        .instruments(
            "id,kind,issuer,underlying,strike,maturity",
            "A1,forward,Bank A,USD,38,2025-12-19",
            "A2,forward,BANK A,USD,41,2025-12-19",
            "B1,forward,Bank B,USD,39,2025-12-19")
        .hold("A1", 100_000)
        .hold("A2", 50_000)
        .hold("B1", 10_000);
  }

  @Test
  void counterpartiesCountPositiveValuesLessCollateral() {
    DayValuation run =
        forwards(funded(""))
            .book(
                "collateral",
                "fund,counterparty,currency,amount",
                "F,bank a,USD,1000",
                "F,Bank B,TRY,99000",
                "F,Bank B,TRY,many")
            .run();
    assertThat(figure(run, Measure.COUNTERPARTY, "Bank A").amount()).isEqualTo(160_000);
    assertThat(figure(run, Measure.COUNTERPARTY, "Bank B").amount()).isZero();
    assertThat(figure(run, Measure.COUNTERPARTY, "").amount()).isEqualTo(160_000);
    assertThat(figure(run, Measure.LEVERAGE, "").amount()).isEqualTo(160_000 * 40);
    assertThat(told(run, Code.RISK_LIMIT))
        .contains("Counterparty exposure (Bank A) is 13.79%", "Open position");
    assertThat(told(run, Code.BAD_ROW)).contains("many");
  }

  @Test
  void twoLimitsBindAHedgeFundOnlyIfItSetsThem() {
    assertThat(told(forwards(funded("")).fund("type: hedge, risk: ").run(), Code.RISK_LIMIT))
        .isEmpty();
    assertThat(
            told(
                forwards(funded("")).fund("type: hedge, risk: {counterparty-limit-pct: 15}").run(),
                Code.RISK_LIMIT))
        .contains("Counterparty")
        .doesNotContain("Open");
  }

  @Test
  void liquidityAndConcentration() {
    DayValuation run =
        funded("liquidity-floor-pct: 95, days-to-sell-limit: 20, issuer-limit-pct: 40")
            .share(DAY, "X.E", 100)
            .hold("X.E", 10_000)
            .series(DAY, "X.E:volume", 3000)
            .series("2025-08-21", "X.E:volume", 1000)
            .series("2025-01-02", "X.E:issued", 400_000)
            .run();
    assertThat(figure(run, Measure.LIQUIDITY, "").pct()).isCloseTo(90, within(1e-9));
    assertThat(figure(run, Measure.DAYS_TO_SELL, "").amount()).isCloseTo(25, within(1e-9));
    assertThat(figure(run, Measure.ISSUE_SHARE, "X.E").pct()).isCloseTo(2.5, within(1e-9));
    assertThat(told(run, Code.RISK_LIMIT))
        .contains(
            "Liquidity ratio is 90%", "Days to sell is 25", "Issuer concentration (X) is 50%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bond,2025-07-10,100,2026-07-09,floating,91D,10,,|45",
        "cpi-bond,2025-07-10,100,2026-07-09,fixed,182D,1,2003,100|318",
        "bond,2025-07-10,70,2026-07-09,zero,,,,|318"
      })
  void maturityCountsFromThePriceDate(String terms, int days) {
    TestDataFolder inputs =
        inputs("")
            .instruments(
                "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon,base_year,base_index",
                "B," + terms)
            .quietDebt(DAY)
            .series("2025-08-25", "CPI-REF-2003", 104)
            .hold("B", 1000);
    assertThat(figure(inputs, Measure.AVERAGE_MATURITY).amount()).isCloseTo(days, within(1e-9));
  }
}
