package dev.rayic.ledger;

import dev.rayic.core.Origin;
import dev.rayic.fund.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A holding in the ledger.
 *
 * @param quantity what has settled
 * @param dated the part of it whose trade date or price counts, if any does
 * @param cost of the quantity with its pending trades; absent for collateral
 */
public record Held(
    String instrument,
    BigDecimal quantity,
    @Nullable List<Position> dated,
    @Nullable AverageCost cost) {

  static Held nothingOf(String instrument) {
    return new Held(instrument, BigDecimal.ZERO, null, AverageCost.NOTHING);
  }

  Held plus(BigDecimal more) {
    return new Held(instrument, quantity.add(more), dated, cost);
  }

  Held dated(List<Position> lots) {
    return new Held(instrument, quantity, lots.isEmpty() ? null : List.copyOf(lots), cost);
  }

  Held costing(@Nullable AverageCost other) {
    return new Held(instrument, quantity, dated, other);
  }

  List<Position> datedLots() {
    return dated == null ? List.of() : dated;
  }

  /** The dated lots, and before them the rest as one. */
  public List<Position> lots() {
    List<Position> lots = new ArrayList<>();
    forEachLot(lots::add);
    return lots;
  }

  void forEachLot(Consumer<Position> action) {
    BigDecimal rest =
        dated == null
            ? quantity
            : dated.stream().map(Position::quantity).reduce(quantity, BigDecimal::subtract);
    if (rest.signum() != 0) {
      action.accept(new Position(instrument, rest, null, null, Origin.NONE));
    }
    if (dated != null) {
      dated.forEach(action);
    }
  }

  boolean isClosed() {
    return quantity.signum() == 0 && cost != null && cost.lira().signum() == 0;
  }
}
