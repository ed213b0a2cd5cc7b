package dev.rayic.check;

import static dev.rayic.check.Night.BEFORE;
import static dev.rayic.check.Night.DAY;
import static dev.rayic.check.Night.FEE;
import static dev.rayic.check.Night.books;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected price of a fund of 1,000,000 lira and as many units, as its money and its units
 * change.
 */
class UnitsAndBalancesTest {
  private static TestDataFolder units(TestDataFolder books, int units) {
    return books.book("units", "fund,units", "F," + units);
  }

  @ParameterizedTest
  @CsvSource({"200.99,false", "201.01,true", "-300.99,false", "-301.01,true"})
  void cashAloneMayBeOffByTwoBasisPointsADaysFeeAndOneLira(double off, boolean alarm) {
    Night night =
        Night.of(books(BEFORE, 1_000_000), books(DAY, 1_000_000 + off).fund(""))
            .leaves(off)
            .allows(200, 200);

    assertThat(night.row(Code.UNEXPLAINED_MOVE).figure()).isCloseTo(off / 100, within(1e-6));
    assertThat(night.row(Code.UNEXPLAINED_MOVE).status())
        .isEqualTo(alarm ? CheckReport.Status.ALERT : CheckReport.Status.OK);
    assertThat(night.cause().isEmpty()).isEqualTo(!alarm);
  }

  @Test
  void theAllowanceGrowsWithWhatIsExposedToAMarket() {
    Function<String, TestDataFolder> halfInShares =
        day -> books(day, 500_000).fund("").share(day, "X.E", 100).hold("X.E", 5000);
    Night.of(halfInShares.apply(BEFORE), halfInShares.apply(DAY)).allows(500, 500);

    // Foreign cash counts for half: 2 + 6 × 0.2 bp.
    Function<String, TestDataFolder> dollars =
        day -> books(day, 600_000).fund("").balance("cash", "USD", 10_000);
    Night.of(dollars.apply(BEFORE), dollars.apply(DAY)).allows(320, 320);
    Night.of(dollars.apply(BEFORE), dollars.apply(DAY).fund("checks: {unexplained-move-bp: 7}"))
        .allows(700, 700);
  }

  @Test
  void theDaysFeeIsExpectedAndThoseOfSkippedDaysAreAllowed() {
    String fees = "fees: {management-pct: 3.65}, checks: {unexplained-move-bp: 0}";
    TestDataFolder monday = books("2026-06-08", 1_000_000).fund(fees);
    double booked = monday.price().totals().managementFee().doubleValue();

    Night night =
        Night.of(
                monday, books("2026-06-11", 1_000_000).fund(fees).balance("payable", "TRY", booked))
            .leaves(0);

    assertThat(night.report().move().fees() * 1e6).isCloseTo(-FEE, within(0.05));
    assertThat(night.below())
        .as("Tuesday's and Wednesday's, on 999,800")
        .isCloseTo(199.96, within(0.01));
    assertThat(night.above()).isZero();
  }

  @Test
  void aWeekendAllowsThreeDaysFees() {
    Night.of(books("2026-06-11", 1_000_000), books("2026-06-12", 1_000_000)).allows(0, 0, 3);
  }

  @Test
  void foreignBalancesFollowTheRateAndMayBeDealtHalfAPercentFromIt() {
    Function<Integer, TestDataFolder> today =
        sold ->
            books(DAY, 600_000 + sold * 41)
                .tcmb(DAY, "USD,1,41,41.1")
                .balance("cash", "USD", 10_000 - sold);

    Night.of(books(BEFORE, 600_000).balance("cash", "USD", 10_000), today.apply(0))
        .earns(0, 0, 10_000)
        .leaves(0)
        .allows(0, 0);
    Night.of(books(BEFORE, 600_000).balance("cash", "USD", 10_000), today.apply(2000))
        .leaves(0)
        .allows(410, 410);
  }

  /** The last price is 2. */
  @ParameterizedTest
  @CsvSource({
    "1100000,2200000",
    "900000,1800000",
    "10000000,2000000",
    "10100000,2020000",
    "100000,2000000",
    "101000,2020000",
    "2000000,4000000"
  })
  void unitsComeAtTheLastPriceOrByASplit(int units, int cash) {
    Night.of(books(BEFORE, 2_000_000), units(books(DAY, cash), units)).leaves(0).allows(0, 0);
  }

  @Test
  void afterASplitThePartsOfTheMoveAreForANewUnit() {
    Night night =
        Night.of(
            books(BEFORE, 500_000).share(BEFORE, "X.E", 100).hold("X.E", 5000),
            units(books(DAY, 500_000), 10_000_000).share(DAY, "X.E", 102).hold("X.E", 5000));

    night.leaves(0).earns(1000, 0, 0);
  }

  @Test
  void unitsOfSkippedDaysMayHaveComeAtAnyPriceBetween() {
    // 100,000 units came at 1 or at 1.01, and two days of fees may be in the books.
    Night.of(
            books("2026-06-08", 500_000).share("2026-06-08", "X.E", 100).hold("X.E", 5000),
            units(books(DAY, 600_000), 1_100_000).share(DAY, "X.E", 102).hold("X.E", 5000))
        .leaves(0)
        .allows(0, 1000, 2);
  }

