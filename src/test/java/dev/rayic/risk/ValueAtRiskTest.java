package dev.rayic.risk;

import static dev.rayic.risk.RiskFixtures.DAY;
import static dev.rayic.risk.RiskFixtures.day;
import static dev.rayic.risk.RiskFixtures.figure;
import static dev.rayic.risk.RiskFixtures.future;
import static dev.rayic.risk.RiskFixtures.inputs;
import static dev.rayic.risk.RiskFixtures.losing;
import static dev.rayic.risk.RiskFixtures.past;
import static dev.rayic.risk.RiskFixtures.series;
import static dev.rayic.risk.RiskFixtures.told;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.app.pricing.DayValuation;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.nav.Priced;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.LineRisk;
import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueAtRiskTest {
  private static final double ROOT_20 = Math.sqrt(20);
  private static final IntToDoubleFunction THREE_LOSSES =
      losing(Map.of(5, 0.05, 10, 0.03, 100, 0.02, 200, 0.01));

  private static IntToDoubleFunction wave(double base, double size, double pace) {
    return back -> Math.round((base + size * Math.sin(pace * back * back)) * 1e6) / 1e6;
  }

  /** 1,000,000 lira in one share. */
  private static TestDataFolder share(String risk) {
    return inputs(risk).share(DAY, "X.E", 100).hold("X.E", 10_000);
  }

  /**
   * The expected figures are from QuantLib 1.29 (CashFlows and blackFormula), on the same terms and
   * history.
   */
  @Test
  void bondsAEurobondAFutureAndAnOptionAgreeWithQuantLib() {
    TestDataFolder inputs =
        inputs("")
            .instruments(
                "id,kind,currency,issue_date,maturity,coupon_type,period,period_coupon,annual_coupon",
                "BILL,bond,,2025-06-19,2026-06-18,zero,,,",
                "FIX,bond,,2024-09-18,2028-09-13,fixed,182D,16,",
                "EURO,eurobond,USD,2019-04-26,2029-04-26,fixed,6M,,8")
            .instruments(
                "id,kind,underlying,strike,maturity,right,style",
                "PUT,option,X.E,105,2025-12-19,put,european");
    inputs
        .trade(DAY, "BILL", 74)
        .trade(DAY, "FIX", 108)
        .share(DAY, "X.E", 100)
        .quotes(DAY + ",17:45,EURO,102.5,103.5,,,,USD")
        .file("market/vol.csv", "date,underlying,days,vol_pct", DAY + ",X.E,90,35");
    future(
        inputs
            .hold("BILL", 5_000_000)
            .hold("FIX", 8_000_000)
            .hold("EURO", 200_000)
            .hold("PUT", 10_000),
        "F_X",
        "X.E",
        100,
        104,
        30);
    series(inputs, "X.E", 250, wave(100, 2, 0.37));
    series(inputs, "USD", 250, wave(40, 0.2, 0.53));
    series(inputs, "BILL:yield", 250, wave(44, 0.3, 0.11));
    series(inputs, "EURO:yield", 250, wave(7, 0.08, 0.23));
    past(
        inputs,
        "curves",
        "date,curve,days,rate_pct",
        250,
        back -> "TRY,30," + wave(45, 0.4, 0.31).applyAsDouble(back));
    past(inputs, "curves", "", 250, back -> "TRY,1000," + wave(38, 0.3, 0.17).applyAsDouble(back));
    DayValuation run = inputs.run();

    assertThat(figure(run, Measure.VAR, "").amount()).isCloseTo(560625.48, within(0.01));
    assertThat(figure(run, Measure.VAR, "").status()).isEqualTo(Figure.Status.OK);
    assertThat(figure(run, Measure.EXPECTED_SHORTFALL, "").amount())
        .isCloseTo(598595.12, within(0.01));
    assertThat(figure(run, Measure.STRESS, "rate-shock").amount())
        .isCloseTo(2240720.13, within(0.01));
    assertThat(figure(run, Measure.AVERAGE_MATURITY, "").amount())
        .isCloseTo(807.2486, within(1e-4));
    assertThat(figure(run, Measure.DURATION, "").amount()).isCloseTo(1.865962, within(1e-6));
    assertThat(run.risk().get("F").lines().stream().mapToDouble(LineRisk::contribution).sum())
        .isCloseTo(560625.48, within(0.01));
    assertThat(told(run, Code.RISK_PROXY))
        .contains(
            "FIX's yield moves as TRY", "F_X follows its underlying", "volatility of X.E stays");
  }

  @Test
  void theThirdWorstLossIsScaledByTheRootOfTheHoldingPeriod() {
    DayValuation run = series(share("var-limit-pct: 8"), "X", 250, THREE_LOSSES).run();
    assertThat(figure(run, Measure.VAR, "").amount()).isCloseTo(20_000 * ROOT_20, within(1e-6));
    assertThat(figure(run, Measure.EXPECTED_SHORTFALL, "").amount())
        .isCloseTo(100_000 / 3.0 * ROOT_20, within(1e-6));
    assertThat(figure(run, Measure.VAR, "").status()).isEqualTo(Figure.Status.BREACH);
    assertThat(told(run, Code.RISK_LIMIT)).contains("8.94%", "limit of 8%");
    assertThat(run.results().get(0)).isInstanceOf(Priced.class);
  }

  @Test
  void overlappingChangesCompound() {
    // Six spans of twenty days hold both the 5% and the 3%.
    assertThat(
            figure(series(share("horizon: overlapping"), "X.E", 269, THREE_LOSSES), Measure.VAR)
                .amount())
        .isCloseTo(1e6 * (1 - 0.95 * 0.97), within(1e-6));
  }

  @Test
  void aBenchmarkMakesTheLimitRelative() {
    DayValuation run =
        series(
                series(share("benchmark: {XU100: 40, TRY: 60}"), "X.E", 250, THREE_LOSSES),
                "XU100",
                250,
                THREE_LOSSES)
            .run();
    assertThat(figure(run, Measure.RELATIVE_VAR, "").pct()).isCloseTo(250, within(1e-6));
    assertThat(figure(run, Measure.RELATIVE_VAR, "").status()).isEqualTo(Figure.Status.BREACH);
    assertThat(figure(run, Measure.VAR, "").limit()).isNaN();
  }

  @Test
  void aHedgedFundShowsNoRisk() {
    TestDataFolder inputs =
        future(share(""), "F_X", "X.E", 100, 100, -100)
            .balance("cash", "USD", 5000)
            .balance("payable", "USD", 5000);
    series(series(inputs, "X.E", 250, wave(100, 2, 0.37)), "USD", 250, wave(40, 0.2, 0.53));
    assertThat(figure(inputs, Measure.VAR).pct()).isCloseTo(0, within(0.01));
    assertThat(figure(inputs, Measure.OPEN_POSITION).amount()).isZero();
  }

  @Test
  void aBonusIssueInTheBulletinsIsNoLoss() {
    TestDataFolder inputs = inputs("observation-days: 20, holding-days: 1").hold("X.E", 1000);
    // ESCAR.E's closes of 2024-11-28 and 29, from Borsa İstanbul's bulletin.
    IntStream.range(0, 20)
        .forEach(
            back ->
                inputs.equity(
                    day(back),
                    "X.E",
                    back == 7
                        ? "410.75;44.3;44.3;45;0;03"
                        : back == 3 ? "50;49;49;49;0;" : "50;50;50;50;0;"));
    DayValuation run = inputs.run();
    assertThat(figure(run, Measure.VAR, "").amount()).isCloseTo(1000, within(1e-6));
    assertThat(told(run, Code.RISK_PROXY)).contains("no move on 1 day(s) of corporate actions");
  }

  @Test
  void aBondsHistoryComesFromItsTradesAndTheDollarsFromTcmb() {
    TestDataFolder inputs =
        inputs("observation-days: 20, holding-days: 1")
            .instruments("id,kind,maturity,coupon_type", "B,bond,2026-08-25,zero")
            .hold("B", 1_400_000)
            .balance("cash", "USD", 1000);
    for (int back = 0; back <= 20; back++) {
      double years =
          BusinessCalendar.daysBetween(LocalDate.parse(day(back)), LocalDate.parse("2026-08-25"))
              / 365.0;
      inputs
          .trade(day(back), "B", 100 / Math.pow(back < 9 ? 1.40 : 1.38, years))
          .tcmb(day(back), back < 9 ? "USD,1,40,41" : "USD,1,50,51");
    }
    // On one day the yield rose two points and the dollar fell by a fifth. A year is left from A.
    assertThat(figure(inputs, Measure.VAR).amount())
        .isCloseTo(1_000_000 - 1_400_000 / 1.42 + 8000, within(1e-4));
  }

  @Test
  void aGapIsNamedWithItsShareOrFilledByAProxy() {
    Function<String, TestDataFolder> two =
        risk ->
            series(
                series(
                    share(risk).share(DAY, "NEW.E", 10).hold("NEW.E", 25_000),
                    "X.E",
                    250,
                    THREE_LOSSES),
                "NEW.E",
                3,
                back -> 10);
    DayValuation gap = two.apply("").run();
    assertThat(figure(gap, Measure.VAR, "").status()).isEqualTo(Figure.Status.INCOMPLETE);
    assertThat(told(gap, Code.RISK_INCOMPLETE)).contains("20% of the fund", "NEW.E");
    DayValuation filled = two.apply("proxies: {NEW: X.E}").run();
    assertThat(figure(filled, Measure.VAR, "").amount()).isCloseTo(25_000 * ROOT_20, within(1e-6));
    assertThat(told(filled, Code.RISK_PROXY)).contains("NEW.E moves as X.E does on 247");
    assertThat(figure(share(""), Measure.VAR).amount()).as("with no history at all").isNaN();
  }

  @ParameterizedTest
  @CsvSource({"3,OK,", "4,OK,Review the model", "5,OK,Review the model", "6,BREACH,Report them"})
  void theBacktestCountsLossesBeyondTheVarOfTheDaysBefore(
      int exceptions, Figure.Status status, String advice) {
    // Each loss is larger than all before it.
    Map<Integer, Double> losses =
        IntStream.range(0, exceptions)
            .boxed()
            .collect(Collectors.toMap(i -> 249 - 40 * i, i -> 0.01 * (i + 1)));
    DayValuation run = series(share("var-limit-pct: none"), "X.E", 500, losing(losses)).run();
    assertThat(figure(run, Measure.BACKTEST, "").amount()).isEqualTo(exceptions);
    assertThat(figure(run, Measure.BACKTEST, "").status()).isEqualTo(status);
    assertThat(told(run, Code.BACKTEST)).matches(advice == null ? "" : ".*" + advice + ".*");
  }

  @Test
  void stressTestsAndReplaysMoveTodaysPositions() {
    DayValuation run =
        series(
                share("replays: [" + day(10) + ".." + day(5) + ", 2026-01-05]")
                    .balance("cash", "USD", 1000),
                "X.E",
                20,
                THREE_LOSSES)
            .file("user-config/stress.csv", "scenario,fx_pct,equity_pct", "mine,50,-7")
            .run();
    assertThat(figure(run, Measure.STRESS, "equity-crash").amount())
        .isCloseTo(300_000, within(1e-6));
    assertThat(figure(run, Measure.STRESS, "mine").amount())
        .isCloseTo(70_000 - 20_000, within(1e-6));
    Figure replay = figure(run, Measure.REPLAY, day(10) + ".." + day(5));
    assertThat(replay.amount()).isCloseTo(78_500, within(1e-6));
    assertThat(replay.note().toString()).contains("USD");
    assertThat(run.risk().get("F").figures())
        .noneMatch(figure -> figure.subject().equals("2026-01-05"));
  }

  @Test
  void goldMovesWithTheOunceAndTheDollar() {
    DayValuation run =
        inputs("")
            .instruments("id,kind,underlying", "AU,metal,XAU")
            .gold(DAY, "2208", 3000, "")
            .hold("AU", 100)
            .run();
    assertThat(figure(run, Measure.STRESS, "gold-fall").pct()).isCloseTo(20, within(1e-4));
    assertThat(figure(run, Measure.STRESS, "lira-fall").pct()).isCloseTo(-25, within(1e-4));
  }

  @Test
  void aShareFutureSkipsABonusIssueAndOneMissingBulletinIsBridged() {
    TestDataFolder inputs =
        future(
            inputs("observation-days: 20, holding-days: 1").balance("cash", "TRY", 1),
            "F_X",
            "X.E",
            10,
            49,
            100);
    for (int back = 0; back < 20; back++) {
      String close = back > 7 ? "500" : back > 3 ? "50" : "49";
      String before = back > 6 ? "500" : back > 2 ? "50" : "49";
      if (back != 3) {
        inputs.equity(
            day(back),
            "X.E",
            String.join(";", before, close, close, close, "0", back == 7 ? "03" : ""));
      }
      if (back != 3 && back > 0) {
        inputs.add("market/viop.csv", "", day(back) + ";F_X;" + close + ";" + before);
      }
    }
    assertThat(figure(inputs, Measure.VAR).amount()).isCloseTo(49_000 * 0.02, within(1e-6));
    assertThat(figure(inputs, Measure.VAR).status()).isNotEqualTo(Figure.Status.INCOMPLETE);
  }

  @Test
  void aGapInTheSeriesIsNeitherCountedTwiceNorReplayedAsNothing() {
    TestDataFolder inputs =
        share("observation-days: 20, confidence-pct: 90, replays: [" + day(12) + "]")
            .equity(day(5), "X.E", "100;90;90;90;0;");
    IntStream.rangeClosed(0, 20)
        .filter(back -> back != 5 && back != 12)
        .forEach(back -> inputs.series(day(back), "X.E", back > 5 ? 100 : 90));
    DayValuation run = inputs.run();
    assertThat(Arrays.stream(run.risk().get("F").outcomes().scenarios()).sum())
        .isCloseTo(-100_000, within(1e-6));
    assertThat(figure(run, Measure.REPLAY, day(12)).status()).isEqualTo(Figure.Status.INCOMPLETE);
  }

  @Test
  void aFutureWithNoSpotOnFileIsStressedAsWhatItIsOrNotAtAll() {
    DayValuation gold =
        future(inputs("").balance("cash", "TRY", 1), "F_AU", "D_XAUTRY", 1, 4300, 100).run();
    assertThat(figure(gold, Measure.STRESS, "gold-fall").amount()).isCloseTo(86_000, within(1e-6));
    assertThat(figure(gold, Measure.STRESS, "lira-fall").amount())
        .isCloseTo(-107_500, within(1e-6));
    Figure copper =
        figure(
            future(inputs("").balance("cash", "TRY", 1), "F_CU", "D_XCUUSD", 1, 9000, 1).run(),
            Measure.STRESS,
            "equity-crash");
    assertThat(copper.status()).isEqualTo(Figure.Status.INCOMPLETE);
    assertThat(copper.note().toString()).contains("XCUUSD");
  }

  @Test
  void aStressTestThatLeavesALineOutStillCountsTheOthers() {
    TestDataFolder inputs =
        share("")
            .balance("cash", "USD", 1000)
            .file("user-config/stress.csv", "scenario,fx_pct,equity_pct", "mine,50,-7");
    Figure partly =
        figure(future(inputs, "F_CU", "D_XCUUSD", 1, 9000, 1).run(), Measure.STRESS, "mine");

    // 7% of 1,000,000 in shares, less half of 40,000 in dollars.
    assertThat(partly.amount()).isCloseTo(50_000, within(1e-6));
    assertThat(partly.status()).isEqualTo(Figure.Status.INCOMPLETE);
  }

  @Test
  void aBondWithOnlyABoardsPriceMovesAtThatPricesYield() {
    DayValuation run =
        inputs("")
            .instruments("id,kind,maturity,coupon_type", "B,bond,2026-08-25,zero")
            .hold("B", 1000)
            .quietDebt(DAY)
            .override("F", "B", 50)
            .run();
    assertThat(figure(run, Measure.AVERAGE_MATURITY, "").amount()).isCloseTo(365, within(1e-9));
    assertThat(figure(run, Measure.STRESS, "rate-shock").amount())
        .isCloseTo(500 - 1000 / 2.15, within(1e-6));
  }
}
