package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.OtcOption;
import dev.rayic.pricing.option.BinomialTree;
import dev.rayic.pricing.option.Greeks;
import dev.rayic.pricing.option.MonteCarlo;
import dev.rayic.pricing.option.OptionMarket;
import dev.rayic.pricing.option.Payoff;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Directive 4.9(c): an option's model price, at the bid if it was bought and the ask if it was
 * sold.
 */
final class OptionModel {
  private static final int PAIRS = 50_000;
  private static final int ASIAN_PAIRS = 10_000;

  /** Scenarios and Greeks take differences along the same paths, which need far fewer of them. */
  private static final int FEWER_PATHS = 20;

  private final OtcOption option;
  private final Spot spot;
  private final Day day;
  private final Trail trail;
  private final int days;

  OptionModel(OtcOption option, Spot spot, Day day, Trail trail) {
    this.option = option;
    this.spot = spot;
    this.day = day;
    this.trail = trail;
    this.days = BusinessCalendar.daysBetween(day.date(), option.maturity());
  }

  TheoreticalPrice theory(boolean bought, @Nullable LocalDate tradeDate) {
    Payoff.Level level = option.level().orElse(null);
    Optional<Double> reachedAt =
        level == null || option.knocked()
            ? Optional.empty()
            : new BarrierWatch(option, level, spot, day, trail).reachedAt(tradeDate);
    boolean knocked = level != null && (option.knocked() || reachedAt.isPresent());
    if (knocked
        && (!requireNonNull(level).knocksIn()
            || (option.payoff() instanceof Payoff.Touch touch && touch.paidAtHit()))) {
      return ended(reachedAt);
    }
    return running(bought, knocked);
  }

  private TheoreticalPrice running(boolean bought, boolean knocked) {
    ModelInputs modelInputs = new ModelInputs();
    Supplier<Curve> curve =
        modelInputs.add(() -> Curve.require(option.curve(), option.currency(), day, trail));
    Supplier<Curve> income = modelInputs.add(() -> spot.income(day, trail));
    Supplier<Volatilities.Found> volatility =
        modelInputs.add(() -> Volatilities.of(option, spot, days, day, trail));
    modelInputs.check();
    Function<Scenario, OptionMarket> market =
        scenario ->
            new OptionMarket(
                spot.in(scenario),
                curve.get().continuousRate(days, scenario),
                income.get().continuousRate(days, scenario),
                volatility.get().in(scenario),
                days / 365.0);
    OptionMarket today = market.apply(Scenario.TODAY);
    curve.get().explain(days, trail);
    income.get().explain(days, trail);
    trail.step(
        text("valuation.option-expiry-and-rates", days, today.rate() * 100, today.income() * 100));
    Payoff payoff =
        knocked
            ? knockedIn()
            : option.averaging() == null
                ? option.payoff()
                : new AsianFixings(option, spot, day, trail)
                    .payoff(option.averaging(), curve.get(), income.get());
    return valued(payoff, market, bought);
  }

  private TheoreticalPrice valued(
      Payoff payoff, Function<Scenario, OptionMarket> market, boolean bought) {
    OptionMarket today = market.apply(Scenario.TODAY);
    MonteCarlo.Estimate model = price(payoff, today);
    ToDoubleFunction<OptionMarket> quick = moved -> quickPrice(payoff, moved);
    Greeks shown =
        Greeks.of(
            quick,
            today,
            option.model() == OtcOption.Model.BLACK_SCHOLES ? Greeks.FINE : Greeks.COARSE);

    trail.step(
        text(
            "valuation.option-greeks",
            shown.delta(),
            shown.gamma(),
            shown.vega() / 100,
            shown.theta() / 365,
            shown.rho() / 100));
    double price = withSpread(model.price(), bought);
    return new TheoreticalPrice(
        price,
        price == 0 && day.has(Correction.OPTION_SPREADS) ? model.price() : price,
        option.model() == OtcOption.Model.MONTE_CARLO ? model.standardError() : null,
        Price.Scale.of(option),
        Exposure.of(scenario -> quick.applyAsDouble(market.apply(scenario)))
            .standingFor(new Exposure.Stake(spot.key(), 1, spot.price(), shown.delta(), shown)));
  }

