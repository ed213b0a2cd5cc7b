package dev.rayic.valuation.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Edition;
import dev.rayic.core.Origin;
import dev.rayic.market.observation.EquityRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class BulletinMovesTest {
  private static EquityRow row(int previous, Integer close, String action) {
    BigDecimal price = close == null ? null : BigDecimal.valueOf(close);
    return new EquityRow(
        "X.E",
        LocalDate.EPOCH,
        Origin.NONE,
        "",
        price,
        price,
        price,
        BigDecimal.valueOf(previous),
        null,
        close == null,
        action,
        null,
        null);
  }

  @Test
  void aBonusIssueWhileSuspendedIsNoLossWhenTheShareReopens() {
    FactorMoves moves =
        BulletinMoves.ofShare(
            List.of(
                row(100, 100, ""),
                row(100, null, "03"),
                row(100, null, ""),
                row(100, 20, ""),
                row(20, 25, "")),
            day -> false,
            Edition.LATEST);

    assertThat(moves.values()).containsExactly(0, 0, 0, 0.25);
  }

  private static FactorMoves moves(IntPredicate closed, EquityRow... rows) {
    return BulletinMoves.ofShare(Arrays.asList(rows), closed, Edition.LATEST);
  }

  @Test
  void missingBulletinsAreBridgedByTheNextOnesPreviousClose() {
    FactorMoves moves =
        moves(
            day -> false,
            row(100, 100, ""),
            row(100, 200, ""),
            null,
            null,
            null,
            row(225, 450, ""),
            null,
            null);

    assertThat(moves.values()).containsExactly(1, 0, 0, 0.125, 1, 0, 0);
    assertThat(moves.carried()).isEqualTo(4);
  }

  @Test
  void aJumpOverAGapOrALongGapIsLeftButAClosedDayIsNoMove() {
    assertThat(moves(day -> false, row(100, 100, ""), null, row(50, 50, "")).gaps()).isEqualTo(1);
    assertThat(moves(day -> day <= 1, null, null, row(50, 100, "")).values()).containsExactly(0, 1);
    assertThat(moves(day -> false, row(1, 1, ""), null, null, null, null, null).gaps()).isZero();
    assertThat(
            moves(day -> false, row(1, 1, ""), row(1, 1, ""), null, null, null, null, null, null)
                .gaps())
        .isEqualTo(6);
  }

  @Test
  void aShareThatMerelyDidNotTradeMovesWhenItDoes() {
    assertThat(
            moves(day -> false, row(100, 100, ""), row(100, null, ""), row(100, 125, "")).values())
        .containsExactly(0, 0.25);
  }
}
