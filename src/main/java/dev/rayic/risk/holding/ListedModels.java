package dev.rayic.risk.holding;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Currencies;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Note;
import dev.rayic.instrument.Share;
import dev.rayic.instrument.Swap;
import dev.rayic.instrument.Warrant;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.ViopContract;
import dev.rayic.pricing.option.BlackScholes;
import dev.rayic.pricing.option.Greeks;
import dev.rayic.pricing.option.OptionMarket;
import dev.rayic.pricing.option.Payoff;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.listed.ShareRule;
import dev.rayic.valuation.otc.Curve;
import dev.rayic.valuation.otc.Spot;
import dev.rayic.valuation.otc.Volatilities;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Ties a derivative that is priced from a bulletin to its underlying, by the models that price
 * over-the-counter ones.
 */
final class ListedModels {
  /** An option at its intrinsic value implies none, and moves as a forward or not at all. */
  private static final double LEAST_VOLATILITY = 0.01;

  private final Function<String, Optional<Price>> instruments;
  private final Day day;
  private final Trail unused = new Trail();
  private final List<Text> notes = new ArrayList<>();

  ListedModels(Function<String, Optional<Price>> instruments, Day day) {
    this.instruments = instruments;
    this.day = day;
  }

  List<Text> notes() {
    return notes;
  }

  Exposure exposure(Instrument instrument, Price price) {
    try {
      return model(instrument, price);
    } catch (Refusal refusal) {
      notes.add(text("risk.not-modelled", instrument.id(), refusal.findings().get(0).placed()));
      return unmodelled(price);
    }
  }

  /** It moves with its own history, and no stress scenario knows how. */
  private static Exposure unmodelled(Price price) {
    double unit = price.unitValue().doubleValue();
    Factor.PriceOf own = new Factor.PriceOf(price.identity().as(Kind.LISTED_OPTION));
    return Exposure.of(scenario -> unit * scenario.ratio(own)).standingFor(Exposure.Stake.UNKNOWN);
  }

  private Exposure model(Instrument instrument, Price price) {
    Exposure own = price.exposure();
    if (instrument instanceof ListedContract contract) {
      ViopContract terms = contract.terms();
      Underlying underlying =
          Underlying.ofViop(terms.underlying().isEmpty() ? terms.key() : terms.underlying());
      if (!terms.option()) {
        return future(price, underlying, terms.size().doubleValue());
      }
      return terms.strike() == null || terms.expiry() == null
          ? unmodelled(price)
          : option(
              price,
              underlying,
              terms.size().doubleValue(),
              new Payoff.Vanilla(!terms.put(), terms.strike().doubleValue()),
              terms.expiry());
    }
    if (instrument instanceof Share share) {
      return share.warrant() != null
          ? warrant(price, share.warrant())
          : isWarrant(share) ? unmodelled(price) : own;
    }
    if (instrument instanceof Note note
        && (note.kind() == Kind.CREDIT_LINKED_NOTE || !note.underlying().isEmpty())) {
      // The reference value is the nominal.
      return own.standingFor(new Exposure.Stake(note.identity().key(), 1, 1, 1, null));
    }
    if (instrument instanceof Swap swap && Exposure.Stake.UNKNOWN.equals(own.stake())) {
      return own.standingFor(new Exposure.Stake(swap.identity().key(), 1, 1, 1, null));
    }
    return instrument instanceof Bond && own.stake() != null
        ? new Exposure(own.unitValue(), null, own.term())
        : own;
  }

  private boolean isWarrant(Share share) {
    String code =
        ShareRule.latestRow(share.identity().key(), day)
            .map(EquityRow::key)
            .orElse(share.identity().key());
    return code.endsWith(".V") || code.endsWith(".C");
  }

