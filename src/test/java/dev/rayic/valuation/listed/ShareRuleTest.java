package dev.rayic.valuation.listed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.market.Source;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShareRuleTest {
  private static final String DAY = "2025-08-22";
  private static final String BEFORE = "2025-08-21";

  private static TestDataFolder holding() {
    return new TestDataFolder(DAY).hold("ORNEK.E", 100);
  }

  @Test
  void takesTheClosingSessionAndElseTheAverage() {
    FundResultView average = holding().equity(DAY, "ORNEK.E", "10;10.4;0;10.255;0;").price();

    assertThat(holding().equity(DAY, "ORNEK.E", "10;10.4;10.4;10.255;0;").price().value())
        .isEqualByComparingTo("1040");
    assertThat(average.value()).isEqualByComparingTo("1025.50");
    assertThat(average.codes()).contains(Code.FALLBACK_PRICE);
  }

  @Test
  void untradedTakesItsLastTradingDayOnlyIfThatDayLeadsToThePreviousClose() {
    FundResultView joined =
        holding()
            .equity(BEFORE, "ORNEK.E", "9;10;0;9.9;0;")
            .equity(DAY, "ORNEK.E", "10;0;0;0;0;")
            .price();
    FundResultView apart =
        holding()
            .equity(BEFORE, "ORNEK.E", "9;12;0;9.9;0;")
            .equity(DAY, "ORNEK.E", "10;0;0;0;0;")
            .price();

    assertThat(joined.value()).isEqualByComparingTo("990");
    assertThat(apart.value()).isEqualByComparingTo("1000");
    assertThat(joined.codes()).contains(Code.STALE_PRICE);
    assertThat(apart.codes()).contains(Code.STALE_PRICE);
  }

  @Test
  void aCodeWithoutItsSuffixIsTheShareAndNotThePseudoInstrument() {
    assertThat(
            new TestDataFolder(DAY)
                .hold("ornek", 100)
                .share(DAY, "ORNEK.AOF", 7)
                .share(DAY, "ORNEK.E", 10)
                .price()
                .value())
        .isEqualByComparingTo("1000");
  }

  @Test
  void theFifthSuspendedDayCallsForAWriteDown() {
    TestDataFolder inputs = holding();
    Stream.of("19", "20", "21", "22")
        .forEach(day -> inputs.equity("2025-08-" + day, "ORNEK.E", "10;0;0;0;1;"));

    assertThat(inputs.price().codes()).doesNotContain(Code.LONG_SUSPENSION);
    assertThat(inputs.equity("2025-08-18", "ORNEK.E", "10;0;0;0;1;").price().codes())
        .contains(Code.LONG_SUSPENSION);
  }

  @ParameterizedTest
  @CsvSource({
    "03,5,100,false",
    "01-06,5,100,false",
    "03,5,50,true",
    "03,8.5,100,true",
    "06,5,100,true"
  })
  void aShareIssueThatTheBooksMissedBlocks(
      String action, String price, int heldBefore, boolean priced) {
    FundResultView result =
        holding()
            .equity(DAY, "ORNEK.E", "10;" + price + ";" + price + ";" + price + ";0;" + action)
            .file(
                "books/" + BEFORE + "/positions.csv",
                "fund,instrument,quantity",
                "F,ORNEK.E," + heldBefore)
            .price();

    assertThat(result.fund().isBlocked()).isEqualTo(!priced);
    assertThat(result.codes()).contains(Code.CORPORATE_ACTION);
  }

  @Test
  void noBulletinNoRowAndNoPriceEachBlock() {
    assertThat(holding().share(BEFORE, "ORNEK.E", 10).price().blockedBy(Code.SOURCE_MISSING))
        .contains("thb202508221.csv");
    assertThat(holding().price().blockedBy(Code.SOURCE_MISSING)).contains("equity");
    assertThat(
            holding()
                .share(BEFORE, "ORNEK.E", 10)
                .share(DAY, "OTHER.E", 5)
                .price()
                .blockedBy(Code.NO_PRICE))
        .contains("ORNEK.E");
    assertThat(holding().equity(DAY, "ORNEK.E", "0;0;0;0;0;").price().blockedBy(Code.NO_PRICE))
        .contains("overrides.csv");
  }

  @Test
  void theLastBulletinStandsInWhenAllowedOrWhenOnlyTheShareMarketWasClosed() {
    FundResultView allowed =
        holding().share(BEFORE, "ORNEK.E", 10).allowMissing(Source.EQUITY).price();
    FundResultView earthquake =
        new TestDataFolder("2023-02-09")
            .hold("ORNEK.E", 100)
            .share("2023-02-07", "ORNEK.E", 10)
            .price();

    for (FundResultView result : List.of(allowed, earthquake)) {
      assertThat(result.value()).isEqualByComparingTo("1000");
      assertThat(result.codes()).contains(Code.SOURCE_FALLBACK, Code.STALE_PRICE);
    }
  }
}
