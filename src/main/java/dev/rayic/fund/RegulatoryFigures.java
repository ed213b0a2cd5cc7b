package dev.rayic.fund;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The figures of config/limits.csv. They are dated, so that an amendment is one more row and a
 * rerun uses those of its day.
 */
public record RegulatoryFigures(List<Figure> rows) {
  /**
   * One row.
   *
   * @param conditions the fund's category and traits, and the kind of holding, that it is for
   * @param value absent where the rule does not apply
   */
  public record Figure(
      String rule,
      Set<String> conditions,
      LocalDate from,
      @Nullable BigDecimal value,
      String article) {}

  /**
   * The row in force with the most conditions that all hold. Of two such rows, the looser applies.
   */
  public Optional<Figure> find(String rule, Set<String> holding, LocalDate day) {
    Map<Set<String>, Figure> latest = new HashMap<>();
    for (Figure row : rows) {
      if (row.rule().equals(rule)
          && !row.from().isAfter(day)
          && holding.containsAll(row.conditions())) {
        latest.merge(
            row.conditions(), row, (one, later) -> one.from().isAfter(later.from()) ? one : later);
      }
    }
    return latest.values().stream()
        .max(
            Comparator.comparingInt((Figure row) -> row.conditions().size())
                .thenComparing(Figure::value, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(Figure::article))
        .filter(row -> row.value() != null);
  }

  public Optional<BigDecimal> value(String rule, String condition, LocalDate day) {
    return find(rule, Set.of(condition), day).map(Figure::value);
  }
}
