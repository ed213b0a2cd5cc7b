package dev.rayic.valuation.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.instrument.Metal;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Factor;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A factor's moves come from its series, and from the publishers' files where the series has a gap.
 */
class HistoryTest {
  private static final String DAY = "2026-06-11";

  /** The moves of Tuesday, Wednesday and Thursday. */
  private static FactorMoves moves(TestDataFolder inputs, Factor.Level factor) {
    return new History(inputs.day(), LocalDate.parse(DAY), 3).of(factor);
  }

  private static TestDataFolder series() {
    return new TestDataFolder(DAY).series("2026-06-08", "USD", 10).series(DAY, "USD", 80);
  }

  private static TestDataFolder published(TestDataFolder inputs, String... days) {
    Stream.of(days)
        .forEach(
            day ->
                inputs.tcmb("2026-06-" + day.substring(0, 2), "USD,1," + day.substring(3) + ",99"));
    return inputs;
  }

  @Test
  void theFilesTakeOverAWholeGapOfTheSeriesOrNoneOfIt() {
    FactorMoves whole =
        moves(published(series(), "08=10", "09=20", "10=40", "11=80"), new Factor.Currency("USD"));
    assertThat(whole.values()).containsExactly(1, 1, 1);
    assertThat(whole.carried()).isZero();

    FactorMoves part = moves(published(series(), "10=40", "11=80"), new Factor.Currency("USD"));
    assertThat(part.values()).containsExactly(0, 0, 7);
    assertThat(part.carried()).isEqualTo(2);
  }

  @Test
  void whatTheFilesCarryIsCounted() {
    FactorMoves moves =
        moves(
            published(new TestDataFolder(DAY), "08=10", "10=20", "11=40"),
            new Factor.Currency("USD"));

    assertThat(moves.values()).containsExactly(0, 1, 1);
    assertThat(moves.carried()).isEqualTo(1);
  }

  @Test
  void goldComesFromItsBulletinsAndAnIndexFromItsQuotes() {
    TestDataFolder inputs = new TestDataFolder(DAY);
    for (int day = 8; day <= 11; day++) {
      String date = LocalDate.of(2026, 6, day).toString();
      inputs
          .gold(date, date.substring(8) + "06", 10 << day, "")
          .quotes(date + ",17:45,XU030 Index,,," + (1 << (2 * day)) + ",,,");
    }

    assertThat(moves(inputs, new Factor.Ounce(Metal.Symbol.XAU)).values()).containsExactly(1, 1, 1);
    assertThat(moves(inputs, new Factor.Index("XU030")).values()).containsExactly(3, 3, 3);
  }
}
