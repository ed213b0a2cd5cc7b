package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.OtcOption;
import dev.rayic.instrument.Swap;
import dev.rayic.market.observation.ContractQuote;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.PriceCandidate;
import dev.rayic.valuation.PriceCandidate.Giver;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Directive 4.9(b) to (d): the market's price, else the counterparty's if it is near the model's,
 * else the model's; and the risk unit's second opinion.
 */
public final class ContractRule implements Rule<Contract> {
  private final boolean bought;
  private final @Nullable LocalDate tradeDate;
  private final Function<String, Optional<Price>> instruments;

  /** {@code instruments} prices an underlying that is an instrument, and is empty for any other. */
  public ContractRule(
      boolean bought,
      @Nullable LocalDate tradeDate,
      Function<String, Optional<Price>> instruments) {
    this.bought = bought;
    this.tradeDate = tradeDate;
    this.instruments = instruments;
  }

  @Override
  public PriceBuilder price(Contract contract, Day day, Trail trail) {
    Map<Giver, PriceCandidate> candidates = quotes(contract, day, trail);
    TheoreticalPrice theory = theory(contract, candidates.containsKey(Giver.MARKET), day, trail);
    if (theory != null) {
      Origin terms = contract.identity().origin();
      candidates.put(
          Giver.MODEL,
          new PriceCandidate(
              Giver.MODEL,
              PriceBuilder.at(theory.price(), terms, day.date()).amount(),
              terms,
              false,
              theory.standardError()));
    }
    candidates
        .values()
        .forEach(
            each ->
                trail.step(
                    text(
                        "valuation.contract-price-from",
                        each.giver(),
                        each.price(),
                        each.giver() == Giver.MODEL
                            ? text("valuation.on-the-terms", each.origin().describe())
                            : each.origin().describe())));
    PriceCandidate chosen = choose(contract, candidates, theory, day, trail);
    trail.step(text("valuation.contract-price-used", chosen.giver()));
    return PriceBuilder.at(chosen.price(), chosen.origin(), day.date())
        .scaled(theory == null ? Price.Scale.of(contract) : theory.scale())
        .exposed(theory == null ? Exposure.UNKNOWN : theory.exposure())
        .chosenFrom(
            candidates.values().stream()
                .map(each -> each.used(each.giver() == chosen.giver()))
                .toList())
        .under(chosen.giver() == Giver.MODEL || chosen.giver() == Giver.RISK ? "4.9(c)" : "4.9(b)");
  }

  private static Map<Giver, PriceCandidate> quotes(Contract contract, Day day, Trail trail) {
    Map<Giver, PriceCandidate> candidates = new EnumMap<>(Giver.class);
    for (ContractQuote quote :
        day.market().on(ContractQuote.class, contract.identity().key(), day.date())) {
      if (quote.price().signum() > 0 || contract instanceof Swap) {
        Giver giver = Giver.valueOf(quote.giver().name());
        candidates.put(
            giver, new PriceCandidate(giver, quote.price(), quote.origin(), false, null));
      } else if (quote.price().signum() < 0) {
        throw new Refusal(
            Code.BAD_ROW, text("valuation.negative-contract-quote", quote.price()), quote.origin());
      } else {
        trail.warn(Code.QUOTE_REJECTED, text("valuation.zero-contract-quote"), quote.origin());
      }
    }
    return candidates;
  }

  private static PriceCandidate choose(
      Contract contract,
      Map<Giver, PriceCandidate> candidates,
      @Nullable TheoreticalPrice theory,
      Day day,
      Trail trail) {
    boolean takesQuotes =
        contract.kind() != Kind.FORWARD
            || day.setting(Policy.FORWARD_PRICE) == Policy.ForwardPrice.QUOTE;
    PriceCandidate market = candidates.get(Giver.MARKET);
    if (!takesQuotes || market == null) {
      return secondOpinion(
          takesQuotes
              ? quotedOrModel(candidates, requireNonNull(theory), day, trail)
              : requireNonNull(candidates.get(Giver.MODEL)),
          candidates.get(Giver.RISK),
          day,
          trail);
    }
    BigDecimal tolerance = day.setting(Policy.QUOTE_TOLERANCE_PCT);
    if (theory != null
        && !(contract instanceof Swap)
        && differs(market.price(), BigDecimal.valueOf(theory.yardstick()), tolerance)) {
      trail.warn(
          Code.QUOTE_GAP,
          text("valuation.market-far-from-model", market.price(), tolerance, theory.yardstick()),
          market.origin());
    }
    return market;
  }

  /**
   * A market price stands without the model, except a forward's level, which the curve must
   * discount.
   */
  private @Nullable TheoreticalPrice theory(
      Contract contract, boolean hasMarketPrice, Day day, Trail trail) {
    try {
      if (contract instanceof Swap swap) {
        return SwapModel.theory(swap, day, trail);
      }
      Spot spot = Spot.of(contract.underlying(), contract.identity(), instruments, day, trail);
      if (day.setting(Policy.DERIVATIVE_SPOT) == Policy.DerivativeSpot.VENDOR) {
        spot = VendorSpot.of(spot, contract.identity(), day, trail);
      }
      return contract instanceof Forward forward
          ? ForwardModel.theory(forward, spot, bought, day, trail)
          : new OptionModel((OtcOption) contract, spot, day, trail).theory(bought, tradeDate);
    } catch (Refusal refusal) {
      if (!hasMarketPrice || contract instanceof Forward) {
        throw refusal;
      }
      trail.warn(
          Code.NO_MODEL_INPUT,
          text("valuation.market-price-unchecked", refusal.reason()),
          Origin.NONE);
      return null;
    }
  }

  private static PriceCandidate quotedOrModel(
      Map<Giver, PriceCandidate> candidates, TheoreticalPrice theory, Day day, Trail trail) {
    PriceCandidate model = requireNonNull(candidates.get(Giver.MODEL));
    PriceCandidate quote = candidates.get(Giver.COUNTERPARTY);
    BigDecimal tolerance = day.setting(Policy.QUOTE_TOLERANCE_PCT);
    if (quote != null
        && differs(quote.price(), BigDecimal.valueOf(theory.yardstick()), tolerance)) {
      trail.warn(
          Code.QUOTE_REJECTED,
          text(
              "valuation.counterparty-quote-rejected",
              quote.price(),
              tolerance,
              theory.yardstick()),
          quote.origin());
      return model;
    }
    return quote != null ? quote : model;
  }

  private static PriceCandidate secondOpinion(
      PriceCandidate soFar, @Nullable PriceCandidate risk, Day day, Trail trail) {
    BigDecimal tolerance = day.setting(Policy.RISK_PRICE_TOLERANCE_PCT);
    if (risk == null || !differs(risk.price(), soFar.price(), tolerance)) {
      return soFar;
    }
    trail.warn(
        Code.RISK_PRICE_USED,
        text(
            "valuation.risk-unit-price-used", risk.price(), tolerance, soFar.price().doubleValue()),
        risk.origin());
    return risk;
  }

  static boolean differs(BigDecimal price, BigDecimal from, BigDecimal percent) {
    return price.subtract(from).abs().movePointRight(2).compareTo(from.abs().multiply(percent)) > 0;
  }
}
