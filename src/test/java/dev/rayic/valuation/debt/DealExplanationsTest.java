package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Price;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

/**
 * A deal of 10 days at 36.5%, which repays 101. It has run 3 days by the price date, and has 7
 * left.
 */
class DealExplanationsTest {
  private static final String DAY = "2026-06-10";
  private static final String AT_THE_EXCHANGE = "rules: {otc-repo: exchange-rate}";
  private static final String AT_THE_LAST_RATE =
      "rules: {otc-repo: exchange-rate, repo-without-trade: last-rate}";

  private static TestDataFolder deal(String kind) {
    return new TestDataFolder(DAY)
        .usualRates()
        .quietDebt(DAY)
        .instruments(
            "id,kind,listed,start,maturity,rate_pct", "D," + kind + ",2026-06-08,2026-06-18,36.5")
        .hold("D", 100);
  }

  private static TestDataFolder traded(TestDataFolder inputs, String day, int days, double rate) {
    return inputs.debtRow(
        day,
        "S-NORMAL_REPN_T0-"
            + days
            + "G;"
            + day
            + ";"
            + LocalDate.parse(day).plusDays(days)
            + ";TRY;"
            + rate
            + ";");
  }

  @Test
  void itShowsItsReturnAndHasAYieldAndADuration() {
    Price price =
        deal("deposit,")
            .price()
            .explains("100 becomes", 36.5, 10, 365, 101)
            .explains("Compounded for", 3, 10, 1.01, 100 * Math.pow(1.01, 0.3))
            .line()
            .price();

    assertThat(price.rule()).isEqualTo("II-14.2/9");
    assertThat(price.yield()).isCloseTo(Math.pow(1.01, 36.5) - 1, within(1e-12));
    assertThat(price.exposure().term().duration())
        .isCloseTo(7 / 365.0 / Math.pow(1.01, 36.5), within(1e-12));
    assertThat(price.exposure().term().maturityDays()).isEqualTo(7);
    deal("participation-account,").price().explains("Simple return", 3, 36.5, 365, 100.3);
  }

  @Test
  void aRepoOffTheExchangeShowsItsFairPriceCheck() {
    assertThat(
            traded(deal("repo,false"), "2026-06-08", 10, 37)
                .price()
                .explains("Fair-price check", 10, 37)
                .line()
                .price()
                .rule())
        .isEqualTo("4.10(b)");
  }

  @Test
  void atTheExchangesRateItTakesTheTermThatIsLeftAndMovesWithThatRate() {
    FundResultView fund =
        traded(traded(deal("repo,false").fund(AT_THE_EXCHANGE), DAY, 7, 40), DAY, 14, 50)
            .price()
            .explains("Discounted for", 7, 40, 101, 101 / (1 + 0.4 * 7 / 365));

    assertThat(fund.line().price().rule()).isEqualTo("4.10");
    assertThat(fund.gainIn(factor -> factor.equals(new Factor.Rate("TRY", "TRY", 7)) ? 0.1 : 0))
        .isCloseTo(1.01 / (1 + 0.5 * 7 / 365) - 1.01 / (1 + 0.4 * 7 / 365), within(1e-12));
    assertThat(deal("repo,false").fund(AT_THE_EXCHANGE).price().blockedBy(Code.NO_PRICE))
        .contains("no debt bulletin on file has one in TRY");
  }

  @Test
  void anEarlierRateOrItsOwnIsNoted() {
    assertThat(traded(deal("repo,false").fund(AT_THE_LAST_RATE), DAY, 7, 40).price().codes())
        .doesNotContain(Code.FALLBACK_PRICE);
    assertThat(
            traded(deal("repo,false").fund(AT_THE_LAST_RATE), "2026-06-09", 8, 40)
                .price()
                .finding(Code.FALLBACK_PRICE)
                .message()
                .toString())
        .contains("valued at on 2026-06-09");
    assertThat(
            deal("repo,false")
                .fund(AT_THE_LAST_RATE)
                .price()
                .finding(Code.FALLBACK_PRICE)
                .message()
                .toString())
        .contains("keeps its own rate, 36.5%");
  }
}
