package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a fund's period.
 *
 * @param value absent if its inputs are lacking, unless the note says what part it is of
 * @param note what is lacking, or what else the reader must know
 * @param steps its arithmetic
 */
public record Measured(
    PeriodMeasure measure,
    String subject,
    @Nullable BigDecimal value,
    Status status,
    @Nullable Text note,
    List<Text> steps) {

  private static final int PCT_DECIMALS = 6;

  /** The status column. */
  public enum Status {
    OK,
    INCOMPLETE
  }

  static Measured of(PeriodMeasure measure, BigDecimal value, Text... steps) {
    return new Measured(measure, "", value, Status.OK, null, List.of(steps));
  }

  static Measured lacking(PeriodMeasure measure, Text why) {
    return new Measured(measure, "", null, Status.INCOMPLETE, why, List.of());
  }

  static BigDecimal pct(BigDecimal part, BigDecimal whole) {
    return part.movePointRight(2).divide(whole, PCT_DECIMALS, RoundingMode.HALF_UP);
  }

  static BigDecimal rounded(double figure) {
    return BigDecimal.valueOf(figure).setScale(PCT_DECIMALS, RoundingMode.HALF_UP);
  }

  Measured about(String other) {
    return new Measured(measure, other, value, status, note, steps);
  }

  Measured as(PeriodMeasure other) {
    return new Measured(other, subject, value, status, note, steps);
  }

  Measured after(List<Text> earlierSteps) {
    return new Measured(
        measure,
        subject,
        value,
        status,
        note,
        Stream.concat(earlierSteps.stream(), steps.stream()).toList());
  }

  Measured noting(@Nullable Text more) {
    return more == null
        ? this
        : new Measured(
            measure,
            subject,
            value,
            status,
            note == null ? more : text("{0} {1}", note, more),
            steps);
  }

  /** The figure stays, and the note says what it lacks. */
  Measured inPart(Text why) {
    return new Measured(measure, subject, value, Status.INCOMPLETE, note, steps).noting(why);
  }

  /** Empty unless it is complete. */
  public Optional<BigDecimal> whole() {
    return Optional.ofNullable(value).filter(any -> status == Status.OK);
  }

  /** Another measure, which lacks what this one does. */
  Measured spoils(PeriodMeasure other) {
    return new Measured(other, subject, null, Status.INCOMPLETE, note, List.of());
  }
}
