package dev.rayic.period;

import static dev.rayic.period.PeriodFund.bySubject;
import static dev.rayic.period.PeriodFund.june;
import static dev.rayic.period.PeriodFund.steps;
import static dev.rayic.period.PeriodMeasure.ALLOCATION_PCT;
import static dev.rayic.period.PeriodMeasure.AVERAGE_MATURITY_DAYS;
import static dev.rayic.period.PeriodMeasure.TURNOVER_PCT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.AssetClasses;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are worked by hand. */
class PortfolioTallyTest {
  private final PeriodFund fund = new PeriodFund();

  /** Each holding is a code, a quantity and a price. B is a bill that matures on 19 June. */
  private static TestDataFolder holding(int day, String... holdings) {
    String date = june(day).toString();
    TestDataFolder folder =
        new TestDataFolder(date)
            .balance("cash", "TRY", 1000)
            .quietDebt(date)
            .instruments("id,kind,maturity,coupon_type", "B,bond,2026-06-19,zero");
    for (String holding : holdings) {
      String[] cells = holding.split(" ", -1);
      folder.hold(cells[0], cells[1]);
      if (cells[0].equals("B")) {
        folder.trade(date, "B", cells[2]);
      } else {
        folder.share(date, cells[0], cells[2]);
      }
    }
    return folder;
  }

  private void start(TestDataFolder day) {
    fund.tally.start(day.date(), day.price().priced(), AssetClasses.NONE);
  }

  private void add(TestDataFolder day) {
    fund.store(new Period(day.date(), day.date()));
    fund.tally.add(
        day.date(),
        fund.calendar.previous(day.date()),
        day.price().priced(),
        AssetClasses.NONE,
        null);
  }

  @Test
  void theAllocationAndTheMaturityAreMeansOfTheDaysThatHadAPortfolio() {
    add(holding(8));
    add(holding(9, "B 10000 100", "X.E 3000 10"));
    add(holding(10, "B 10000 100", "X.E 1000 10"));
    FundPeriod three = fund.measure(june(8, 10));

    assertThat(bySubject(three.figures(ALLOCATION_PCT)))
        .containsExactly("shares 62.5", "other-debt 37.5");
    assertThat(steps(three.figures(ALLOCATION_PCT).get(0))).contains("on 2 days add up to 125");
    assertThat(three.figures(ALLOCATION_PCT).get(0).note())
        .asString()
        .contains("On 1 days the fund had no portfolio");
    // A quarter of 10 days, and a half of 9.
    assertThat(bySubject(three.figures(AVERAGE_MATURITY_DAYS))).containsExactly("3.5");
  }

  @Test
  void theTurnoverNeedsTheDayBeforeUnlessTheFundWasLaunchedSince() {
    add(holding(9, "X.E 1000 10"));
    assertThat(fund.figure(june(9, 9), TURNOVER_PCT).note())
        .asString()
        .contains("1 of the 2 valuation days: 2026-06-08");

    fund.folder.fund("launched: 2026-06-08");
    assertThat(bySubject(fund.measure(june(9, 9)).figures(TURNOVER_PCT))).containsExactly("-");
    fund.folder.fund("launched: 2026-06-09");
    assertThat(bySubject(fund.measure(june(9, 9)).figures(TURNOVER_PCT))).containsExactly("0");
  }

  @Test
  void aFundOfOnlyCashHasNoneOfTheThree() {
    start(holding(8));
    add(holding(9));

    assertThat(fund.measure(june(9, 9)).figures())
        .map(Measured::measure)
        .doesNotContain(ALLOCATION_PCT, TURNOVER_PCT, AVERAGE_MATURITY_DAYS);
  }

