package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static dev.rayic.ledger.PlainFund.postings;
import static dev.rayic.ledger.PlainFund.withContracts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Purchases, sales and transfers, with amounts that are worked by hand. */
class DealingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      buy USD quantity=10 price=1 currency=USD | must be another
      buy VIOP-TEMINAT quantity=10 price=2     | Collateral is money in TRY
      buy VIOP-TEMINAT quantity=10 amount=11   | Collateral is money in TRY
      sell VIOP-TEMINAT quantity=10            | 10 more of VIOP-TEMINAT
      sell X.E quantity=1 price=100 costs=100  | Nothing is left
      buy F_X quantity=1 amount=1000           | no price
      buy VOD quantity=1 amount=75 currency=GBp | the costs in GBP
      buy VOD quantity=1 price=75 costs=1 currency=GBp | the costs in GBP
      """)
  void evenAHedgeFundIsRefused(String row, String words) {
    TestDataFolder tuesday =
        opening("type: hedge")
            .viop(WEDNESDAY + ";F_X;100;100")
            .instruments("id,kind,currency,exchange", "VOD,foreign-share,GBp,XLON");
    assertThat(after(tuesday, row).said(Code.BAD_ROW))
        .singleElement()
        .asString()
        .contains("row 2", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      buy X.E quantity=10 price=100 amount= | 1020 | the quantity is worth 1000
      buy X.E quantity=10 amount=           | 1100 | the quantity is worth 1000
      buy X.E quantity=10 price=100 costs=  | 50   | on a trade of 1000
      buy USD quantity=100 amount=          | 4200 | at the day's rate it is 4000
      """)
  void aWarningStartsAKurusBeyondItsThreshold(String row, String most, String words) {
    assertThat(after(row + most).said(Code.SUSPECT_BOOKS)).noneMatch(said -> said.contains(words));
    assertThat(after(row + most + ".01").said(Code.SUSPECT_BOOKS))
        .anyMatch(said -> said.contains(words));
  }

  @Test
  void oneForeignCurrencyBuysAnotherOnALaterDay() {
    CarriedFund fund =
        after(
            opening("").balance("cash", "USD", 200),
            "buy EUR quantity=100 price=1.25 costs=1 currency=USD value_date=" + THURSDAY);
    assertThat(postings(fund, Entry.Cause.BUY))
        .containsExactly(
            "RECEIVABLE EUR 100 EUR",
            "EXCHANGE EUR -100 EUR",
            "EXCHANGE EUR 125 USD",
            "EXPENSE costs 1 USD",
            "PAYABLE EUR -126 USD");
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
  }

  @Test
  void aFundWithACurrencysCodeIsBoughtUnlessTcmbQuotesThatCurrency() {
    TestDataFolder tuesday =
        opening("")
            .add(
                "market/tefas.csv",
                "Tarih;Fon Kodu;Fiyat",
                WEDNESDAY + ";ALL;2.5",
                WEDNESDAY + ";EUR;2.5");
    assertThat(after(tuesday, "buy ALL quantity=100 price=2.5").quantity("ALL"))
        .isEqualByComparingTo("100");
    assertThat(
            after(tuesday, "buy EUR quantity=100 price=2.5")
                .result()
                .blockedBy(Code.UNKNOWN_INSTRUMENT))
        .contains("both a currency and a fund");
  }

  @ParameterizedTest
  @CsvSource({
    "receive X.E quantity=100 price=80, 68000, 0",
    "receive X.E quantity=100, 70000, 0",
    "deliver X.E quantity=100 price=90, 54000, 3000",
    "deliver X.E quantity=100, 54000, 0"
  })
  void aTransferTakesItsPriceOrTheDaysValueOrTheAverage(String row, String cost, String gain) {
    CarriedFund fund =
        after(
            opening("").book("positions", "fund,instrument,quantity,cost", "F,X.E,1000,60000"),
            row);
    assertThat(fund.cost("X.E").lira()).isEqualByComparingTo(cost);
    assertThat(fund.cost("X.E").realised()).isEqualByComparingTo(gain);
  }

  @ParameterizedTest
  @CsvSource({
    "receive VIOP-TEMINAT quantity=500, 900000",
    "buy VIOP-TEMINAT quantity=500 price=1 amount=500, 899500"
  })
  void collateralHasNoCost(String row, String cash) {
    CarriedFund fund = after(row);
    assertThat(fund.quantity("VIOP-TEMINAT")).isEqualByComparingTo("500");
    assertThat(fund.cost("VIOP-TEMINAT")).isNull();
    assertThat(fund.cash()).isEqualByComparingTo(cash);
  }

  @ParameterizedTest
  @CsvSource({"receive, 924000", "deliver, 916000", "sell, 920000"})
  void collateralThatIsHeldInDollarsStaysInDollars(String event, String total) {
    TestDataFolder tuesday =
        opening("")
            .book(
                "positions",
                "fund,instrument,quantity,kind,currency",
                "F,VIOP-TEMINAT,500,margin,USD");
    String row = event + " VIOP-TEMINAT quantity=100";
    assertThat(after(tuesday, row).said(Code.CONFLICTING_DATA))
        .singleElement()
        .asString()
        .contains("journal.csv, row 2", "Write USD");
    assertThat(after(tuesday, row + " currency=USD").priced().totals().totalValue())
        .isEqualByComparingTo(total);
  }

  @Test
  void anotherFundsCollateralOfTheSameCodeDoesNotChangeItsCurrency() {
    CarriedFund fund =
        after("buy VIOP-TEMINAT amount=500")
            .next(
                day ->
                    day.file(
                            "funds.yml",
                            "funds:",
                            "  F: {name: F, carried-from: " + TUESDAY + "}",
                            "  G: {name: G}")
                        .book(
                            "positions",
                            "fund,instrument,quantity,kind,currency",
                            "G,VIOP-TEMINAT,7,margin,USD"));
    assertThat(fund.result().blockedBy(Code.CONFLICTING_DATA)).contains("is in TRY", "in USD");
  }

  @Test
  void aForwardIsStruckAtItsStrikeAndClosedOnlyForAnAmount() {
    assertThat(
            after(withContracts(), "buy N quantity=1000 price=39.5")
                .result()
                .blockedBy(Code.CONFLICTING_DATA))
        .contains("39.5", "strike 39");
    assertThat(
            after(withContracts(), "buy N quantity=1000", "sell N quantity=400")
                .result()
                .blockedBy(Code.BAD_ROW))
        .contains("closes a contract");
    CarriedFund fund =
        after(withContracts(), "buy N quantity=600", "buy N quantity=400")
            .next(day -> day.journal("sell N quantity=400 amount=380"));
    assertThat(fund.cash()).isEqualByComparingTo("900380");
    assertThat(lots(fund, "N")).containsExactly("600 " + WEDNESDAY);
    assertThat(fund.cost("N").realised()).isEqualByComparingTo("380");
    assertThat(lots(fund.next(day -> day.journal("deliver N quantity=100")), "N"))
        .containsExactly("500 " + WEDNESDAY);
  }

  @Test
  void aSwapsPriceIsWhatWasPaidForIt() {
    CarriedFund fund = after(withContracts(), "buy S quantity=1000", "sell S quantity=400 price=2");
    // 2 for each 100 of the notional.
    assertThat(fund.cash()).isEqualByComparingTo("900008");
  }

  @Test
  void yesterdaysLotsOfAContractJoinUnderTheFirstDate() {
    CarriedFund fund =
        after(withContracts(), "buy N quantity=600").next(day -> day.journal("buy N quantity=400"));
    assertThat(lots(fund, "N")).containsExactly("600 " + WEDNESDAY, "400 " + THURSDAY);
    assertThat(lots(fund.next(day -> {}), "N")).containsExactly("1000 " + WEDNESDAY);
  }

  @Test
  void aContractThatChangesSidesLosesItsFirstDate() {
    assertThat(
            lots(
                after(withContracts(), "buy N quantity=100", "sell N quantity=300 amount=300"),
                "N"))
        .containsExactly("-200 null");
  }

  @ParameterizedTest
  @CsvSource({"selling, buy, 8010", "buying, buy, 8000", "selling, sell, 2000"})
  void whatIsBoughtInDollarsTakesThePolicysRateForOneDay(String rate, String event, String value) {
    TestDataFolder tuesday =
        opening("rules: {bought-today-rate: " + rate + "}")
            .balance("cash", "USD", 100)
            .instruments("id,kind,currency", "N,foreign-fund,USD")
            .book("positions", "fund,instrument,quantity", "F,N,10");
    Stream.of(TUESDAY, WEDNESDAY, THURSDAY)
        .forEach(day -> tuesday.quotes(day + ",17:45,N,10,10,10,10,10,"));
    CarriedFund fund =
        after(tuesday, event + " N price=10 quantity=" + (event.equals("buy") ? 10 : 5));
    assertThat(fund.result().totals().portfolioValue()).isEqualByComparingTo(value);
    assertThat(fund.next(day -> {}).result().totals().portfolioValue())
        .isEqualByComparingTo(event.equals("buy") ? "8000" : "2000");
  }

  private static List<String> lots(CarriedFund fund, String key) {
    return fund.books().holdings().stream()
        .filter(held -> held.instrument().equals(key))
        .flatMap(held -> held.lots().stream())
        .map(lot -> PlainFund.plain(lot.quantity()) + " " + lot.tradeDate())
        .toList();
  }

  @Test
  void whatComesWithNoMarketPriceStartsAtItsValueOrIsToldOf() {
    CarriedFund fund =
        new CarriedFund(opening("").instruments("id,kind", "U,fund"))
            .next(day -> day.override("F", "U", 12).journal("receive U quantity=100"));
    assertThat(fund.cost("U"))
        .isEqualTo(
            new AverageCost(
                new BigDecimal("1200.00"), Money.ZERO, LocalDate.parse(PlainFund.WEDNESDAY)));
    assertThat(fund.said(Code.SUSPECT_BOOKS)).noneMatch(said -> said.contains("adds nothing"));
    fund.next(day -> day.override("F", "U", 12).journal("receive U quantity=50"));
    assertThat(fund.said(Code.SUSPECT_BOOKS)).anyMatch(said -> said.contains("adds nothing"));
  }
}
