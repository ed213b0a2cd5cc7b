package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Totals;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Line;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FundValuerTest {
  private static final String DAY = "2025-08-22";

  @Test
  void assetsConvertAtTheBuyingRateAndLiabilitiesAtTheSellingRate() {
    Totals totals =
        new TestDataFolder(DAY)
            .tcmb(DAY, "USD,1,40,40.1", "JPY,100,27.5,27.7")
            .balance("cash", "JPY", 10_000)
            .balance("receivable", "USD", 10)
            .balance("payable", "USD", 10)
            .balance("other-asset", "USD", -1)
            .price()
            .totals();

    assertThat(totals.cash()).isEqualByComparingTo("2750");
    assertThat(totals.receivables()).isEqualByComparingTo("400");
    assertThat(totals.payables()).isEqualByComparingTo("401");
    assertThat(totals.otherAssets()).isEqualByComparingTo("-40.10");
  }

  @Test
  void aNegativeLineConvertsAtTheSellingRate() {
    FundResultView result =
        new TestDataFolder(DAY)
            .usualRates()
            .instruments(
                "id,kind,currency,start,maturity,rate_pct", "D,repo,USD,2025-08-15,2025-08-25,36.5")
            .hold("D", -100)
            .price();

    assertThat(result.value()).isEqualByComparingTo("-4050.10");
  }

  @Test
  void noRateBecomesOneOrYesterdays() {
    assertThat(
            new TestDataFolder(DAY)
                .tcmb("2025-08-21", "USD,1,40,40.1")
                .balance("cash", "USD", 5)
                .price()
                .blockedBy(Code.SOURCE_MISSING))
        .contains("22082025.xml");
    assertThat(
            new TestDataFolder(DAY)
                .usualRates()
                .balance("cash", "CHF", 5)
                .price()
                .blockedBy(Code.NO_RATE))
        .contains("CHF");
    assertThat(
            new TestDataFolder(DAY)
                .tcmb(DAY, "XDR,1,55,")
                .balance("payable", "XDR", 5)
                .price()
                .blockedBy(Code.NO_RATE))
        .contains("selling");
  }

  @Test
  void eachLotIsRoundedHalfUpOnItsOwn() {
    assertThat(
            new TestDataFolder(DAY)
                .equity(DAY, "X.E", "10;10;0;10.005;0;")
                .hold("X.E", 1)
                .hold("X.E", 1)
                .price()
                .value())
        .isEqualByComparingTo("20.02");
  }

  @Test
  void anOverrideShowsItsReasonAndThePriceThatItReplaced() {
    FundResultView result =
        new TestDataFolder(DAY)
            .share(DAY, "X.E", 10)
            .hold("X.E", 100)
            .override("", "X.E", 7)
            .override("F", "X.E", 0)
            .override("F", "Y.E", 1)
            .price();

    assertThat(result.value()).isEqualByComparingTo("0");
    assertThat(result.finding(Code.OVERRIDE).message().toString())
        .contains("in place of 10", "board says so", "2025/7");
    assertThat(result.codes()).contains(Code.UNUSED_OVERRIDE);
  }

  @Test
  void anOverridePricesADefaultedBondThatTheRulesCannot() {
    FundResultView result =
        new TestDataFolder(DAY)
            .instruments("id,kind,maturity,coupon_type", "B,bond,2025-08-01,zero")
            .hold("B", 1000)
            .override("", "B", 35)
            .price();

    assertThat(result.value()).isEqualByComparingTo("350");
    assertThat(result.line().price().rule()).isEqualTo("override");
  }

  @Test
  void everyProblemOfAFundIsReportedAtOnce() {
    FundResultView result =
        new TestDataFolder(DAY)
            .usualRates()
            .share(DAY, "X.E", 10)
            .hold("NOSUCH.E", 1)
            .hold("X.E", "ten")
            .balance("cash", "CHF", 1)
            .book("units", "fund,units", "F,0")
            .price();

    assertThat(result.codes())
        .containsExactlyInAnyOrder(
            Code.UNKNOWN_INSTRUMENT, Code.BAD_ROW, Code.NO_RATE, Code.BAD_UNITS);
    assertThat(result.finding(Code.UNKNOWN_INSTRUMENT).origin())
        .isEqualTo(Origin.of("books/2025-08-22/positions.csv", 2));
  }

  @ParameterizedTest
  @CsvSource({"ORNEK.E,ORNEK", "ORNEK,ORNEK.E"})
  void anOverrideFindsAShareUnderEitherSpellingEvenIfItIsDelisted(String held, String overridden) {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .share("2025-08-21", "ORNEK.E", 10)
            .share(DAY, "OTHER.E", 1)
            .hold(held, 100)
            .override("", overridden, 7)
            .override("", "NOBODYS", 1);

    assertThat(inputs.price().value()).isEqualByComparingTo("700");
    assertThat(inputs.run().otherFindings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.message().toString()).contains("NOBODYS"));
  }

  @Test
  void linesAreInTheOrderOfTheirCodesWhateverTheirLettersAndLength() {
    List<String> codes =
        List.of(
            "A", "AB", "AAAAAAAAAAAAAAAAAB", "AAAAAAAAAAAAAAAAAA", "AŞB", "AÇZ", "AZ", "Ü", "Z");
    TestDataFolder inputs = new TestDataFolder("2025-08-22").usualRates();
    codes.forEach(
        code ->
            inputs.instruments("id,kind", code + ",share").override("F", code, 1).hold(code, 1));

    assertThat(inputs.price().lines())
        .extracting(Line::instrument)
        .hasSize(codes.size())
        .isSorted();
  }

  @ParameterizedTest
  @CsvSource({"100,40100", "-100,-40000"})
  void onlyAPendingPurchaseOfTheDayTakesTheSellingRate(int quantity, String value) {
    String day = "2025-08-22";
    FundResultView result =
        new TestDataFolder(day)
            .fund("rules: {bought-today-rate: selling}")
            .usualRates()
            .instruments("id,kind,currency,exchange", "S,foreign-share,USD,XNYS")
            .quotes(day + ",17:45,S,,,,,10,USD")
            .hold("S", 500)
            .pending("S," + quantity + "," + day + ",2025-08-26,1000")
            .price();

    assertThat(result.line(Kind.FORWARD_SETTLED).value()).isEqualByComparingTo(value);
  }

  /** At 25% a year, 80 grows to 80 × 1.25^(1/365) = 80.0489 in a day. */
  @Test
  void thePolicysDecimalsRoundABondsPriceAndNoShares() {
    FundResultView result =
        new TestDataFolder("2026-06-10")
            .fund("rules: {debt-price-decimals: 2}")
            .usualRates()
            .instruments("id,kind,maturity,coupon_type", "B,bond,2027-06-10,zero")
            .trade("2026-06-10", "B", 80)
            .share("2026-06-10", "X.E", "10.125")
            .hold("B", 1_000_000)
            .hold("X.E", 1000)
            .price();

    assertThat(result.line(Kind.BOND).value()).isEqualByComparingTo("800500");
    assertThat(result.line(Kind.SHARE).value()).isEqualByComparingTo("10125");
  }
}
