package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.fund.Policy;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Candidate;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The fair-price checks of directive 4.9 that need more than the contract: its trade, or the size
 * of its fund.
 */
public final class FairPrice {
  private FairPrice() {}

  /**
   * 4.9(a), on the day a contract enters the fund. A forward with no trade price was struck at its
   * strike.
   */
  public static Finding onEntry(Contract contract, Position lot, Price price, Day day) {
    BigDecimal paid =
        lot.tradePrice() == null && contract instanceof Forward forward
            ? forward.strike()
            : lot.tradePrice();
    BigDecimal model = model(price).map(Candidate::price).orElse(null);
    if (model == null) {
      return Finding.warning(
          Code.FAIR_PRICE,
          text(
              "The contract entered the fund today, and has no theoretical price for the check of 4.9(a). Supply the model's inputs."));
    }
    if (paid == null) {
      return Finding.info(
          Code.FAIR_PRICE,
          text(
              "The contract entered the fund today. Its theoretical price for the check of 4.9(a) is {0}; fill in trade_price to compare.",
              model.doubleValue()));
    }
    return ContractRule.differs(paid, model, day.setting(Policy.QUOTE_TOLERANCE_PCT))
        ? Finding.warning(
            Code.FAIR_PRICE,
            text(
                "The contract entered the fund today at {0}, which is over {1}% from its theoretical price, {2}. Record why that is fair under 4.9(a).",
                paid, day.setting(Policy.QUOTE_TOLERANCE_PCT), model.doubleValue()))
        : Finding.info(
            Code.FAIR_PRICE,
            text(
                "The contract entered the fund today at {0}. Its theoretical price is {1}, so it passes the check of 4.9(a).",
                paid, model.doubleValue()));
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
        .filter(
            gap ->
                gap.getValue().abs().movePointRight(2).compareTo(totalValue.abs().multiply(percent))
                    > 0)
        .map(
            gap ->
                Finding.warning(
                        Code.QUOTE_GAP,
                        text(
                            "At the quoted level the contract is worth {0} lira more than at the theoretical one, which is over {1}% of the fund. Check the quote.",
                            gap.getValue(), percent))
                    .about(gap.getKey()))
        .toList();
  }

  public static Optional<Candidate> model(Price price) {
    return price.candidates().stream()
        .filter(each -> each.giver() == Candidate.Giver.MODEL)
        .findFirst();
  }
}
