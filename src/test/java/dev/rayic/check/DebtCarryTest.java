package dev.rayic.check;

import static dev.rayic.check.Night.BEFORE;
import static dev.rayic.check.Night.DAY;
import static dev.rayic.check.Night.books;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected price of a fund that holds bills, bonds and deals. Each price is rolled to the next
 * business day.
 */
class DebtCarryTest {
  private static final String BOND =
      "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon";
  private static final String DEAL = "id,kind,start,maturity,rate_pct,currency";

  /** What a day adds to the bill, which was issued at 90 with 100 days to run. */
  private static final double BILL_DAY = Math.pow(100 / 90.0, 0.01);

  /** What a day adds to a bond that was issued at par and pays 18 every 182 days. */
  private static final double BOND_DAY = Math.pow(1.18, 1 / 182.0);

  private static TestDataFolder bill(String day, Object cash, int nominal) {
    return books(day, cash)
        .quietDebt(day)
        .instruments(BOND, "B,bond," + BEFORE + ",90,2026-09-17,zero,,")
        .hold("B", nominal);
  }

  /** Its coupon falls due on {@link Night#DAY}. */
  private static TestDataFolder bond(String day, int cash) {
    return books(day, cash)
        .quietDebt(day)
        .instruments(BOND, "C,bond,2025-06-11,100,2027-06-09,fixed,182D,18")
        .hold("C", 100_000);
  }

  /** 100,000 at 36.5% earn 100 a day. */
  private static TestDataFolder deposit(
      TestDataFolder books, String id, String start, String maturity) {
    return books
        .instruments(DEAL, id + ",deposit," + start + "," + maturity + ",36.5,TRY")
        .hold(id, 100_000);
  }

  @Test
  void aBillEarnsItsYieldAndTheRestIsThePricesDoing() {
    double carry = 90_000 * (BILL_DAY * BILL_DAY - BILL_DAY);
    Night.of(bill(BEFORE, 900_000, 100_000), bill(DAY, 900_000, 100_000))
        .earns(0, carry, 0)
        .leaves(0)
        .allows(0, 0);

    double traded = 91_000 * Math.pow(100 / 91.0, 1 / 99.0);
    Night.of(bill(BEFORE, 900_000, 100_000), bill(DAY, 900_000, 100_000).trade(DAY, "B", 91))
        .earns(traded - 90_000 * BILL_DAY * BILL_DAY, carry, 0)
        .leaves(0);
  }

  @Test
  void overAWeekendItEarnsThreeDays() {
    Night.of(bill("2026-06-11", 900_000, 100_000), bill("2026-06-12", 900_000, 100_000))
        .earns(0, 90_000 * (Math.pow(BILL_DAY, 6) - Math.pow(BILL_DAY, 3)), 0)
        .leaves(0);
  }

  @Test
  void onlyPaperOfOverAYearCountsAsExposed() {
    for (String maturity : List.of("2027-06-10", "2027-06-11")) {
      Function<String, TestDataFolder> day =
          date ->
              books(date, 500_000)
                  .fund("")
                  .instruments(BOND, "B,bond," + BEFORE + ",90," + maturity + ",zero,,")
                  .hold("B", 500_000)
                  .override("F", "B", 100);
      double room = maturity.endsWith("10") ? 200 : 500;
      Night.of(day.apply(BEFORE), day.apply(DAY)).allows(room, room);
    }
  }

  /**
   * It may have been bought for a later value date, 1 bp of price and half a point of yield away.
   */
  @Test
  void aBillThatIsBoughtEarnsItsFirstDayAtOnce() {
    double value = 91_000 * Math.pow(100 / 91.0, 1 / 99.0);
    double duration = 98 / 365.0 / Math.pow(100 / 91.0, 365 / 99.0);
    double width = value * (0.0001 + 0.005 * duration);

    Night.of(bill(BEFORE, 1_000_000, 0), bill(DAY, 909_000, 100_000).trade(DAY, "B", 91))
        .earns(0, value - 91_000, 0)
        .leaves(0)
        .allows(width + value - 91_000, width);
  }

