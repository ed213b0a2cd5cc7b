package dev.rayic.period;

import static dev.rayic.period.PeriodFund.june;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Text;
import dev.rayic.risk.figure.Measure;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each breach with its first day and its end. The levels are those of 8 to 12 June, against 10%.
 */
class BreachSpellTest {
  private final PeriodFund fund = new PeriodFund();

  private static final Period WEEK = june(8, 12);

  private static List<String> spells(RiskTally tally) {
    return tally.breaches().stream()
        .map(
            spell ->
                "%d to %s: %d days, worst %.0f, latest %.0f"
                    .formatted(
                        spell.first().getDayOfMonth(),
                        spell.end().map(end -> "" + end.getDayOfMonth()).orElse("now"),
                        spell.days(),
                        spell.worst().level(),
                        spell.latest().level()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      9 11 14 12 10 | 9 to 12: 3 days, worst 14, latest 12
      11 9 9 12 13 | 8 to 9: 1 days, worst 11, latest 11; 11 to now: 2 days, worst 13, latest 13
      12 ? - 11 9 | 8 to 12: 2 days, worst 12, latest 11
      """)
  void aBreachRunsUntilADayIsKnownToHaveKeptTheLimit(String levels, String spells) {
    assertThat(spells(RiskDays.tally(WEEK, RiskDays::ofIssuer, levels)))
        .containsExactly(spells.split("; ", -1));
    assertThat(spells(RiskDays.tally(WEEK, RiskDays::ofVar, levels)))
        .containsExactly(spells.split("; ", -1));
  }

  @Test
  void aFailedStepEndsNoBreachAndOfEqualDaysTheFirstIsTheWorst() {
    BreachSpell spell = RiskDays.tally(WEEK, RiskDays::ofVar, "12 ! 12").breaches().get(0);

    assertThat(spell.days()).isEqualTo(2);
    assertThat(spell.worst().date()).isEqualTo(june(8));
    assertThat(RiskDays.tally(WEEK, RiskDays::ofIssuer, "12").breaches().get(0).worst().inPercent())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "COUNTERPARTY, Bank, false",
    "COUNTERPARTY, '', false",
    "COUNTERPARTY, Other, true",
    "VAR, '', true"
  })
  void whatIsLackingOfAnotherLimitDoesNotKeepABreachOpen(
      Measure measure, String subject, boolean ended) {
    RiskTally tally = new RiskTally(WEEK);
    tally.add(
        RiskDays.measured(june(8), RiskDays.figure(Measure.COUNTERPARTY, "Bank", 12)),
        RiskDays.PRICED);
    tally.add(
        RiskDays.measured(
            june(9), RiskDays.figure(measure, subject, 1).leavingOut(40, Text.verbatim(""))),
        RiskDays.PRICED);

    assertThat(tally.breaches().get(0).end().isPresent()).isEqualTo(ended);
  }

  @Test
  void itIsTracedBackToTheDayThatKeptTheLimitButNotOverSixtyDays() {
    RiskTally tally = RiskDays.tally(WEEK, RiskDays::ofIssuer, "11 9 12");
    assertThat(Stream.of(59, 60))
        .map(back -> tally.needs(june(8).minusDays(back)))
        .containsExactly(true, false);
    assertThat(tally.needs(june(10))).isFalse();

    RiskTally one = RiskDays.tally(WEEK, RiskDays::ofIssuer, "11");
    Stream.of(
            RiskDays.ofIssuer(june(5), "?"),
            RiskDays.ofIssuer(june(4), "15"),
            RiskDays.ofIssuer(june(3), "9"),
            RiskDays.ofIssuer(june(2), "20"))
        .forEach(one::goBack);
    assertThat(spells(one)).containsExactly("4 to now: 2 days, worst 15, latest 11");
    assertThat(one.needs(june(2))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      11 11 9 9 9 | 9 | |
      11 11 11 11 11 | - | | may-be-older[2026-06-05]
      11 11 11 11 11 | - | 2026-06-05 | may-be-older[2026-06-05]
      11 11 11 11 11 | - | 2026-06-08 |
      11 ? - 11 9 | 9 | | unjudged-between[2]
      11 11 ? ? 9 | 9 | | end-unknown[2026-06-09, 2026-06-10, 2026-06-11]
      11 11 11 11 ? | 9 | | end-unknown[2026-06-11, 2026-06-12]
      """)
  void itSaysWhatIsNotKnownOfItsBeginningItsCourseAndItsEnd(
      String levels, String dayBefore, String launched, String doubt) {
    fund.folder.fund(launched == null ? "" : "launched: " + launched);
    RiskTally tally = RiskDays.tally(WEEK, RiskDays::ofIssuer, levels);
    tally.goBack(RiskDays.ofIssuer(june(5), dayBefore));

    assertThat(tally.breaches().get(0).doubts(fund.days(), june(12)))
        .map(said -> said.id().replace("board.", "") + said.values())
        .isEqualTo(Stream.ofNullable(doubt).toList());
  }
}
