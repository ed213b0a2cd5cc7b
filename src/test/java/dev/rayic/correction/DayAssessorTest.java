package dev.rayic.correction;

import static dev.rayic.correction.CorrectedPrices.DAY;
import static dev.rayic.correction.CorrectedPrices.FUND;
import static dev.rayic.correction.CorrectedPrices.NEXT_DAY;
import static dev.rayic.correction.CorrectedPrices.lira;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Origin;
import dev.rayic.core.SetupException;
import dev.rayic.correction.PriceChange.Basis;
import dev.rayic.revision.Manifest;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each amount is units × (the price that was dealt at − the right one), worked by hand. */
class DayAssessorTest {
  private static final Order Y_BUYS = order("Y", "", 1000, null);
  private static final Order Z_SELLS = order("Z", "", -500, null);

  private final CorrectedPrices prices = new CorrectedPrices();
  private final List<CorrectionRecord> corrections = new ArrayList<>();

  private static Order order(String investor, String shareClass, int units, String dealtPrice) {
    return new Order(
        investor,
        shareClass,
        BigDecimal.valueOf(units),
        dealtPrice == null ? null : new BigDecimal(dealtPrice),
        Origin.of("orders.csv", 2));
  }

  /**
   * Takes the last run as a correction, and puts it on record. With no orders, none are on file.
   */
  private DayAssessor.Assessed correct(Order... given) {
    Orders orders =
        given.length == 0
            ? Orders.NONE
            : (date, fundKey) ->
                Optional.of(List.of(given))
                    .filter(any -> date.equals(DAY) && fundKey.equals("FON"));
    DayAssessor.Terms terms =
        DayAssessor.Terms.of(orders, Map.of("FON", BigDecimal.TEN)::get, corrections);
    DayAssessor.Assessed assessed =
        new DayAssessor(prices, DAY, prices.last().lastRunId(), terms).assess();
    corrections.add(
        new CorrectionRecord(
            corrections.size() + 1,
            DAY,
            DAY,
            Instant.EPOCH,
            "tester",
            "",
            "",
            "",
            new Assessment(assessed.changes(), List.of())));
    return assessed;
  }

  private static PriceChange only(DayAssessor.Assessed assessed) {
    assertThat(assessed.changes()).hasSize(1);
    return assessed.changes().get(0);
  }

  private static List<String> owed(PriceChange change) {
    return change.owed().stream()
        .map(each -> (each.investor() + " " + each.amount() + " " + each.paidTo()).strip())
        .toList();
  }

  @Test
  void theOrdersAreSetAgainstTheRightPrice() {
    prices.price("1.02", "1.00");
    DayAssessor.Assessed assessed = correct(Y_BUYS, Z_SELLS);

    PriceChange change = only(assessed);
    assertThat(change.of()).isEqualTo(new ClassDay(DAY, FUND, "A", "TRY"));
    assertThat(change.old()).isEqualTo(new PriceChange.Revised(1, new BigDecimal("1.02")));
    assertThat(change.replaced()).isNull();
    assertThat(change.newRevision()).isEqualTo(2);
    assertThat(change.errorBp()).contains(new BigDecimal("200.00"));
    assertThat(change.material()).contains(true);
    assertThat(change.basis()).isEqualTo(Basis.ORDERS);
    assertThat(owed(change)).containsExactly("Y 20.00 INVESTOR", "Z 10.00 FUND");
    assertThat(assessed.revises()).isTrue();
    assertThat(assessed.oldRuns()).containsExactly(1L);
    assertThat(assessed.sources()).containsExactly("market/thb-2026-06-10.csv");
  }

  @Test
  void anErrorBelowTheThresholdIsToldAndNothingIsOwed() {
    prices.price("1.0009", "1.00");
    PriceChange change = only(correct(Y_BUYS));

    assertThat(change.material()).contains(false);
    assertThat(change.owed()).isEmpty();
  }

  @Test
  void anUnchangedPriceAndAFundOutsideTheCorrectionAreLeftAlone() {
    prices.price(DAY, "OTHER", 1000, lira("A", 1000, "2"));
    prices.price(DAY, "OTHER", 1000, lira("A", 1000, "3"));
    prices.price("1.00");
    prices.confirm();

    assertThat(correct(order("Y", "no such class", 1, null)))
        .isEqualTo(new DayAssessor.Assessed(List.of(), false, Set.of(), Set.of()));
  }

