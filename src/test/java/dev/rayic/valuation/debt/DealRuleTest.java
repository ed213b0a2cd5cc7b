package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.Desk;
import dev.rayic.testing.Result;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DealRuleTest {
  private static Result deal(String day, String terms, Object principal) {
    return new Desk(day)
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
    Desk desk =
        new Desk("2025-08-22")
            .usualRates()
            .instruments(
                "id,kind,start,maturity,rate_pct,listed",
                "D,repo,2025-08-20,2025-09-01," + rate + ",false")
            .hold("D", 100);

    assertThat(desk.price().codes()).containsExactly(Code.RATE_NOT_CHECKED);
    desk.debtRow("2025-08-20", "S-NORMAL_REPN_T0-ON;2025-08-20;2025-08-21;TRY;50;")
        .debtRow("2025-08-20", "S-NORMAL_REPN_200825-030925;2025-08-20;2025-09-03;TRY;40;");
    assertThat(desk.price().codes()).isEqualTo(Stream.ofNullable(expected).toList());
  }
}
