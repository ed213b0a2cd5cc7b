package dev.rayic.check;

import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All of a fund's lines in one instrument on one day, pending trades included. */
final class Holding {
  private final List<Line> lines = new ArrayList<>(1);
  private double quantity;
  private double settled;
  private double value;
  private double amount;

  /**
   * By the instrument's code. A future's result of the day and a provision are left out, since
   * neither is a holding.
   */
  static Map<String, Holding> of(List<Line> lines) {
    Map<String, Holding> holdings = new LinkedHashMap<>(2 * lines.size());
    for (Line line : lines) {
      if (!line.isFuturesResult() && line.kind() != Kind.PROVISION) {
        holdings.computeIfAbsent(line.instrument(), any -> new Holding()).add(line);
      }
    }
    return holdings;
  }

  /**
   * Those of an earlier day. A deal that has been repaid since is set apart, because a new one may
   * have its code.
   */
  static Map<String, Holding> of(LastPricedDay last, LocalDate today) {
    Map<String, Holding> holdings = of(last.result().lines());
    for (Line line : last.result().lines()) {
      Holding holding = line.kind().isDeal() ? holdings.get(line.instrument()) : null;
      if (holding != null && holding.isRepaidBy(today)) {
        holdings.remove(holding.name());
        holdings.put(holding.name() + "\n", holding);
      }
    }
    return holdings;
  }

  boolean isRepaidBy(LocalDate day) {
    LocalDate maturity = price().maturity();
    return maturity != null && identity().kind().isDeal() && !maturity.isAfter(day);
  }

  private void add(Line line) {
    if (lines.isEmpty()) {
      amount = line.price().amount().doubleValue();
    }
    lines.add(line);
    double added = line.quantity().doubleValue();
    quantity += added;
    settled += line.kind() == Kind.FORWARD_SETTLED ? 0 : added;
    value += line.value().doubleValue();
  }

  List<Line> lines() {
    return lines;
  }

  /** A settled lot's, if it has one, because pending trades sort last. */
  Price price() {
    return lines.get(0).price();
  }

  Identity identity() {
    return price().identity();
  }

  String name() {
    return identity().id();
  }

  /** Of {@link #price}. */
  double amount() {
    return amount;
  }

  double rate() {
    return lines.get(0).conversion().rate().doubleValue();
  }

  double quantity() {
    return quantity;
  }

  double settled() {
    return settled;
  }

  double value() {
    return value;
  }
}
