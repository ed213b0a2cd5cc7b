package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettledCostTest {
  private static List<String> costs(CarriedFund fund) {
    return SettledCost.ofLots(fund.books().holdings().get(0), fund.books(), fund.priced()).stream()
        .map(PlainFund::plain)
        .toList();
  }

  @Test
  void eachLotHasItsPartAndTheLastTakesTheKurus() {
    TestDataFolder tuesday =
        opening("")
            .book(
                "positions",
                "fund,instrument,quantity,trade_date,cost",
                "F,X.E,1,,30",
                "F,X.E,1,2026-06-05,30",
                "F,X.E,1,2026-06-08,40");
    assertThat(costs(new CarriedFund(tuesday))).containsExactly("33.33", "33.33", "33.34");
  }

  @ParameterizedTest
  @CsvSource({
    "buy X.E quantity=500 price=101, 100000",
    "sell X.E quantity=400 price=101, 100000",
    "sell X.E quantity=1000 price=100,",
    "sell X.E quantity=1200 price=100,"
  })
  void aPendingTradeIsTakenBackUnlessItClosesTheHolding(String row, @Nullable String cost) {
    assertThat(costs(after(opening("type: hedge"), row)))
        .isEqualTo(Stream.ofNullable(cost).toList());
  }

  @Test
  void aShortHoldingsCostIsGivenWithoutItsSign() {
    assertThat(
            costs(
                after(
                    opening("type: hedge"),
                    "sell X.E quantity=1200 price=100 value_date=" + WEDNESDAY)))
        .containsExactly("20000");
  }
}
