package dev.rayic.valuation.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Edition;
import dev.rayic.core.Origin;
import dev.rayic.market.observation.EquityRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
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
}
