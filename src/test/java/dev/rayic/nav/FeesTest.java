package dev.rayic.nav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.SetupException;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeesTest {
  private static FundResultView fund(String day, String fees, Object cash, Object accrued) {
    return new TestDataFolder(day)
        .usualRates()
        .fund(fees)
        .balance("cash", "TRY", cash)
        .balance("board-fee", "TRY", accrued)
        .price();
  }

  /** The whole quarter's fee on 9,200,460 lira is 460, which is 5 for each of its 92 days. */
  @ParameterizedTest
  @CsvSource({
    "2025-08-21, daily, 250, 10.00",
    "2025-08-22, daily, 260, 15.00",
    "2025-07-01, daily, 0, 5.00",
    "2025-09-30, daily, 455, 5.00",
    "2025-09-30, true, 400, 60.00",
    "2025-09-30, true, 0, 460.00",
    "2025-08-22, true, 260, 0.00",
    "2025-09-30, false, 400, 0.00"
  })
  void theDaysBoardFeeIsTheFeeToDateLessWhatIsAccrued(
      String day, String charged, int accrued, BigDecimal fee) {
    FundResultView result = fund(day, "fees: {board-fee: " + charged + "}", 9_200_460, accrued);

    assertThat(result.totals().boardFee()).isEqualTo(fee);
    assertThat(result.totals().payables()).isEqualByComparingTo(BigDecimal.valueOf(accrued));
    assertThat(result.totals().totalValue())
        .isEqualByComparingTo(BigDecimal.valueOf(9_200_460 - accrued).subtract(fee));
    assertThat(result.codes()).isEmpty();
  }

  /**
   * Tera's TLY in July 2026: the totals are TEFAS's, and the month's 22 such fees add up to the
   * figure in its portfolio report on KAP. The 3rd is a Friday.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-07-01, 207700956614.77, 11382012.42",
    "2026-07-03, 214080225558.39, 35194789.08"
  })
  void theManagementFeeIsOnThePublishedTotalValue(String day, BigDecimal total, BigDecimal fee) {
    FundResultView result =
        fund(day, "fees: {management-per-100000-a-day: 5.48}", total.add(fee), 0);

    assertThat(result.totals().managementFee()).isEqualTo(fee);
    assertThat(result.totals().totalValue()).isEqualTo(total);
    assertThat(result.priced().steps().toString()).contains(total + " × 5.48 / 100000");
  }

  @Test
  void allOfADaysFeesAreSolvedTogether() {
    // On 100 million: 10,000 of management fee, 100 of custody, 1,000 of audit, and a board fee of
    // 5,000, of which 4,000 has accrued.
    FundResultView result =
        fund(
            "2026-06-30",
            "fees: {management-pct: 3.65, board-fee: true, expenses: {audit: {per-year: 365000}, custody: {pct: 0.0365}}}",
            100_016_100,
            4_000);

    assertThat(result.totals().managementFee()).isEqualTo("10000.00");
    assertThat(result.totals().expenses()).isEqualTo("1100.00");
    assertThat(result.totals().boardFee()).isEqualTo("1000.00");
    assertThat(result.totals().totalValue()).isEqualTo("100000000.00");
  }

  @ParameterizedTest
  @CsvSource({"daily, 250", "daily, 0", "true, 250"})
  void whateverTheBoardFeeTheRateTimesTheTotalIsTheFee(String charged, int accrued) {
    Totals totals =
        fund(
                "2025-08-21",
                "fees: {management-pct: 3.65, board-fee: " + charged + "}",
                987_654_321,
                accrued)
            .totals();

    assertThat(totals.managementFee()).isEqualTo(Money.round(totals.totalValue().movePointLeft(4)));
  }

  @Test
  void aPolicyMayChargeOnTheValueBeforeFees() {
    assertThat(
            fund(
                    "2026-06-09",
                    "rules: {fee-base: before}, fees: {management-pct: 3.65}",
                    1_000_000,
                    0)
                .totals()
                .managementFee())
        .isEqualTo("100.00");
  }

  @Test
  void aFeeStatedInTheOtherWayReplacesTheEarlierOne() {
    String fees =
        "fees: [{from: 2026-06-01, management-pct: 3.65}, {from: 2026-06-09, management-per-100000-a-day: 5}, {from: 2026-06-10, management-pct: 7.3}]";

    assertThat(fund("2026-06-09", fees, 1_000_050, 0).totals().costs()).isEqualTo("50.00");
    assertThat(fund("2026-06-10", fees, 1_000_200, 0).totals().costs()).isEqualTo("200.00");
  }

  @Test
  void aNewFundAccruesFromItsLaunch() {
    assertThat(
            fund("2025-08-21", "launched: 2025-08-18, fees: {board-fee: daily}", 9_200_460, 0)
                .totals()
                .boardFee())
        .isEqualTo("20.00");
  }

  @Test
  void aPensionFundPaysThreeInAHundredThousand() {
    assertThat(
            fund("2025-09-30", "fees: {board-fee: true, board-fee-per-100000: 3}", 2_000_060, 0)
                .totals()
                .boardFee())
        .isEqualTo("60.00");
  }

  @Test
  void lastQuartersFeeLeftAsAccruedIsPointedOut() {
    assertThat(fund("2025-07-01", "fees: {board-fee: daily}", 9_200_460, 460).codes())
        .containsExactly(Code.SUSPECT_BOOKS);
  }

  @Test
  void expensesAccrueOverTheDaysToThePriceDateAndComeBeforeTheBoardFee() {
    // A Friday: three days of 1,000, and of a millionth of the 99,996,700.01 that is left.
    FundResultView result =
        fund(
            "2026-06-12",
            "fees: {expenses: {audit: {per-year: 365000}, custody: {pct: 0.0365}}}",
            100_000_000,
            0);
    assertThat(result.priced().expenses())
        .extracting(expense -> expense.name() + " " + expense.amount())
        .containsExactly("audit 3000.00", "custody 299.99");
    assertThat(result.totals().totalValue()).isEqualTo("99996700.01");
    // At the quarter's end, 5 / 100,005 of the 100,005,000 that the day's 1,000 leaves.
    assertThat(
            fund(
                    "2026-06-30",
                    "fees: {board-fee: true, expenses: {audit: {per-year: 365000}}}",
                    100_006_000,
                    0)
                .totals()
                .boardFee())
        .isEqualTo("5000.00");
  }

  @Test
  void aDayTakesTheFeesOfItsDateAndKeepsWhatALaterEntryDoesNotName() {
    String fees =
        "fees: [{from: 2026-06-10, management-pct: 1.825}, {from: 2026-06-09, management-pct: 3.65, expenses: {audit: {per-year: 365}}}]";
    assertThat(fund("2026-06-09", fees, 1_000_101, 0).totals().costs()).isEqualTo("101.00");
    assertThat(fund("2026-06-10", fees, 1_000_051, 0).totals().costs()).isEqualTo("51.00");
    assertThat(fund("2026-06-08", fees, 1_000_000, 0).blockedBy(Code.BAD_SETTING))
        .contains("no fees before 2026-06-09");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{expenses: {audit: {per-year: 365.000}}}",
        "{expenses: {audit: {per-year: 1, pct: 1}}}",
        "{expenses: {audit: {}}}",
        "{management-pct: 2, management-per-100000-a-day: 5.48}",
        "[{management-pct: 1}]",
        "{from: 2026-01-01}"
      })
  void doubtfulFeesStopTheRun(String fees) {
    assertThatThrownBy(() -> fund("2026-06-09", "fees: " + fees, 1, 0))
        .isInstanceOf(SetupException.class);
  }
}
