package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexationTest {
  private static final String DAY = "2025-08-22";
  private static final String HEADER =
      "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon,base_index,base_year";
  private static final String[] FLOWS = {"2025-12-03=2", "2026-06-03=102"};

  private static TestDataFolder linked(String kind, String base) {
    return new TestDataFolder(DAY)
        .instruments(HEADER, "B," + kind + ",2025-06-04,100,2026-06-03,fixed,182D,2," + base)
        .hold("B", 1000)
        .quietDebt(DAY);
  }

  /** The Treasury's issue indices, from TÜİK's monthly CPI of three and two months before. */
  @ParameterizedTest
  @CsvSource({
    "2024-06-05,2139.47,2207.50,2148.540667",
    "2022-04-20,763.23,799.93,786.473333",
    "2022-01-26,584.32,604.84,600.868387",
    "2021-06-09,523.53,532.32,525.874",
    "2024-05-08,2073.88,2139.47,2088.690645",
    "2022-08-17,931.76,977.90,955.574194"
  })
  void monthlyCpiReproducesTheTreasurysIssueIndices(
      LocalDate date, String earlier, String later, String index) {
    String eve = date.minusDays(1).toString();
    YearMonth month = YearMonth.from(date);
    FundResultView result =
        new TestDataFolder(eve)
            .instruments(HEADER, "B,cpi-bond,2020-01-02,100," + date + ",zero,,,100,2003")
            .hold("B", 100)
            .quietDebt(eve)
            .series(month.minusMonths(3), "CPI-2003", earlier)
            .series(month.minusMonths(2), "CPI-2003", later)
            .price();

    assertThat(result.price())
        .as("100 real on a base of 100 is the index itself")
        .isCloseTo(Double.parseDouble(index), within(1e-9));
    assertThat(result.fund().findings())
        .anyMatch(
            finding ->
                finding.severity() == Severity.WARNING
                    && finding.message().toString().contains("monthly CPI"));
  }

  @Test
  void aCpiBondIsRolledOnRealFlowsAndRestoredAtThePriceDatesIndex() {
    FundResultView result =
        linked("cpi-bond", "1000,2025")
            .trade("2025-08-21", "B", 200)
            .series("2025-08-21", "CPI-REF-2025", 2000)
            .series("2025-08-25", "CPI-REF-2025", 2010)
            .series("2025-08-25", "CPI-REF-2003", 9)
            .price();

    assertThat(result.price())
        .isCloseTo(
            ReferenceYield.roll(100, "2025-08-21", "2025-08-25", FLOWS) * 2.01, within(1e-9));
    assertThat(result.line().price().rule()).isEqualTo("4.1.3(c)");
  }

  @Test
  void aMissingIndexBlocks() {
    assertThat(
            linked("cpi-bond", "1000,2003")
                .trade(DAY, "B", 200)
                .series(DAY, "CPI-REF-2003", 2000)
                .price()
                .blockedBy(Code.NO_PRICE))
        .contains("CPI-REF-2003 for 2025-08-25");
  }

  @Test
  void aGoldBondIsRolledOnGramsAndQuotedPerGram() {
    TestDataFolder inputs =
        linked("gold-bond", ",")
            .trade("2025-08-21", "B", 4000)
            .gold(DAY, "2208", 3300, "")
            .usualRates();
    double then = 3200 * 0.0321507465 * 39;
    double now = 3300 * 0.0321507465 * 40;

    assertThat(inputs.price().blockedBy(Code.NO_PRICE)).contains("KMP20250821.zip");
    FundResultView result =
        inputs.gold("2025-08-21", "2108", 3200, "").tcmb("2025-08-21", "USD,1,39,39.1").price();
    assertThat(result.value().doubleValue())
        .isCloseTo(
            1000
                * now
                * ReferenceYield.roll(4000 / then * 100, "2025-08-21", "2025-08-25", FLOWS)
                / 100,
            within(0.006));
  }

  /** A reopened bond is sold at a ratio above 1, which its issue price holds. */
  @ParameterizedTest
  @CsvSource({"2025-06-04,1.01", "2025-06-03,1"})
  void theRatioAtIssueIsOneUnlessThatDaysIndexIsOnFile(String indexDay, double ratio) {
    FundResultView result =
        linked("cpi-bond", "1000,2025")
            .series(indexDay, "CPI-REF-2025", 1010)
            .series("2025-08-25", "CPI-REF-2025", 2010)
            .price();

    assertThat(result.price())
        .isCloseTo(
            ReferenceYield.roll(100 / ratio, "2025-06-04", "2025-08-25", FLOWS) * 2.01,
            within(1e-9));
  }
}
