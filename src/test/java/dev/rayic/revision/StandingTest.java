package dev.rayic.revision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.nav.Totals;
import dev.rayic.testing.TestDataFolder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Plays random runs, approvals and rejections on a fund A and its holder H. The rule reads the
 * whole record backwards. The model keeps no record, and goes forwards.
 */
class StandingTest {
  private static final LocalDate DAY = LocalDate.of(2026, 6, 8);
  private static final RunRecord RUN =
      new RunRecord(
          DAY, DAY.plusDays(1), Instant.EPOCH, "preparer", "", "0.4.0", false, Set.of(), true);
  private static final int BLOCKED = 0;

  /** The test folder's fund has 1,000 units, so these are the prices 1, 2 and 3. */
  private static final List<Totals> TOTALS =
      IntStream.rangeClosed(1, 3)
          .mapToObj(
              price ->
                  new TestDataFolder(DAY.toString())
                      .usualRates()
                      .balance("cash", "TRY", 1000 * price)
                      .price()
                      .priced()
                      .totals())
          .toList();

  /** One fund, as the table of docs/desk.md has it. */
  private static final class Model {
    Optional<Revision> latest = Optional.empty();
    Optional<Revision> released = Optional.empty();
    Optional<Revision> pending = Optional.empty();
    boolean everApproved;

    void revise(Revision next) {
      latest = Optional.of(next);
      pending = latest.filter(any -> !next.isBlocked());
      if (next.isBlocked()) {
        released = Optional.empty();
      }
    }

    void decide(Revision revision, boolean approve) {
      pending = pending.filter(other -> !other.equals(revision));
      released =
          approve ? Optional.of(revision) : released.filter(other -> !other.equals(revision));
      everApproved |= approve;
    }
  }

  private static final class Game {
    final Map<String, Model> models = Map.of("A", new Model(), "H", new Model());
    final List<Revision> revisions = new ArrayList<>();
    final List<Approval> decisions = new ArrayList<>();
    final List<Approvals.Held> held = new ArrayList<>();
    final Map<Revision, Revision> used = new HashMap<>();
    long runs;

    Standing rule(String fund) {
      return Standing.ofDay(revisions, Approvals.of(true, decisions, held)).get(fund);
    }

    /**
     * The holder is worth what it holds. A run that comes to the same figures makes no revision.
     */
    void run(int price, boolean withHolder) {
      runs++;
      Optional<Totals> totals =
          price == BLOCKED ? Optional.empty() : Optional.of(TOTALS.get(price - 1));
      for (String fund : withHolder ? List.of("A", "H") : List.of("A")) {
        Model model = models.get(fund);
        if (model.latest.filter(last -> last.totals().equals(totals)).isEmpty()) {
          Revision next =
              new Revision(
                  model.latest.map(last -> last.number() + 1).orElse(price == BLOCKED ? 0 : 1),
                  runs,
                  runs,
                  RUN,
                  fund,
                  "",
                  "",
                  totals);
          revisions.add(next);
          model.revise(next);
          if (fund.equals("H") && price != BLOCKED) {
            held.add(new Approvals.Held(DAY, "H", next.number(), "A"));
            used.put(next, models.get("A").latest.orElseThrow());
          }
        }
      }
    }

    void decide(Revision revision, boolean approve) {
      if (revision.isBlocked()) {
        return;
      }
      if (approve && revision.fund().equals("H")) {
        assertThat(rule("H").unreleasedHeld(revision).isEmpty())
            .as("may be approved")
            .isEqualTo(usedPriceIsReleased(revision));
        if (!usedPriceIsReleased(revision)) {
          return;
        }
      }
      decisions.add(
          new Approval(
              DAY,
              revision.fund(),
              revision.number(),
              approve,
              Instant.EPOCH,
              "approver",
              "",
              List.of()));
      models.get(revision.fund()).decide(revision, approve);
    }

    boolean usedPriceIsReleased(Revision holder) {
      return models
          .get("A")
          .released
          .filter(
              out ->
                  out.number() >= used.get(holder).number() && out.totals().equals(holder.totals()))
          .isPresent();
    }

    void move(Random random) {
      Model model = models.get(random.nextBoolean() ? "A" : "H");
      switch (random.nextInt(8)) {
        case 0, 1 -> run(random.nextInt(4), random.nextInt(3) > 0);
        case 2 -> decide(model.latest.orElseThrow(), false);
        case 3 -> model.released.ifPresent(out -> decide(out, false));
        default -> decide(model.latest.orElseThrow(), true);
      }
    }
  }

  @Test
  void theRuleAgreesWithTheModelAfterEveryMove() {
    int withdrawnHolders = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Game game = new Game();
      game.run(random.nextInt(4), true);
      for (int move = 0; move < 25; move++) {
        game.move(random);
        String where = "seed " + seed + ", move " + move;
        checkFund(game.rule("A"), game.models.get("A"), where);
        withdrawnHolders += checkHolder(game, where) ? 1 : 0;
      }
    }
    assertThat(withdrawnHolders).as("the games reach the hard case").isGreaterThan(100);
  }

  private static void checkFund(Standing rule, Model model, String where) {
    assertThat(List.of(rule.released(), rule.pending(), rule.price(), rule.base()))
        .as(where)
        .containsExactly(
            model.released,
            model.pending,
            model.everApproved ? model.released : model.pending,
            model.pending.or(() -> model.released));
  }

  /** Says whether the holder is approved, and withdrawn with the fund that it holds. */
  private static boolean checkHolder(Game game, String where) {
    Standing rule = game.rule("H");
    Optional<Revision> own = game.models.get("H").released;
    if (own.isEmpty() || game.usedPriceIsReleased(own.get())) {
      assertThat(rule.released()).as(where).isEqualTo(own);
      return false;
    }
    if (game.models.get("A").released.isEmpty()) {
      assertThat(rule.released()).as(where).isEmpty();
      assertThat(rule.whyWithdrawn(own.get()).orElseThrow().toString())
          .as(where)
          .contains("a price of A");
      return true;
    }
    // The held fund was corrected. The holder keeps its price, unless one was taken back on the
    // way.
    boolean takenBack =
        game.decisions.stream().anyMatch(each -> !each.approved())
            || game.revisions.stream().anyMatch(Revision::isBlocked);
    assertThat(rule.released()).as(where).isIn(own, takenBack ? Optional.empty() : own);
    return false;
  }
}
