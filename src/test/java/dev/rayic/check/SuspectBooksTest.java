package dev.rayic.check;

import static dev.rayic.check.Night.BEFORE;
import static dev.rayic.check.Night.DAY;
import static dev.rayic.check.Night.books;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that cannot be right, and the like rows that can. */
class SuspectBooksTest {
  private static TestDataFolder fund(String day) {
    return books(day, 1_000_000).share(day, "X.E", 10).share(day, "Y.E", 10);
  }

  private static Night checked(TestDataFolder today) {
    return Night.of(fund(BEFORE), today);
  }

  private static void assertSuspect(TestDataFolder today, String suspect) {
    assertThat(checked(today).said(Code.SUSPECT_BOOKS))
        .matches(suspect == null ? "" : ".*" + suspect);
  }

  @Test
  void lotsAreTheSameOnlyInInstrumentQuantityDateAndPrice() {
    assertSuspect(fund(DAY).hold("X.E", 5).hold("Y.E", 5), null);
    assertSuspect(fund(DAY).hold("X.E", 5).hold("X.E", 6), null);
    assertSuspect(fund(DAY).boughtToday("X.E", 5, 10).boughtToday("X.E", 5, 10.1), null);
    assertSuspect(
        fund(DAY).hold("X.E", 6).boughtToday("X.E", 5, 10).boughtToday("X.E", "5.0", 10),
        "same as row 3.*@positions.csv:4");
  }

  @Test
  void lotsThatWereAlikeBeforeAreOnlyNoted() {
    TestDataFolder before = fund(BEFORE).hold("X.E", 5).hold("X.E", 5).hold("X.E", 7);
    Night same = Night.of(before, fund(DAY).hold("X.E", 5).hold("X.E", 5).hold("X.E", 7));
    Night more = Night.of(before, fund(DAY).hold("X.E", 5).hold("X.E", 5).hold("X.E", 5));

    assertThat(same.findings(Code.SUSPECT_BOOKS))
        .extracting(Finding::severity)
        .containsExactly(Severity.INFO);
    assertThat(same.row(Code.SUSPECT_BOOKS))
        .isEqualTo(new CheckReport.Row(Code.SUSPECT_BOOKS, 0, 0, CheckReport.Status.OK));
    assertThat(more.row(Code.SUSPECT_BOOKS))
        .isEqualTo(new CheckReport.Row(Code.SUSPECT_BOOKS, 2, 0, CheckReport.Status.ALERT));
  }

  @Test
  void pendingTradesAreTheSameOnlyInAllTheirCells() {
    String trade = "X.E,100," + DAY + ",2026-06-12,";
    assertSuspect(fund(DAY).pending(trade + 1000).pending(trade + 1001), null);
    assertSuspect(
        fund(DAY).pending(trade + 1001).pending(trade + 1000).pending(trade + 1000),
        "same as row 3.*@pending.csv:4");
  }

  /**
   * The shares are worth 1,000. The amount may be 15% off, or 30% for a trade of an earlier day.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-06-10,1149,false",
    "2026-06-10,1151,true",
    "2026-06-10,851,false",
    "2026-06-10,849,true",
    "2026-06-09,1299,false",
    "2026-06-09,1301,true"
  })
  void aPendingAmountMustBeNearItsValue(String traded, int amount, boolean warns) {
    assertSuspect(
        fund(DAY)
            .hold("X.E", 500)
            .pending("X.E,-100," + traded + ",2026-06-11," + amount)
            .pending("Y.E,7," + DAY + ",2026-06-12,70"),
        warns
            ? "amount is " + amount + " lira, but its quantity is worth 1000.*@pending.csv:2"
            : null);
  }

  @Test
  void aSaleMayBeOfAllThatIsHeldAndNoMore() {
    assertSuspect(fund(DAY).hold("X.E", 5).pending("X.E,-5," + DAY + ",2026-06-12,50"), null);
    assertSuspect(
        fund(DAY).pending("X.E,-5," + DAY + ",2026-06-12,50"),
        "More is being sold than is held: -5 .*@pending.csv:2");
  }

  @Test
  void aLotMayNotBeDatedAfterTheDay() {
    assertSuspect(
        fund(DAY)
            .book(
                "positions",
                "fund,instrument,quantity,trade_date",
                "F,X.E,5," + DAY,
                "F,Y.E,0,2026-06-11",
                "F,Y.E,5,2026-06-11"),
        "dated 2026-06-11.*@positions.csv:4");
  }

  @Test
  void aFundMayNotHoldItself() {
    assertSuspect(
        fund(DAY)
            .hold("F", 5)
            .hold("G", 5)
            .file("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", "10.06.2026;F;1", "10.06.2026;G;1"),
        "holds its own units.*@positions.csv:2");
  }

  @Test
  void aBalanceMayNotBeDoubledOrAPayableNegative() {
    assertSuspect(
        fund(DAY)
            .balance("payable", "TRY", 0)
            .balance("payable", "TRY", 0)
            .balance("receivable", "TRY", -5),
        null);
    assertSuspect(
        fund(DAY).balance("payable", "TRY", 5).balance("payable", "TRY", "5.00"),
        "same as row 4.*@balances.csv:5");
    assertSuspect(
        fund(DAY)
            .file("user-config/rayic.yml", "input: {negative-payables: offset}")
            .balance("payable", "TRY", -5)
            .balance("payable", "TRY", 9),
        "A payable is negative.*@balances.csv:4");
  }

  @ParameterizedTest
  @CsvSource({"1,false", "0,true", "-1,true"})
  void aPriceOfZeroOrLessBlocks(int cash, boolean blocks) {
    assertThat(books(DAY, cash).acceptingNothing().price().fund().isBlocked()).isEqualTo(blocks);
  }
}
