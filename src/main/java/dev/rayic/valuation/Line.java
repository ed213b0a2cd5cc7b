package dev.rayic.valuation;

import dev.rayic.instrument.Kind;
import java.math.BigDecimal;
import java.util.Comparator;

/** A row of the portfolio table: one lot, its value in lira, and its row in the books. */
public record Line(
    Price price, BigDecimal quantity, Conversion conversion, BigDecimal value, int row) {

  /** Independent of the order of the books' rows. */
  public static final Comparator<Line> ORDER =
      Comparator.comparing(Line::kind)
          .thenComparing(Line::instrument)
          .thenComparing(Line::quantity)
          .thenComparing(Line::value);

  public static Line of(Price price, BigDecimal quantity, Conversion conversion, int row) {
    return new Line(
        price, quantity, conversion, conversion.toLira(quantity.multiply(price.unitValue())), row);
  }

  public String instrument() {
    return price.identity().id();
  }

  public Kind kind() {
    return price.identity().kind();
  }
}
