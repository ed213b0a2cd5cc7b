package dev.rayic.period;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.limits.LimitReport;
import dev.rayic.limits.LimitRule;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.RiskReport;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of one fund's risk and portfolio limits on one day. Either is null if the run did
 * not look at it.
 */
public record RiskDay(LocalDate date, @Nullable RiskReport risk, @Nullable LimitReport limits) {

  /** A limit: a {@link Measure} or a {@link LimitRule}, and the key of its subject. */
  record Key(Enum<?> rule, String subject) {}

  /**
   * A limit that was passed on a day.
   *
   * @param use above 1
   * @param row the report's row, if it is a portfolio limit
   * @param figure the figure with its cause, if it is a risk limit
   */
  public record Excess(
      LocalDate date,
      Text name,
      double amount,
      double level,
      double limit,
      double use,
      boolean inPercent,
      LimitReport.@Nullable Row row,
      @Nullable Figure figure) {

    Excess worse(Excess other) {
      return other.use > use ? other : this;
    }
  }

  public static RiskDay of(Revision standing, PriceHistory prices) {
    return new RiskDay(
        standing.date(),
        prices.risk(standing.lastRunId(), standing.fund()).orElse(null),
        prices.limits(standing.lastRunId(), standing.fund()).orElse(null));
  }

  /** A failure of the step leaves one figure, which says why. */
  boolean isMeasured() {
    return risk != null
        && !(risk.figures().size() == 1 && Double.isNaN(risk.figures().get(0).amount()));
  }

  List<Figure> figures() {
    return risk == null ? List.of() : risk.figures();
  }

  List<LimitReport.Row> rows() {
    return limits == null ? List.of() : limits.rows();
  }

  Map<Key, Excess> excesses() {
    Map<Key, Excess> found = new LinkedHashMap<>();
    for (LimitReport.Row row : rows()) {
      if (row.breach() != null) {
        found.merge(
            new Key(row.rule(), row.subjectKey()),
            new Excess(
                date,
                row.name(),
                row.amount(),
                row.level(),
                row.limit(),
                row.use(),
                !row.rule().isInDays(),
                row,
                null),
            Excess::worse);
      }
    }
    for (Figure figure : figures()) {
      if (figure.breaches()) {
        found.merge(
            new Key(figure.measure(), figure.subject()),
            new Excess(
                date,
                figure.name(),
                figure.amount(),
                figure.limited(),
                figure.limit(),
                figure.limitUse(),
                figure.measure().inPercent(),
                null,
                requireNonNull(risk).withCause(figure)),
            Excess::worse);
      }
    }
    return found;
  }

  /** Whether a limit that is not among the excesses is known to have been kept. */
  boolean judges(Key limit) {
    if (limit.rule() instanceof LimitRule rule) {
      return limits != null && !limits.lacks(rule);
    }
    return isMeasured()
        && figures().stream()
            .noneMatch(
                figure ->
                    figure.measure() == limit.rule()
                        && (figure.subject().isEmpty() || figure.subject().equals(limit.subject()))
                        && figure.status() == Figure.Status.INCOMPLETE);
  }
}
