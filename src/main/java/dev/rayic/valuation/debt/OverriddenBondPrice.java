package dev.rayic.valuation.debt;

import dev.rayic.core.Refusal;
import dev.rayic.instrument.Bond;
import dev.rayic.pricing.Discounting;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;

/** A bond whose price a board decision gave, and no rule. */
public final class OverriddenBondPrice {
  private OverriddenBondPrice() {}

  /** It moves at the yield of that price, if its terms and index are on file. */
  public static Exposure exposure(Bond bond, BigDecimal price, Day day) {
    Trail unused = new Trail();
    try {
      double factor = new Indexation(bond, day, unused).factor();
      Discounting later =
          new Discounting(new BondFlows(bond, day, unused).after(day.date()), day.priceDate());
      return later.isEmpty()
          ? Exposure.usual(bond, price)
          : RolledPrice.quoted(price.doubleValue() / factor, later, 0).exposure(bond, factor);
    } catch (Refusal noTerms) {
      return Exposure.UNKNOWN;
    }
  }
}
