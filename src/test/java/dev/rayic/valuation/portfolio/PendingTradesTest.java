package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Totals;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PendingTradesTest {
  private static final String DAY = "2025-08-22";

  /** The bill has 100 days left on the value date, 29 August. */
  private static TestDataFolder bill() {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments(
            "id,kind,issue_date,issue_price,maturity,coupon_type",
            "B,bond,2025-05-21,80,2025-12-07,zero")
        .quietDebt(DAY)
        .pending("B,1000,2025-08-22,2025-08-29,900");
  }

  private static double atValueDate(double price, int daysToMaturity) {
    return 100 * Math.pow(price / 100, 100.0 / daysToMaturity);
  }

  @Test
  void aForwardDatedBondGoesDownTheFourSteps() {
    TestDataFolder inputs = bill();

    assertThat(inputs.price().price()).isCloseTo(atValueDate(80, 200), within(1e-10));
    assertThat(inputs.trade("2025-08-19", "B", 88).price().price())
        .isCloseTo(atValueDate(88, 110), within(1e-10));
    assertThat(inputs.trade(DAY, "B", 89).price().price())
        .isCloseTo(atValueDate(89, 107), within(1e-10));
    assertThat(inputs.price().codes()).containsExactly(Code.FALLBACK_PRICE);
    assertThat(inputs.debtRow(DAY, "B_KESN_290825;2025-08-29;;TRY;;90.5").price().price())
        .isCloseTo(90.5, within(1e-10));
    assertThat(inputs.price().codes()).isEmpty();
  }

  @Test
  void aClosedPositionNetsToItsTwoAmounts() {
    Totals totals = bill().pending("B,-1000,2025-08-21,2025-08-29,905").price().totals();

    assertThat(List.of(totals.portfolioValue(), totals.payables(), totals.receivables()))
        .map(BigDecimal::intValueExact)
        .containsExactly(0, 900, 905);
  }

  @Test
  void soldFundUnitsLeaveThePortfolioAndAReceivableStands() {
    Totals totals =
        new TestDataFolder(DAY)
            .file("market/t.csv", "Tarih;Fon Kodu;Fiyat", "22.08.2025;PPX;1,5")
            .hold("PPX", 100)
            .pending("PPX,-100,2025-08-21,2025-08-26,149")
            .price()
            .totals();

    assertThat(totals.portfolioValue()).isEqualByComparingTo("0");
    assertThat(totals.totalValue()).isEqualByComparingTo("149");
  }

  @Test
  void aEurobondAccruesToItsValueDateAndASaleConvertsAsItsHoldingDoes() {
    FundResultView result =
        new TestDataFolder(DAY)
            .usualRates()
            .instruments(
                "id,kind,currency,maturity,coupon_type,period,annual_coupon",
                "E,eurobond,USD,2030-08-24,fixed,6M,7.2")
            .quotes(DAY + ",17:45,E,100,100,,,,")
            .pending("E,-1000,2025-08-22,2025-08-29,1001")
            .price();

    assertThat(result.line(Kind.FORWARD_SETTLED).value()).isEqualByComparingTo("-40040");
    assertThat(result.totals().receivables()).isEqualByComparingTo("40040");
  }

  @Test
  void aCpiBondIsDiscountedOnRealFlows() {
    FundResultView result =
        new TestDataFolder(DAY)
            .instruments(
                "id,kind,maturity,coupon_type,base_index,base_year",
                "B,cpi-bond,2025-12-07,zero,1000,2003")
            .trade(DAY, "B", 196)
            .series(DAY, "CPI-REF-2003", 2000)
            .series("2025-08-25", "CPI-REF-2003", 2010)
            .series("2025-08-29", "CPI-REF-2003", 9000)
            .pending("B,100,2025-08-22,2025-08-29,197")
            .price();

    assertThat(result.price()).isCloseTo(atValueDate(98, 107) * 2.01, within(1e-10));
  }

  @Test
  void aSettledOrDoubleCountedTradeBlocks() {
    assertThat(bill().pending("B,5,2025-08-20,2025-08-22,4").price().blockedBy(Code.BAD_PENDING))
        .contains("move it to the positions");
    assertThat(bill().boughtToday("B", 1000, 90).price().blockedBy(Code.BAD_PENDING))
        .contains("one of the two files");
  }

  @ParameterizedTest
  @CsvSource({"10,4010", "-10,-4000"})
  void underThatPolicyOnlyAPurchaseOfTheDayIsAtTheSellingRate(int quantity, int value) {
    FundResultView fund =
        new TestDataFolder("2026-06-10")
            .fund("type: hedge, rules: {bought-today-rate: selling}")
            .usualRates()
            .instruments("id,kind,currency,exchange", "S,foreign-share,USD,XNYS")
            .override("F", "S", 10)
            .hold("S", 10)
            .pending("S," + quantity + ",2026-06-10,2026-06-12,100")
            .price();

    assertThat(fund.line(Kind.FORWARD_SETTLED).value().intValue()).isEqualTo(value);
  }
}
