package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.FRIDAY;
import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.fund.Books;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each event of the journal, with amounts that are worked by hand. */
class JournalEventsTest {

  @Test
  void aShareSettlesOnTheSecondBusinessDayWithItsCosts() {
    CarriedFund fund =
        after(
            "buy X quantity=10 price=100 costs=2.5",
            "satış X.E quantity=400 price=100 costs=10 value_date=" + THURSDAY);
    assertThat(fund.result().totals().totalValue()).isEqualByComparingTo("999987.50");
    assertThat(fund.cash()).isEqualByComparingTo("900000");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("939990");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("938987.50");
    assertThat(fund.quantity("X.E")).isEqualByComparingTo("610");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FF", "F-2026", "F_Fonu", "Örnek_Temettü_Fonu"})
  void rowsThatMayBeTheFundsAreNotTakenForAQuietDay(String written) {
    assertThat(
            after("expense amount=50 account=noter fund=" + written)
                .result()
                .blockedBy(Code.UNKNOWN_FUND))
        .contains("The journal has rows for");
  }

  @Test
  void rowsUnderAnotherCodeLeaveTheFundAlone() {
    assertThat(after("expense amount=50 account=noter fund=XYZ").cash())
        .isEqualByComparingTo("900000");
  }

  @Test
  void aSaleRealisesItsGainOverTheAverageCost() {
    TestDataFolder tuesday =
        opening("").book("positions", "fund,instrument,quantity,cost", "F,X.E,1000,70000");
    CarriedFund fund =
        new CarriedFund(tuesday)
            .next(
                day ->
                    day.journal(
                        "buy X.E quantity=500 price=100", "sell X.E quantity=300 price=100"));
    // 120,000 for 1,500 is 80 each.
    assertThat(fund.cost("X.E"))
        .isEqualTo(new AverageCost(new BigDecimal("96000.00"), new BigDecimal("6000.00"), null));
    assertThat(fund.movements().realised()).containsEntry("X.E", new BigDecimal("6000.00"));
  }

  @Test
  void withNoCostItStartsAtTheOpeningValueAndSaysSo() {
    assertThat(after().cost("X.E"))
        .isEqualTo(
            new AverageCost(new BigDecimal("100000.00"), Money.ZERO, LocalDate.parse(TUESDAY)));
  }

  @Test
  void aCurrencyIsExchangedAndCollateralMoved() {
    CarriedFund fund =
        after("buy USD quantity=1000 price=40.05 costs=5", "buy VIOP-TEMINAT amount=5000");
    assertThat(fund.figure(Account.cash("USD"))).isEqualByComparingTo("1000");
    assertThat(fund.cash()).isEqualByComparingTo("854945");
    assertThat(
            fund.next(day -> day.journal("sell VIOP-TEMINAT quantity=2000"))
                .quantity("VIOP-TEMINAT"))
        .isEqualByComparingTo("3000");
  }

  @Test
  void anOrderIsDealtAtItsClassesPriceOfTheDayBefore() {
    TestDataFolder tuesday =
        opening("classes: {A: TRY, B: USD}")
            .book("units", "fund,units,class", "F,600,A", "F,400,B");
    CarriedFund fund =
        new CarriedFund(tuesday)
            .next(
                day ->
                    day.journal(
                        "subscribe quantity=10 class=B investor=Y-1",
                        "redeem quantity=100 class=a value_date=" + FRIDAY));
    assertThat(fund.figure(Account.cash("USD"))).isEqualByComparingTo("250");
    assertThat(fund.result().totals().units()).isEqualByComparingTo("910");
    assertThat(fund.result().totals().unitPrice()).isEqualByComparingTo("1000");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("900000");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("800000");
    assertThat(
            new CarriedFund(tuesday)
                .next(day -> day.journal("subscribe quantity=10"))
                .result()
                .blockedBy(Code.BAD_ROW))
        .contains("A, B");
  }

  @Test
  void cashItemsAndTransfersNeedNoOtherSideInTheBooks() {
    CarriedFund fund =
        after(
            "expense account=custody amount=1250.5",
            "income account=interest amount=310.25 value_date=" + FRIDAY,
            "deliver X.E quantity=250");
    assertThat(fund.result().totals().totalValue()).isEqualByComparingTo("974059.75");
    assertThat(fund.cost("X.E").lira()).isEqualByComparingTo("75000");
    assertThat(fund.said(Code.UNEXPLAINED_MOVE)).isEmpty();
    assertThat(fund.next(day -> day.journal("collect account=interest")).cash())
        .isEqualByComparingTo("899059.75");
  }

  @Test
  void theOrderOfASaleAndAPurchaseDoesNotMatter() {
    assertThat(
            after("sell X.E quantity=1200 price=100", "buy X.E quantity=200 price=100")
                .result()
                .totals()
                .totalValue())
        .isEqualByComparingTo("1000000");
  }

  @Test
  void aHedgeFundMaySellShort() {
    assertThat(
            new CarriedFund(opening("type: hedge"))
                .next(day -> day.journal("sell X.E quantity=1200 price=100"))
                .result()
                .totals()
                .portfolioValue())
        .isEqualByComparingTo("-20000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
virman X.E quantity=1 | BAD_ROW | virman
sell X.E quantity=1001 price=100 | BAD_ROW | 1 more of X.E
deliver X.E quantity=1001 | BAD_ROW | 1 more of X.E
buy X.E quantity=-5 price=100 | BAD_ROW | quantity
buy X.E quantity=5 | BAD_ROW | no price
buy X.E quantity=5 price=100 currency=USD | BAD_ROW | Fill in amount
buy X.E quantity=5 price=100 value_date=2026-06-09 | BAD_ROW | before the journal's day
buy NOBODY quantity=5 price=100 | UNKNOWN_INSTRUMENT | NOBODY
expense account=custody amount=5 quantity=5 | BAD_ROW | would be lost
lend D amount=5 maturity=2026-06-12 rate_pct=40 | BAD_ROW | kind
lend X.E amount=5 kind=repo maturity=2026-06-12 rate_pct=40 | BAD_ROW | code of its own
pay account=custody | BAD_ROW | Nothing is open
redeem quantity=1001 | BAD_UNITS | 1 more units
subscribe quantity=10 amount=9000 | BAD_ROW | make 10000
""")
  void aRowThatCannotBeBookedBlocksWithItsPlace(String row, Code code, String words) {
    assertThat(after(row).said(code))
        .singleElement()
        .asString()
        .contains("journal.csv, row 2", words);
    assertThat(after(row).result().fund().isBlocked()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
buy X.E quantity=5 price=10 | outside the day's range
buy X.E quantity=5 price=100 amount=5000 | the quantity is worth 500
buy X.E quantity=5 price=100 costs=250 | The costs are 250
buy USD quantity=100 price=4.005 | at the day's rate it is 4000
subscribe quantity=1 price=100 | the day before is 1000
income account=interest amount=30000 | more than 2%
lend TPP amount=900001 maturity=2026-06-11 rate_pct=40 | overdrawn by 1
""")
  void aDoubtfulRowIsBookedWithAWarning(String row, String words) {
    CarriedFund fund = after(row);
    assertThat(fund.result().fund().isBlocked()).isFalse();
    assertThat(fund.said(Code.SUSPECT_BOOKS)).singleElement().asString().contains(words);
  }

  @Test
  void aDoubledRowIsBookedTwiceWithAWarning() {
    CarriedFund fund = after("subscribe quantity=5", "subscribe quantity=5");
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .singleElement()
        .asString()
        .contains("row 3", "same as row 2");
    assertThat(fund.cash()).isEqualByComparingTo("910000");
  }

  @Test
  void theLadderWarnsOfTheFirstDayThatTheCashDoesNotLast() {
    CarriedFund fund = after("buy X.E quantity=9500 price=100");
    assertThat(fund.said(Code.CASH_SHORT)).singleElement().asString().contains(FRIDAY, "50000");
    assertThat(fund.movements().ladder().rungs())
        .hasSize(10)
        .extracting(rung -> rung.balance().intValue())
        .startsWith(900_000, -50_000, -50_000);
  }

  @Test
  void aMissingJournalAndThenTheDayBeforeAreNamed() {
    CarriedFund fund =
        new CarriedFund(opening("")).next(day -> day.remove(day.bookPath("journal")));
    assertThat(fund.result().blockedBy(Code.NO_BOOKS)).contains("journal");
    assertThat(fund.next(day -> {}).result().blockedBy(Code.NO_BOOKS)).contains(WEDNESDAY);
  }

  @Test
  void aDayThatWasPricedBeforeTheFundWasCarriedOpensItToo() {
    TestDataFolder plain =
        opening("")
            .fund("")
            .book(
                "positions",
                "fund,instrument,quantity,kind,start,maturity,rate_pct",
                "F,VM,100000,deposit," + TUESDAY + "," + THURSDAY + ",36.5");
    assertThat(
            new CarriedFund(plain)
                .next(day -> day.fund("carried-from: " + TUESDAY))
                .next(day -> {})
                .cash())
        .isEqualByComparingTo("1000200");
  }

  @Test
  void aTurkishListOfTradesIsTheJournalOfACarriedFund() {
    CarriedFund fund =
        new CarriedFund(opening(""))
            .next(
                day ->
                    day.remove(day.bookPath("journal"))
                        .book(
                            "Hareketler",
                            "Fon;İşlem;Kıymet;Miktar;Fiyat;Komisyon;Valör",
                            "F;Alış;X;10;100,00;2,50;10.06.2026"));
    assertThat(fund.cash()).isEqualByComparingTo("898997.50");
  }

  @ParameterizedTest
  @CsvSource({"Açıklama, false", "Hesap No, false", "Yatırımcı, true"})
  void whereNothingIsCarriedAListOfTradesStaysOne(String heading, boolean isJournal) {
    TestDataFolder plain = opening("").fund("");
    byte[] sheet =
        ("Fon;İşlem;Kıymet;Miktar;Fiyat;" + heading + "\nF;Alış;X;10;100;17\n")
            .getBytes(StandardCharsets.UTF_8);
    plain
        .file(plain.bookPath("defter"), plain.read(plain.bookPath("units")))
        .remove(plain.bookPath("units"))
        .file(plain.bookPath("Hareketler"), sheet);
    Books books = BooksReader.read(plain, AppSettings.load(plain), plain.date(), unused -> {});
    assertThat(books.journal().present()).isEqualTo(isJournal);
    assertThat(books.byFund().get("F").trades()).hasSize(isJournal ? 0 : 1);
  }
}
