package dev.rayic.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.app.pricing.DayValuation;
import dev.rayic.core.Code;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.TestDataFolder;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskClausesTest {
  private static final String DAY = RiskFixtures.DAY;

  /**
   * Deposits that bear no interest: 100 at a bank, and 300 at a factoring house, in a fund of
   * 1,000.
   */
  private static TestDataFolder lender(String risk) {
    return RiskFixtures.inputs(risk)
        .instruments(
            "id,kind,issuer,start,maturity,rate_pct",
            "A,deposit,Bank," + DAY + ",2025-08-26,0",
            "B,promise,Factor," + DAY + ",2025-08-27,0")
        .hold("A", 100)
        .hold("B", 300);
  }

  @ParameterizedTest
  @CsvSource({"tspb-2024,0,25", "tspb-bloomberg,300,100"})
  void theBloombergPrinciplesCountPromisesAndLiftAHedgeFundsLimit(
      String policy, double exposure, double limit) {
    TestDataFolder inputs = lender("").fund("type: hedge, policy: " + policy + ", risk: {}");

    assertThat(RiskFixtures.figure(inputs, Measure.COUNTERPARTY).amount()).isEqualTo(exposure);
    assertThat(RiskFixtures.figure(inputs, Measure.VAR).limit()).isEqualTo(limit);
    assertThat(
            RiskFixtures.figure(
                    inputs.fund("type: hedge, policy: " + policy + ", risk: {var-limit-pct: 60}"),
                    Measure.VAR)
                .limit())
        .isEqualTo(60);
  }

  @Test
  void aPurchaseForTheNextDayIsLeverageButNoOpenPosition() {
    TestDataFolder inputs =
        RiskFixtures.inputs("")
            .instruments("id,kind,maturity,coupon_type", "B,bond,2026-01-21,zero")
            .debtRow(DAY, "B_KESN_T1;2025-08-25;;TRY;;80")
            .pending("B,1000," + DAY + ",2025-08-25,800")
            .balance("cash", "TRY", 400);

    assertThat(RiskFixtures.figure(inputs, Measure.LEVERAGE).pct()).isEqualTo(200);
    assertThat(RiskFixtures.figure(inputs, Measure.OPEN_POSITION).pct()).isZero();
  }

  /**
   * By Tuesday there are the cash of 50, the first deposit, and 2 days × 20% × half of 100 shares a
   * day, at 5.5 each.
   */
  @Test
  void aRedemptionIsSetAgainstWhatCanBeRaisedInTime() {
    DayValuation run =
        lender("redemptions-pct: [20, 40], redemption-floor-pct: 100")
            .balance("cash", "TRY", 50)
            .share(DAY, "X.E", 5.5)
            .series(DAY, "X.E:volume", 100)
            .hold("X.E", 100)
            .run();

    assertThat(RiskFixtures.figure(run, Measure.REDEMPTION, "20%").pct())
        .isCloseTo(130, within(1e-9));
    assertThat(RiskFixtures.figure(run, Measure.REDEMPTION, "20%").status())
        .isEqualTo(Figure.Status.OK);
    assertThat(RiskFixtures.figure(run, Measure.REDEMPTION, "40%").amount())
        .isCloseTo(260, within(1e-9));
    assertThat(RiskFixtures.figure(run, Measure.REDEMPTION, "40%").status())
        .isEqualTo(Figure.Status.BREACH);
  }

  @Test
  void claimsAreGroupedByRatingAndHeldToTheFloor() {
    TestDataFolder inputs =
        lender("rating-floor: BBB-")
            .balance("cash", "TRY", 600)
            .file("issuers.csv", "issuer,rating", "Bank,AA+ (tr)", "Factor,Baa3", "Factor,BB+");

    assertThat(RiskFixtures.figure(inputs.run(), Measure.RATING, "AA+").pct()).isEqualTo(10);
    assertThat(RiskFixtures.figure(inputs.run(), Measure.BELOW_RATING_FLOOR, "BBB-").pct())
        .isEqualTo(30);
    assertThat(RiskFixtures.told(inputs.run(), Code.RISK_LIMIT)).contains("rating floor");

    DayValuation doubtful =
        inputs.file("issuers.csv", "issuer,rating", "Bank,BBB-", "Factor,good").run();
    assertThat(RiskFixtures.figure(doubtful, Measure.BELOW_RATING_FLOOR, "BBB-").status())
        .isEqualTo(Figure.Status.INCOMPLETE);
    assertThat(RiskFixtures.told(doubtful, Code.BAD_ROW)).contains("good");
    assertThat(
            RiskFixtures.told(
                inputs.file("issuers.csv", "issuer,rating", "Bank,BBB-", "Factor,A1").run(),
                Code.RISK_LIMIT))
        .doesNotContain("rating floor");
  }

  /**
   * A sold future on 1,000 lira of a share hedges it. The third best day, a rise of 3%, is the
   * future's own VaR.
   */
  @Test
  void theLeveragedTransactionsHaveAVarOfTheirOwn() {
    TestDataFolder inputs =
        RiskFixtures.future(RiskFixtures.inputs("holding-days: 1"), "F_X", "X.E", 10, 100, -1)
            .share(DAY, "X.E", 100)
            .hold("X.E", 10);
    RiskFixtures.series(
        inputs, "X.E", 250, RiskFixtures.losing(Map.of(3, -0.05, 7, -0.04, 9, -0.03)));

    assertThat(RiskFixtures.figure(inputs, Measure.VAR).amount()).isCloseTo(0, within(1e-6));
    assertThat(RiskFixtures.figure(inputs, Measure.LEVERAGED_VAR).amount())
        .isCloseTo(30, within(1e-6));
  }
}
