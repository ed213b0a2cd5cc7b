package dev.rayic.correction;

import static dev.rayic.correction.CorrectedPrices.DAY;
import static dev.rayic.correction.CorrectedPrices.FUND;
import static dev.rayic.correction.CorrectedPrices.lira;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.correction.SignOff.State;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignOffTest {
  private final CorrectedPrices prices = new CorrectedPrices();
  private final List<PriceChange> changes = new ArrayList<>();

  /** Gives a fund a wrong price and then the correction's. */
  private void correct(String fund) {
    prices.price(DAY, fund, 1000, lira("A", 1000, "1.02"));
    prices.price(DAY, fund, 1000, lira("A", 1000, "1.00"));
    noteLastRevision();
  }

  private void noteLastRevision() {
    changes.add(
        new PriceChange(
            new ClassDay(DAY, prices.last().fund(), "A", "TRY"),
            null,
            null,
            prices.last().number(),
            null,
            BigDecimal.TEN,
            PriceChange.Basis.UNKNOWN,
            List.of(),
            List.of()));
  }

  private SignOff signOff() {
    return SignOff.of(new Assessment(changes, List.of()), prices);
  }

  @Test
  void aDayThatNeedsNoApprovalAndAWithdrawalWaitForNobody() {
    correct(FUND);
    assertThat(signOff().required()).isFalse();

    changes.clear();
    prices.requireApproval();
    prices.block();
    noteLastRevision();
    assertThat(signOff().required()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "'', PENDING, 1, false",
    "rerun, PASSED_OVER, 0, false",
    "reject, TURNED_DOWN, 0, true",
    "approve reject, TAKEN_BACK, 0, true",
    "approve block, TAKEN_BACK, 0, true"
  })
  void aPriceThatIsNotApprovedLeavesItOpen(
      String events, State state, int pending, boolean fallen) {
    prices.requireApproval();
    correct(FUND);
    for (String event : events.split(" ", -1)) {
      switch (event) {
        case "rerun" -> prices.price("0.99");
        case "block" -> prices.block();
        case "approve", "reject" -> prices.decide(event.equals("approve"), "checker");
        default -> {}
      }
    }

    assertThat(signOff().counts()).isEqualTo(Map.of(state, 1));
    assertThat(signOff())
        .extracting(SignOff::required, SignOff::isOpen, SignOff::pending, SignOff::anyFallen)
        .containsExactly(true, true, pending, fallen);
  }

  @Test
  void eachPersonSignsOnceWithTheTimeOfTheirLastDecision() {
    prices.requireApproval();
    for (String fund : List.of("B", "D", "A", "C")) {
      correct(fund);
      prices.decide(true, fund.equals("D") ? "second" : "first");
    }

    assertThat(signOff().signatures())
        .containsExactly(
            new SignOff.Signature("first", true, "", 3, Instant.EPOCH.plusSeconds(180)),
            new SignOff.Signature("second", true, "", 1, Instant.EPOCH.plusSeconds(60)));
    assertThat(signOff().required()).isTrue();
    assertThat(signOff().isOpen()).isFalse();
  }
}