  @Test
  void aSecondCorrectionKeepsTheDealtPriceAndTheOrdersAndTakesOffWhatWasListed() {
    prices.price("1.02", "1.00");
    correct(Y_BUYS, Z_SELLS);
    prices.price("0.99");
    DayAssessor.Assessed second = correct();

    assertThat(only(second).old().price()).isEqualByComparingTo("1.02");
    assertThat(only(second).replaced()).isEqualByComparingTo("1.00");
    assertThat(owed(only(second))).containsExactly("Y 10.00 INVESTOR", "Z 5.00 FUND");
    assertThat(second.oldRuns()).containsExactly(2L);
  }

  @Test
  void newOrdersReplaceOnlyThoseOfTheInvestorsThatTheyName() {
    prices.price("1.02", "1.00");
    correct(Y_BUYS, Z_SELLS);
    prices.price("0.99");

    // 2,000 × 0.03 less the 20 that were listed.
    assertThat(owed(only(correct(order("y", "A", 2000, null)))))
        .containsExactly("y 40.00 INVESTOR", "Z 5.00 FUND");
    prices.price("0.98");
    assertThat(owed(only(correct()))).containsExactly("y 20.00 INVESTOR", "Z 5.00 FUND");
  }

  @Test
  void aPlainRerunSinceTheLastCorrectionHasListedNothing() {
    prices.price("1.02", "1.01");
    correct(Y_BUYS);
    prices.price("1.00", "0.99");
    DayAssessor.Assessed assessed = correct();

    assertThat(owed(only(assessed))).containsExactly("Y 20.00 INVESTOR");
    assertThat(assessed.oldRuns()).containsExactly(1L);
  }

  @Test
  void whatAPlainRerunChangedIsToldOnceAndAgainWhenItsOrdersCome() {
    prices.price("1.02", "1.01");
    correct();
    prices.price("1.00");
    prices.confirm();
    DayAssessor.Assessed told = correct();

    assertThat(only(told).basis()).isEqualTo(Basis.UNKNOWN);
    assertThat(only(told).replaced()).isNull();
    assertThat(told.revises()).isFalse();
    prices.confirm();
    assertThat(correct().changes()).isEmpty();
    prices.confirm();
    assertThat(owed(only(correct(Y_BUYS)))).containsExactly("Y 20.00 INVESTOR");
  }

  @Test
  void rerunsThatCameBackToTheDealtPriceNeedNoCorrection() {
    prices.price("1.02", "1.00", "1.02");
    prices.confirm();

    assertThat(correct(Y_BUYS).changes()).isEmpty();
  }

  @Test
  void withNoOrdersTheChangeInUnitsGivesAnEstimateWhichIsNeverTakenOff() {
    prices.price(NEXT_DAY, FUND, 1500, lira("A", 1500, "1"));
    prices.price("1.02", "1.00");
    PriceChange estimate = only(correct());

    assertThat(estimate.basis()).isEqualTo(Basis.ESTIMATE);
    assertThat(owed(estimate)).containsExactly("10.00 INVESTOR");
    prices.price("0.99");
    assertThat(owed(only(correct()))).containsExactly("5.00 INVESTOR");
    prices.confirm();
    assertThat(owed(only(correct(order("", "A", 500, null))))).containsExactly("15.00 INVESTOR");
  }

  @Test
  void eachClassIsEstimatedFromItsOwnUnits() {
    prices.price(NEXT_DAY, FUND, 1100, lira("A", 900, "1"), lira("B", 200, "1"));
    prices.price(DAY, FUND, 1000, lira("A", 600, "1.02"), lira("B", 400, "1.02"));
    prices.price(DAY, FUND, 1000, lira("A", 600, "1"), lira("B", 400, "1"));

    assertThat(correct().changes())
        .map(DayAssessorTest::owed)
        .containsExactly(List.of("6.00 INVESTOR"), List.of("4.00 FUND"));
  }

  @Test
  void unitsThatAreCountedOnlyForTheFundAreTakenAsTheFirstClasses() {
    prices.price(NEXT_DAY, FUND, 1100, lira("A", null, "1"), lira("B", null, "1"));
    prices.price(DAY, FUND, 1000, lira("A", null, "1.02"), lira("B", null, "1.02"));
    prices.price(DAY, FUND, 1000, lira("A", null, "1"), lira("B", null, "1"));

    assertThat(correct().changes())
        .map(DayAssessorTest::owed)
        .containsExactly(List.of("2.00 INVESTOR"), List.of());
  }

  @Test
  void aFirstPriceAndAWithdrawalHaveNoErrorAndOweNothing() {
    prices.block();
    prices.price("1.00");
    DayAssessor.Assessed first = correct(Y_BUYS);
    prices.block();
    PriceChange withdrawal = only(correct(Y_BUYS));

    assertThat(first.oldRuns()).containsExactly(1L);
    assertThat(List.of(only(first), withdrawal))
        .extracting(
            PriceChange::basis, PriceChange::errorBp, PriceChange::material, PriceChange::owed)
        .containsExactly(
            tuple(Basis.FIRST_PRICE, Optional.empty(), Optional.empty(), List.of()),
            tuple(Basis.WITHDRAWN, Optional.empty(), Optional.empty(), List.of()));
    assertThat(withdrawal.old()).isEqualTo(new PriceChange.Revised(2, new BigDecimal("1.00")));
  }