  /**
   * Nothing is left to trade, so there is no spread. Once the user marks it knocked, what it paid
   * is in the books.
   */
  private TheoreticalPrice ended(Optional<Double> reachedAt) {
    double due =
        reachedAt
            .map(hit -> option.payoff().closedForm(new OptionMarket(hit, 0, 0, 1, 1)))
            .orElse(0.0);
    trail.step(text("valuation.option-knocked-out", due));
    return new TheoreticalPrice(due, Price.Scale.of(option), Exposure.FIXED);
  }

  private Payoff knockedIn() {
    trail.step(text("valuation.option-knocked-in"));
    // A one-touch that waits for expiry is sure to pay, as a digital call struck at nothing is.
    return option.payoff() instanceof Payoff.Touch touch
        ? new Payoff.Digital(new Payoff.Vanilla(true, spot.price() * 1e-9), touch.cash())
        : ((Payoff.Barrier) option.payoff()).vanilla();
  }

  private MonteCarlo.Estimate price(Payoff payoff, OptionMarket market) {
    if (option.model() == OtcOption.Model.MONTE_CARLO) {
      MonteCarlo.Estimate estimate = MonteCarlo.price(payoff, market, seed(), pairs());
      trail.step(
          text(
              "valuation.monte-carlo-price",
              pairs(),
              seed(),
              estimate.price(),
              estimate.standardError()));
      return estimate;
    }
    if (option.model() == OtcOption.Model.BINOMIAL) {
      BinomialTree.Converged tree =
          BinomialTree.converge(
                  (Payoff.Vanilla) payoff, option.style() == OtcOption.Style.AMERICAN, market)
              .orElseThrow(
                  () -> new Refusal(Code.NO_PRICE, text("valuation.binomial-not-settled")));
      trail.step(text("valuation.binomial-price", tree.steps(), tree.price(), tree.lastChange()));
      return new MonteCarlo.Estimate(tree.price(), 0);
    }
    double price = payoff.closedForm(market);
    trail.step(text("valuation.black-scholes-price", option.style(), price));
    return new MonteCarlo.Estimate(price, 0);
  }

  private double quickPrice(Payoff payoff, OptionMarket market) {
    return switch (option.model()) {
      case BLACK_SCHOLES -> payoff.closedForm(market);
      case BINOMIAL ->
          BinomialTree.price(
              (Payoff.Vanilla) payoff,
              option.style() == OtcOption.Style.AMERICAN,
              market,
              BinomialTree.FEWEST_STEPS);
      case MONTE_CARLO -> MonteCarlo.price(payoff, market, seed(), pairs() / FEWER_PATHS).price();
    };
  }

  private int pairs() {
    return option.averaging() == null ? PAIRS : ASIAN_PAIRS;
  }

  /** The contract and the day, so that a rerun repeats the price. */
  private long seed() {
    return option.identity().key().hashCode() * 100_000L + day.date().toEpochDay();
  }

  private double withSpread(double model, boolean bought) {
    double base =
        day.setting(Policy.OPTION_SPREAD_BASE) == Policy.SpreadBase.PREMIUM ? model : notional();
    double half = day.setting(Policy.OPTION_SPREAD_BP).doubleValue() / 20_000 * base;
    double price = bought ? Math.max(0, model - half) : model + half;
    trail.step(
        bought
            ? text("valuation.option-bought-at-bid", model, half, price)
            : text("valuation.option-sold-at-ask", model, half, price));
    return price;
  }

  /** Of one unit: what a digital pays, or else the underlying. */
  private double notional() {
    return option
        .payoff()
        .payout()
        .filter(any -> day.has(Correction.OPTION_SPREADS))
        .orElse(spot.price());
  }
}
