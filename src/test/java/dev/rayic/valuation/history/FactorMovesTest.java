package dev.rayic.valuation.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A gap of up to five days is bridged, and its whole move falls on the day that ends it. */
class FactorMovesTest {
  private static final double NONE = Double.NaN;

  private static FactorMoves differences(double... levels) {
    return FactorMoves.between(levels, (before, after) -> after - before);
  }

  @Test
  void aShortGapIsCarriedAndALongOneIsLeft() {
    FactorMoves bridged = differences(1, 2, NONE, NONE, NONE, NONE, NONE, 5, NONE);
    assertThat(bridged.values()).containsExactly(1, 0, 0, 0, 0, 0, 3, 0);
    assertThat(bridged.carried()).isEqualTo(6);
    assertThat(bridged.lastGap()).isEqualTo(-1);

    FactorMoves left = differences(1, 2, NONE, NONE, NONE, NONE, NONE, NONE, 5, 7);
    assertThat(left.gaps()).isEqualTo(7);
    assertThat(left.lastGap()).isEqualTo(7);
    assertThat(differences(NONE, 1, 2).lastGap()).isZero();
  }

  @Test
  void anotherSourceFillsOnlyTheGaps() {
    Text fault = Text.verbatim("unreadable");
    FactorMoves own = new FactorMoves(new double[] {1, NONE, 3}, 2, 1).because(fault);

    FactorMoves filled = own.orElse(() -> new FactorMoves(new double[] {7, 8, 9}, 3, 4));

    assertThat(filled.values()).containsExactly(1, 8, 3);
    assertThat(List.of(filled.carried(), filled.neutralised(), filled.fault()))
        .containsExactly(3, 5, fault);
    assertThat(filled.orElse(own::blank)).isSameAs(filled);
  }
}
