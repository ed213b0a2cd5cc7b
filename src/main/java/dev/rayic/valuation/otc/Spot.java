package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.core.TimeWindow;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Metal;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import dev.rayic.valuation.history.History;
import dev.rayic.valuation.listed.LatestQuote;
import dev.rayic.valuation.metal.GramPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * An underlying's price on T in the contract's currency, by the underlying's own rule.
 *
 * @param factors the levels that it is the product of, each with its power, 1 or −1
 * @param ratio its ratio to that price in a scenario
 */
public record Spot(
    String key,
    boolean isCurrency,
    double price,
    Map<Factor.Level, Integer> factors,
    ToDoubleFunction<Scenario> ratio) {

  /** {@code instruments} prices an underlying that is an instrument, and is empty for any other. */
  public static Spot of(
      String key,
      Identity contract,
      Function<String, Optional<Price>> instruments,
      Day day,
      Trail trail) {
    String currency = contract.currency();
    Optional<Metal.Symbol> metal = Names.constant(Metal.Symbol.class, key);
    Optional<Price> price = metal.isPresent() ? Optional.empty() : instruments.apply(key);
    Spot spot;
    if (metal.isPresent()) {
      spot =
          inLira(
              key,
              false,
              GramPrice.today(metal.get(), day, trail).lira(),
              Map.of(new Factor.Ounce(metal.get()), 1, new Factor.Currency(Currencies.DOLLAR), 1),
              currency,
              day,
              trail);
    } else if (price.isPresent()) {
      spot = ofInstrument(contract, price.get(), trail);
    } else if (Currencies.isIso(key)) {
      spot =
          inLira(
              key,
              true,
              ExchangeRates.cited(key, false, day, trail),
              key.equals(Currencies.LIRA) ? Map.of() : Map.of(new Factor.Currency(key), 1),
              currency,
              day,
              trail);
    } else {
      spot = ofIndex(key, contract, day, trail);
    }
    return spot;
  }

  private static Spot inLira(
      String key,
      boolean isCurrency,
      BigDecimal lira,
      Map<Factor.Level, Integer> inLira,
      String currency,
      Day day,
      Trail trail) {
    Map<Factor.Level, Integer> factors = new TreeMap<>(Comparator.comparing(Factor.Level::key));
    factors.putAll(inLira);
    if (!currency.equals(Currencies.LIRA)) {
      factors.merge(
          new Factor.Currency(currency), -1, (one, other) -> one + other == 0 ? null : one + other);
    }
    BigDecimal rate = ExchangeRates.cited(currency, false, day, trail);
    double price = lira.doubleValue() / rate.doubleValue();
    trail.step(
        text(
            "valuation.spot",
            key,
            currency.equals(Currencies.LIRA) ? price : text("{0} / {1} = {2}", lira, rate, price),
            currency));
    return new Spot(
        key,
        isCurrency,
        price,
        factors,
        scenario -> {
          double ratio = 1;
          for (Map.Entry<Factor.Level, Integer> factor : factors.entrySet()) {
            ratio *= Math.pow(scenario.ratio(factor.getKey()), factor.getValue());
          }
          return ratio;
        });
  }

  private static Spot ofInstrument(Identity contract, Price price, Trail trail) {
    Identity identity = price.identity();
    if (!identity.currency().equals(contract.currency())
        || price.scale().multiplier().compareTo(BigDecimal.ONE) != 0) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("valuation.underlying-unit-mismatch", identity.id(), contract.currency()),
          contract.origin());
    }
    price.steps().forEach(step -> trail.step(step.text(), step.table()));
    cite(identity.key(), price.amount(), contract, price.source(), trail);
    return of(price);
  }

  private static void cite(
      String key, BigDecimal level, Identity contract, Origin row, Trail trail) {
    trail.step(text("valuation.spot-from-row", key, level, contract.currency(), row.describe()));
  }

  public static Spot of(Price price) {
    Identity identity = price.identity();
    ToDoubleFunction<Scenario> value = price.exposure().unitValue();
    double today = value.applyAsDouble(Scenario.TODAY);
    return new Spot(
        identity.key(),
        false,
        price.amount().doubleValue(),
        Map.of(new Factor.PriceOf(identity), 1),
        scenario -> today == 0 ? 1 : value.applyAsDouble(scenario) / today);
  }

  private static Spot ofIndex(String key, Identity contract, Day day, Trail trail) {
    quoteOfIndex(key, day.date(), day)
        .ifPresent(
            quote -> {
              if (day.market().series(key).on(day.date()).isEmpty()) {
                VendorQuotes.warnIfEarly(quote, VendorQuotes.usualWindow(day), null, day, trail);
              }
              if (quote.currency().isEmpty()
                  && quote.key().endsWith(" EQUITY")
                  && day.has(Correction.MINOR_UNITS)) {
                VendorQuotes.refuseUnnamedUnit(key, contract.currency(), quote, day);
              }
              if (!quote.currency().isEmpty()
                  && !Currencies.whole(quote.currency()).equals(contract.currency())) {
                throw new Refusal(
                    Code.BAD_TERMS,
                    text(
                        "valuation.quote-currency-mismatch",
                        key,
                        quote.currency(),
                        contract.currency()),
                    contract.origin());
              }
            });
    Factor.Index index = new Factor.Index(key);
    LocalDate date =
        ModelInputOfDay.find(
                Text.verbatim(key),
                on -> levelOf(index, on, day).map(any -> on).stream().toList(),
                day,
                trail)
            .stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_MODEL_INPUT,
                        text("valuation.underlying-no-level", key, day.date())));
    BigDecimal level = levelOf(index, date, day).orElseThrow();
    Origin row =
        day.market().series(key).on(date).stream()
            .findFirst()
            .map(SeriesPoint::origin)
            .or(() -> quoteOfIndex(key, date, day).map(Quote::origin))
            .orElseThrow();
    cite(key, level, contract, row, trail);
    return new Spot(
        key, false, level.doubleValue(), Map.of(index, 1), scenario -> scenario.ratio(index));
  }

  private static Optional<Quote> quoteOfIndex(String key, LocalDate date, Day day) {
    return LatestQuote.on(new VendorQuotes(day, key, key + " Index"), date, TimeWindow.WHOLE_DAY);
  }

  private static Optional<BigDecimal> levelOf(Factor.Level factor, LocalDate date, Day day) {
    Supplier<Optional<BigDecimal>> series =
        () ->
            day.market().series(factor.key()).on(date).stream().findFirst().map(SeriesPoint::value);
    // A share's series is adjusted, so its bulletin says better what the price was on the day.
    return factor instanceof Factor.Index
        ? series.get().or(() -> History.published(factor, date, day))
        : History.published(factor, date, day).or(series);
  }

  public double in(Scenario scenario) {
    return price * ratio.applyAsDouble(scenario);
  }

  /** Its price on an earlier day, if that is on file. */
  Optional<Double> on(LocalDate date, Day day) {
    double level = 1;
    for (Map.Entry<Factor.Level, Integer> factor : factors.entrySet()) {
      double perUnit =
          factor.getKey() instanceof Factor.Ounce ? Metal.OUNCES_IN_GRAM.doubleValue() : 1;
      level *=
          Math.pow(
              perUnit
                  * levelOf(factor.getKey(), date, day)
                      .map(BigDecimal::doubleValue)
                      .orElse(Double.NaN),
              factor.getValue());
    }
    return Double.isNaN(level) ? Optional.empty() : Optional.of(level);
  }

  /** A currency must have its curve. A share, an index or a metal with none earns nothing. */
  public Curve income(Day day, Trail trail) {
    if (isCurrency) {
      return Curve.require(key, key, day, trail);
    }
    return Curve.find(key, "", day, trail)
        .orElseGet(
            () -> {
              trail.step(text("valuation.no-dividend-curve", key));
              return Curve.ZERO;
            });
  }
}
