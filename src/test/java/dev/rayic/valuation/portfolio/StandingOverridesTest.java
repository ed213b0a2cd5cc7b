package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The board's prices that are entered once, and hold from one day to another. */
class StandingOverridesTest {
  @ParameterizedTest
  @CsvSource({"2026-06-08,10", "2026-06-09,7", "2026-06-10,7", "2026-06-11,10", "2026-06-12,5"})
  void aStandingOverrideHoldsFromOneDayToAnother(String day, int price) {
    TestDataFolder folder =
        new TestDataFolder(day)
            .share(day, "PAY.E", 10)
            .hold("PAY.E", 1)
            .file(
                "overrides.csv",
                "fund,instrument,price,reason,from,to",
                ",PAY,7,closed market,2026-06-09,2026-06-10",
                "F,PAY,5,new decision,2026-06-12,");
    assertThat(folder.price().price()).isEqualTo(price);
    assertThat(folder.override("", "PAY.E", 9).price().price())
        .as("the day's own wins")
        .isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Son Gün", "decision,to"})
  void aStandingOverrideWhoseEndWouldBeLostBlocksTheFund(String headings) {
    assertThat(
            ProvisionTest.suspended("2026-06-11", 1)
                .file(
                    "overrides.csv",
                    "fund,instrument,price,reason,from," + headings,
                    "F,PAY.E,7,closed,2026-06-01,2026-06-05")
                .price()
                .blockedBy(Code.BAD_ROW))
        .containsAnyOf("Son Gün", "fewer cells");
  }

  /** The bulletin's price is 10. Each row is fund,instrument,price,from,to, in June. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "F,PAY.E,90,01,|F,PAY,50,05,|50",
        "F,PAY,90,01,|F,PAY.E,50,05,|50",
        "F,PAY.E,90,01,|,PAY.E,50,05,|50",
        "F,PAY.E,90,01,|,PAY,50,05,|50",
        ",PAY.E,90,01,|F,PAY,50,05,|50",
        "F,PAY.E,90,05,|,PAY.E,50,05,|90",
        "F,PAY.E,90,01,|,PAY.E,50,09,|90",
        "F,PAY.E,90,01,|F,PAY,50,03,03|10",
        "F,PAY.E,90,01,|,PAY,50,03,03|10",
        ",PAY.E,90,01,|F,PAY,50,03,03|90"
      })
  void theLaterStandingOverrideWinsHoweverItIsSpeltAndOrdered(String one, String other, int price) {
    for (List<String> rows : List.of(List.of(one, other), List.of(other, one))) {
      assertThat(standing(rows).price()).isEqualTo(price);
    }
  }

  @Test
  void twoSpellingsFromOneDayAreADoubledRow() {
    assertThat(standing(List.of("F,PAY.E,90,01,", "F,PAY,50,01,")).blockedBy(Code.BAD_ROW))
        .contains("Keep one");
  }

  private static FundResultView standing(List<String> rows) {
    return new TestDataFolder("2026-06-08")
        .share("2026-06-08", "PAY.E", 10)
        .hold("PAY.E", 1)
        .add(
            "overrides.csv",
            "fund,instrument,price,from,to,reason",
            rows.stream()
                .map(row -> row.replaceAll(",(0\\d)", ",2026-06-$1") + ",closed")
                .toArray(String[]::new))
        .price();
  }
}
