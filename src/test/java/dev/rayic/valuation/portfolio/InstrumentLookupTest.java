package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Line;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a code with no row is taken for, and what is said of one that nothing knows. */
class InstrumentLookupTest {
  private static final String DAY = "2026-06-10";

  private static TestDataFolder holding(String code) {
    return new TestDataFolder(DAY).usualRates().share(DAY, "OTHER.E", 1).hold(code, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "TRT060928T11,nor in a list of debt securities",
    "US0378331005,Nothing says which code the ISIN",
    "XYZ,'not in instruments/, funds.yml'",
    "F_XYZ,No VİOP contract list on file"
  })
  void anUnknownCodeSaysWhatToSupply(String code, String advice) {
    assertThat(holding(code).price().blockedBy(Code.UNKNOWN_INSTRUMENT)).contains(advice);
  }

  @Test
  void aCodeThatIsBothAShareAndAFundNeedsARow() {
    assertThat(
            holding("OTHER")
                .file("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", "10.06.2026;OTHER;2")
                .price()
                .blockedBy(Code.UNKNOWN_INSTRUMENT))
        .contains("both a TEFAS fund and the share OTHER.E");
  }

  @Test
  void aFundIsKnownByTomorrowsFirstPriceOrByAPriceOfZero() {
    assertThat(
            holding("NEW")
                .fund("type: fund-of-funds")
                .file("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", "11.06.2026;NEW;2")
                .price()
                .price())
        .isEqualTo(2);
    assertThat(
            holding("NEW")
                .file(
                    "market/tefas.csv",
                    "Tarih;Fon Kodu;Fiyat",
                    "10.06.2026;NEW;0",
                    "10.06.2026;OLD;1")
                .price()
                .blockedBy(Code.NO_PRICE))
        .contains("once the price is out");
  }

  @Test
  void aBondIsFoundInTheBulletinByItsIsin() {
    FundResultView fund =
        holding("B")
            .instruments("id,kind,isin,maturity,coupon_type", "B,bond,TRT060928T11,2027-06-10,zero")
            .trade(DAY, "TRT060928T11", 80)
            .fund("rules: {debt-price-decimals: 2}")
            .price();

    // 80 × 1.25^(1/365) is 80.0489.
    assertThat(fund.explains("Rounded to", 2, 80.05).price()).isEqualTo(80.05);
  }

  @Test
  void linesAndBalancesAreInOneOrderWhateverTheBooksHave() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .book(
                "balances",
                "fund,type,currency,amount,description",
                "F,cash,USD,1,b",
                "F,cash,TRY,1,b",
                "F,cash,TRY,1,a");
    Stream.of("ÇB.E", "ZZ.E", "ŞA.E", "AB.E", "AA.E")
        .forEach(
            code ->
                inputs.share(DAY, code, 1).instruments("id,kind", code + ",share").hold(code, 1));

    assertThat(inputs.price().lines())
        .extracting(Line::instrument)
        .containsExactly("AA.E", "AB.E", "ZZ.E", "ÇB.E", "ŞA.E");
    assertThat(inputs.price().priced().balances())
        .extracting(line -> line.balance().currency() + line.balance().description())
        .containsExactly("TRYa", "TRYb", "USDb");
  }
}
