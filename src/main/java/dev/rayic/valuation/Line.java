package dev.rayic.valuation;

import dev.rayic.core.Origin;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A row of the portfolio table: one lot, its value in lira, and its row in the books. */
public record Line(
    Price price, BigDecimal quantity, Conversion conversion, BigDecimal value, Origin origin) {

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

  public static Line of(Price price, BigDecimal quantity, Conversion conversion, Origin origin) {
    return new Line(
        price,
        quantity,
        conversion,
        conversion.toLira(quantity.multiply(price.unitValue())),
        origin);
  }

  /**
   * The end of a fund's lines that holds all its over-the-counter contracts, since their kinds sort
   * last.
   */
  public static List<Line> fromContracts(List<Line> sorted) {
    return from(Kind.FORWARD, sorted);
  }

  /** A fund's provisions, which sort last. */
  public static List<Line> provisions(List<Line> sorted) {
    return from(Kind.PROVISION, sorted);
  }

  /** The end of a fund's lines, with those of this kind and of the kinds that sort after it. */
  public static List<Line> from(Kind kind, List<Line> sorted) {
    int first = sorted.size();
    while (first > 0 && sorted.get(first - 1).kind().compareTo(kind) >= 0) {
      first--;
    }
    return sorted.subList(first, sorted.size());
  }

  /**
   * The same lines as a report shows them, with each provision after the last lot of its holding.
   */
  public static List<Line> asShown(List<Line> sorted) {
    List<Line> provisions = provisions(sorted);
    if (provisions.isEmpty()) {
      return sorted;
    }
    List<Line> shown = new ArrayList<>(sorted.subList(0, sorted.size() - provisions.size()));
    for (Line provision : provisions) {
      int at = shown.stream().map(Line::instrument).toList().indexOf(provision.instrument()) + 1;
      while (at < shown.size()
          && shown.get(at).instrument().equals(provision.instrument())
          && shown.get(at).kind() == shown.get(at - 1).kind()) {
        at++;
      }
      shown.add(at, provision);
    }
    return shown;
  }

  public String instrument() {
    return price.identity().id();
  }

  public Kind kind() {
    return price.identity().kind();
  }

  /**
   * Whether it is a future's result of the day, which stands with the margin under the future's
   * code.
   */
  public boolean isFuturesResult() {
    return kind() == Kind.MARGIN && price.scale().offset().signum() != 0;
  }
}
