package dev.rayic.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Origin;
import dev.rayic.fund.Trade;
import dev.rayic.pricer.PricedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fund of 1,000,000 lira, with 90,000 in one share and 910,000 in cash. */
class ProposedTradesTest {
  private static TestDataFolder fund() {
    return LimitFixtures.fund(LimitFixtures.DAY, "category: variable", "PAY1.E:90000")
        .share(LimitFixtures.DAY, "PAY2.E", 1);
  }

  private static Trade trade(String instrument, int quantity, String price, Integer amount) {
    return new Trade(
        instrument,
        BigDecimal.valueOf(quantity),
        new BigDecimal(price),
        amount == null ? null : BigDecimal.valueOf(amount),
        Origin.of("trades.csv", 2));
  }

  private static List<PricedFund> beforeAndAfter(TestDataFolder fund, Trade... trades) {
    return fund.beforeAndAfter(List.of(trades));
  }

  private static List<String> amounts(PricedFund fund, LimitRule rule) {
    return fund.limits().report().rows().stream()
        .filter(row -> row.rule() == rule)
        .map(row -> row.subject() + "=" + Math.round(row.amount()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1000,,908000", "1000,2100,907900", "-1000,,912000", "-1000,1900,911900"})
  void theCashPaysTheAmountOrElseThePrice(int quantity, Integer amount, String cash) {
    assertThat(
            beforeAndAfter(fund(), trade("PAY1.E", quantity, "2", amount))
                .get(1)
                .result()
                .priced()
                .orElseThrow()
                .totals()
                .cash())
        .isEqualByComparingTo(cash);
  }

  @Test
  void aTradedIssuerIsShownThoughItIsNotTheLargest() {
    List<PricedFund> both =
        beforeAndAfter(
            fund().share(LimitFixtures.DAY, "PAY3.E", 1).hold("PAY3.E", 7).hold("PAY2.E", 5),
            trade("PAY2.E", 1000, "1", null));

    assertThat(amounts(both.get(0), LimitRule.ISSUER)).containsExactly("PAY1=90000", "PAY2=5");
    assertThat(amounts(both.get(1), LimitRule.ISSUER)).containsExactly("PAY1=90000", "PAY2=1005");
  }

  @Test
  void onlyWhatTheCashLacksIsBorrowed() {
    TestDataFolder fund = fund().balance("cash", "USD", 7).balance("receivable", "TRY", 9);
    assertThat(
            amounts(
                beforeAndAfter(fund, trade("PAY2.E", 910_000, "1", null)).get(1),
                LimitRule.BORROWING))
        .containsExactly("=0");
    assertThat(
            amounts(
                beforeAndAfter(
                        fund,
                        trade("PAY2.E", 900_000, "1", null),
                        trade("PAY1.E", 15_000, "1", null))
                    .get(1),
                LimitRule.BORROWING))
        .containsExactly("=5000");
    assertThat(
            amounts(
                beforeAndAfter(
                        fund().balance("cash", "TRY", -3000), trade("PAY1.E", -1000, "1", null))
                    .get(1),
                LimitRule.BORROWING))
        .containsExactly("=2000");
  }

  @ParameterizedTest
  @CsvSource({"F_X,910000", "O_X,909400"})
  void anOptionIsPaidForAndAFutureIsNot(String contract, String cash) {
    TestDataFolder fund = fund().viop(LimitFixtures.DAY + ";" + contract + ";3;3");

    assertThat(
            beforeAndAfter(fund, trade(contract, 2, "3", null))
                .get(1)
                .result()
                .priced()
                .orElseThrow()
                .totals()
                .cash())
        .isEqualByComparingTo(cash);
  }
}
