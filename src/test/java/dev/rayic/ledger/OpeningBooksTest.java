package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.opening;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.fund.Balance;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the ledger makes of supplied books. X.E stands at 100. */
class OpeningBooksTest {
  private static TestDataFolder holding(String column, String lots) {
    return opening("type: hedge")
        .book("positions", "fund,instrument,quantity," + column)
        .add(
            "books/" + TUESDAY + "/positions.csv",
            "",
            Stream.of(lots.split(";")).map(lot -> "F,X.E," + lot).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cost      | 600,42000;400,32000 | 74000
      unit_cost | 600,70;400,80       | 74000
      cost      | -100,9000           | -9000
      cost      | 600,42000;400,      | 100000
      """)
  void aHoldingHasACostOnlyIfEachLotGivesOne(String column, String lots, String cost) {
    assertThat(new CarriedFund(holding(column, lots)).cost("X.E").lira())
        .isEqualByComparingTo(cost);
  }

  @Test
  void pendingTradesComeOnTopOfTheCostAndRealiseNothing() {
    String dates = "," + TUESDAY + "," + THURSDAY + ",";
    CarriedFund fund =
        new CarriedFund(
            holding("cost", "1000,70000")
                .share(TUESDAY, "Y.E", 5)
                .pending("X.E,500" + dates + "50000")
                .pending("X.E,-300" + dates + "30000")
                .pending("Y.E,10" + dates + "50"));
    // 120,000 for 1,500 is 80 each.
    assertThat(fund.cost("X.E"))
        .isEqualTo(new AverageCost(new BigDecimal("96000.00"), Money.ZERO, null));
    assertThat(SettledCost.ofLots(fund.books().holdings().get(0), fund.books(), fund.priced()))
        .singleElement()
        .satisfies(cost -> assertThat(cost).isEqualByComparingTo("70000"));
  }

  @ParameterizedTest
  @CsvSource({"500, 0", "499.99, 1"})
  void aCostThatLooksLikeOneUnitsIsToldOf(String cost, int warnings) {
    assertThat(new CarriedFund(holding("cost", "1000," + cost)).said(Code.BOOKS_READ))
        .filteredOn(said -> said.contains("unit_cost"))
        .hasSize(warnings);
  }

  @Test
  void balancesAreKeptByTheirAccountsOrTheirDescriptions() {
    TestDataFolder tuesday =
        opening("")
            .book(
                "balances",
                "fund,type,amount,account,description",
                "F,cash,600000,bank,",
                "F,cash,300000,,Takasbank",
                "F,payable,10,,Yönetim ücreti",
                "F,payable,20,custody,Saklama",
                "F,board-fee,30,,Haziran",
                "F,redemptions,40,,",
                "F,redemptions,50,Y-1,");
    assertThat(new CarriedFund(tuesday).books().balances())
        .extracting(Balance::account, Balance::description, row -> row.amount().intValue())
        .containsExactly(
            tuple("", "", 900_000),
            tuple("management-fee", "management-fee", 10),
            tuple("custody", "custody", 20),
            tuple("board-fee", "board-fee", 30),
            tuple("redemptions", "redemptions", 40),
            tuple("Y-1", "Y-1", 50));
  }
}
