package dev.rayic.period;

import static dev.rayic.period.PeriodFund.JUNE;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.EXPENSES_YEAR_TO_DATE;
import static dev.rayic.period.PeriodMeasure.EXPENSE_CAP_PCT;
import static dev.rayic.period.PeriodMeasure.EXPENSE_RATIO_PCT;
import static dev.rayic.period.PeriodMeasure.EXPENSE_REFUND;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The caps are those of Communiqué III-52.1, Ek-4. The rest is worked by hand. */
class ExpenseCapTest {
  private final PeriodFund fund = new PeriodFund();

  /** It has the words, or no note if there are none. */
  private static void assertNote(Measured figure, String words) {
    if (words == null) {
      assertThat(figure.note()).isNull();
    } else {
      assertThat(figure.note()).asString().contains(words);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
category: variable | 0.3
category: money-market | 0.135616
category: equity, traits: [index] | 0.18
category: debt, traits: [short-term] | 0.210411
type: fund-of-funds | 0.36
category: variable, expense-cap-pct: 2.92 | 0.24
category: metal, expense-cap-pct: 2.92 | 0.18
""")
  void theCapIsEk4sOrALowerOneOfTheFundsOwn(String settings, String forThirtyDays) {
    fund.folder.fund("launched: 2026-06-01, " + settings);
    assertThat(fund.figure(JUNE, EXPENSE_CAP_PCT).value()).isEqualByComparingTo(forThirtyDays);
  }

  @Test
  void nineMonthsAre273DaysAndAHedgeFundHasNoCap() {
    Period september = Period.of(YearMonth.of(2026, 9));
    assertThat(fund.figure(september, EXPENSE_CAP_PCT).value()).isEqualByComparingTo("2.73");
    fund.folder.fund("type: hedge");
    assertThat(fund.measure(september).figures())
        .extracting(Measured::measure)
        .doesNotContain(EXPENSE_CAP_PCT, EXPENSE_REFUND);
  }

  @Test
  void aRefundThatWasPaidComesOffAndTheRestIsDueInFiveBusinessDays() {
    fund.folder
        .fund("launched: 2026-06-01")
        .file(
            "expenses.csv",
            "Tarih;Fon;Gider;Tutar",
            "10.06.2026;F;Saklama;1.000,00",
            "12.06.2026;F;Gider iadesi;-400,00",
            "01.07.2026;F;Saklama;999,00");
    fund.store(JUNE);
    // 4,400 + 1,000 − 400 against 0.3% of 1,000,000.
    Measured refund = fund.figure(JUNE, EXPENSE_REFUND);
    assertThat(refund.value()).isEqualByComparingTo("2000");
    assertThat(refund.note()).asString().contains("2026-07-07");
  }

  @Test
  void openingFiguresStandInForTheDaysThatAreNotStored() {
    fund.store(JUNE);
    assertThat(fund.figure(JUNE, EXPENSE_RATIO_PCT).note())
        .asString()
        .contains("2026-01-02 – 2026-05-26", "opening-expenses");
    fund.folder.fund(
        "opening-expenses: {to: 2026-05-31, expenses: 15600, average-total-value: 1000000}");
    assertThat(fund.figure(JUNE, EXPENSE_RATIO_PCT).value())
        .isEqualByComparingTo("2"); // 181 days allow 1.81%.
    assertThat(fund.figure(JUNE, EXPENSE_REFUND).value()).isEqualByComparingTo("1900");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      category: metal | Ek-4 allows |
      type: fund-of-funds | Ek-4 allows |
      launched: 2026-06-01 | Ek-4 allows | has no category
      category: metal, expense-cap-pct: 2.19 | own cap |
      category: metal, expense-cap-pct: 2.2 | Ek-4 allows | so 2.19 is used
      """)
  void theCapSaysWhereItIsFrom(String settings, String step, String note) {
    fund.folder.fund(settings);
    Measured cap = fund.figure(JUNE, EXPENSE_CAP_PCT);

    assertThat(steps(cap)).contains(step);
    assertNote(cap, note);
  }

  @ParameterizedTest
  @CsvSource({"0, 200, Nothing is due yet", "-200, 0,", "-250, 0,"})
  void withinAQuarterNothingIsDueYetAndAFundAtItsCapOwesNothing(
      int correction, String refund, String note) {
    fund.folder
        .fund("launched: 2026-06-08")
        .file("expenses.csv", "date,fund,name,amount", "2026-06-09,F,expense-refund," + correction);
    fund.store(june(8, 9));
    Measured figure = fund.figure(june(8, 9), EXPENSE_REFUND);

    // Two days cost 400, and 3.65% allows 200.
    assertThat(figure.value()).isEqualByComparingTo(refund);
    assertNote(figure, note);
  }

  @ParameterizedTest
  @CsvSource({"2025-06-02, 600, year before", "2026-01-02, 550,"})
  void aRefundInJanuaryIsForTheYearBeforeIfTheFundHadOne(
      String launched, String total, String note) {
    Period january = new Period(LocalDate.parse("2026-01-01"), LocalDate.parse("2026-01-05"));
    fund.folder
        .fund("launched: " + launched)
        .file(
            "expenses.csv",
            "date,fund,name,amount",
            "2026-01-05,F,expense-refund,-50",
            "2026-01-05,F,audit,200");
    fund.store(january);
    Measured expenses = fund.figure(january, EXPENSES_YEAR_TO_DATE);

    assertThat(expenses.value()).isEqualByComparingTo(total);
    assertNote(expenses, note);
  }

  @Test
  void aFundThatIsWorthNothingHasNoRatio() {
    fund.folder.fund("launched: 2026-06-09");
    fund.store(june(9), 0, 1000, "200");
    FundPeriod day = fund.measure(june(9, 9));

    assertThat(List.of(day.figure(EXPENSE_REFUND).orElseThrow(), new ExpenseRatios(day).net()))
        .allSatisfy(figure -> assertThat(figure.note()).asString().contains("not above zero"));
  }
}
