package dev.rayic.nav;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavCalculatorTest {
  private static TestDataFolder cash(String day, Object amount) {
    return new TestDataFolder(day).balance("cash", "TRY", amount);
  }

  /** TEFAS's figures for AAK, AAL and AAS on 2022-12-02. */
  @ParameterizedTest
  @CsvSource({
    "183913628.49,19303327,9.527561",
    "382507345.65,445498986,0.858604",
    "4698296.91,1150443,4.083902"
  })
  void reproducesPublishedUnitPrices(String total, String units, BigDecimal price) {
    assertThat(
            cash("2022-12-01", total)
                .book("units", "fund,units", "F," + units)
                .price()
                .totals()
                .unitPrice())
        .isEqualTo(price);
  }

  @Test
  void theUnitPriceRoundsHalfUp() {
    assertThat(
            cash("2025-08-22", 2_000_001)
                .book("units", "fund,units", "F,2000000")
                .price()
                .totals()
                .unitPrice())
        .isEqualTo("1.000001");
  }

  @Test
  void theManagementFeeRunsToThePriceDate() {
    Totals totals =
        cash("2026-04-30", 1_000_400).fund("fees: {management-pct: 3.65}").price().totals();

    assertThat(totals.managementFee())
        .as("four days, over 1 May and a weekend")
        .isEqualByComparingTo("400");
    assertThat(totals.totalValue()).isEqualByComparingTo("1000000");
  }

  /** The Guide's example: 1,000,050 pays 50. 16 November leaves 46 of the quarter's 92 days. */
  @ParameterizedTest
  @CsvSource({"2022-12-30,2020-01-01,50", "2022-12-29,2020-01-01,0", "2022-12-30,2022-11-16,25"})
  void theBoardFeeFallsOnAQuartersLastBusinessDay(String day, String launched, BigDecimal fee) {
    assertThat(
            cash(day, 1_000_050)
                .fund("fees: {board-fee: true}, launched: " + launched)
                .price()
                .totals()
                .boardFee())
        .isEqualByComparingTo(fee);
  }

  @Test
  void aForeignClassIsTheRoundedLiraPriceAtTheBuyingRate() {
    FundResultView result =
        cash("2025-08-22", 10)
            .fund("classes: {A: TRY, B: JPY}")
            .book("units", "fund,units,class", "F,2,A", "F,1,B")
            .tcmb("2025-08-22", "USD,1,40,41", "JPY,100,25,26")
            .price();

    assertThat(result.priced().classes())
        .extracting(price -> price.unitPrice().toString())
        .containsExactly("3.333333", "13.333332");
    assertThat(result.totals().unitPriceUsd()).isEqualTo("0.083333");
    assertThat(result.totals().inUsd(result.totals().totalValue())).isEqualTo("0.25");
  }

  @Test
  void onlyAFundWithNothingForeignDoesWithoutTcmb() {
    FundResultView lira = cash("2025-08-22", 10).price();

    assertThat(lira.totals().usdRate()).isNull();
    assertThat(lira.codes()).containsExactly(Code.NO_USD_RATE);
    assertThat(
            cash("2025-08-22", 10).fund("classes: {B: USD}").price().blockedBy(Code.SOURCE_MISSING))
        .contains("TCMB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "F,0,", "F,-5,", "F,5,C", "F,5,A F,5,A", "F,5, F,5,A"})
  void unitsThatCannotBeRightBlock(String rows) {
    assertThat(
            cash("2025-08-22", 10)
                .fund("classes: {A: TRY}")
                .book("units", "fund,units,class", rows.replace(' ', '\n'))
                .price()
                .blockedBy(Code.BAD_UNITS))
        .isNotBlank();
  }

  @Test
  void aFundWithoutBooksIsSkippedUnlessNamed() {
    TestDataFolder inputs = cash("2025-08-22", 10).file("funds.yml", "funds: {F: {}, IDLE: {}}");

    assertThat(inputs.run().results()).extracting(FundResult::fund).containsExactly("F");
    assertThat(inputs.run().otherFindings()).extracting(Finding::fund).containsExactly("IDLE");
    assertThat(new FundResultView(inputs.run("IDLE").results().get(0)).blockedBy(Code.NO_BOOKS))
        .contains("2025-08-22");
  }

  @Test
  void rowsOfAnUnknownFundAndAMissingBookAreNeverPassedOver() {
    assertThat(
            cash("2025-08-22", 10)
                .add("books/2025-08-22/balances.csv", "", "FF,cash,TRY,5")
                .price("FF")
                .blockedBy(Code.UNKNOWN_FUND))
        .contains("if F was meant");
    assertThat(
            cash("2025-08-22", 10)
                .remove("books/2025-08-22/positions.csv")
                .price()
                .blockedBy(Code.NO_BOOKS))
        .contains("missing");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -5})
  void aFundWorthNothingIsBlockedAndSoAreItsHolders(int cash) {
    TestDataFolder inputs =
        cash("2025-08-22", cash)
            .file("funds.yml", "funds:", "  F: {}", "  HOLDER: {type: fund-of-funds}");
    inputs
        .add(inputs.bookPath("positions"), "", "HOLDER,F,1,,")
        .add(inputs.bookPath("units"), "", "HOLDER,1,")
        .add(inputs.bookPath("balances"), "", "HOLDER,cash,TRY,10");

    assertThat(inputs.price().totals().totalValue())
        .as("when accepted")
        .isEqualByComparingTo(BigDecimal.valueOf(cash));
    assertThat(inputs.acceptingNothing().price().blockedBy(Code.NEGATIVE_TOTAL))
        .contains("--accept NEGATIVE_TOTAL");
    assertThat(inputs.price("HOLDER").blockedBy(Code.HELD_FUND_BLOCKED)).contains("F");
  }

  @Test
  void everyClassNeedsItsRowOfUnits() {
    TestDataFolder inputs = cash("2025-08-22", 100).fund("classes: {A: TRY, B: TRY}");

    assertThat(inputs.book("units", "fund,units,class", "F,80,A").price().blockedBy(Code.BAD_UNITS))
        .contains("Class B");
    assertThat(
            inputs
                .book("units", "fund,units,class", "F,80,A", "F,0,B")
                .price()
                .totals()
                .unitPrice())
        .isEqualTo("1.250000");
  }
}
