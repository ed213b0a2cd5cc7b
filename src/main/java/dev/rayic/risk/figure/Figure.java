package dev.rayic.risk.figure;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * One row of the risk report. NaN is a number that it does not have.
 *
 * @param subject empty for the whole fund
 * @param uncoveredPct the share of the fund that the figure leaves out, wholly or in part
 * @param note how it came about, or what to supply
 */
public record Figure(
    Measure measure,
    String subject,
    double amount,
    double pct,
    double limit,
    double uncoveredPct,
    Text note,
    Cause cause) {
  private static final Text NO_NOTE = Text.verbatim("");

  /** The status column. */
  public enum Status {
    OK,
    BREACH,
    INCOMPLETE
  }

  /** An amount in lira, and its share of a whole. */
  public static Figure of(Measure measure, String subject, double amount, double whole) {
    return new Figure(
        measure,
        subject,
        amount,
        whole > 0 ? amount / whole * 100 : Double.NaN,
        Double.NaN,
        Double.NaN,
        NO_NOTE,
        Cause.NONE);
  }

  /** A count, or a length of time. */
  public static Figure plain(Measure measure, double amount) {
    return of(measure, "", amount, 0);
  }

  public Figure within(Optional<BigDecimal> most) {
    return new Figure(
        measure,
        subject,
        amount,
        pct,
        most.map(BigDecimal::doubleValue).orElse(Double.NaN),
        uncoveredPct,
        note,
        cause);
  }

  public Figure noting(Text other) {
    return new Figure(measure, subject, amount, pct, limit, uncoveredPct, other, cause);
  }

  /** If nothing at all was covered, it has no amount: a zero would read as no risk. */
  public Figure leavingOut(double sharePct, Text why) {
    boolean none = amount == 0;
    return new Figure(
        measure,
        subject,
        none ? Double.NaN : amount,
        none ? Double.NaN : pct,
        limit,
        sharePct,
        why,
        cause);
  }

  /** Call it once the figure has its limit. The lines are gone through only in a breach. */
  public Figure madeOf(Cause.Lines lines) {
    return breaches() ? causedBy(Cause.of(lines)) : this;
  }

  public Figure causedBy(Cause found) {
    return new Figure(measure, subject, amount, pct, limit, uncoveredPct, note, found);
  }

  public boolean hasLimit() {
    return !Double.isNaN(limit);
  }

  /** The number that the limit is on. */
  public double limited() {
    return measure.inPercent() ? pct : amount;
  }

  /** Above 1 in a breach. */
  public double limitUse() {
    return measure.hasFloor() ? limit / Math.max(0, pct) : limited() / limit;
  }

  public boolean breaches() {
    // What a figure leaves out could only lift it towards its floor.
    return limitUse() > 1 + 1e-12 && (!measure.hasFloor() || Double.isNaN(uncoveredPct));
  }

  public Status status() {
    boolean unjudged = hasLimit() && Double.isNaN(limited());
    return !Double.isNaN(uncoveredPct) || unjudged
        ? Status.INCOMPLETE
        : breaches() ? Status.BREACH : Status.OK;
  }

  public Text name() {
    return subject.isEmpty() ? measure.describe() : text("{0} ({1})", measure.describe(), subject);
  }
}
