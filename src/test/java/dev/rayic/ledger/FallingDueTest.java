package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is booked unasked. The expected amounts are worked by hand. */
class FallingDueTest {

  private static final String TUESDAY = "2026-06-09";
  private static final String WEDNESDAY = "2026-06-10";
  private static final String THURSDAY = "2026-06-11";

  private static TestDataFolder fund(String day, String settings) {
    return new TestDataFolder(day)
        .fund("carried-from: " + day + ", " + settings)
        .balance("cash", "TRY", 1_000_000);
  }

  /** It pays 18 for 100 every 182 days, and so on Wednesday. */
  private static TestDataFolder bond(String maturity) {
    return fund(TUESDAY, "")
        .quietDebt(TUESDAY)
        .instruments(
            "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
            "B,bond,2025-12-10,100," + maturity + ",fixed,182D,18")
        .hold("B", "33333.33");
  }

  private static CarriedFund onWednesday(TestDataFolder tuesday, String... journal) {
    return new CarriedFund(tuesday).next(day -> day.quietDebt(WEDNESDAY).journal(journal));
  }

  @Test
  void aCouponAndARedemptionAreCashToTheKurus() {
    assertThat(onWednesday(bond("2026-12-09")).cash()).isEqualByComparingTo("1006000.00");
    CarriedFund redeemed = onWednesday(bond(WEDNESDAY));
    assertThat(redeemed.cash()).isEqualByComparingTo("1039333.33");
    assertThat(redeemed.result().lines()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'', 1014333.33, 6000.00", "payment B amount=13733.33, 1013733.33, 5400.00"})
  void principalThatIsRepaidEarlyIsNoIncomeAndReleasesItsPartOfTheCost(
      String row, String cash, String income) {
    TestDataFolder tuesday =
        bond("2026-12-09")
            .override("F", "B", 120)
            .file("coupons.csv", "instrument,date,amount,principal", "B," + WEDNESDAY + ",18,25");
    CarriedFund fund = onWednesday(tuesday, row.isEmpty() ? new String[0] : new String[] {row});
    // The cost starts at 33,333.33 × 120% = 40,000.00. A quarter of it goes for 8,333.33.
    assertThat(fund.cash()).isEqualByComparingTo(cash);
    Held held = fund.books().holdings().get(0);
    assertThat(held.quantity()).isEqualByComparingTo("33333.33");
    assertThat(held.cost().lira()).isEqualByComparingTo("30000.00");
    assertThat(held.cost().realised()).isEqualByComparingTo("-1666.67");
    assertThat(
            fund.section(Movements.class).orElseThrow().entries().stream()
                .flatMap(entry -> entry.postings().stream())
                .filter(side -> side.account().type() == Account.Type.INCOME)
                .map(Posting::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::subtract))
        .isEqualByComparingTo(income);
  }

  @Test
  void aBondAtTheBoardsPriceStillPaysItsCoupon() {
    assertThat(onWednesday(bond("2026-12-09").override("F", "B", 110)).cash())
        .isEqualByComparingTo("1006000.00");
  }

  @Test
  void aPaymentRowTakesThePlaceOfTheCouponAndIsRefusedADayLater() {
    CarriedFund fund = onWednesday(bond("2026-12-09"), "payment B amount=5999.50");
    assertThat(fund.cash()).isEqualByComparingTo("1005999.50");
    fund.next(day -> day.quietDebt(THURSDAY).journal("payment B amount=6000"));
    assertThat(fund.result().blockedBy(Code.BAD_ROW)).contains("No payment of B falls due today");
  }

  @Test
  void noPaymentOfAHoldingWithAProvisionIsAssumed() {
    TestDataFolder defaulted =
        bond("2026-12-09")
            .file("provisions.csv", "instrument,from,pct,reason", "B,2026-06-01,50,default");
    CarriedFund fund = onWednesday(defaulted);
    assertThat(fund.cash()).isEqualByComparingTo("1000000");
    assertThat(fund.said(Code.PROVISION)).anyMatch(said -> said.contains("was not booked"));
    assertThat(fund.next(day -> day.quietDebt(THURSDAY).journal("payment B amount=2500")).cash())
        .isEqualByComparingTo("1002500");
    assertThat(fund.quantity("B")).isEqualByComparingTo("33333.33");
  }

  @Test
  void booksThatRunToThePriceDateTakeACouponADayAheadAndOnWhatSettlesBeforeIt() {
    TestDataFolder tuesday =
        fund(TUESDAY, "rules: {flows-in-books-to: A}")
            .quietDebt(TUESDAY)
            .instruments(
                "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
                "B,bond,2025-12-11,100,2026-12-10,fixed,182D,18")
            .hold("B", 1000)
            .pending("B,500," + TUESDAY + "," + WEDNESDAY + ",589");
    CarriedFund fund = onWednesday(tuesday);
    assertThat(fund.cash()).isEqualByComparingTo("999681");
    assertThat(fund.next(day -> day.quietDebt(THURSDAY)).cash()).isEqualByComparingTo("999681");
  }

  @Test
  void aDealIsRepaidByItsTermsAndItsCodeMayBeUsedAgainThatDay() {
    TestDataFolder tuesday =
        fund(TUESDAY, "")
            .book(
                "positions",
                "fund,instrument,quantity,kind,start,maturity,rate_pct",
                "F,TPP,100000,tpp," + TUESDAY + "," + WEDNESDAY + ",36.5");
    CarriedFund fund =
        onWednesday(tuesday, "lend TPP amount=200000 maturity=2026-06-12 rate_pct=36.5");
    assertThat(fund.cash()).isEqualByComparingTo("900100");
    assertThat(fund.quantity("TPP")).isEqualByComparingTo("200000");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("900100");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("1100500");
  }

  @Test
  void twoDealsOfOneCodeAreKeptApart() {
    CarriedFund fund =
        onWednesday(
            fund(TUESDAY, ""),
            "lend TPP amount=100000 maturity=" + THURSDAY + " rate_pct=36.5",
            "borrow TPP amount=50000 maturity=2026-06-12 rate_pct=73");
    assertThat(fund.result().lines())
        .extracting(Line::instrument)
        .containsExactly("TPP", "TPP 2026-06-12 %73");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("1050100");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("999900");
  }

  @Test
  void tradesAndBalancesSettleOnTheirValueDates() {
    TestDataFolder tuesday =
        fund(TUESDAY, "")
            .share(TUESDAY, "X.E", 10)
            .hold("X.E", 500)
            .pending("X.E,100,2026-06-08," + WEDNESDAY + ",1002")
            .pending("X.E,-200," + TUESDAY + "," + THURSDAY + ",1996")
            .book(
                "balances",
                "fund,type,currency,amount,account,value_date",
                "F,cash,TRY,10000,,",
                "F,payable,TRY,300,custody," + THURSDAY);
    CarriedFund fund = new CarriedFund(tuesday).next(day -> day.share(WEDNESDAY, "X.E", 10));
    assertThat(fund.cash()).isEqualByComparingTo("8998");
    assertThat(fund.quantity("X.E")).isEqualByComparingTo("600");
    fund.next(day -> day.share(THURSDAY, "X.E", 10));
    assertThat(fund.cash()).isEqualByComparingTo("10694");
    assertThat(fund.quantity("X.E")).isEqualByComparingTo("400");
  }

  @ParameterizedTest
  @CsvSource({"false, 4937", "true, 4977"})
  void aFuturesResultGoesToTheMargin(boolean inBooks, String margin) {
    TestDataFolder tuesday =
        fund(TUESDAY, "rules: {futures-result-in-books: " + inBooks + "}")
            .viop(TUESDAY + ";F_X;103;100")
            .instruments("id,kind", "M,margin")
            .hold("F_X", -2)
            .hold("M", inBooks ? 4940 : 5000);
    CarriedFund fund =
        new CarriedFund(tuesday)
            .next(
                day ->
                    day.viop(WEDNESDAY + ";F_X;102;103")
                        .journal("buy F_X quantity=1 price=100 costs=3"));
    assertThat(fund.quantity("M")).isEqualByComparingTo(margin);
    assertThat(fund.result().totals().totalValue()).isEqualByComparingTo("1004977");
  }

  @Test
  void aFutureExpiresAtItsFinalPriceAndAnOptionWaitsForItsPayment() {
    TestDataFolder monday =
        fund("2026-06-29", "")
            .viop("2026-06-29;F_X;103;100", "2026-06-29;O_X;2;2")
            .hold("F_X", 2)
            .hold("O_X", -1);
    assertThat(
            new CarriedFund(monday)
                .next(day -> day.viop("2026-06-30;F_X;105;103"))
                .result()
                .blockedBy(Code.PAYMENT_UNKNOWN))
        .contains("O_X has ended");
    CarriedFund fund =
        new CarriedFund(monday)
            .next(day -> day.viop("2026-06-30;F_X;105;103").journal("payment O_X amount=250"));
    assertThat(fund.cash()).isEqualByComparingTo("999850");
    assertThat(fund.result().lines()).isEmpty();
  }

  @Test
  void feesBecomePayablesAndAreSettledByTheirNames() {
    CarriedFund fund = onWednesday(fund(TUESDAY, "fees: {expenses: {audit: {per-year: 36500}}}"));
    assertThat(fund.owes("audit")).isEqualByComparingTo("100");
    fund.next(day -> day.journal("pay account=Audit amount=150"));
    assertThat(fund.owes("audit")).isEqualByComparingTo("50");
    assertThat(fund.cash()).isEqualByComparingTo("999850");
    assertThat(
            fund.next(day -> day.journal("pay account=audit amount=150.01"))
                .result()
                .blockedBy(Code.BAD_ROW))
        .contains("has only 150");
  }

  @Test
  void lastQuartersBoardFeeIsNotThisQuartersAccrual() {
    CarriedFund fund =
        new CarriedFund(fund("2026-06-30", "fees: {board-fee: daily}")).next(day -> {});
    // 1,000,000 × 5 / 100,005 for the whole quarter, and then 999,950 × 5 / 100,005 / 92 a day.
    assertThat(fund.owes("board-fee")).isEqualByComparingTo("50.00");
    assertThat(fund.result().totals().boardFee()).isEqualByComparingTo("0.54");
    fund.next(day -> day.journal("pay account=Kurul_ücreti"));
    assertThat(fund.cash()).isEqualByComparingTo("999950");
    assertThat(fund.result().totals().payables()).isEqualByComparingTo("0.54");
  }

  @Test
  void aDividendAndABonusCountThePendingTrades() {
    TestDataFolder tuesday =
        fund(TUESDAY, "")
            .share(TUESDAY, "X.E", 21)
            .hold("X.E", 1000)
            .pending("X.E,200," + TUESDAY + "," + THURSDAY + ",4200")
            .file(
                "actions.csv",
                "instrument,date,kind,per_share,pct,pay_date",
                "X," + WEDNESDAY + ",bonus,,100,",
                "X.E," + WEDNESDAY + ",temettü,1,," + THURSDAY);
    CarriedFund fund =
        new CarriedFund(tuesday).next(day -> day.equity(WEDNESDAY, "X.E", "21;10;10;10;0;03-06"));
    assertThat(fund.quantity("X.E")).isEqualByComparingTo("2200");
    assertThat(fund.result().totals().receivables()).isEqualByComparingTo("1200");
    assertThat(fund.result().totals().totalValue()).isEqualByComparingTo("1021000");
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
    assertThat(
            fund.next(day -> day.share(THURSDAY, "X.E", 10).journal("payment X.E amount=1080"))
                .cash())
        .isEqualByComparingTo("996880");
  }

  @ParameterizedTest
  @CsvSource({"03, dividend", "06, bonus", "01, bonus"})
  void aFlagNeedsARowOfItsOwnKind(String flag, String kind) {
    TestDataFolder tuesday =
        fund(TUESDAY, "")
            .share(TUESDAY, "X.E", 10)
            .hold("X.E", 1000)
            .file(
                "actions.csv",
                "instrument,date,kind,per_share,pct",
                "X.E," + WEDNESDAY + "," + kind + ",1,1");
    assertThat(
            new CarriedFund(tuesday)
                .next(day -> day.equity(WEDNESDAY, "X.E", "10;10;10;10;0;" + flag))
                .result()
                .blockedBy(Code.CORPORATE_ACTION))
        .contains("actions.csv");
  }

  /** With no yield, the bond is worth 136 with Friday's coupon and 118 without it. */
  @ParameterizedTest
  @CsvSource({
    "118, 2026-06-12, 0",
    "136, 2026-06-12, 1",
    "136, 2026-06-11, 0",
    "118, 2026-06-11, 1"
  })
  void aSaleAroundACouponIsHeldToThePriceOfItsValueDate(int price, String valueDate, int warnings) {
    TestDataFolder tuesday =
        fund(TUESDAY, "")
            .trade(TUESDAY, "B", 136)
            .trade(WEDNESDAY, "B", 136)
            .instruments(
                "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
                "B,bond,2025-12-12,100,2026-12-11,fixed,182D,18")
            .hold("B", 1000);
    CarriedFund fund =
        new CarriedFund(tuesday)
            .next(
                day ->
                    day.journal("sell B quantity=400 price=" + price + " value_date=" + valueDate));
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .filteredOn(said -> said.contains("day's range"))
        .hasSize(warnings);
  }

  @ParameterizedTest
  @CsvSource({"T, 136, 0", "A, 136, 0", "A, 118, 1"})
  void aTradeOnTheEveOfACouponIsHeldToThePriceWithIt(String booksTo, int price, int warnings) {
    TestDataFolder tuesday =
        fund(TUESDAY, "rules: {flows-in-books-to: " + booksTo + "}")
            .trade(TUESDAY, "B", 136)
            .trade(WEDNESDAY, "B", 136)
            .instruments(
                "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
                "B,bond,2025-12-11,100,2026-12-10,fixed,182D,18");
    CarriedFund fund =
        new CarriedFund(tuesday).next(day -> day.journal("buy B quantity=400 price=" + price));
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .filteredOn(said -> said.contains("day's range"))
        .hasSize(warnings);
  }
}