  /** Its price is about 91.09, and three widths and 1% make 1.31% of that. */
  @ParameterizedTest
  @CsvSource({"89.8,true", "90,false", "92.2,false", "92.4,true"})
  void aListedTradeInABillHasAWiderRange(double price, boolean warns) {
    Night night =
        Night.of(
            bill(BEFORE, 1_000_000, 0),
            bill(DAY, 1_000_000 - 1000 * price, 100_000)
                .trade(DAY, "B", 91)
                .book("trades", "fund,instrument,quantity,price", "F,B,100000," + price));

    assertThat(
            night
                .leaves(0)
                .allows(2 * price, 0)
                .said(Code.SUSPECT_BOOKS)
                .contains("outside the day's range"))
        .isEqualTo(warns);
  }

  @Test
  void aCouponLeavesThePriceOnItsDay() {
    Night.of(bond(BEFORE, 882_000), bond(DAY, 900_000))
        .earns(0, 100_000 * (BOND_DAY - 1), 0)
        .leaves(0)
        .allows(0, 0);
    Night.of(bond("2026-06-08", 882_000), bond("2026-06-11", 900_000)).leaves(0);

    String early = "rules: {flows-in-books-to: A}";
    Night.of(bond("2026-06-08", 882_000).fund(early), bond(BEFORE, 900_000).fund(early)).leaves(0);
  }

  @Test
  void aCouponThatIsMissingDoubledOrEarlyIsNamed() {
    assertThat(Night.of(bond(BEFORE, 882_000), bond(DAY, 882_000)).leaves(-18_000).cause())
        .contains("[C]", "the coupon of C, which has fallen due and is not in the books")
        .endsWith(".csv:2");
    assertThat(Night.of(bond(BEFORE, 882_000), bond(DAY, 918_000)).cause())
        .contains("the coupon of C, which seems to be booked twice");
    assertThat(Night.of(bond("2026-06-08", 882_000), bond(BEFORE, 900_000)).leaves(18_000).cause())
        .contains("the payment of C which falls due by the next business day");

    UnaryOperator<TestDataFolder> another =
        books ->
            books
                .instruments(BOND, "D,bond,2025-06-11,100,2027-06-09,fixed,182D,18")
                .hold("D", 50_000);
    assertThat(
            Night.of(another.apply(bond(BEFORE, 800_000)), another.apply(bond(DAY, 800_000)))
                .leaves(-27_000)
                .cause())
        .contains("the sum of the coupons");
  }

  @Test
  void aRedemptionIsExpectedInCash() {
    String terms = "R,bond,2026-03-11,90," + DAY + ",zero,,";
    TestDataFolder before =
        books(BEFORE, 900_000).quietDebt(BEFORE).instruments(BOND, terms).hold("R", 100_000);

    Night.of(before, books(DAY, 1_000_000).quietDebt(DAY).instruments(BOND, terms))
        .earns(0, 0, 0)
        .leaves(0)
        .allows(0, 0);
    Night missing = Night.of(before, books(DAY, 900_000).quietDebt(DAY).instruments(BOND, terms));
    assertThat(missing.cause()).contains("the redemption of R, which has fallen due");
    assertThat(missing.said(Code.SUSPECT_BOOKS)).as("the positions are rightly empty").isEmpty();
  }

  @Test
  void anIssuerInDefaultMayPayOrNot() {
    UnaryOperator<TestDataFolder> provided =
        books ->
            books.add(
                "provisions.csv", "fund,instrument,from,pct,reason", "F,C,2026-06-01,50,default");

    Night.of(provided.apply(bond(BEFORE, 882_000)), provided.apply(bond(DAY, 882_000)))
        .leaves(0)
        .allows(0, 18_000);
  }

  @Test
  void aBondThatIsStillHeldPastItsMaturityIsNotTakenForSold() {
    Function<String, TestDataFolder> defaulted =
        day ->
            books(day, 960_000)
                .instruments(BOND, "B,bond,2026-01-05,90,2026-06-01,zero,,")
                .add(
                    "provisions.csv",
                    "fund,instrument,from,pct,reason",
                    "F,B,2026-06-01,60,default")
                .hold("B", 100_000)
                .quietDebt(day);

    Night.of(defaulted.apply(BEFORE), defaulted.apply(DAY)).leaves(0).allows(0, 0);
    // The board halves the price, and with it the 40,000 that the provision leaves.
    Night.of(defaulted.apply(BEFORE), defaulted.apply(DAY).override("F", "B", 50))
        .leaves(0)
        .earns(-20_000, 0, 0);
  }