  private Exposure future(Price price, Underlying underlying, double size) {
    double settlement = price.amount().doubleValue();
    Optional<Spot> spot = spot(price, underlying.key());
    // A spot far from the settlement price is in other units, as a rate's is.
    double level =
        spot.map(found -> found.price() * underlying.units())
            .filter(found -> found > settlement / 3 && found < settlement * 3)
            .orElse(settlement);
    Factor.PriceOf own = new Factor.PriceOf(price.identity());

    ToDoubleFunction<Scenario> follows =
        spot.map(Spot::ratio)
            .orElse(scenario -> underlying.ratio(scenario, price.identity().currency()));
    return Exposure.of(
            scenario ->
                size
                    * settlement
                    * (scenario.knows(own) ? scenario.ratio(own) : follows.applyAsDouble(scenario)))
        .standingFor(new Exposure.Stake(underlying.key(), size, level, 1, null));
  }

  private Exposure warrant(Price price, Warrant terms) {
    double size = 1 / terms.conversionRatio();
    if (terms.option() != null) {
      return option(
          price,
          Underlying.named(terms.underlying()),
          size,
          terms.option(),
          requireNonNull(terms.expiry()));
    }
    return price
        .exposure()
        .standingFor(
            spot(price, terms.underlying())
                .map(
                    spot ->
                        new Exposure.Stake(
                            spot.key(), size, spot.price(), terms.largestDelta(), null))
                .orElse(Exposure.Stake.UNKNOWN));
  }

  /**
   * Black–Scholes at the volatility that the day's price implies. {@code size} is the underlying in
   * one contract.
   */
  private Exposure option(
      Price price, Underlying underlying, double size, Payoff.Vanilla payoff, LocalDate expiry) {
    Spot spot = spot(price, underlying.key()).orElse(null);
    int days = BusinessCalendar.daysBetween(day.date(), expiry);
    if (spot == null || days <= 0) {
      notes.add(
          text("risk.model-needs-price", price.identity().id(), underlying.key(), day.date()));
      return unmodelled(price);
    }
    Curve curve = curve(price.identity().currency());
    Curve income = spot.isCurrency() ? curve(spot.key()) : spot.income(day, unused);
    BiFunction<Scenario, Double, OptionMarket> market =
        (scenario, volatility) ->
            new OptionMarket(
                spot.in(scenario) * underlying.units(),
                curve.continuousRate(days, scenario),
                income.continuousRate(days, scenario),
                volatility,
                days / 365.0);
    double implied =
        BlackScholes.impliedVolatility(
                payoff, market.apply(Scenario.TODAY, 0.0), price.unitValue().doubleValue() / size)
            .orElse(LEAST_VOLATILITY);
    OptionMarket today = market.apply(Scenario.TODAY, implied);
    Greeks greeks = Greeks.of(moved -> payoff.closedForm(moved), today, Greeks.FINE);
    double delta =
        day.market()
            .one(SeriesPoint.class, price.identity().key() + SeriesPoint.DELTA, day.date())
            .map(given -> Math.copySign(given.value().doubleValue(), payoff.call() ? 1 : -1))
            .orElse(greeks.delta());
    Volatilities.Found volatility =
        new Volatilities.Found(
            implied, new Factor.Volatility(spot.key(), days, payoff.strike() / underlying.units()));
    return Exposure.of(
            scenario -> size * payoff.closedForm(market.apply(scenario, volatility.in(scenario))))
        .standingFor(new Exposure.Stake(spot.key(), size, today.spot(), delta, greeks));
  }

  /** A fund with only listed options need not keep curves. */
  private Curve curve(String currency) {
    return Curve.find(currency, currency, day, unused)
        .orElseGet(
            () -> {
              double overnight =
                  currency.equals(Currencies.LIRA)
                      ? day.market()
                          .latest(SeriesPoint.class, "TLREF", day.date())
                          .map(rate -> rate.value().doubleValue())
                          .orElse(0.0)
                      : 0;
              notes.add(text("risk.no-curve-fixed-rate", currency, overnight));
              return new Curve("", currency, days -> 100 * Math.expm1(overnight / 100), List.of());
            });
  }

  private Optional<Spot> spot(Price price, String key) {
    try {
      return Optional.of(
          instruments
              .apply(key)
              .map(Spot::of)
              .orElseGet(
                  () -> Spot.of(key, price.identity(), none -> Optional.empty(), day, unused)));
    } catch (Refusal noSpot) {
      return Optional.empty();
    }
  }
}
