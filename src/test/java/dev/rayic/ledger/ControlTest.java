package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.fund.Book;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Supplied books against what the journal makes of the day before. */
class ControlTest {

  private static final String TUESDAY = "2026-06-09";
  private static final String THURSDAY = "2026-06-11";

  private static CarriedFund fund(String settings) {
    TestDataFolder folder =
        new TestDataFolder(TUESDAY)
            .fund(settings)
            .balance("cash", "TRY", 900_000)
            .hold("X.E", 1000);
    Stream.of(TUESDAY, "2026-06-10", THURSDAY, "2026-06-12")
        .forEach(day -> folder.share(day, "X.E", 100));
    return new CarriedFund(folder);
  }

  private static TestDataFolder supply(
      TestDataFolder day, int shares, int units, String... balances) {
    return day.book("positions", "fund,instrument,quantity", "F,X," + shares)
        .book("units", "fund,units", "F," + units)
        .book("balances", "fund,type,amount")
        .add(
            day.bookPath("balances"),
            "",
            Arrays.stream(balances).map(row -> "F," + row).toArray(String[]::new));
  }

  @Test
  void valueDatesAreRememberedThoughTheSuppliedBooksHaveNone() {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 1000, 990, "cash,900000", "payable,10000")
                        .journal("redeem quantity=10 value_date=" + THURSDAY));
    assertThat(fund.books().basis()).isEqualTo(Book.Basis.CONFIRMED);
    assertThat(fund.next(day -> supply(day, 1000, 990, "cash,890000.99")).said(Code.BOOKS_DIFFER))
        .isEmpty();
  }

  @Test
  void eachDifferenceIsToldOnceAndTheSuppliedBooksArePriced() {
    CarriedFund fund = fund("").next(day -> supply(day, 960, 1000, "cash,899100"));
    assertThat(fund.said(Code.BOOKS_DIFFER))
        .hasSize(2)
        .anyMatch(said -> said.contains("X.E") && said.contains("960") && said.contains("1000"))
        .anyMatch(said -> said.contains("899100") && said.contains("900000"));
    assertThat(fund.result().totals().totalValue()).isEqualByComparingTo("995100");
    assertThat(fund.next(day -> supply(day, 960, 1000, "cash,899100")).said(Code.BOOKS_DIFFER))
        .isEmpty();
  }

  @Test
  void aPayableThatWasPaidEarlyIsNotPaidAgain() {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 1000, 990, "cash,890000")
                        .journal("redeem quantity=10 value_date=" + THURSDAY));
    assertThat(fund.said(Code.BOOKS_DIFFER)).hasSize(2);
    assertThat(fund.next(day -> supply(day, 1000, 990, "cash,890000")).said(Code.BOOKS_DIFFER))
        .isEmpty();
  }

  @Test
  void aLedgerMayBookItsTradesOnTheTradeDate() {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 1010, 1000, "cash,900000", "payable,1000")
                        .journal("buy X.E quantity=10 price=100"));
    assertThat(fund.said(Code.BOOKS_DIFFER)).isEmpty();
    assertThat(
            fund.next(day -> supply(day, 1010, 1000, "cash,900000", "payable,1000"))
                .said(Code.BOOKS_DIFFER))
        .isEmpty();
    assertThat(fund.next(day -> supply(day, 1010, 1000, "cash,899000")).said(Code.BOOKS_DIFFER))
        .isEmpty();
  }

  @Test
  void aFaultInTheJournalOnlyWarns() {
    CarriedFund fund =
        fund("").next(day -> supply(day, 1000, 1000, "cash,900000").journal("virman X.E"));
    assertThat(fund.said(Code.BAD_ROW))
        .singleElement()
        .asString()
        .contains("not compared", "virman");
    assertThat(fund.result().totals().totalValue()).isEqualByComparingTo("1000000");
  }

  @Test
  void aCarriedFundIsPricedFromItsOwnBooksWhateverIsSupplied() {
    CarriedFund fund =
        fund("carried-from: " + TUESDAY).next(day -> supply(day, 960, 1000, "cash,900000"));
    assertThat(fund.said(Code.BOOKS_DIFFER)).hasSize(1);
    assertThat(fund.result().totals().totalValue()).isEqualByComparingTo("1000000");
    fund.next(day -> supply(day, 960, 1000, "cash,much"));
    assertThat(fund.said(Code.BAD_ROW)).singleElement().asString().contains("not compared");
    assertThat(fund.quantity("X.E")).isEqualByComparingTo("1000");
  }

  @Test
  void aLaterDateStartsAfreshFromItsSuppliedBooks() {
    CarriedFund fund =
        fund("carried-from: [" + TUESDAY + ", " + THURSDAY + "]")
            .next(day -> {})
            .next(day -> supply(day, 500, 1000, "cash,950000"))
            .next(day -> {});
    assertThat(fund.quantity("X")).isEqualByComparingTo("500");
    assertThat(fund.cash()).isEqualByComparingTo("950000");
  }
}
