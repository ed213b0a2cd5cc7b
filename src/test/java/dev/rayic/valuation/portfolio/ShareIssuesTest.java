package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShareIssuesTest {
  private static final String BEFORE = "2025-08-20";
  private static final String EX_DAY = "2025-08-21";

  /** 100 shares at 50 on the day before the action. */
  private static TestDataFolder heldBefore(String day, String exDayCells) {
    return new TestDataFolder(day)
        .usualRates()
        .share(BEFORE, "X.E", 50)
        .equity(EX_DAY, "X.E", exDayCells)
        .file("books/" + BEFORE + "/positions.csv", "fund,instrument,quantity", "F,X,100");
  }

  @ParameterizedTest
  @CsvSource({"2025-08-21,03", "2025-08-22,03", "2025-08-21,01", "2025-08-22,04"})
  void aPriceFromBeforeAnActionServesOnlyForTheQuantityBeforeIt(String day, String action) {
    Supplier<TestDataFolder> suspended =
        () -> heldBefore(day, "50;0;0;0;1;" + action).equity("2025-08-22", "X.E", "50;0;0;0;1;");

    assertThat(suspended.get().hold("X.E", 100).price().value()).isEqualByComparingTo("5000");
    assertThat(suspended.get().hold("X.E", 200).price().blockedBy(Code.CORPORATE_ACTION))
        .contains("2025-08-21", "from before it");
    assertThat(suspended.get().hold("X.E", 200).override("F", "X.E", 25).price().value())
        .isEqualByComparingTo("5000");
  }

  @Test
  void theExchangesAdjustedPreviousCloseServes() {
    assertThat(
            heldBefore("2025-08-22", "50;0;0;0;1;03")
                .equity("2025-08-22", "X.E", "25;0;0;0;1;")
                .hold("X.E", 200)
                .price()
                .value())
        .isEqualByComparingTo("5000");
  }

  @Test
  void theRightsBesideTheOldQuantityAreRightUnlessThereIsABonusToo() {
    Function<String, FundResultView> withRights =
        action ->
            heldBefore(EX_DAY, "50;30;30;30;0;" + action)
                .share(EX_DAY, "X.R", 20)
                .hold("X.E", 100)
                .hold("X.R", 100)
                .price();

    assertThat(withRights.apply("01").value()).isEqualByComparingTo("5000");
    assertThat(withRights.apply("01-03").blockedBy(Code.CORPORATE_ACTION))
        .contains("Book the new shares");
  }

  @Test
  void aPreviousCloseThatTheExchangeHasAdjustedServes() {
    assertThat(
            new TestDataFolder("2026-06-10")
                .usualRates()
                .share("2026-06-09", "A.E", 100)
                .equity("2026-06-10", "A.E", "20;0;0;0;0;03")
                .hold("A.E", 5000)
                .price()
                .value())
        .isEqualByComparingTo("100000");
  }
}
