package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.fund.Position;
import dev.rayic.fund.PriceOverride;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.metal.GramPrice;
import dev.rayic.valuation.otc.ContractRule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The prices and rates of one day under one policy. Each is worked out once, however many funds
 * ask.
 */
public final class PriceCache {
  /** The variant is whatever else the price depends on, such as a value date. */
  private record Request(String id, Object variant) {}

  private record RateRequest(String currency, boolean selling) {}

  /**
   * A lira price with no finding, which is the same for every fund and lot. Nearly all lots have
   * one.
   */
  record Plain(Price price, BigDecimal unitValue, double roughValue) {
    static Plain of(Price price) {

      return new Plain(price, price.unitValue(), price.unitValue().doubleValue());
    }

    Line line(Position lot) {
      return new Line(
          price,
          lot.quantity(),
          Conversion.LIRA,
          Money.product(lot.quantity(), unitValue, roughValue),
          lot.origin());
    }
  }

  private final Day day;
  private final Map<String, Optional<Plain>> plain = new ConcurrentHashMap<>();
  private final Map<Request, Outcome<Price>> prices = new ConcurrentHashMap<>();
  private final Map<RateRequest, Outcome<Conversion>> rates = new ConcurrentHashMap<>();

  private final Map<Price, Price> pending = Collections.synchronizedMap(new IdentityHashMap<>());

  PriceCache(Day day) {
    this.day = day;
  }

  public Day day() {
    return day;
  }

  Outcome<Price> price(Instrument instrument, boolean forFundOfFunds) {
    boolean sameDayUnits = forFundOfFunds && instrument.kind() == Kind.FUND;
    return once(
        instrument,
        sameDayUnits,
        trail -> {
          refuseIfEnded(instrument);
          return RuleSelector.price(instrument, sameDayUnits, day, trail);
        });
  }

  Optional<Plain> plain(String key, InstrumentLookup lookup) {
    Optional<Plain> known = plain.get(key);
    if (known == null) {
      known = findPlain(key, lookup);
      plain.put(key, known);
    }
    return known;
  }

  private Optional<Plain> findPlain(String key, InstrumentLookup lookup) {
    return lookup.lookUp(key) instanceof Outcome.Done<Instrument> found
            && !dependsOnLot(found.value())
            && price(found.value(), false) instanceof Outcome.Done<Price> done
            && done.findings().isEmpty()
        ? Optional.of(Plain.of(done.value()))
        : Optional.empty();
  }

  private static boolean dependsOnLot(Instrument instrument) {
    return instrument instanceof Contract
        || instrument instanceof FundUnit
        || instrument.kind() == Kind.FUTURE
        || !instrument.currency().equals(Currencies.LIRA);
  }

  /** {@code override} is the fund's, if any, on the underlying. */
  Outcome<Price> price(
      Contract contract,
      boolean bought,
      Optional<LocalDate> tradeDate,
      InstrumentLookup lookup,
      Optional<PriceOverride> override) {
    return once(
        contract,
        List.of(bought, tradeDate, override),
        trail -> {
          refuseIfEnded(contract);
          return new ContractRule(
                  bought, tradeDate.orElse(null), key -> underlying(key, lookup, override, trail))
              .price(contract, day, trail);
        });
  }

  /** Empty for a currency, an index, or anything else that is no instrument. */
  Optional<Price> underlying(
      String key, InstrumentLookup lookup, Optional<PriceOverride> override, Trail trail) {
    return lookup
        .findUnderlying(key)
        .map(
            instrument -> {
              Outcome<Price> usual = price(instrument, false);
              return override.isPresent()
                  ? Overrides.apply(override.get(), instrument, usual, day, trail::note)
                  : usual.use(trail::note);
            });
  }

  Outcome<Price> once(Instrument instrument, Object variant, Function<Trail, PriceBuilder> rule) {
    Request request = new Request(instrument.id(), variant);
    Outcome<Price> known = prices.get(request);
    if (known != null) {
      return known;
    }
    Outcome<Price> made =
        Outcome.of(
            trail -> rounded(rule.apply(trail), instrument, trail).finish(instrument, trail));
    // Two threads may both get here. Their results are equal, and the first is shared.
    return Objects.requireNonNullElse(prices.putIfAbsent(request, made), made);
  }

  /**
   * The same price on a pending trade's line. Funds share it, so that it is stored and revalued
   * once.
   */
  Price pending(Price price) {
    return pending.computeIfAbsent(price, any -> price.as(Kind.FORWARD_SETTLED));
  }

  private PriceBuilder rounded(PriceBuilder price, Instrument instrument, Trail trail) {
    return day.setting(Policy.DEBT_PRICE_DECIMALS)
        .filter(any -> instrument instanceof Bond)
        .map(decimals -> price.rounded(decimals, trail))
        .orElse(price);
  }

  public Conversion rate(String currency, boolean selling, Consumer<Finding> noted) {
    if (currency.equals(Currencies.LIRA)) {
      return Conversion.LIRA;
    }
    return rates
        .computeIfAbsent(
            new RateRequest(currency, selling),
            any -> Outcome.of(trail -> conversion(currency, selling, trail)))
        .use(noted);
  }

  private Conversion conversion(String currency, boolean selling, Trail trail) {
    return Metal.Symbol.ofCurrency(currency)
        .filter(any -> day.has(Correction.METAL_VOLUMES))
        .map(metal -> GramPrice.asConversion(metal, day, trail))
        .orElseGet(() -> ExchangeRates.of(currency, selling, day, trail));
  }

  private void refuseIfEnded(Instrument instrument) {
    LocalDate end = instrument.ends().orElse(LocalDate.MAX);
    if (!end.isAfter(day.date())) {
      throw new Refusal(Code.MATURED, text("valuation.matured-or-expired", instrument.id(), end));
    }
    if (instrument instanceof Bond bond
        && bond.issueDate() != null
        && bond.issueDate().isAfter(day.date())) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("valuation.not-yet-issued", bond.id(), bond.issueDate()),
          bond.identity().origin());
    }
  }
}
