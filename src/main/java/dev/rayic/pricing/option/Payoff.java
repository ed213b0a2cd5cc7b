package dev.rayic.pricing.option;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What an option pays for one unit of its underlying. */
public sealed interface Payoff {
  /**
   * The price by Black–Scholes. An Asian payoff is priced as geometric, the only average with a
   * closed form.
   */
  double closedForm(OptionMarket market);

  /** The price at which its volatility is read. */
  double strike();

  /** Gives each of its terms under the name of its column. */
  void listTerms(BiConsumer<String, @Nullable Object> term);

  /** The level that knocks it in or out. */
  default Optional<Level> watched() {
    return Optional.empty();
  }

  /** The fixed amount that it pays, if it pays one. */
  default Optional<Double> payout() {
    return Optional.empty();
  }

  /** A plain call or put. */
  record Vanilla(boolean call, double strike) implements Payoff {
    @Override
    public void listTerms(BiConsumer<String, @Nullable Object> term) {
      term.accept("right", call ? "call" : "put");
      term.accept("strike", strike);
    }

    @Override
    public double closedForm(OptionMarket market) {
      return BlackScholes.vanilla(this, market);
    }

    double at(double price) {
      return Math.max(0, call ? price - strike : strike - price);
    }
  }

  /** If it ends in the money, a fixed amount; or, where that is absent, the underlying itself. */
  record Digital(Vanilla trigger, @Nullable Double cash) implements Payoff {
    @Override
    public void listTerms(BiConsumer<String, @Nullable Object> term) {
      trigger.listTerms(term);
      term.accept("payout", cash);
    }

    @Override
    public double closedForm(OptionMarket market) {
      return BlackScholes.digital(this, market);
    }

    @Override
    public double strike() {
      return trigger.strike();
    }

    @Override
    public Optional<Double> payout() {
      return Optional.ofNullable(cash);
    }
  }

  /** A level that is watched continuously. */
  record Level(boolean up, boolean knocksIn, double price) {
    public boolean isReached(double spot) {
      return up ? spot >= price : spot <= price;
    }

    private void listTerms(BiConsumer<String, @Nullable Object> term) {
      term.accept("barrier_type", (up ? "up-and-" : "down-and-") + (knocksIn ? "in" : "out"));
      term.accept("barrier", price);
    }
  }

  /** A knock-out pays its rebate when it is hit; a knock-in pays it at expiry if it never was. */
  record Barrier(Vanilla vanilla, Level level, double rebate) implements Payoff {
    @Override
    public void listTerms(BiConsumer<String, @Nullable Object> term) {
      level.listTerms(term);
      vanilla.listTerms(term);
      term.accept("rebate", rebate);
    }

    @Override
    public double closedForm(OptionMarket market) {
      return BlackScholes.barrier(this, market);
    }

    @Override
    public double strike() {
      return vanilla.strike();
    }

    @Override
    public Optional<Level> watched() {
      return Optional.of(level);
    }
  }

  /** Cash if the level is reached (one-touch, when it knocks in) or never reached (no-touch). */
  record Touch(Level level, double cash, boolean paidAtHit) implements Payoff {
    @Override
    public void listTerms(BiConsumer<String, @Nullable Object> term) {
      level.listTerms(term);
      term.accept("payout", cash);
      term.accept("pay_at", paidAtHit ? "hit" : "expiry");
    }

    @Override
    public double closedForm(OptionMarket market) {
      return BlackScholes.touch(this, market);
    }

    @Override
    public double strike() {
      return level.price();
    }

    @Override
    public Optional<Level> watched() {
      return Optional.of(level);
    }

    @Override
    public Optional<Double> payout() {
      return Optional.of(cash);
    }
  }

  /**
   * A call or put on an average of fixings.
   *
   * @param past the fixings up to the valuation day
   */
  record Asian(Vanilla vanilla, boolean geometric, List<Double> past, List<Fixing> future)
      implements Payoff {
    @Override
    public void listTerms(BiConsumer<String, @Nullable Object> term) {
      vanilla.listTerms(term);
    }

    @Override
    public double closedForm(OptionMarket market) {
      return BlackScholes.geometric(this, market);
    }

    @Override
    public double strike() {
      return vanilla.strike();
    }

    int count() {
      return past.size() + future.size();
    }
  }

  /**
   * A fixing to come.
   *
   * @param share of the time to expiry
   * @param shape its forward on the curves over its forward at the flat rates to expiry
   */
  record Fixing(double share, double shape) {}
}
