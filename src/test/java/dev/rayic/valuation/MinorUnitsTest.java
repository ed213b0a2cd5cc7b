package dev.rayic.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinorUnitsTest {
  private static final String DAY = "2025-08-22";

  private static TestDataFolder holding(String kind, String currency) {
    return new TestDataFolder(DAY)
        .tcmb(DAY, "USD,1,40,41", "GBP,1,50,51", "KWD,1,130,131", "JPY,100,27,28")
        .instruments(
            "id,kind,currency,exchange,listed,price_per",
            "X," + kind + "," + currency + ",XTKS,false,1")
        .hold("X", 1000);
  }

  @ParameterizedTest
  @CsvSource({
    "foreign-share,USD,USd,180000",
    "foreign-share,KWD,KWd,58500",
    "foreign-fund,GBP,GBp,225000",
    "foreign-fund,GBP,GBX,225000",
    "structured-note,USD,USd,180000",
    "foreign-fund,USd,USd,180000",
    "foreign-fund,USD,,18000000"
  })
  void aSmallLastLetterIsAMinorUnit(String kind, String held, String quoted, BigDecimal value) {
    assertThat(
            holding(kind, held)
                .quotes(DAY + ",17:45,X,,,450,,," + Objects.toString(quoted, ""))
                .price()
                .value())
        .isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource({"foreign-share,KWD", "foreign-fund,GBP", "structured-note,GBP"})
  void aQuoteWithNoCurrencyTakesThatOfTheOthersOrBlocks(String kind, String currency) {
    TestDataFolder inputs = holding(kind, currency).quotes(DAY + ",17:45,X,,,450,,,");
    assertThat(inputs.price().blockedBy(Code.BAD_TERMS)).contains("minor unit");

    inputs.quotes("2025-08-01,17:45,X,,,440,,," + (currency.equals("GBP") ? "GBp" : "KWd"));
    assertThat(inputs.price().price()).isEqualTo(currency.equals("GBP") ? 4.5 : 0.45);
  }

  @ParameterizedTest
  @ValueSource(strings = {"JPy", "QQq", "gbp"})
  void aMinorUnitOfUnknownSizeBlocks(String code) {
    assertThat(
            holding("foreign-fund", "JPY")
                .quotes(DAY + ",17:45,X,,,450,,," + code)
                .price()
                .blockedBy(Code.BAD_ROW))
        .contains(code);
  }

  @Test
  void aBidAndAnAskInDifferentUnitsGiveOneMid() {
    assertThat(
            holding("foreign-fund", "GBP")
                .quotes(DAY + ",17:40,X,440,,,,,GBp", DAY + ",17:45,X,,4.6,,,,GBP")
                .price()
                .price())
        .isEqualTo(4.5);
  }
}
