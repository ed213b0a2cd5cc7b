package dev.rayic.revision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.nav.Blocked;
import dev.rayic.nav.FundResult;
import dev.rayic.testing.StoredInMemory;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each question is asked in both ways of reading, which must agree. */
class FundHistoryTest {
  private static final LocalDate MONDAY = LocalDate.of(2026, 6, 8);
  private final StoredInMemory stored = new StoredInMemory();

  /** The test folder's fund has 1,000 units, so a thousand lira are a price of 1. */
  private void price(int day, int thousands) {
    store(
        day,
        new TestDataFolder(MONDAY.toString())
            .usualRates()
            .balance("cash", "TRY", 1000 * thousands)
            .price()
            .priced());
  }

  private void store(int day, FundResult result) {
    stored.add(MONDAY.plusDays(day), MONDAY.plusDays(day + 1L), result, null);
  }

  private FundHistory history(boolean byDay) {
    return byDay ? FundHistory.ofMarket(stored) : FundHistory.ofFewFunds(stored);
  }

  @BeforeEach
  void aWeekWithACorrectionAWithdrawalAndADayWithoutTheFund() {
    price(0, 1);
    price(0, 2);
    price(1, 3);
    store(1, Blocked.by("F", "", List.of()));
    store(2, Blocked.by("OTHER", "", List.of()));
    price(3, 5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLatestRevisionStandsUnlessItIsBlocked(boolean byDay) {
    assertThat(history(byDay).standing("f", MONDAY)).map(Revision::number).contains(2);
    assertThat(history(byDay).standing("F", MONDAY.plusDays(1))).isEmpty();
    assertThat(history(byDay).revisions("F", MONDAY.plusDays(1))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theDayBeforeIsTheLastWithAPrice(boolean byDay) {
    FundHistory history = history(byDay);
    assertThat(history.before("F", MONDAY.plusDays(3))).map(Revision::date).contains(MONDAY);
    assertThat(history.before("F", MONDAY)).isEmpty();
    assertThat(
            history
                .changePct(history.standing("F", MONDAY.plusDays(3)).orElseThrow())
                .orElseThrow())
        .isEqualByComparingTo("150");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSeriesLeavesOutTheDaysWithNoPrice(boolean byDay) {
    assertThat(history(byDay).series("F", LocalDate.MIN, LocalDate.MAX))
        .containsExactly(
            Map.entry(MONDAY, new BigDecimal("2.000000")),
            Map.entry(MONDAY.plusDays(3), new BigDecimal("5.000000")));
    assertThat(history(byDay).leadingUpTo("F", MONDAY.plusDays(3))).containsOnlyKeys(MONDAY);
    assertThat(history(byDay).leadingUpTo("F", MONDAY)).isEmpty();
  }
}
