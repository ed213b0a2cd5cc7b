package dev.rayic.valuation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceArrivalsTest {
  private static final String DAY = "2026-06-10";

  private static TestDataFolder bulletin(TestDataFolder inputs, String day, int rows) {
    IntStream.range(0, rows).forEach(row -> inputs.share(day, "S" + row + ".E", 1));
    return inputs;
  }

  /** The usual length is the median of the days before, and counts only from 20 rows. */
  @ParameterizedTest
  @CsvSource({"20,9,false,true", "20,10,false,false", "19,1,false,false", "20,9,true,false"})
  void aBulletinOfUnderHalfItsUsualLengthWarns(
      int usual, int today, boolean halfDay, boolean warns) {
    TestDataFolder inputs = new TestDataFolder(DAY).usualRates().hold("S0.E", 1);
    bulletin(
        bulletin(
            bulletin(bulletin(inputs, "2026-06-05", 2), "2026-06-08", usual), "2026-06-09", 90),
        DAY,
        today);

    assertThat(
            (halfDay ? inputs.asHalfDay() : inputs).price().codes().contains(Code.SHORT_BULLETIN))
        .isEqualTo(warns);
  }

  @Test
  void aShareThatAShortBulletinLacksIsBlockedWithThatHint() {
    TestDataFolder inputs =
        bulletin(bulletin(new TestDataFolder(DAY).usualRates(), "2026-06-09", 30), DAY, 5)
            .hold("S20.E", 1);

    assertThat(inputs.price().codes())
        .containsExactlyInAnyOrder(Code.NO_PRICE, Code.SHORT_BULLETIN);
  }
}
