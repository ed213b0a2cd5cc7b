package dev.rayic.valuation;

import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All of a fund's lines in one instrument on one day, pending trades included. Its sums are
 * doubles, for estimates; what is booked takes {@link #settledQuantity}.
 */
public final class Holding {
  private final List<Line> lines = new ArrayList<>(1);
  private final double amount;
  private double quantity;
  private double settled;
  private double value;

  private Holding(Price price) {
    this.amount = price.amount().doubleValue();
  }

  /**
   * By the instrument's code. A future's result of the day and a provision are left out, since
   * neither is a holding.
   */
  public static Map<String, Holding> of(List<Line> lines) {
    Map<String, Holding> holdings = new LinkedHashMap<>(2 * lines.size());
    for (Line line : lines) {
      if (!line.isFuturesResult() && line.kind() != Kind.PROVISION) {
        holdings.computeIfAbsent(line.instrument(), any -> new Holding(line.price())).add(line);
      }
    }
    return holdings;
  }

  private void add(Line line) {
    lines.add(line);
    double added = line.quantity().doubleValue();
    quantity += added;
    settled += line.kind() == Kind.FORWARD_SETTLED ? 0 : added;
    value += line.value().doubleValue();
  }

  public List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  /** A settled lot, if it has one, because pending trades sort last. */
  public Line first() {
    return lines.get(0);
  }

  public Price price() {
    return first().price();
  }

  public Identity identity() {
    return price().identity();
  }

  public Kind kind() {
    return identity().kind();
  }

  public String name() {
    return identity().id();
  }

  public boolean endsBy(LocalDate day) {
    LocalDate maturity = price().maturity();
    return maturity != null && !maturity.isAfter(day);
  }

  public boolean isRepaidBy(LocalDate day) {
    return kind().isDeal() && endsBy(day);
  }

  /** Of {@link #price}. */
  public double amount() {
    return amount;
  }

  public double rate() {
    return first().conversion().rate().doubleValue();
  }

  public double quantity() {
    return quantity;
  }

  public double settled() {
    return settled;
  }

  public BigDecimal settledQuantity() {
    BigDecimal sum = BigDecimal.ZERO;
    for (Line line : lines) {
      sum = line.kind() == Kind.FORWARD_SETTLED ? sum : sum.add(line.quantity());
    }
    return sum;
  }

  public double value() {
    return value;
  }
}