  @Test
  void aNewProvisionIsExplainedAndOneThatGoesWithItsHoldingMayBeUsedUp() {
    Function<String, TestDataFolder> market =
        day ->
            books(day, 900_000)
                .instruments(BOND, "B,bond," + BEFORE + ",90,2026-09-17,zero,,")
                .override("F", "B", 100)
                .quietDebt(day);
    UnaryOperator<TestDataFolder> provided =
        books ->
            books.add(
                "provisions.csv", "fund,instrument,from,pct,reason", "F,B,2026-06-01,40,default");

    Night.of(
            market.apply(BEFORE).hold("B", 100_000),
            provided.apply(market.apply(DAY).hold("B", 100_000)))
        .leaves(0)
        .earns(-40_000, 0, 0)
        .allows(0, 0);
    // A quarter is sold at 60.
    double width = 25_000 * (0.0001 + 0.005 * 98 / 365 / Math.pow(BILL_DAY, 365));
    Night.of(
            provided.apply(market.apply(BEFORE).hold("B", 100_000)),
            provided.apply(
                market.apply(DAY).hold("B", 75_000).balance("receivable", "TRY", 15_000)))
        .leaves(-10_000)
        .allows(10_000 + width, width);
  }

  @Test
  void aDealAccruesAndANewOneEarnsItsFirstDay() {
    double first = 100_000 * (Math.sqrt(1.002) - 1);
    Night.of(
            books("2026-06-08", 1_000_000),
            deposit(books(BEFORE, 900_000), "D", BEFORE, "2026-06-11"))
        .earns(0, first, 0)
        .leaves(0)
        .allows(0, 0);
    Night.of(
            deposit(books(BEFORE, 900_000), "D", BEFORE, "2026-06-11"),
            deposit(books(DAY, 900_000).fund(""), "D", BEFORE, "2026-06-11"))
        .earns(0, 200 - first, 0)
        .leaves(0)
        .allows(200.04, 200.04);
    // One that is booked late may bring its interest with it.
    Night.of(books(BEFORE, 1_000_000), deposit(books(DAY, 900_000), "D", BEFORE, "2026-06-11"))
        .leaves(200)
        .allows(0, 200);
  }

  @Test
  void aMaturedDealIsExpectedInCashOrInANewDeal() {
    TestDataFolder before = deposit(books(BEFORE, 900_000), "D", BEFORE, DAY);

    Night.of(before, books(DAY, 1_000_100)).earns(0, 0, 0).leaves(0).allows(0, 0);
    Night.of(before, deposit(books(DAY, 900_100), "D", DAY, "2026-06-11"))
        .earns(0, 100, 0)
        .leaves(0);
    assertThat(Night.of(before, books(DAY, 900_100)).cause())
        .contains("A deal has matured or is gone");
    assertThat(Night.of(before, books(DAY, 950_000)).cause())
        .as("just over half is missing")
        .contains("A deal has matured or is gone");
    assertThat(Night.of(before, books(DAY, 950_100)).cause()).doesNotContain("A deal has matured");
    assertThat(Night.of(before, deposit(books(DAY, 800_000), "E", DAY, "2026-06-11")).cause())
        .contains("the redemption of D, which has fallen due");
    assertThat(
            Night.of(
                    before,
                    books(DAY, 900_100)
                        .instruments(DEAL, "E,deposit," + DAY + ",2026-06-11,36.5,TRY")
                        .hold("E", 1_000_000))
                .cause())
        .contains("E, 1000000, seems to be 10 times");
  }

  /**
   * Deals of the skipped days may have earned 60% a year, and so may one whose terms have left the
   * files.
   */
  @Test
  void aDealThatMaturedOnASkippedDayEarnsUpToItsMaturity() {
    String terms = "D,deposit,2026-06-08,2026-06-11,36.5,TRY";
    TestDataFolder before = deposit(books("2026-06-08", 900_000), "D", "2026-06-08", "2026-06-11");
    double value = 100_000 * Math.cbrt(1.003);
    double twoDays = value * 0.6 * 2 / 365;

    Night.of(before, books("2026-06-11", 1_000_300).instruments(DEAL, terms))
        .earns(0, 100_300 - value, 0)
        .leaves(0)
        .allows(0, twoDays, 3);
    Night.of(before, books("2026-06-11", 1_000_300))
        .leaves(100_300 - value)
        .allows(0, 2 * twoDays, 3);
  }

