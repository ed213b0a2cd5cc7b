package dev.rayic.period;

import static dev.rayic.period.PeriodFund.bySubject;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.AVERAGE_TOTAL_VALUE;
import static dev.rayic.period.PeriodMeasure.EXPENSE;
import static dev.rayic.period.PeriodMeasure.EXPENSES_TOTAL;
import static dev.rayic.period.PeriodMeasure.EXPENSE_YEAR_TO_DATE;
import static dev.rayic.period.PeriodMeasure.GROSS_RETURN_PCT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.nav.Priced;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected values are worked by hand. */
class ExpenseFiguresTest {
  private final PeriodFund fund = new PeriodFund();

  private static TestDataFolder carried(String settings) {
    return new TestDataFolder("2026-06-09")
        .fund("launched: 2026-06-09, carried-from: 2026-06-09, " + settings)
        .balance("cash", "TRY", 1_000_000)
        .tcmb("2026-06-10", "USD,1,40,40.1");
  }

  @Test
  void theRowsOfOneAccountAreAddedInAnySpellingAndSetAgainstTheAverage() {
    fund.folder
        .fund("launched: 2026-06-08")
        .file(
            "expenses.csv",
            "date,fund,name,amount",
            "2026-06-08,F,Noter,700",
            "2026-06-09,F,audit,300",
            "2026-06-09,F,NOTER,500",
            "2026-06-10,F,noter,100",
            "2026-06-10,F,expense-refund,-400");
    fund.store(june(8), 4_000_000, 1000, "200");
    fund.store(june(9), 900_000, 1000, "200");
    fund.store(june(10), 1_100_000, 1000, "300");
    FundPeriod two = fund.measure(june(9, 10));
    ExpenseRatios ratios = new ExpenseRatios(two);

    assertThat(bySubject(two.figures(AVERAGE_TOTAL_VALUE))).containsExactly("1000000");
    assertThat(bySubject(two.figures(EXPENSE)))
        .containsExactly(
            "management-fee 500", "board-fee 0", "audit 300", "NOTER 600", "expense-refund -400");
    assertThat(steps(two.figures(EXPENSE).get(0))).contains("of 2 days add up to 500");
    assertThat(steps(two.figures(EXPENSE).get(1))).contains("charged none");
    assertThat(bySubject(List.of(ratios.incurred(), ratios.borneByFounder(), ratios.net())))
        .containsExactly("0.14", "0.04", "0.1");
    // 700 of an average of 2,000,000.
    assertThat(ratios.inYear(two.figures(EXPENSE_YEAR_TO_DATE).get(0)).value())
        .isEqualByComparingTo("0.035");
  }

  @Test
  void aJournalGivesItsExpensesItsTradingCostsAndItsRefundsButNoOtherIncome() {
    CarriedFund carried =
        new CarriedFund(carried(""))
            .next(
                day ->
                    day.journal(
                            "buy USD quantity=20 price=40 costs=12.5",
                            "expense account=custody amount=2 currency=USD",
                            "income account=interest amount=50",
                            "income account=expense-refund amount=30")
                        .file("expenses.csv", "date,fund,name,amount", "2026-06-10,F,audit,999"));
    FundPeriod day = new PeriodFund(carried).measure(june(10, 10));

    assertThat(bySubject(day.figures(EXPENSE)))
        .containsExactlyInAnyOrder(
            "management-fee 0",
            "board-fee 0",
            "trading-costs 12.5",
            "custody 80",
            "expense-refund -30");
    assertThat(day.figure(EXPENSES_TOTAL).orElseThrow().note())
        .asString()
        .contains("expenses.csv are left out");
  }

  @Test
  void anAccruedExpenseIsCountedOnceAndUnderItsNameWhereThatIsKnown() {
    CarriedFund carried = new CarriedFund(carried("fees: {expenses: {audit: {per-year: 36500}}}"));
    Priced first = carried.priced();
    PeriodFund audited = new PeriodFund(carried.next(day -> {}));
    assertThat(bySubject(audited.measure(june(10, 10)).figures(EXPENSE)))
        .endsWith("board-fee 0", "accrued-expenses 100");

    audited.tally.accrue(first, false, true);
    assertThat(audited.tally.accrued(false)).isEmpty();
    audited.tally.accrue(carried.priced(), true, true);
    FundPeriod day = audited.measure(june(10, 10));
    assertThat(bySubject(day.figures(EXPENSE))).endsWith("board-fee 0", "audit 100");
    assertThat(bySubject(day.figures(EXPENSE_YEAR_TO_DATE))).endsWith("board-fee 0", "audit 200");
    assertThat(steps(day.figures(EXPENSE).get(2))).contains("accruals add up to 100");
  }

  @Test
  void withADayLackingEveryAccountStillHasItsRowAndNoRatioIsGiven() {
    fund.folder.fund("fees: {expenses: {audit: {per-year: 36500}}}");
    fund.tefas("2026-06-08", "2026-06-09", day -> 1);
    FundPeriod day = fund.measure(june(9, 9));
    ExpenseRatios ratios = new ExpenseRatios(day);

    assertThat(bySubject(day.figures(EXPENSE)))
        .containsExactly("management-fee -", "board-fee -", "audit -");
    assertThat(
            List.of(
                day.figure(GROSS_RETURN_PCT).orElseThrow(),
                ratios.incurred(),
                ratios.borneByFounder(),
                ratios.net()))
        .allSatisfy(
            figure ->
                assertThat(figure.note())
                    .asString()
                    .startsWith("No price stands for 1 of the 1")
                    .doesNotContain("opening-expenses"));
  }

  @Test
  void aFaultyRowOfTheExpensesIsNamedInPlaceOfAFigure() {
    fund.folder.file("expenses.csv", "date,fund,name,amount", "2026-06-09,F,audit,much");
    fund.store(june(9, 9));

    assertThat(fund.figure(june(9, 9), EXPENSES_TOTAL).note())
        .asString()
        .contains("expenses.csv, row 2");
    assertThat(fund.figure(june(9, 9), GROSS_RETURN_PCT).note())
        .asString()
        .contains("no price for 2026-06-08");
  }
}
