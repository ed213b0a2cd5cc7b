package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.OtcOption;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceCandidate;
import dev.rayic.valuation.Scenario;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fair-price checks of directive 4.9 that need more than the contract: its trade, or the size
 * of its fund.
 */
public final class FairPrice {
  /** A lot of a contract that entered the fund on T. */
  public record NewContract(
      Contract contract, Line line, @Nullable BigDecimal tradePrice, Origin origin) {}

  private FairPrice() {}

  /** 4.9(a), on the day a contract enters the fund. */
  public static Finding onEntry(NewContract entry, BigDecimal totalValue, Day day) {
    return model(entry.line().price())
        .map(
            model ->
                entry.contract() instanceof OtcOption
                    ? byPremium(entry, model.price(), day)
                    : byValue(entry, model.price(), totalValue, day))
        .orElse(Finding.warning(Code.FAIR_PRICE, text("valuation.fair-price-no-model")))
        .about(entry.contract().identity().key())
        .at(entry.origin());
  }

  /**
   * A forward or a swap is struck to be worth nothing, so what counts is its gain or loss at once.
   * A forward is tested at its strike as well as at its trade price, since the strike makes its
   * value.
   */
  private static Finding byValue(
      NewContract entry, BigDecimal model, BigDecimal totalValue, Day day) {
    Line line = entry.line();
    BigDecimal paid =
        (entry.contract() instanceof Forward forward
                ? Stream.concat(Stream.of(forward.strike()), Stream.ofNullable(entry.tradePrice()))
                : Stream.ofNullable(entry.tradePrice()))
            .max(Comparator.comparing(price -> price.subtract(model).abs()))
            .orElse(BigDecimal.ZERO);
    BigDecimal gain =
        line.conversion()
            .toLira(
                model
                    .subtract(paid)
                    .multiply(line.price().scale().multiplier())
                    .multiply(line.quantity()));
    BigDecimal notional = entry.contract() instanceof Forward ? model : Money.HUNDRED;
    return exceeds(gain, totalValue, day.setting(Policy.FORWARD_GAP_PCT))
            || exceeds(model.subtract(paid), notional, day.setting(Policy.ENTRY_GAP_PCT))
        ? Finding.warning(
            Code.FAIR_PRICE,
            text("valuation.fair-price-value-jump", paid, model.doubleValue(), gain))
        : passes(paid, model);
  }

  private static boolean exceeds(BigDecimal part, BigDecimal whole, BigDecimal percent) {
    return part.abs().movePointRight(2).compareTo(whole.abs().multiply(percent)) > 0;
  }

  private static Finding passes(BigDecimal paid, BigDecimal model) {
    return Finding.info(
        Code.FAIR_PRICE, text("valuation.fair-price-passed", paid, model.doubleValue()));
  }

  private static Finding byPremium(NewContract entry, BigDecimal afterSpread, Day day) {
    BigDecimal paid = entry.tradePrice();
    // The exposure is the model's price before the spread, which is the yardstick where the spread
    // leaves nothing.
    BigDecimal model =
        afterSpread.signum() != 0
            ? afterSpread
            : BigDecimal.valueOf(
                entry.line().price().exposure().unitValue().applyAsDouble(Scenario.TODAY));
    if (paid == null) {
      return Finding.info(
          Code.FAIR_PRICE, text("valuation.fair-price-needs-trade", model.doubleValue()));
    }
    return ContractRule.differs(paid, model, day.setting(Policy.QUOTE_TOLERANCE_PCT))
        ? Finding.warning(
            Code.FAIR_PRICE,
            text(
                "valuation.fair-price-too-far",
                paid,
                day.setting(Policy.QUOTE_TOLERANCE_PCT),
                model.doubleValue()))
        : passes(paid, model);
  }

  /**
   * A forward's level is nearly always within 20% of the model's, while its value may be far off.
   */
  public static List<Finding> forwardGaps(List<Line> lines, BigDecimal totalValue, Day day) {
    Map<String, BigDecimal> gaps = new TreeMap<>();
    for (Line line : Line.fromContracts(lines)) {
      if (line.kind() == Kind.FORWARD || line.kind() == Kind.FX_SWAP) {
        Price price = line.price();
        model(price)
            .ifPresent(
                model ->
                    gaps.merge(
                        line.instrument(),
                        line.conversion()
                            .toLira(
                                price
                                    .amount()
                                    .subtract(model.price())
                                    .multiply(price.scale().multiplier())
                                    .multiply(line.quantity())),
                        BigDecimal::add));
      }
    }
    BigDecimal percent = day.setting(Policy.FORWARD_GAP_PCT);
    return gaps.entrySet().stream()
        .filter(gap -> exceeds(gap.getValue(), totalValue, percent))
        .map(
            gap ->
                Finding.warning(
                        Code.QUOTE_GAP,
                        text("valuation.quoted-level-value-gap", gap.getValue(), percent))
                    .about(gap.getKey()))
        .toList();
  }

  public static Optional<PriceCandidate> model(Price price) {
    return price.candidates().stream()
        .filter(each -> each.giver() == PriceCandidate.Giver.MODEL)
        .findFirst();
  }
}
