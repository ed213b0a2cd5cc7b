package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Correction;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.Metal;
import dev.rayic.pricing.Flow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.metal.GramPrice;
import java.time.LocalDate;
import java.util.List;

/**
 * Directive 4.1.3 and 4.1.4: a linked bond is rolled on real flows, or on flows in grams. A price
 * per 100 of those, times a factor, is the price as quoted.
 */
final class Indexation {
  private final Bond bond;
  private final Day day;
  private final Trail trail;

  Indexation(Bond bond, Day day, Trail trail) {
    this.bond = bond;
    this.day = day;
    this.trail = trail;
  }

  /** The anchor without its inflation or gold price. */
  StartingPrice strip(StartingPrice anchor) {
    double factor;
    if (bond.link() instanceof BondLink.Cpi cpi) {
      // No index beyond A may be read, so a later value date is stripped, and restored, at A's.
      factor =
          ratio(
              cpi,
              anchor.date().isAfter(day.priceDate()) ? day.priceDate() : anchor.date(),
              anchor.atIssue());
    } else if (bond.link() instanceof BondLink.Gold) {
      factor =
          GramPrice.ofGoldOn(
                      anchor.seen().isAfter(day.date()) ? day.date() : anchor.seen(), day, trail)
                  .lira()
                  .doubleValue()
              / 100;
    } else {
      return anchor;
    }
    trail.step(text("valuation.without-index", anchor.price(), factor, anchor.price() / factor));
    return anchor.at(anchor.price() / factor, anchor.date());
  }

  /** The factor that restores a price: ratio(A), or a hundredth of the gram price of T. */
  double factor() {
    if (bond.link() instanceof BondLink.Cpi cpi) {
      return ratio(cpi, day.priceDate(), false);
    }
    return bond.link() instanceof BondLink.Gold
        ? GramPrice.today(Metal.Symbol.XAU, day, trail).lira().doubleValue() / 100
        : 1;
  }

  /**
   * The factor with which a payment left the price: the index of its own date, or the gram price of
   * the business day before. One after A has the day's.
   */
  double factorOfPayment(LocalDate date) {
    if (date.isAfter(day.priceDate())) {
      return factor();
    }
    Indexation eve =
        date.isAfter(day.date())
            ? this
            : new Indexation(bond, day.on(day.calendar().previous(date)), trail);
    return bond.link() instanceof BondLink.Cpi cpi && day.has(Correction.CPI_PAYMENT_INDEX)
        ? eve.ratio(cpi, date, false)
        : eve.factor();
  }

  /**
   * A payment that falls due before A, as on a weekend, is paid at the index of its own date, where
   * the rest takes A's {@code factor}.
   */
  RolledPrice withDueAtOwnIndex(RolledPrice rolled, List<Flow> flows, double factor) {
    if (!(bond.link() instanceof BondLink.Cpi cpi)
        || rolled.due() == 0
        || !day.has(Correction.CPI_PAYMENT_INDEX)) {
      return rolled;
    }
    double change = 0;
    for (Flow flow : flows) {
      if (flow.date().isAfter(day.date()) && flow.date().isBefore(day.priceDate())) {
        double own = ratio(cpi, flow.date(), false);
        trail.step(
            text(
                "valuation.payment-own-index",
                flow.date(),
                flow.amount(),
                own,
                flow.amount() * own));
        change += flow.amount() * (own / factor - 1);
      }
    }
    return rolled.plusDue(change);
  }

  PriceBuilder restore(RolledPrice rolled, StartingPrice anchor, double factor) {
    if (factor != 1) {
      trail.step(text("valuation.with-index", rolled.price(), factor, rolled.price() * factor));
    }
    return rolled.priced(bond, anchor, factor);
  }

  private double ratio(BondLink.Cpi cpi, LocalDate date, boolean atIssue) {
    ReferenceIndex index = new ReferenceIndex(cpi.baseYear(), day, trail);
    // The base index is by definition that of the issue date, so the ratio then is 1 without
    // looking.
    if (atIssue && (cpi.baseIndex() == null || index.published(date).isEmpty())) {
      return 1;
    }
    double base =
        cpi.baseIndex() != null ? cpi.baseIndex() : index.on(requireNonNull(bond.issueDate()));
    double value = index.on(date);
    trail.step(text("valuation.index-ratio", date, value, base, value / base));
    return value / base;
  }
}
