package dev.rayic.valuation.listed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignShareRuleTest {
  private static TestDataFolder share(String day, String currency, String exchange) {
    return new TestDataFolder(day)
        .tcmb(day, "USD,1,40,41", "EUR,1,50,51", "GBP,1,55,56")
        .instruments(
            "id,kind,currency,exchange,ticker",
            "S,foreign-share," + currency + "," + exchange + ",Smpl XX Equity")
        .hold("S", 100);
  }

  /** Oslo closes at 16:25, which is 17:25 in Istanbul in summer and 18:25 in winter. */
  @ParameterizedTest
  @CsvSource({"2025-08-22,10,4.7(a)", "2025-01-24,9,4.7(b)"})
  void summerTimeDecidesWhetherTheExchangeHasClosed(String day, double price, String rule) {
    FundResultView result =
        share(day, "EUR", "XOSL").quotes(day + ",17:40,SMPL XX EQUITY,,,10,,9,EUR").price();

    assertThat(result.price()).isEqualTo(price);
    assertThat(result.line().price().rule()).isEqualTo(rule);
  }

  @Test
  void aClosedExchangeWithNoCloseGivesItsWeightedAverage() {
    FundResultView result =
        share("2025-08-22", "USD", "XHKG").quotes("2025-08-22,10:00,S,,,10,,9,USD").price();

    assertThat(result.price()).isEqualTo(9);
    assertThat(result.codes()).contains(Code.FALLBACK_PRICE);
  }

  @ParameterizedTest
  @CsvSource({"GBP,GBp,450", "GBP,GBP,4.5", "GBp,GBp,450", "GBp,,450", "GBp,GBP,4.5"})
  void penceAreHundredthsWhicheverSideNamesThem(String held, String quoted, String price) {
    assertThat(
            share("2025-08-22", held, "XLON")
                .quotes("2025-08-22,17:40,S,,,,," + price + "," + Objects.toString(quoted, ""))
                .price()
                .value())
        .isEqualByComparingTo("24750");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "gbp"})
  void poundsOrPenceIsNeverGuessed(String quoted) {
    assertThat(
            share("2025-08-22", "GBP", "XLON")
                .quotes("2025-08-22,17:40,S,,,,,450," + quoted)
                .price()
                .fund()
                .priced())
        .isEmpty();
  }

  @Test
  void aMarketThatWasShutIsNoMissingSource() {
    FundResultView holiday =
        share("2025-07-04", "USD", "XNYS").quotes("2025-07-03,17:40,S,,,,,9,USD").price();

    assertThat(holiday.value()).isEqualByComparingTo("36000");
    assertThat(holiday.codes()).containsExactly(Code.STALE_PRICE);
    assertThat(
            share("2025-07-08", "USD", "XNYS")
                .quotes("2025-07-07,17:40,S,,,,,9,USD")
                .price()
                .blockedBy(Code.SOURCE_MISSING))
        .contains("quotes");
  }

  @Test
  void anUnknownExchangeNamesTheNearest() {
    assertThat(share("2025-08-22", "USD", "XNYSS").price().blockedBy(Code.BAD_ROW))
        .contains("Did you mean XNYS?");
  }

  @Test
  void aForeignFundTakesItsLatestPrice() {
    FundResultView result =
        new TestDataFolder("2025-08-22")
            .usualRates()
            .instruments("id,kind,currency", "X,foreign-fund,EUR")
            .hold("X", 10)
            .quotes("2025-08-21,19:00,X,,,12,,,EUR", "2025-08-22,17:00,OTHER,,,1,,,")
            .price();

    assertThat(result.value()).isEqualByComparingTo("6000");
    assertThat(result.codes()).containsExactly(Code.STALE_PRICE);
  }

  @Test
  void aLastPriceAfterHoursBeatsACloseStampedDuringTheSession() {
    assertThat(
            share("2025-08-22", "USD", "XTKS")
                .quotes("2025-08-22,07:00,S,,,,27,,USD", "2025-08-22,17:45,S,,,28,,,USD")
                .price()
                .price())
        .isEqualTo(28);
  }

  @Test
  void aPolicyOfTheLastPriceTakesTheCloseOfAnExchangeThatHasClosed() {
    FundResultView result =
        share("2025-08-22", "USD", "XTKS")
            .fund("rules: {foreign-share: last-price}")
            .quotes("2025-08-22,17:45,S,,,,27,25,USD")
            .price();

    assertThat(result.price()).isEqualTo(27);
    assertThat(result.codes()).isEmpty();
  }

  /** New York was shut on Friday 4 July, so a close seen on Monday morning is Thursday's. */
  @Test
  void aCloseSeenBeforeTheExchangeClosesIsOfItsLastOpenDay() {
    FundResultView result =
        share("2025-07-07", "USD", "XNYS")
            .asHalfDay()
            .quotes("2025-07-07,12:45,S,,,,27,,USD")
            .price();

    assertThat(result.price()).isEqualTo(27);
    assertThat(result.line().price().sourceDate()).isEqualTo("2025-07-03");
  }

  @Test
  void aForeignFundThatIsPricedAsAShareNeedsTheDaysQuotes() {
    FundResultView result =
        new TestDataFolder("2025-08-22")
            .fund("rules: {foreign-fund: as-foreign-share}")
            .usualRates()
            .instruments("id,kind,currency", "X,foreign-fund,EUR")
            .hold("X", 10)
            .quotes("2025-08-21,17:45,X,,,12,,12,EUR")
            .price();

    assertThat(result.blockedBy(Code.SOURCE_MISSING)).contains("quotes");
  }
}
