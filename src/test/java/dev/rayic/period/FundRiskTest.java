package dev.rayic.period;

import static dev.rayic.period.PeriodFund.june;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Text;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of the board's report, from made-up days. */
class FundRiskTest {
  private final PeriodFund fund = new PeriodFund();

  private static final Period WEEK = june(8, 12);

  private FundRisk risk(RiskTally tally) {
    return new FundRisk(WEEK, fund.days(), tally);
  }

  @Test
  void theHighestIsTheFirstOfEqualDaysAndTheDayBeforeThePeriodDoesNotCount() {
    RiskTally tally = RiskDays.tally(june(9, 12), RiskDays::ofVar, "20 5 8 8 6");
    RiskPeak peak = tally.peak(Measure.VAR).orElseThrow();

    assertThat(peak.highest().orElseThrow().date()).isEqualTo(june(10));
    assertThat(peak.wasBreached()).isFalse();
    assertThat(peak.whyPartial()).isEmpty();
    assertThat(new FundRisk(june(9, 14), fund.days(), tally).closing(Measure.VAR))
        .contains(
            new RiskPeak.Reading(
                june(12), RiskDays.figure(Measure.VAR, "", 6), BigDecimal.valueOf(1000)));
  }

  @Test
  void ofADaysScenariosTheWorstIsTaken() {
    RiskTally tally = new RiskTally(WEEK);
    tally.add(
        RiskDays.measured(
            june(12),
            RiskDays.figure(Measure.STRESS, "mild", 3),
            RiskDays.figure(Measure.STRESS, "hard", 12),
            RiskDays.figure(Measure.STRESS, "as hard", 12),
            RiskDays.figure(Measure.STRESS, "other", 5),
            RiskDays.figure(Measure.REPLAY, "unknown", Double.NaN),
            RiskDays.figure(Measure.DELTA, "", 1)),
        RiskDays.PRICED);

    assertThat(risk(tally).closing(Measure.STRESS).orElseThrow().figure().subject())
        .isEqualTo("hard");
    assertThat(tally.peak(Measure.STRESS).orElseThrow().wasBreached()).isTrue();
    assertThat(tally.peak(Measure.REPLAY).orElseThrow().highest()).isEmpty();
    assertThat(tally.peak(Measure.DELTA)).isEmpty();
  }

  @Test
  void aDayLacksAMeasureIfItWasNotRunFailedOrLeftSomethingOut() {
    FundRisk risk = risk(RiskDays.tally(WEEK, RiskDays::ofVar, "5 ? ! 5 -"));

    assertThat(risk.lacking(Measure.VAR)).containsExactly(june(9), june(10), june(12));
    assertThat(risk.lacking(Measure.LEVERAGE)).containsExactly(june(10), june(12));
    assertThat(risk.tally().peak(Measure.VAR).orElseThrow().whyPartial())
        .contains(Text.verbatim("Give the history."));
    assertThat(risk.closing(Measure.VAR)).isEmpty();
    assertThat(risk.code()).isEqualTo("F");
  }

  @Test
  void onlyADaysOwnLossBeyondItsVarIsAnException() {
    RiskTally tally =
        RiskDays.tally(
            WEEK,
            (date, profit) ->
                new RiskDay(
                    date,
                    new RiskReport(
                        List.of(),
                        List.of(),
                        new ScenarioProfits(
                            List.of(),
                            new double[0],
                            new double[] {Double.parseDouble(profit), -99},
                            new double[] {20, 20})),
                    null),
            "-20 -25 30");

    assertThat(tally.overshoots()).containsExactly(new RiskTally.Overshoot(june(9), 25, 20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | - - - - - | - - - - - | no-risk-section[]; no-mandate[]
      '' | 5 5 5 5 5 | 5 5 5 5 5 |
      '' | 5 - 5 5 5 | 5 5 - 5 5 | risk-not-measured[2026-06-09]; limits-not-judged[2026-06-10, ]
      '' | 5 5 5 5 5 | 5 5 5 ? 5 | limits-not-judged[2026-06-11, Name the issuer.]
      '' | 5 5 5 5 5 | ? - - - - | limits-not-judged[ALL, Name the issuer.]
      category: variable, risk: {var-limit-pct: 10} | - - - - - | - - - - - | risk-not-measured[ALL]; limits-not-judged[ALL, ]
      """)
  void theGapsNameTheDaysThatWereNotMeasuredOrJudged(
      String settings, String vars, String issuers, String gaps) {
    fund.folder.fund(settings);
    fund.store(WEEK);
    Iterator<String> issuer = List.of(issuers.split(" ", -1)).iterator();
    RiskTally tally =
        RiskDays.tally(
            WEEK,
            (date, level) ->
                new RiskDay(
                    date,
                    RiskDays.ofVar(date, level).risk(),
                    RiskDays.ofIssuer(date, issuer.next()).limits()),
            vars);

    assertThat(risk(tally).gaps())
        .map(
            said ->
                said.id().replace("board.", "")
                    + said.values()
                        .toString()
                        .replace(
                            "2026-06-08, 2026-06-09, 2026-06-10, 2026-06-11, 2026-06-12", "ALL"))
        .containsExactly(gaps == null ? new String[0] : gaps.split("; ", -1));
  }

  @Test
  void aDayWithNoPriceIsOneGapAndNotThree() {
    fund.store(june(8, 11));
    RiskTally tally =
        RiskDays.tally(
            WEEK,
            (date, level) ->
                new RiskDay(
                    date,
                    RiskDays.ofVar(date, level).risk(),
                    RiskDays.ofIssuer(date, level).limits()),
            "5 5 5 5");

    assertThat(risk(tally).gaps())
        .singleElement()
        .asString()
        .contains("1 of the 5 valuation days: 2026-06-12");
  }

  @Test
  void aBoardsPriceIsListedOnceWithItsDaysWhateverItReplaced() {
    RiskTally tally = new RiskTally(WEEK);
    for (int day = 8; day <= 10; day++) {
      String date = june(day).toString();
      TestDataFolder folder =
          new TestDataFolder(date)
              .share(date, "X.E", day)
              .share(date, "Y.E", 1)
              .hold("X.E", 10 * day)
              .boughtToday("X.E", 5, 7)
              .hold("Y.E", 1)
              .override("F", "X.E", day < 10 ? 7 : 6);
      tally.add(new RiskDay(june(day), null, null), folder.price().priced());
    }

    // 95 shares at 7, and 105 at 6.
    assertThat(tally.boardPrices())
        .extracting(
            RiskTally.BoardPrice::instrument,
            RiskTally.BoardPrice::days,
            price -> price.value().intValue())
        .containsExactly(
            tuple("X.E", List.of(june(8), june(9)), 665), tuple("X.E", List.of(june(10)), 630));
    assertThat(tally.boardPrices().get(0).why()).asString().contains("board says so");
  }
}
