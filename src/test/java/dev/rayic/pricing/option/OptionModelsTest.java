package dev.rayic.pricing.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class OptionModelsTest {

  /** Each row names the book or paper that publishes it. */
  @ParameterizedTest
  @CsvFileSource(resources = "/options.csv", numLinesToSkip = 1)
  void reproducesPublishedValues(ArgumentsAccessor row) {
    OptionMarket market =
        new OptionMarket(
            row.getDouble(2),
            row.getDouble(4),
            row.getDouble(5),
            row.getDouble(7),
            row.getDouble(6));
    Payoff.Vanilla vanilla = new Payoff.Vanilla(row.getString(1).equals("call"), row.getDouble(3));
    String barrier = Objects.toString(row.getString(9), "");
    Function<Boolean, Payoff.Level> level =
        knocksIn -> new Payoff.Level(barrier.startsWith("up"), knocksIn, row.getDouble(10));
    Payoff payoff =
        switch (row.getString(0)) {
          case "barrier" ->
              new Payoff.Barrier(vanilla, level.apply(barrier.endsWith("in")), row.getDouble(11));
          case "digital_cash", "digital_asset" -> new Payoff.Digital(vanilla, row.getDouble(12));
          case "one_touch_at_hit", "one_touch_at_expiry", "no_touch" ->
              new Payoff.Touch(
                  level.apply(!row.getString(0).equals("no_touch")),
                  row.getDouble(12),
                  row.getString(0).endsWith("hit"));
          // A continuous average is the limit of ever more fixings.
          case "asian_geometric" ->
              asian(vanilla, true, Objects.requireNonNullElse(row.getInteger(13), 100_000));
          default -> vanilla;
        };
    Greeks greeks = Greeks.of(moved -> vanilla.closedForm(moved), market, Greeks.FINE);

    double found =
        switch (row.getString(8)) {
          case "delta" -> greeks.delta();
          case "gamma" -> greeks.gamma();
          case "vega" -> greeks.vega();
          case "theta" -> greeks.theta();
          case "rho" -> greeks.rho();
          case "yield_rho" -> greeks.incomeRho();
          case "early_exercise_premium" -> american(vanilla, market) - vanilla.closedForm(market);
          default ->
              row.getString(0).equals("american")
                  ? american(vanilla, market)
                  : payoff.closedForm(market);
        };

    assertThat(found).isCloseTo(row.getDouble(14), within(row.getDouble(15)));
  }

  private static double american(Payoff.Vanilla payoff, OptionMarket market) {
    return BinomialTree.converge(payoff, true, market).orElseThrow().price();
  }

  private static Payoff.Asian asian(Payoff.Vanilla vanilla, boolean geometric, int fixings) {
    return new Payoff.Asian(
        vanilla,
        geometric,
        List.of(),
        IntStream.rangeClosed(1, fixings)
            .mapToObj(i -> new Payoff.Fixing(i / (double) fixings, 1))
            .toList());
  }

  /** Half of the markets are at lira rates of 40 to 50%. */
  @net.jqwik.api.Provide
  net.jqwik.api.Arbitrary<OptionMarket> markets() {
    return net.jqwik.api.Arbitraries.longs()
        .map(
            seed -> {
              Random random = new Random(seed * 7919);
              double rate =
                  random.nextBoolean()
                      ? Math.log1p(random.nextDouble(0.4, 0.5))
                      : random.nextDouble(0, 0.08);
              return new OptionMarket(
                  100,
                  rate,
                  random.nextDouble(0, 0.06),
                  random.nextDouble(0.05, 0.6),
                  random.nextDouble(0.02, 1.5));
            });
  }

  @Property(seed = "3")
  void putCallParity(
      @ForAll("markets") OptionMarket market, @ForAll @IntRange(min = 60, max = 180) int strike) {
    double gap =
        new Payoff.Vanilla(true, strike).closedForm(market)
            - new Payoff.Vanilla(false, strike).closedForm(market);

    assertThat(gap)
        .isCloseTo(
            100 * Math.exp(-market.income() * market.years())
                - strike * Math.exp(-market.rate() * market.years()),
            within(1e-9));
  }

  @Property(seed = "4")
  void inPlusOutIsTheVanilla(
      @ForAll("markets") OptionMarket market,
      @ForAll boolean call,
      @ForAll @IntRange(min = 70, max = 150) int strike,
      @ForAll @IntRange(min = 70, max = 170) int barrier) {
    Payoff.Vanilla vanilla = new Payoff.Vanilla(call, strike);
    double both =
        Stream.of(true, false)
            .mapToDouble(
                knocksIn ->
                    new Payoff.Barrier(
                            vanilla, new Payoff.Level(barrier > 100, knocksIn, barrier), 0)
                        .closedForm(market))
            .sum();

    assertThat(both).isCloseTo(vanilla.closedForm(market), within(1e-7));
  }

  @Property(seed = "5", tries = 60)
  void theTreeMeetsTheClosedFormAndAnAmericanIsWorthNoLess(
      @ForAll("markets") OptionMarket market,
      @ForAll boolean call,
      @ForAll @IntRange(min = 80, max = 140) int strike) {
    Payoff.Vanilla vanilla = new Payoff.Vanilla(call, strike);
    double european = vanilla.closedForm(market);

    assertThat(BinomialTree.converge(vanilla, false, market).orElseThrow().price())
        .isCloseTo(european, within(1e-3 * european + 1e-6));
    assertThat(american(vanilla, market))
        .isGreaterThanOrEqualTo(Math.max(european, call ? 100 - strike : strike - 100));
  }

  @Property(seed = "6", tries = 60)
  void monteCarloMeetsTheClosedForm(
      @ForAll("markets") OptionMarket market,
      @ForAll boolean call,
      @ForAll @IntRange(min = 90, max = 130) int strike) {
    Payoff.Vanilla vanilla = new Payoff.Vanilla(call, strike);

    for (Payoff payoff :
        List.of(
            vanilla,
            new Payoff.Digital(vanilla, 10.0),
            new Payoff.Barrier(vanilla, new Payoff.Level(true, false, 150), 0))) {
      MonteCarlo.Estimate estimate = MonteCarlo.price(payoff, market, 1, 10_000);
      assertThat(estimate.price())
          .isCloseTo(payoff.closedForm(market), within(4 * estimate.standardError() + 0.003));
    }
  }

  @Test
  void aSeedRepeatsItsPriceAndTheControlKeepsTheErrorSmall() {
    OptionMarket market = new OptionMarket(100, 0.37, 0.04, 0.2, 0.5);
    Payoff payoff = asian(new Payoff.Vanilla(true, 108), false, 26);
    MonteCarlo.Estimate estimate = MonteCarlo.price(payoff, market, 7, 10_000);

    assertThat(MonteCarlo.price(payoff, market, 7, 10_000)).isEqualTo(estimate);
    assertThat(MonteCarlo.price(payoff, market, 8, 10_000)).isNotEqualTo(estimate);
    assertThat(estimate.standardError() / estimate.price()).isBetween(1e-6, 1e-3);
  }

  /** Hull, Options, Futures, and Other Derivatives: a call at 1.875 implies 23.5%. */
  @ParameterizedTest
  @CsvSource({
    "true,1.875,0.235",
    // By put-call parity: 1.875 − 21 + 20 × e^−0.025.
    "false,0.3812,0.235",
    // No volatility gives less than 21 − 20 × e^−0.025, or nearly all that the option can pay.
    "true,1.49,",
    "true,20.9,",
    "false,19.4,"
  })
  void aPriceImpliesAVolatilityOnlyBetweenItsBounds(boolean call, double price, Double volatility) {
    OptionalDouble implied =
        BlackScholes.impliedVolatility(
            new Payoff.Vanilla(call, 20), new OptionMarket(21, 0.1, 0, 1, 0.25), price);

    if (volatility == null) {
      assertThat(implied).isEmpty();
    } else {
      assertThat(implied).hasValueCloseTo(volatility, within(0.0005));
    }
  }

  @Test
  void monteCarloDeclinesWhatIsPaidWhenABarrierIsHit() {
    Payoff.Vanilla call = new Payoff.Vanilla(true, 100);
    Payoff.Level level = new Payoff.Level(true, false, 120);

    assertThat(List.of(call, new Payoff.Barrier(call, level, 0))).allMatch(MonteCarlo::handles);
    assertThat(MonteCarlo.handles(new Payoff.Barrier(call, level, 3))).isFalse();
  }

  /** The mean of a past 100 and one fixing, struck at 105, is half a call struck at 110. */
  @Test
  void aFixingFollowsTheShapeOfItsCurve() {
    Payoff asian =
        new Payoff.Asian(
            new Payoff.Vanilla(true, 105),
            false,
            List.of(100.0),
            List.of(new Payoff.Fixing(1, 1.1)));

    assertThat(MonteCarlo.price(asian, new OptionMarket(100, 0.05, 0, 0.2, 1), 1, 10_000).price())
        .as("Black–Scholes gives 10.4506 at the money at 100, and so 1.1 times that at 110")
        .isCloseTo(1.1 * 10.4506 / 2, within(0.02));
  }

  @Test
  void aSpotExactlyAtTheBarrierHasReachedIt() {
    assertThat(List.of(new Payoff.Level(true, false, 120), new Payoff.Level(false, false, 120)))
        .allMatch(level -> level.isReached(120));
  }
}