  @Test
  void withNoJournalTheTurnoverIsTheLesserSideOfTheChangesInQuantity() {
    start(holding(8, "X.E 1000 10", "Y.E 100 40"));
    add(holding(9, "X.E 1500 10", "B 1000 100"));
    add(holding(10, "X.E 1400 11", "B 1000 100"));
    List<Measured> turnover = fund.measure(june(9, 10)).figures(TURNOVER_PCT);

    // Shares were bought for 5,000 and sold for 5,100, and the bill cost 1,000. The average is
    // 16,200.
    assertThat(bySubject(turnover))
        .containsExactly("31.481481", "shares 30.864198", "other-debt 0");
    assertThat(turnover.get(0).note()).asString().contains("net on 2 days");
  }

  @ParameterizedTest
  @CsvSource({
    "2000 5, 0.00",
    "2000 5.5, 0.00",
    "2000 5.7, 5700.00",
    "1200 8.4, 0.00",
    "1100 9, 900.00"
  })
  void newSharesThatLeaveTheValueAsItWasAreNoPurchase(String held, String purchases) {
    start(holding(8, "X.E 1000 10"));
    add(holding(9, "X.E " + held));

    assertThat(steps(fund.figure(june(9, 9), TURNOVER_PCT)))
        .contains("purchases, " + purchases + ",");
  }

  @ParameterizedTest
  @CsvSource({"17, 10000.00", "18, 0.00"})
  void aBillThatIsGoneWasSoldUnlessItMatured(int lastHeld, String sales) {
    start(holding(lastHeld, "B 10000 100"));
    add(holding(lastHeld + 1, "X.E 1000 10"));

    assertThat(steps(fund.figure(june(lastHeld + 1, lastHeld + 1), TURNOVER_PCT)))
        .contains("sales, " + sales + ",");
  }

  @Test
  void aForeignPurchaseCountsInLira() {
    start(holding(8));
    add(
        holding(9)
            .usualRates()
            .instruments("id,kind,currency", "N,foreign-fund,USD")
            .quotes("2026-06-09,17:45,N,3,3,3,3,3,")
            .hold("N", 10));

    assertThat(steps(fund.figure(june(9, 9), TURNOVER_PCT))).contains("purchases, 1200.00,");
  }

  @Test
  void aDepositAndAnOptionAreNoPurchasesAndOnlyTheDepositHasAMaturity() {
    start(holding(8));
    add(
        holding(9)
            .viop("2026-06-09;O_X;5;5")
            .book(
                "positions",
                "fund,instrument,quantity,kind,start,maturity,rate_pct",
                "F,VM,5000,deposit,2026-06-09,2026-06-19,0",
                "F,O_X,10,,,,"));
    FundPeriod day = fund.measure(june(9, 9));

    assertThat(steps(day.figure(TURNOVER_PCT).orElseThrow())).contains("purchases, 0.00,");
    assertThat(bySubject(day.figures(AVERAGE_MATURITY_DAYS))).containsExactly("5");
    assertThat(day.figure(AVERAGE_MATURITY_DAYS).orElseThrow().note()).isNull();
  }

  @Test
  void aJournalGivesBothSidesWithoutTheirCostsAndWithoutTransfers() {
    CarriedFund carried =
        new CarriedFund(holding(9, "X.E 1000 10").fund("carried-from: 2026-06-09"))
            .next(
                day ->
                    day.quietDebt("2026-06-10")
                        .share("2026-06-10", "X.E", 10)
                        .journal(
                            "buy X.E quantity=100 price=10 costs=2",
                            "sell X.E quantity=400 price=10 costs=3",
                            "receive X.E quantity=300"));
    fund.store(june(10, 10));
    fund.tally.add(june(10), june(9), carried.priced(), AssetClasses.NONE, carried.movements());
    Measured turnover = fund.figure(june(10, 10), TURNOVER_PCT);

    assertThat(turnover.value()).isEqualByComparingTo("10");
    assertThat(steps(turnover)).contains("purchases, 1000.00,", "sales, 4000.00,");
    assertThat(turnover.note()).isNull();
  }
}
