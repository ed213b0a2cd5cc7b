package dev.rayic.valuation;

import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** A row of the portfolio table: one lot, its value in lira, and its row in the books. */
public record Line(
    Price price, BigDecimal quantity, Conversion conversion, BigDecimal value, int row) {

  /** Independent of the order of the books' rows. */
  public static final Comparator<Line> ORDER = Line::compare;

  private static int compare(Line one, Line other) {
    Identity first = one.price.identity();
    Identity second = other.price.identity();
    int order = first.kind().compareTo(second.kind());
    order = order != 0 ? order : first.id().compareTo(second.id());
    order = order != 0 ? order : one.quantity.compareTo(other.quantity);
    return order != 0 ? order : one.value.compareTo(other.value);
  }

  public static Line of(Price price, BigDecimal quantity, Conversion conversion, int row) {
    return new Line(
        price, quantity, conversion, conversion.toLira(quantity.multiply(price.unitValue())), row);
  }

  /**
   * The end of a fund's lines that holds all its over-the-counter contracts, since their kinds sort
   * last.
   */
  public static List<Line> fromContracts(List<Line> sorted) {
    int first = sorted.size();
    while (first > 0 && sorted.get(first - 1).kind().compareTo(Kind.FORWARD) >= 0) {
      first--;
    }
    return sorted.subList(first, sorted.size());
  }

  public String instrument() {
    return price.identity().id();
  }

  public Kind kind() {
    return price.identity().kind();
  }
}
