package dev.rayic.period;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.NothingStored;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExpenseWatchTest {

  /**
   * 1,000,000 lira, launched on the Friday before the quarter ends. Its cap allows 100 lira a
   * calendar day.
   */
  private static CarriedFund fund(String settings) {
    return new CarriedFund(
        new TestDataFolder("2026-06-26")
            .fund("carried-from: 2026-06-26, " + settings)
            .balance("cash", "TRY", 1_000_000)
            .tcmb("2026-06-29", "USD,1,40,40.1")
            .tcmb("2026-06-30", "USD,1,40,40.1"));
  }

  @Test
  void theQuartersLastNightGivesTheAmountAndItsDay() {
    CarriedFund fund =
        fund("launched: 2026-06-26")
            .next(
                day ->
                    day.journal(
                        "buy USD quantity=20 price=40 costs=100",
                        "expense account=custody amount=20 currency=USD"));
    assertThat(fund.said(Code.EXPENSE_CAP)).isEmpty();
    // The average of 1,000,000, 999,100 and 999,300 allows 499.73 in five days, and 700 is left
    // after the refund.
    assertThat(
            fund.next(day -> day.journal("income account=expense-refund amount=200"))
                .said(Code.EXPENSE_CAP))
        .singleElement()
        .asString()
        .contains("200.27 lira", "2026-07-07");
  }

  @Test
  void aLaterMonthOfARangeGoesOnFromTheSumsOfTheMonthBefore() {
    CarriedFund fund =
        fund("launched: 2026-06-26")
            .next(day -> day.journal("expense account=custody amount=1000"))
            .next(day -> day.journal("expense account=custody amount=500"));
    StaticData data = AppSettings.load(fund.folder());
    List<LocalDate> days = List.copyOf(fund.stored().days());
    CostsSoFar soFar = new CostsSoFar();
    BiFunction<List<LocalDate>, FundHistory.Source, DaySums> sums =
        (dates, source) ->
            soFar.of(data.funds().get("F"), dates, FundHistory.ofFewFunds(source), data.calendar());

    assertThat(sums.apply(days.subList(0, 2), fund.stored()).totalValues())
        .isEqualByComparingTo("1999000");
    DaySums all = sums.apply(days, fund.stored());

    // 1,000,000, 999,000 and 998,500.
    assertThat(all.totalValues()).isEqualByComparingTo("2997500");
    assertThat(all.byAccount().get("custody").lira()).isEqualByComparingTo("1500");
    assertThat(all.byAccount().get("custody").days()).isEqualTo(2);
    // Only the fourth day is read now, and a span with another first day starts again.
    LocalDate july = LocalDate.parse("2026-07-01");
    assertThat(
            sums.apply(Stream.concat(days.stream(), Stream.of(july)).toList(), new NothingStored())
                .missing())
        .containsExactly(july);
    assertThat(sums.apply(days.subList(1, 3), fund.stored()).totalValues())
        .isEqualByComparingTo("1997500");
  }

  @Test
  void withTheYearsEarlierDaysNotStoredItOnlySaysSo() {
    CarriedFund fund =
        fund("").next(day -> day.journal("expense account=custody amount=19000")).next(day -> {});
    assertThat(fund.said(Code.EXPENSE_CAP)).isEmpty();
    assertThat(fund.said(Code.NOT_CHECKED))
        .singleElement()
        .asString()
        .contains("expense cap was not tested", "opening-expenses");
  }

  @Test
  void aFundWithinItsCapHearsNothing() {
    CarriedFund fund = fund("launched: 2026-06-26").next(day -> {}).next(day -> {});

    assertThat(fund.said(Code.EXPENSE_CAP)).isEmpty();
    assertThat(fund.said(Code.NOT_CHECKED)).isEmpty();
  }

  @Test
  void aFaultyRowOfTheExpensesIsAWarningAndHoldsNoPriceBack() {
    CarriedFund fund =
        fund("launched: 2026-06-26")
            .next(day -> {})
            .next(
                day ->
                    day.file("expenses.csv", "date,fund,name,amount", "2026-06-26,F,audit,much"));

    assertThat(fund.result().finding(Code.BAD_ROW).severity()).isEqualTo(Severity.WARNING);
    assertThat(fund.said(Code.BAD_ROW))
        .singleElement()
        .asString()
        .contains("was not tested", "expenses.csv, row 2");
  }

  @Test
  void aDamagedStoreOrALackingRateOnlyWarns() {
    assertThat(failingWith(new DamagedStoreException(Text.verbatim("Restore it."), null)))
        .containsExactly("WARNING BAD_FILE The expense cap was not tested. Restore it.");
    assertThat(failingWith(new Refusal(Code.NO_RATE, Text.verbatim("Add it."))))
        .containsExactly("WARNING NO_RATE The expense cap was not tested. Add it.");
  }

  private static List<String> failingWith(RuntimeException fault) {
    CarriedFund fund = fund("");
    StaticData data = AppSettings.load(fund.folder());
    ExpenseWatch watch =
        new ExpenseWatch(
            FundHistory.ofFewFunds(fund.stored()),
            new CostsSoFar(),
            data.calendar(),
            LocalDate.parse("2026-06-30"),
            data::figures,
            () -> {
              throw fault;
            });
    return watch.check(data.funds().get("F"), new DayCosts(fund.result().totals(), null)).stream()
        .map(finding -> finding.severity() + " " + finding.code() + " " + finding.message())
        .toList();
  }
}
