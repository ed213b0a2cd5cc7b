package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.FRIDAY;
import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static dev.rayic.ledger.PlainFund.postings;
import static dev.rayic.ledger.PlainFund.withContracts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The journal's payment rows, with amounts that are worked by hand. */
class PaymentsTest {
  /** 1,000 of a bond that pays 180 on Wednesday. */
  private static TestDataFolder bond(String maturity) {
    return opening("")
        .quietDebt(TUESDAY)
        .quietDebt(WEDNESDAY)
        .quietDebt(THURSDAY)
        .instruments(
            "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
            "B,bond,2025-12-10,100," + maturity + ",fixed,182D,18")
        .hold("B", 1000);
  }

  @ParameterizedTest
  @CsvSource({"amount=360, 0", "amount=90, 0", "amount=89.99, 1", "amount=4.5 currency=USD, 0"})
  void aCouponMayBeHalfOrTwiceThatOfTheTerms(String cells, int warnings) {
    assertThat(after(bond("2026-12-09"), "payment B " + cells).said(Code.SUSPECT_BOOKS))
        .hasSize(warnings);
  }

  @Test
  void theLastOfSeveralRowsTakesARedeemedBond() {
    assertThat(
            postings(
                after(bond(WEDNESDAY), "payment B amount=180", "payment B amount=1000"),
                Entry.Cause.PAYMENT))
        .containsExactly(
            "CASH 180 TRY", "INCOME B -180 TRY", "CASH 1000 TRY", "HOLDING B -1000 -1000 TRY");
  }

  @Test
  void aRedemptionRealisesItsGainOverTheCost() {
    CarriedFund fund =
        after(bond(WEDNESDAY).book("positions", "fund,instrument,quantity,cost", "F,B,1000,1100"));
    assertThat(postings(fund, Entry.Cause.MATURITY))
        .containsExactly("CASH 1180 TRY", "HOLDING B -1000 -1180 TRY");
    assertThat(fund.movements().realised()).containsEntry("B", new BigDecimal("80.00"));
  }

  @ParameterizedTest
  @CsvSource({"amount=100, 0", "amount=100 quantity=400, 600"})
  void aDefaultedBondStaysUntilARowSaysWhatItPaid(String cells, String left) {
    CarriedFund fund =
        after(
            bond(WEDNESDAY)
                .file("provisions.csv", "instrument,from,pct,reason", "B,2026-06-01,50,default"));
    assertThat(fund.quantity("B")).isEqualByComparingTo("1000");
    assertThat(fund.next(day -> day.journal("payment B " + cells)).quantity("B"))
        .isEqualByComparingTo(left);
    assertThat(fund.cash()).isEqualByComparingTo("900100");
  }

  @ParameterizedTest
  @CsvSource({
    "lend, 1000, 1001, 900001, 0",
    "lend, 400, 200, 899200, 600",
    "borrow, 400, 401, 900599, -600"
  })
  void aDealIsBrokenEarlyOnItsOwnSide(
      String event, int quantity, int amount, String cash, String left) {
    CarriedFund fund =
        after(event + " TPP amount=1000 rate_pct=0 maturity=" + FRIDAY)
            .next(day -> day.journal("payment TPP quantity=" + quantity + " amount=" + amount));
    assertThat(fund.cash()).isEqualByComparingTo(cash);
    assertThat(fund.quantity("TPP")).isEqualByComparingTo(left);
  }

  @ParameterizedTest
  @CsvSource({
    "TPP quantity=1001 amount=1001, has only 1000",
    "TPP amount=5, No payment of TPP",
    "VIOP-TEMINAT amount=5, No payment of VIOP-TEMINAT"
  })
  void aPaymentThatCannotBeIsRefused(String cells, String words) {
    assertThat(
            after(
                    "lend TPP amount=1000 rate_pct=0 maturity=" + FRIDAY,
                    "buy VIOP-TEMINAT amount=50",
                    "payment " + cells)
                .result()
                .blockedBy(Code.BAD_ROW))
        .contains(words);
  }

  @Test
  void onceItsRowIsGoneADealIsRepaidAtItsLastPriceAndABondWaits() {
    TestDataFolder deposit =
        opening("")
            .instruments(
                "id,kind,start,maturity,rate_pct",
                "D,deposit," + TUESDAY + "," + WEDNESDAY + ",36.5")
            .hold("D", 100_000);
    Consumer<TestDataFolder> noRows = day -> day.list("instruments/").forEach(day::remove);
    assertThat(new CarriedFund(deposit).next(noRows).cash()).isEqualByComparingTo("1000100");
    assertThat(new CarriedFund(bond(WEDNESDAY)).next(noRows).said(Code.PAYMENT_UNKNOWN))
        .singleElement()
        .asString()
        .contains("B has ended");
  }

  @Test
  void aMaturedBondDoesNotGoForNothingWhenItsProvisionIsLifted() {
    CarriedFund fund =
        after(
                bond(WEDNESDAY)
                    .file(
                        "provisions.csv", "instrument,from,pct,reason", "B,2026-06-01,50,default"))
            .next(day -> day.remove("provisions.csv"));
    assertThat(fund.result().blockedBy(Code.PAYMENT_UNKNOWN)).contains("B has ended");
  }

  @Test
  void aSwapsPaymentDateWaitsForARowOfThatSwap() {
    assertThat(
            thursday("income X.E account=swap amount=7").result().blockedBy(Code.PAYMENT_UNKNOWN))
        .contains("A payment of S");
    assertThat(thursday("income S account=swap amount=7").priced().totals().totalValue())
        .isEqualByComparingTo("1000007");
    assertThat(thursday("payment S amount=-7").next(day -> {}).priced().totals().totalValue())
        .isEqualByComparingTo("999993");
  }

  private static CarriedFund thursday(String row) {
    return after(withContracts(), "sell S quantity=1000").next(day -> day.journal(row));
  }

  @ParameterizedTest
  @CsvSource({"1000, 1750", "-500, 375", "-1000, 0"})
  void anInstalmentReleasesOnlyTheCostOfWhatIsEntitled(int pending, String cost) {
    // Everything costs par. A quarter is repaid, of the 1,000 that have settled.
    TestDataFolder tuesday =
        bond("2026-12-09")
            .book("positions", "fund,instrument,quantity,cost", "F,B,1000,1000")
            .pending("B," + pending + "," + TUESDAY + "," + THURSDAY + "," + Math.abs(pending))
            .file("coupons.csv", "instrument,date,amount,principal", "B," + WEDNESDAY + ",18,25");
    CarriedFund fund = after(tuesday);
    assertThat(postings(fund, Entry.Cause.INSTALMENT))
        .containsExactly("INCOME B 250 TRY", "HOLDING B 0 -250 TRY");
    assertThat(fund.cost("B").lira()).isEqualByComparingTo(cost);
  }
}
