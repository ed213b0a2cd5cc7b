package dev.rayic.valuation.debt;

import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.Kind;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Trail;
import java.util.List;

/**
 * Directive 4.1 to 4.3: lira debt, linked or not, is carried from its last settlement price at that
 * price's yield.
 */
public final class LiraDebtRule implements Rule<Bond> {

  @Override
  public PriceBuilder price(Bond bond, Day day, Trail trail) {
    ListedTerms.explain(bond, trail);
    Indexation index = new Indexation(bond, day, trail);
    StartingPrice anchor = index.strip(StartingPrices.sameDay(bond, day, trail));
    BondFlows flows = new BondFlows(bond, day, trail);
    List<Flow> payments = flows.after(anchor.date());
    RolledPrice real =
        new RollForward(day, trail).roll(anchor, payments, bond.coupon().type().floats());
    double factor = index.factor();
    RolledPrice rolled = index.withDueAtOwnIndex(real, payments, factor);
    Double accrued = flows.accrued(day.priceDate());
    return index
        .restore(rolled, anchor, factor)
        .accruing(accrued == null ? null : accrued * factor)
        .under(article(bond, !anchor.atIssue() && anchor.seen().equals(day.date())));
  }

  private static String article(Bond bond, boolean tradedToday) {
    String clause = tradedToday ? "(a)" : "(b)";
    return switch (bond.kind()) {
      case ASSET_BACKED -> "4.2" + clause;
      case COVERED_BOND -> "4.3" + clause;
      case CPI_BOND -> tradedToday ? "4.1.3(b)" : "4.1.3(c)";
      case GOLD_BOND -> "4.1.4" + clause;
      default -> {
        if (bond.link() instanceof BondLink.Overnight && !tradedToday) {
          yield "4.1.1(c)";
        }
        yield bond.coupon().type().floats() || bond.kind() == Kind.LEASE_CERTIFICATE
            ? "4.1.1" + clause
            : "4.1(1)";
      }
    };
  }
}
