package dev.rayic.nav;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * A fund of 1,000,000 lira and 1,000 units, on a Tuesday that is the last business day of a quarter
 * of 91 days.
 */
class NavExplanationsTest {
  private static final String DAY = "2026-06-30";

  private static TestDataFolder fund(String settings) {
    return new TestDataFolder(DAY).fund(settings).usualRates().balance("cash", "TRY", 1_000_000);
  }

  @Test
  void theTotalTheFeesAndThePriceShowTheirArithmetic() {
    fund("fees: {management-pct: 3.65, expenses: {audit: {per-year: 7300}, custody: {pct: 0.365}}}")
        .balance("cash", "TRY", 130)
        .price()
        .explains("+ cash", 1_000_130)
        .explains("after all fees", 20, 0.00011, 1_000_000)
        .explains("Management fee", 3.65, 100)
        .explains("Expense audit: 7300 ×", 20)
        .explains("× 0.365% ×", 10)
        .explains("Unit price", 1_000_000, 1000)
        .explains("USD figures", 40);
  }

  /** 5 in 100,000 of what is left of 1,000,050 is 50. */
  @Test
  void theBoardFeeShowsItsBaseAndWhatWasAccrued() {
    Supplier<TestDataFolder> charged =
        () -> fund("fees: {board-fee: true}").balance("cash", "TRY", 50);

    assertThat(
            charged
                .get()
                .price()
                .explains("Board fee", 1_000_050, 100_005, 91, 50)
                .priced()
                .steps())
        .noneMatch(step -> step.text().toString().contains("have accrued"));
    charged.get().balance("board-fee", "TRY", 30).price().explains("have accrued", 30, 20);
  }

  @Test
  void eachClassHasItsOwnUnitsAndAForeignOneShowsItsRate() {
    FundResultView fund =
        fund("classes: {A: TRY, B: USD}")
            .book("units", "fund,units,class", "F,600,A", "F,400,B")
            .price()
            .explains("Class B", 1000, 40, 25);

    assertThat(fund.priced().classes())
        .extracting(price -> price.name() + " " + price.units())
        .containsExactly("A 600", "B 400");
    assertThat(fund.priced().steps()).noneMatch(step -> step.text().toString().contains("Class A"));
    assertThat(fund("").price().priced().classes())
        .extracting(price -> price.name() + " " + price.units())
        .containsExactly("A 1000");
    assertThat(fund("").book("units", "fund,units,class", "F,1000,C").price().priced().classes())
        .extracting(ClassPrice::name)
        .containsExactly("C");
  }

  @Test
  void aWeightAndAChangeAreInPercentAndAbsentWithNoBase() {
    Totals totals =
        fund("")
            .share(DAY, "X.E", 10)
            .hold("X.E", 20)
            .balance("payable", "TRY", 200)
            .price()
            .totals();

    assertThat(totals.weightPct(BigDecimal.valueOf(50))).isEqualByComparingTo("25");
    assertThat(totals.changePct(BigDecimal.valueOf(800))).isEqualByComparingTo("25");
    assertThat(totals.changePct(BigDecimal.ZERO)).isNull();
    assertThat(fund("").price().totals().weightPct(BigDecimal.ONE)).isNull();
  }

  @Test
  void rowsUnderALookAlikeCodeBlockTheFundAndNameTheirRow() {
    TestDataFolder inputs = fund("");
    Finding fault =
        inputs
            .add(inputs.bookPath("positions"), "", "F.,X.E,1,,")
            .price()
            .finding(Code.UNKNOWN_FUND);

    assertThat(List.of(fault.severity(), fault.origin()))
        .containsExactly(Severity.ERROR, Origin.of(inputs.bookPath("positions"), 2));
  }

  @Test
  void aFundWithUnitsAndNothingElseIsBlocked() {
    assertThat(
            fund("").book("balances", "fund,type,currency,amount").price().blockedBy(Code.NO_BOOKS))
        .contains("no position and no balance");
  }
}
