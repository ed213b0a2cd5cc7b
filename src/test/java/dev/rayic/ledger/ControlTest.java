package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        .forEach(day -> folder.share(day, "X.E", 100).tcmb(day, "USD,1,40,40.1"));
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cash       | TRY | 1    | 1.01 | row 2: For the cash in TRY, the supplied books have 900001.01
      cash       | USD | 0.02 | 0.03 | row 3: For the cash in USD, the supplied books have 0.03
      receivable | TRY | 1    | 1.01 | row 3: For all that is receivable in TRY, the supplied books have 1.01
      payable    | TRY | 1    | 1.01 | row 3: For all that is payable in TRY, the supplied books have 1.01
      """)
  void aDifferenceOfOverALiraIsToldWithItsRow(
      String type, String currency, String within, String beyond, String words) {
    Function<String, CarriedFund> supplied =
        amount ->
            fund("")
                .next(
                    day ->
                        supply(day, 1000, 1000)
                            .book("balances", "fund,type,currency,amount", "F,cash,TRY,900000")
                            .balance(type, currency, amount));
    assertThat(supplied.apply(within).said(Code.BOOKS_DIFFER)).isEmpty();
    assertThat(supplied.apply(beyond).said(Code.BOOKS_DIFFER))
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void aLedgerMayNetWhatIsOwedAgainstWhatIsDue() {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 1000, 1000, "cash,900000", "receivable,200")
                        .journal(
                            "income account=interest amount=500 value_date=" + THURSDAY,
                            "expense account=audit amount=300 value_date=" + THURSDAY));
    assertThat(fund.books().basis()).isEqualTo(Book.Basis.CONFIRMED);
  }

  @Test
  void whatDiffersIsPostedAndAHoldingKeepsItsAverageCost() {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 960, 999, "cash,899100")
                        .book("positions", "fund,instrument,quantity", "F,X.E,960"));
    assertThat(fund.books().basis()).isEqualTo(Book.Basis.CONTROLLED);
    assertThat(fund.said(Code.BOOKS_DIFFER))
        .anyMatch(said -> said.contains("positions.csv, row 2: For the quantity of X.E"))
        .anyMatch(
            said ->
                said.contains(
                    "units.csv, row 2: For the units in issue, the supplied books have 999"));
    assertThat(PlainFund.postings(fund, Entry.Cause.CONTROL))
        .containsExactlyInAnyOrder(
            "HOLDING X.E -40",
            "DIFFERENCE X.E 40",
            "CASH -900 TRY",
            "DIFFERENCE 900 TRY",
            "UNITS -1",
            "DIFFERENCE 1");
    assertThat(fund.cost("X.E"))
        .isEqualTo(
            new AverageCost(new BigDecimal("96000.00"), Money.ZERO, LocalDate.parse(TUESDAY)));
  }

  @Test
  void aGapThatIsJustOneItemTakesThatItemAway() {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 1000, 1000, "cash,899700", "payable,200")
                        .journal(
                            "expense account=audit amount=200 value_date=" + THURSDAY,
                            "expense account=custody amount=300 value_date=" + THURSDAY));
    assertThat(fund.books().balances())
        .extracting(Balance::account, row -> row.amount().intValue())
        .containsExactlyInAnyOrder(tuple("", 899_700), tuple("audit", 200));
  }

  @Test
  void aPaymentMayComeOutOfWhatTheSuppliedBooksDidNotName() {
    CarriedFund fund =
        fund("")
            .next(day -> supply(day, 1000, 1000, "cash,900000", "payable,500"))
            .next(
                day ->
                    supply(day, 1000, 1000, "cash,899800", "payable,300")
                        .journal("pay account=custody amount=200"));
    assertThat(fund.books().basis()).isEqualTo(Book.Basis.CONFIRMED);
  }

  @ParameterizedTest
  @CsvSource({
    "1000.99, 500.99, 36.5, 0",
    "1001.01, 500, 36.5, 1",
    "1000, 501.01, 36.5, 1",
    "1000, 500, 36, 2"
  })
  void aDealIsKnownByItsTermsAndCollateralByItsCurrency(
      String deposit, String margin, String rate, int differences) {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 1000, 1000, "cash,898500")
                        .instruments("id,kind", "M,margin")
                        .book(
                            "positions",
                            "fund,instrument,quantity,kind,start,maturity,rate_pct",
                            "F,X.E,1000,,,,",
                            "F,M," + margin + ",,,,",
                            "F,VM," + deposit + ",deposit,2026-06-10," + THURSDAY + "," + rate)
                        .journal(
                            "buy VIOP-TEMINAT amount=500",
                            "lend MEVDUAT kind=deposit amount=1000 rate_pct=36.50 maturity="
                                + THURSDAY));
    assertThat(fund.said(Code.BOOKS_DIFFER)).hasSize(differences);
  }

  @Test
  void eachClassHasItsUnitsCompared() {
    TestDataFolder tuesday =
        PlainFund.opening("classes: {A: TRY, B: USD, C: TRY}")
            .book("units", "fund,units,class", "F,600,A", "F,300,B", "F,100,C");
    assertThat(
            new CarriedFund(tuesday)
                .next(
                    day ->
                        supply(day, 1000, 1000, "cash,900000")
                            .book("units", "fund,units,class", "F,600,A", "F,400,B"))
                .said(Code.BOOKS_DIFFER))
        .satisfiesExactly(
            said -> assertThat(said).contains("class B, the supplied books have 400", "makes 300"),
            said -> assertThat(said).contains("class C, the supplied books have 0"));
  }

  @Test
  void aPendingTradeInBothBooksIsKeptOnceAndItsPriceAndCashAreWatched() {
    CarriedFund fund =
        fund("")
            .next(
                day ->
                    supply(day, 1000, 1000, "cash,900000")
                        .pending("X,10000,2026-06-10,2026-06-12,1100000")
                        .journal("buy X.E quantity=10000 price=110"));
    assertThat(fund.said(Code.BOOKS_DIFFER)).isEmpty();
    assertThat(fund.books().pending()).hasSize(1);
    assertThat(fund.cost("X").lira()).isEqualByComparingTo("1200000");
    assertThat(fund.said(Code.CASH_SHORT)).singleElement().asString().contains("200000");
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .anyMatch(said -> said.contains("outside the day's range"));
  }
}
