package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.PriceOverride;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Swap;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceCandidate;
import dev.rayic.valuation.Step;
import dev.rayic.valuation.debt.OverriddenBondPrice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A board decision replaces a price, even one that could not be found, and shows what it replaced.
 */
final class Overrides {
  private Overrides() {}

  static Price apply(
      PriceOverride override,
      Instrument instrument,
      Outcome<Price> usual,
      Day day,
      Consumer<Finding> noted) {
    if (override.price().signum() < 0 && !(instrument instanceof Swap)) {
      throw new Refusal(
          Code.BAD_ROW, text("common.negative-number", override.price()), override.origin());
    }
    Price replaced = usual instanceof Outcome.Done<Price> done ? done.value() : null;
    if (replaced == null && instrument instanceof Forward) {
      // An override gives a forward's level, and its value still needs the curve.
      throw new Refusal(usual.findings());
    }
    Text why = why(override.reason(), override.decision());
    Text message =
        replaced == null
            ? text(
                "valuation.overridden-no-rule-price",
                override.price(),
                why,
                usual.findings().get(0).message())
            : text("valuation.overridden-in-place-of", override.price(), replaced.amount(), why);
    noted.accept(Finding.warning(Code.OVERRIDE, message).at(override.origin()));
    List<Step> steps = new ArrayList<>(replaced == null ? List.of() : replaced.steps());
    steps.add(new Step(message, List.of()));
    Price.Scale scale = replaced == null ? Price.Scale.of(instrument) : replaced.scale();
    return new Price(
        instrument.identity(),
        instrument.ends().orElse(null),
        override.price(),
        scale,
        Price.OVERRIDE,
        override.origin(),
        day.date(),
        null,
        null,
        0,
        steps,
        instrument instanceof Contract ? candidates(override, replaced) : List.of(),
        exposure(instrument, override.price(), replaced, day));
  }

  private static List<PriceCandidate> candidates(PriceOverride override, @Nullable Price replaced) {
    return Stream.concat(
            Stream.ofNullable(replaced)
                .flatMap(price -> price.candidates().stream())
                .map(each -> each.used(false)),
            Stream.of(
                new PriceCandidate(
                    PriceCandidate.Giver.OVERRIDE,
                    override.price(),
                    override.origin(),
                    true,
                    null)))
        .toList();
  }

  /** A contract moves as its model does, and anything else in proportion to the price replaced. */
  private static Exposure exposure(
      Instrument instrument, BigDecimal price, @Nullable Price replaced, Day day) {
    if (instrument instanceof Contract) {
      return replaced == null ? Exposure.UNKNOWN : replaced.exposure();
    }
    if (price.signum() == 0) {
      return Exposure.FIXED;
    }
    if (replaced == null || replaced.amount().signum() == 0) {
      return instrument instanceof Bond bond
          ? OverriddenBondPrice.exposure(bond, price, day)
          : Exposure.usual(instrument, price);
    }
    return replaced.exposure().times(price.doubleValue() / replaced.amount().doubleValue());
  }

  static Text why(String reason, String decision) {
    return decision.isEmpty()
        ? Text.verbatim(reason)
        : text("valuation.reason-with-decision", reason, decision);
  }
}
