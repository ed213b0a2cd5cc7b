package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.fund.Book;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Day;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final String TUESDAY = "2026-06-09";
  private static final String WEDNESDAY = "2026-06-10";
  private static final String DEALS = "fund,instrument,quantity,kind,start,maturity,rate_pct";

  private static TestDataFolder fund() {
    return new TestDataFolder(TUESDAY).quietDebt(TUESDAY).balance("cash", "TRY", 1_000_000);
  }

  /** It pays 18 for 100 every 182 days, and so on Wednesday. */
  private static TestDataFolder bond(String maturity) {
    return fund()
        .instruments(
            "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
            "B,bond,2025-12-10,100," + maturity + ",fixed,182D,18")
        .hold("B", "33333.33");
  }

  private static List<String> due(TestDataFolder last, String upTo, boolean providedFor) {
    Day before = last.day();
    Book book =
        BooksReader.read(last, AppSettings.load(last), before.date(), any -> {}).byFund().get("F");
    Day day =
        before
            .on(LocalDate.parse(upTo))
            .under(before.funds().get("F").policyOn(before.date()).settings());
    return new Ledger(day, before.date(), before.priceDate(), id -> day.instruments().find(id))
        .due(book, last.price().priced(), any -> providedFor).stream()
            .map(LedgerTest::shown)
            .toList();
  }

  private static List<String> due(TestDataFolder last) {
    return due(last, WEDNESDAY, false);
  }

  private static String shown(Due due) {
    if (due instanceof Due.Payment paid) {
      return paid.instrument().id() + (paid.closes() ? " repays " : " pays ") + paid.amount();
    }
    if (due instanceof Due.Settlement settled) {
      return settled.trade().quantity()
          + " for "
          + settled.money().type()
          + " "
          + settled.money().amount();
    }
    if (due instanceof Due.FuturesResult result) {
      return result.future().id() + " made " + result.amount();
    }
    return due instanceof Due.Charge charge
        ? charge.account() + " " + charge.lira()
        : ((Due.Unknown) due).instrument().id() + " unknown";
  }

  @Test
  void aCouponAndARedemptionAreCashToTheKurus() {
    assertThat(due(bond("2026-12-09"))).containsExactly("B pays 6000.00");
    assertThat(due(bond(WEDNESDAY))).containsExactly("B repays 39333.33");
    assertThat(due(bond("2026-12-09"), "2026-06-12", false)).containsExactly("B pays 6000.00");
  }

  @Test
  void aBondAtTheBoardsPriceStillPaysItsCoupon() {
    assertThat(due(bond("2026-12-09").override("F", "B", 110))).containsExactly("B pays 6000.00");
  }

  @Test
  void noPaymentOfAHoldingWithAProvisionIsAssumed() {
    assertThat(due(bond("2026-12-09"), WEDNESDAY, true)).containsExactly("B unknown");
  }

  @Test
  void booksThatRunToThePriceDateTakeACouponADayAheadAndOnWhatSettlesBeforeIt() {
    TestDataFolder last =
        fund()
            .fund("rules: {flows-in-books-to: A}")
            .instruments(
                "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
                "B,bond,2025-12-11,100,2026-12-10,fixed,182D,18")
            .hold("B", 1000)
            .pending("B,500," + TUESDAY + "," + WEDNESDAY + ",589");
    assertThat(due(last)).containsExactly("500 for PAYABLE 589", "B pays 270.00");
    assertThat(due(last.fund("rules: {flows-in-books-to: T}")))
        .containsExactly("500 for PAYABLE 589");
  }

  @Test
  void aDealIsRepaidByItsTermsOrItsLastPriceAndOtherwiseIsUnknown() {
    TestDataFolder listed =
        fund()
            .instruments("id,kind,start,maturity,rate_pct", "VM,deposit,2026-06-01,2026-06-11,36.5")
            .hold("VM", 100_000);
    assertThat(due(listed)).isEmpty();
    assertThat(due(listed, "2026-06-11", false)).containsExactly("VM repays 101000.00");

    TestDataFolder overnight =
        fund()
            .book("positions", DEALS, "F,VM,100000,deposit," + TUESDAY + "," + WEDNESDAY + ",36.5");
    assertThat(due(overnight)).containsExactly("VM repays 100100.00");
    TestDataFolder longer =
        fund().book("positions", DEALS, "F,VM,100000,deposit," + TUESDAY + ",2026-06-11,36.5");
    assertThat(due(longer, "2026-06-11", false)).containsExactly("VM unknown");
  }

  @Test
  void aTradeSettlesOnItsValueDate() {
    TestDataFolder last =
        fund()
            .share(TUESDAY, "X.E", 10)
            .hold("X.E", 500)
            .pending("X.E,100,2026-06-08," + WEDNESDAY + ",1002")
            .pending("X.E,-200," + TUESDAY + ",2026-06-11,1996");
    assertThat(due(last)).containsExactly("100 for PAYABLE 1002");
    assertThat(due(last, "2026-06-11", false))
        .containsExactlyInAnyOrder("100 for PAYABLE 1002", "-200 for RECEIVABLE 1996");
  }

  @Test
  void aFuturesResultGoesToTheMarginAndItsExpiryIsNotWorkedOut() {
    TestDataFolder last = fund().viop(TUESDAY + ";F_X;103;100").hold("F_X", -2);
    assertThat(due(last)).containsExactly("F_X made -60.00");
    assertThat(due(last, "2026-06-30", false)).containsExactly("F_X made -60.00", "F_X unknown");
  }

  @Test
  void feesAndExpensesBecomePayables() {
    assertThat(due(fund().fund("fees: {management-pct: 3.65}")))
        .singleElement()
        .asString()
        .matches("management-fee (99.99|100.00)");
    assertThat(due(fund().fund("fees: {expenses: {audit: {per-year: 36500}}}")))
        .containsExactly("audit 100.00");
  }
}
