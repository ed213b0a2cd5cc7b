package dev.rayic.nav;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.TestDataFolder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a rerun changes decides whether it is a new revision. */
class DifferenceTest {
  private static final String DAY = "2026-06-10";

  /** 1,000 units at 2. */
  private static TestDataFolder inLira() {
    return new TestDataFolder(DAY)
        .share(DAY, "X.E", 10)
        .share(DAY, "Y.E", 10)
        .hold("X.E", 100)
        .balance("cash", "TRY", 1000);
  }

  private static TestDataFolder fund() {
    return inLira().usualRates();
  }

  private static TestDataFolder blocked() {
    return fund().hold("UNKNOWN.E", 1);
  }

  private static Difference between(TestDataFolder before, TestDataFolder after) {
    return Difference.between(before.price().fund(), after.price().fund());
  }

  @Test
  void theSameHoldingsInOtherLotsAreNoChange() {
    assertThat(between(fund(), fund().hold("X.E", 7).hold("X.E", -7)).isNone()).isTrue();
    assertThat(between(blocked(), blocked()).isNone()).isTrue();
  }

  @Test
  void anyOtherFigureIsAChange() {
    assertThat(
            Stream.of(
                blocked(),
                inLira(),
                fund().tcmb(DAY, "USD,1,41,42"),
                fund().book("units", "fund,units", "F,1001"),
                fund().fund("fees: {management-pct: 2}"),
                fund().fund("classes: {B: USD}"),
                fund().fund("classes: {A: TRY, B: USD}"),
                fund().hold("Y.E", 1).balance("payable", "TRY", 10)))
        .noneMatch(other -> between(fund(), other).isNone());
    assertThat(between(blocked(), fund()).isNone()).isFalse();
    assertThat(
            between(
                    fund().fund("fees: {management-pct: 3.65}"),
                    fund().fund("fees: {expenses: {audit: {pct: 3.65}}}"))
                .isNone())
        .as("the same cost under another name")
        .isFalse();
  }

  @Test
  void theLargestChangeComesFirstAndTheErrorIsOfTheNewPrice() {
    Difference difference =
        between(fund(), fund().hold("Y.E", 5).hold("X.E", 55).balance("payable", "TRY", 100));

    assertThat(difference.lines())
        .extracting(change -> change.name() + " " + change.effect())
        .containsExactly("X.E 550.00", "TRY -100.00", "Y.E 50.00");
    assertThat(difference.errorBp().orElseThrow())
        .as("2 against 2.5")
        .isEqualByComparingTo("-2000");
    assertThat(between(blocked(), fund()).errorBp()).isEmpty();
    assertThat(between(fund(), blocked()).errorBp()).isEmpty();
    assertThat(between(fund(), fund().balance("payable", "TRY", 2000)).errorBp()).isEmpty();
  }

  @Test
  void aLateDollarRateAloneIsToldApart() {
    assertThat(between(inLira(), fund()).onlyAddsUsd()).isTrue();
    assertThat(between(inLira(), fund().hold("Y.E", 1)).onlyAddsUsd()).isFalse();
    assertThat(between(fund(), fund().tcmb(DAY, "USD,1,41,42")).onlyAddsUsd()).isFalse();
    assertThat(between(blocked(), fund()).onlyAddsUsd()).isFalse();
    assertThat(between(inLira(), blocked()).onlyAddsUsd()).isFalse();
  }
}
