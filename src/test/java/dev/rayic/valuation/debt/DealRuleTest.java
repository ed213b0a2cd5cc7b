package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DealRuleTest {
  private static FundResultView deal(String day, String terms, Object principal) {
    return new TestDataFolder(day)
        .instruments("id,kind,start,maturity,rate_pct,day_count,accrual", "D," + terms)
        .hold("D", principal)
        .price();
  }

  /** Lines of fund AIS's July 2026 portfolio report on KAP. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "participation-account,2026-06-26,2026-08-10,41,,|300000000|312805479.45",
        "participation-account,2026-07-31,2026-08-03,38.5,,|770697821.97|773136605.49",
        "promise,2026-07-31,2026-08-03,38,,|100000000|100312328.77"
      })
  void reproducesPublishedLines(String terms, String principal, BigDecimal value) {
    assertThat(deal("2026-07-31", terms, principal).value()).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"repo", "promise", "money-market", "deposit"})
  void compoundsToThePriceDate(String kind) {
    assertThat(deal("2025-08-22", kind + ",2025-08-15,2025-09-04,36.5,,", 100).price())
        .isCloseTo(100 * Math.sqrt(1.02), within(1e-11));
  }

  @Test
  void theInstrumentMayChooseAccrualAndBasis() {
    assertThat(deal("2025-08-22", "deposit,2025-08-15,2025-09-04,36,ACT/360,simple", 1000).value())
        .isEqualByComparingTo("1010");
    assertThat(
            deal("2025-08-22", "participation-account,2025-08-15,2025-09-04,36.5,,compound", 100)
                .price())
        .isCloseTo(100 * Math.sqrt(1.02), within(1e-11));
  }

  @Test
  void earnsNothingPastMaturityAndIsNegativeWhenBorrowed() {
    assertThat(deal("2025-08-22", "repo,2025-08-13,2025-08-23,36.5,,", -1000).value())
        .isEqualByComparingTo("-1010");
  }

  @Test
  void aDealThatHasNotStartedOrHasEndedBlocks() {
    assertThat(deal("2025-08-22", "repo,2025-08-25,2025-08-26,40,,", 100).blockedBy(Code.BAD_TERMS))
        .contains("2025-08-25");
    assertThat(deal("2025-08-22", "repo,2025-08-21,2025-08-22,40,,", 100).blockedBy(Code.MATURED))
        .contains("cash");
  }

  @ParameterizedTest
  @CsvSource({"42,", "42.01,OFF_MARKET_RATE", "37.99,OFF_MARKET_RATE"})
  void anOverTheCounterRateIsCheckedAgainstTheNearestTermOfItsTradeDay(String rate, Code expected) {
    TestDataFolder inputs =
        new TestDataFolder("2025-08-22")
            .usualRates()
            .instruments(
                "id,kind,start,maturity,rate_pct,listed",
                "D,repo,2025-08-20,2025-09-01," + rate + ",false")
            .hold("D", 100);

    assertThat(inputs.price().codes()).containsExactly(Code.RATE_NOT_CHECKED);
    inputs
        .debtRow("2025-08-20", "S-NORMAL_REPN_T0-ON;2025-08-20;2025-08-21;TRY;50;")
        .debtRow("2025-08-20", "S-NORMAL_REPN_200825-030925;2025-08-20;2025-09-03;TRY;40;");
    assertThat(inputs.price().codes()).isEqualTo(Stream.ofNullable(expected).toList());
  }

  private static TestDataFolder deal(String terms) {
    return new TestDataFolder("2025-08-22")
        .instruments("id,kind,start,maturity,rate_pct,day_count,accrual,listed", "D," + terms)
        .hold("D", 100);
  }

  private static TestDataFolder repoRate(
      TestDataFolder inputs, String day, String end, Object rate) {
    return inputs.debtRow(
        day, "S-NORMAL_REPN_" + end + ";" + day + ";" + end + ";TRY;" + rate + ";");
  }

  /** From 31 May to the price date, 25 August, are 86 actual days, and 85 of 30/360. */
  @ParameterizedTest
  @CsvSource({
    "30/360,85,360",
    "30E/360,85,360",
    "ACT/360,86,360",
    "ACT/364,86,364",
    "ACT/365,86,365"
  })
  void aDealEarnsByItsDayCount(String count, int days, double year) {
    assertThat(deal("deposit,2025-05-31,2025-11-28,9," + count + ",simple,").price().price())
        .isCloseTo(100 + 9 * days / year, within(1e-12));
  }

  @Test
  void thePolicySaysHowAParticipationAccountEarnsUnlessItsRowDoes() {
    String compounding = "rules: {participation-accrual: compound}";
    String terms = "participation-account,2025-08-15,2025-09-04,36.5,,";

    assertThat(deal(terms + ",").price().price()).isCloseTo(101, within(1e-12));
    assertThat(deal(terms + ",").fund(compounding).price().price())
        .isCloseTo(100 * Math.sqrt(1.02), within(1e-12));
    assertThat(deal(terms + "simple,").fund(compounding).price().price())
        .isCloseTo(101, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"repo,36.5,false", "repo,36.4,true", "promise,36.4,false"})
  void theBloombergPrinciplesWantARepoAtTheExchangesRate(String kind, double rate, boolean warns) {
    FundResultView result =
        repoRate(
                deal(kind + ",2025-08-22,2025-08-25," + rate + ",,,false"),
                "2025-08-22",
                "2025-08-25",
                36.5)
            .fund("policy: tspb-bloomberg")
            .price();

    assertThat(result.codes().contains(Code.OFF_MARKET_RATE)).isEqualTo(warns);
    assertThat(result.price()).isCloseTo(100 + rate * 3 / 365, within(1e-12));
  }

  /**
   * The repo pays 101.4 on 3 September. It has 9 days left from Friday's price date, and had 12
   * from Thursday's.
   */
  @Test
  void underTheOldProspectusARepoKeepsItsLastRateUntilItsTermTrades() {
    TestDataFolder inputs =
        repoRate(deal("repo,2025-08-20,2025-09-03,36.5,,,false"), "2025-08-22", "2025-08-25", 60)
            .fund("policy: prospectus-1700");
    assertThat(inputs.price().price()).isCloseTo(101.4 / 1.009, within(1e-12));

    repoRate(inputs, "2025-08-21", "2025-09-02", 73);
    assertThat(inputs.price().price()).isCloseTo(101.4 / 1.018, within(1e-12));

    repoRate(inputs, "2025-08-22", "2025-08-31", 18.25);
    assertThat(inputs.price().price()).isCloseTo(101.4 / 1.0045, within(1e-12));
  }
}