  @Test
  void unitsAndMoneyThatDoNotMatchAreNamed() {
    assertThat(
            Night.of(books(BEFORE, 2_000_000), units(books(DAY, 2_000_000), 1_030_000))
                .leaves(-60_000)
                .cause())
        .contains("-291.26 bp, or -60000 lira", "The units changed by 30000, which is 60000 lira")
        .endsWith("@units.csv:2");
    assertThat(Night.of(books(BEFORE, 1_000_000), books(DAY, 970_000)).cause())
        .contains("The units did not change, but 3% of the money is missing")
        .endsWith("@units.csv:2");
    assertThat(Night.of(books(BEFORE, 1_000_000), units(books(DAY, 1_313_000), 1_300_000)).cause())
        .contains("No one event has that amount, but 1% more money")
        .endsWith("@:0");
  }

  @Test
  void aBalanceThatIsWrongIsNamedWithItsRow() {
    Supplier<TestDataFolder> owedToUs =
        () -> books(BEFORE, 990_000).balance("receivable", "TRY", 10_000);

    assertThat(
            Night.of(owedToUs.get(), books(DAY, 1_000_000).balance("receivable", "TRY", 10_000))
                .cause())
        .contains("10000 TRY, which was in the last books too")
        .endsWith("@balances.csv:4");
    assertThat(Night.of(owedToUs.get(), books(DAY, 990_000)).cause())
        .contains("10000 TRY in the last books, which is gone");
    assertThat(
            Night.of(owedToUs.get(), books(DAY, 990_000).balance("receivable", "TRY", -10_000))
                .cause())
        .contains("-10000 TRY seems to have the wrong sign");
    assertThat(
            Night.of(owedToUs.get(), books(DAY, 1_000_000).balance("receivable", "TRY", 7000))
                .cause())
        .contains("new balance of 7000 TRY");
    assertThat(
            Night.of(
                    owedToUs.get(),
                    books(DAY, 990_000)
                        .balance("receivable", "TRY", 10_000)
                        .balance("payable", "TRY", 10_000))
                .cause())
        .contains("new balance of 10000 TRY")
        .endsWith("@balances.csv:5");
  }

  @ParameterizedTest
  @CsvSource({"receivable,10000", "payable,-10100"})
  void aBalanceInTheWrongCurrencyIsNamed(String type, int off) {
    assertThat(
            Night.of(
                    books(BEFORE, 1_000_000).balance(type, "USD", 1000),
                    books(DAY, 1_000_000).balance(type, "EUR", 1000))
                .leaves(off)
                .cause())
        .contains("1000 is in EUR, where the last books had USD");
  }

  /** The allowance of 100 lira and 2% of the amount make an event near enough. */
  @ParameterizedTest
  @CsvSource({"9701,true", "9699,false", "10299,true", "10301,false"})
  void anEventIsNamedOnlyIfItsAmountIsNear(int receivable, boolean named) {
    Night night =
        Night.of(
            books(BEFORE, 1_000_000),
            books(DAY, 1_010_000 - receivable).balance("receivable", "TRY", receivable));

    assertThat(night.leaves(10_000).cause().contains("new balance")).isEqualTo(named);
  }

  @Test
  void ofTwoEventsTheNearerIsNamed() {
    assertThat(
            Night.of(
                    books(BEFORE, 1_000_000),
                    books(DAY, 989_750)
                        .balance("receivable", "TRY", 10_250)
                        .balance("other-asset", "TRY", 10_000))
                .cause())
        .contains("new balance of 10000");
  }

  @Test
  void anEmptiedFileIsNamed() {
    TestDataFolder before = books(BEFORE, 500_000).share(BEFORE, "X.E", 100).hold("X.E", 5000);
    Night noBalances =
        Night.of(
            before,
            books(DAY, 0)
                .book("balances", "fund,type,currency,amount")
                .share(DAY, "X.E", 100)
                .hold("X.E", 5000));

    assertThat(noBalances.said(Code.SUSPECT_BOOKS)).contains("no balances");
    assertThat(noBalances.cause()).contains("no balances");
    assertThat(
            Night.of(before, books(DAY, 500_000).share(DAY, "X.E", 100)).said(Code.SUSPECT_BOOKS))
        .contains("no positions");
    assertThat(
            Night.of(before, books(DAY, 1_200_000).share(DAY, "X.E", 100)).said(Code.SUSPECT_BOOKS))
        .as("sold for too much")
        .isEmpty();
  }

  @Test
  void theExpensesOfSkippedDaysAreAllowed() {
    String audit = "fees: {expenses: {audit: {per-year: 36500}}}, checks: {unexplained-move-bp: 0}";

    Night.of(books("2026-06-08", 1_000_000).fund(audit), books("2026-06-11", 999_900).fund(audit))
        .leaves(0)
        .allows(200, 0, 3);
  }

  @Test
  void balancesThatWereAllZeroMayGo() {
    Function<String, TestDataFolder> shares =
        day -> books(day, 0).share(day, "X.E", 100).hold("X.E", 5000);

    assertThat(
            Night.of(
                    shares.apply(BEFORE),
                    shares
                        .apply(DAY)
                        .hold("X.E", 1000)
                        .book("balances", "fund,type,currency,amount"))
                .said(Code.SUSPECT_BOOKS))
        .isEmpty();
  }
}