  @Test
  void ordersThatCameWithAWithdrawalServeTheNextCorrection() {
    prices.price("1.02");
    prices.block();
    correct(Y_BUYS);
    prices.price("1.00");
    PriceChange change = only(correct());

    assertThat(change.replaced()).isNull();
    assertThat(owed(change)).containsExactly("Y 20.00 INVESTOR");
  }

  @Test
  void aBlockedRunInBetweenDoesNotHideThePriceThatIsReplaced() {
    prices.price("1.02", "1.01");
    prices.block();
    prices.price("1.00");

    assertThat(only(correct(Y_BUYS)).replaced()).isEqualByComparingTo("1.01");
  }

  @Test
  void nobodyDealtAtAPriceThatWasNeverApproved() {
    prices.requireApproval();
    prices.price("1.05", "1.02", "1.00");
    DayAssessor.Assessed assessed = correct(Y_BUYS);

    assertThat(only(assessed).basis()).isEqualTo(Basis.NEVER_STOOD);
    assertThat(only(assessed).old()).isEqualTo(new PriceChange.Revised(2, new BigDecimal("1.02")));
    assertThat(only(assessed).owed()).isEmpty();
    assertThat(assessed.oldRuns()).containsExactly(2L);
  }

  @ParameterizedTest
  @CsvSource({"true, Y 10.00 INVESTOR, 3", "false, Y 30.00 INVESTOR, 2"})
  void whatARejectedCorrectionListedIsNotTakenOff(boolean approved, String owed, long oldRun) {
    prices.requireApproval();
    prices.price("1.05");
    prices.decide(false, "checker");
    prices.price("1.02");
    prices.decide(true, "checker");
    prices.price("1.00");
    correct(Y_BUYS);
    prices.decide(approved, "checker");
    prices.price("0.99");
    DayAssessor.Assessed assessed = correct();

    assertThat(owed(only(assessed))).containsExactly(owed);
    assertThat(assessed.oldRuns()).containsExactly(oldRun);
  }

  @Test
  void aRejectedRerunIsNoCorrection() {
    prices.price("1.02");
    prices.requireApproval();
    prices.price("1.00");
    prices.decide(false, "checker");
    prices.confirm();

    assertThat(correct(Y_BUYS).changes()).isEmpty();
  }

  @Test
  void anOrderNamesItsClassAndMayNameOnlyAPriceThatTheClassHad() {
    prices.price(DAY, FUND, 1000, lira("A", 600, "1.02"), lira("B", 400, "2.10"));
    prices.price(DAY, FUND, 1000, lira("A", 600, "1.01"), lira("B", 400, "2.05"));
    prices.price(DAY, FUND, 1000, lira("A", 600, "1.00"), lira("B", 400, "2.00"));

    assertThatThrownBy(() -> correct(Y_BUYS))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll("Column class", "A, B");
    assertThatThrownBy(() -> correct(order("Y", "B", 100, "1.01")))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("1.01 was never a price");
    assertThat(correct(order("Y", "B", 100, "2.05"), order("Z", "A", 100, null)).changes())
        .map(DayAssessorTest::owed)
        .containsExactly(List.of("Z 2.00 INVESTOR"), List.of("Y 5.00 INVESTOR"));
  }

  @Test
  void aNewMarketFileIsACauseOnlyIfItWasUsedOrNothingElseChanged() {
    Manifest old = new Manifest(new TreeMap<>(Map.of("market/old.csv", "1")));
    Manifest onlyLater =
        new Manifest(new TreeMap<>(Map.of("market/old.csv", "1", "market/later.csv", "1")));
    Manifest all =
        new Manifest(
            new TreeMap<>(
                Map.of(
                    "market/old.csv",
                    "2",
                    "market/later.csv",
                    "1",
                    "market/used.zip",
                    "1",
                    "provisions.csv",
                    "1")));
    DayAssessor.Assessed assessed =
        new DayAssessor.Assessed(List.of(), true, Set.of(), Set.of("market/used.zip!thb.csv"));

    assertThat(assessed.causes(old, all, DAY))
        .map(Manifest.Change::path)
        .containsExactly("market/old.csv", "market/used.zip", "provisions.csv");
    assertThat(assessed.causes(old, onlyLater, DAY))
        .map(Manifest.Change::path)
        .containsExactly("market/later.csv");
  }
}
