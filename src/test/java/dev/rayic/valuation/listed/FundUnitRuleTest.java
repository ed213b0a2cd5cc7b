package dev.rayic.valuation.listed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FundUnitRuleTest {
  private static final String DAY = "2025-08-22";

  private static TestDataFolder holding(String type, String... tefas) {
    return new TestDataFolder(DAY)
        .fund("type: " + type)
        .hold("PPX", 1000)
        .add("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", tefas);
  }

  private static TestDataFolder family(String positions) {
    return new TestDataFolder(DAY)
        .file(
            "funds.yml",
            "funds:",
            "  F: {type: fund-of-funds}",
            "  MID: {type: fund-of-funds}",
            "  Z: {}")
        .book("positions", "fund,instrument,quantity", positions.replace(' ', '\n'))
        .book("balances", "fund,type,currency,amount", "Z,cash,TRY,300")
        .book("units", "fund,units", "F,10", "MID,20", "Z,100");
  }

  @ParameterizedTest
  @CsvSource({"standard,1200", "fund-of-funds,1300"})
  void takesThePriceOfTheRightValuationDay(String type, BigDecimal value) {
    assertThat(
            holding(
                    type,
                    "21.08.2025;PPX;1,1",
                    "22.08.2025;PPX;1,2",
                    "25.08.2025;PPX;1,3",
                    "26.08.2025;PPX;1,4")
                .price()
                .value())
        .isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard", "fund-of-funds"})
  void fallsBackToTheLatestPriceAndZeroIsNone(String type) {
    FundResultView result =
        holding(type, "21.08.2025;PPX;1,1", "22.08.2025;PPX;0", "26.08.2025;PPX;1,4").price();

    assertThat(result.value()).isEqualByComparingTo("1100");
    assertThat(result.codes()).contains(Code.STALE_PRICE);
  }

  @Test
  void ourOwnFundsArePricedFirstEvenIfOnlyTheHolderIsNamed() {
    List<FundResult> results = family("F,MID,4 MID,Z,50").run("F").results();

    assertThat(results)
        .extracting(result -> ((Priced) result).totals().unitPrice().toString())
        .containsExactly("3.000000", "7.500000", "3.000000");
  }

  @Test
  void aBlockedFundBlocksItsHoldersAndACycleBlocksItself() {
    assertThat(family("F,MID,4 MID,NOSUCH.E,1").price().blockedBy(Code.HELD_FUND_BLOCKED))
        .contains("MID");
    assertThat(family("F,MID,4 MID,F,1").price().blockedBy(Code.FUND_CYCLE)).contains("MID");
    assertThat(family("F,MID,4 MID,F,1").price("Z").totals().unitPrice()).isEqualByComparingTo("3");
  }

  @Test
  void aStandardFundNeedsTefasEvenForAFundOfOurs() {
    assertThat(family("Z,MID,1 MID,NOSUCH.E,1").price("Z").blockedBy(Code.NO_PRICE))
        .contains("TEFAS", DAY);
  }
}