  /** 10,000 dollars at 3.65% earn one a day. */
  @Test
  void aForeignDealIsRepaidAtTheDaysRate() {
    String terms = "D,deposit,2026-06-08,2026-06-11,3.65,USD";
    double value = 10_000 * Math.cbrt(1.0003);

    Night.of(
            books("2026-06-08", 600_000).instruments(DEAL, terms).hold("D", 10_000),
            books("2026-06-11", 600_000 + 10_003 * 41)
                .tcmb("2026-06-11", "USD,1,41,41.1")
                .instruments(DEAL, terms))
        .earns(0, (10_003 - value) * 40, 10_003)
        .leaves(0);
    Night.of(
            books(BEFORE, 600_000).instruments(DEAL, terms).hold("D", 10_000),
            books(DAY, 600_000)
                .tcmb(DAY, "USD,1,41,41.1")
                .instruments(DEAL, terms)
                .hold("D", 10_000))
        .earns(0, (10_003 - 10_000 * Math.pow(1.0003, 2 / 3.0)) * 40, 10_003)
        .leaves(0);
  }

  /** Bought on a Friday, it is rolled three days to Monday. */
  @Test
  void aBillThatIsBoughtBeforeAWeekendEarnsThreeDays() {
    Night.of(
            bill("2026-06-11", 1_000_000, 0),
            bill("2026-06-12", 909_000, 100_000).trade("2026-06-12", "B", 91))
        .earns(0, 91_000 * (Math.pow(100 / 91.0, 3 / 97.0) - 1), 0)
        .leaves(0);
  }

  /** The coupon is 4 on 10,000 dollars, at 40 lira. */
  @Test
  void aCouponInDollarsIsNamedInLira() {
    Function<String, TestDataFolder> day =
        date ->
            books(date, 600_000)
                .quietDebt(date)
                .instruments(
                    BOND + ",currency", "U,fx-bond,2025-06-11,100,2027-06-09,fixed,182D,4,USD")
                .hold("U", 10_000);

    assertThat(Night.of(day.apply(BEFORE), day.apply(DAY)).cause())
        .contains("the coupon of U, which has fallen due");
    assertThat(
            Night.of(day.apply("2026-06-08"), day.apply(BEFORE).balance("cash", "USD", 400))
                .cause())
        .contains("the payment of U which falls due");
  }

  @Test
  void aNewDealInDollarsEarnsItsFirstDayAndAMissingOneIsNamed() {
    UnaryOperator<TestDataFolder> lent =
        books ->
            books
                .instruments(DEAL, "D,deposit," + BEFORE + "," + DAY + ",3.65,USD")
                .hold("D", 10_000);

    Night.of(books("2026-06-08", 1_000_000), lent.apply(books(BEFORE, 600_000)))
        .earns(0, 40, 0)
        .leaves(0);
    assertThat(
            Night.of(
                    lent.apply(books(BEFORE, 600_000)),
                    deposit(books(DAY, 500_000), "E", DAY, "2026-06-11"))
                .cause())
        .contains("the redemption of D");
  }

  @Test
  void aDealThatStillRunsIsNeitherMissingNorARenewal() {
    Function<String, TestDataFolder> running =
        day -> deposit(books(day, 800_000), "L", "2026-06-01", "2026-07-01");

    assertThat(
            Night.of(deposit(running.apply(BEFORE), "D", BEFORE, DAY), running.apply(DAY)).cause())
        .contains("A deal has matured or is gone");
    assertThat(
            Night.of(running.apply(BEFORE), running.apply(DAY).balance("cash", "TRY", -90_000))
                .cause())
        .doesNotContain("A deal has matured");
    assertThat(Night.of(running.apply(BEFORE), bill(DAY, 800_000, 1)).cause())
        .contains("A deal has matured or is gone");
  }

  /** The index stands at twice its base, so the coupon of 2 is 4. */
  @Test
  void aLinkedCouponOfASkippedDayIsExpectedWithItsIndex() {
    BiFunction<String, Integer, TestDataFolder> day =
        (date, cash) -> {
          TestDataFolder inputs =
              books(date, cash)
                  .quietDebt(date)
                  .instruments(
                      BOND + ",base_index,base_year",
                      "L,cpi-bond,2025-06-11,100,2027-06-09,fixed,182D,2,100,2025")
                  .hold("L", 100_000);
          IntStream.rangeClosed(8, 12)
              .forEach(each -> inputs.series(LocalDate.of(2026, 6, each), "CPI-REF-2025", 200));
          return inputs;
        };

    Night.of(day.apply("2026-06-08", 800_000), day.apply("2026-06-11", 804_000)).leaves(0);
  }
}
