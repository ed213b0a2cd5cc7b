package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dollar is bought at 40 and sold at 40.1. */
class BalanceRuleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: hedge, classes: {A: USD}, rules: {redemptions-rate: buying} | redemptions | 100 | 4000.00 | []
          type: hedge, classes: {A: USD}, rules: {redemptions-rate: buying} | redemptions | 99  | 4000.00 | [SUSPECT_BOOKS]
          type: hedge, classes: {A: USD}, rules: {redemptions-rate: buying} | Pay İade Borcu | 100 | 4000.00 | []
          type: hedge, classes: {A: USD}, rules: {redemptions-rate: buying} | payable     | 100 | 4010.00 | []
          type: hedge, classes: {A: USD}                                    | redemptions | 100 | 4010.00 | []
          type: hedge, rules: {redemptions-rate: buying}                    | redemptions | 100 | 4010.00 | [BAD_SETTING]
          classes: {A: USD}, rules: {redemptions-rate: buying}              | redemptions | 100 | 4010.00 | [BAD_SETTING]
          """)
  void onlyAHedgeFundsRedemptionsInItsOwnCurrencyMayTakeTheBuyingRate(
      String settings, String type, int dollars, String payables, String codes) {
    FundResultView fund =
        new TestDataFolder("2026-06-10")
            .usualRates()
            .fund(settings)
            .balance("cash", "TRY", 1_000_000)
            .balance("cash", "USD", dollars)
            .balance(type, "USD", 100)
            .price();

    assertThat(fund.totals().payables()).isEqualTo(payables);
    assertThat(fund.codes()).hasToString(codes);
  }
}
