package dev.rayic.limits;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A fund's use of each of its limits on one day. */
public record LimitReport(List<Row> rows) {
  /** The names are stored. */
  public enum Status {
    OK,
    BREACH,
    INCOMPLETE
  }

  /** One of the amounts behind a figure. */
  public record Part(String name, double amount) {
    /** How many lines it sums, if it stands for the rest. */
    public OptionalInt others() {
      return name.startsWith("+") && name.matches("\\+\\d{1,6}")
          ? OptionalInt.of(Integer.parseInt(name.substring(1)))
          : OptionalInt.empty();
    }
  }

  /**
   * {@code active} says that the fund's own dealing caused it, so that it must be cured at once.
   */
  public record Breach(LocalDate since, boolean active, LocalDate deadline) {}

  /**
   * One rule and subject. For a rule in days, the amount, the level and the limit are all days.
   *
   * @param subject empty for a rule on the whole fund
   * @param level in percent
   * @param room the lira that are left before the limit; negative in a breach
   * @param parts all of them in a breach; otherwise the largest few, and then the rest under their
   *     count, as "+12"
   * @param lacking what is missing, if anything is
   */
  public record Row(
      LimitRule rule,
      String subject,
      double amount,
      double level,
      double limit,
      double room,
      String article,
      List<Part> parts,
      @Nullable Text lacking,
      @Nullable Breach breach) {
    /** Half a kuruş is rounding, so a figure at its limit passes. */
    public boolean isOver() {
      return room < -0.005;
    }

    public Status status() {
      // What is not known may make up a least, but cannot lessen a most.
      return isOver() && !(rule.isLeast() && lacking != null)
          ? Status.BREACH
          : lacking != null ? Status.INCOMPLETE : Status.OK;
    }

    /** 1 at the limit, and more in a breach. */
    public double use() {
      return rule.isLeast() ? limit / level : limit == 0 && !isOver() ? 0 : level / limit;
    }

    public boolean isAbout(Row other) {
      return rule == other.rule
          && limit == other.limit
          && rule.key(subject).equals(rule.key(other.subject));
    }

    /** The same for every spelling of the subject. */
    public String subjectKey() {
      return rule.key(subject);
    }

    public Text name() {
      return subject.isEmpty() ? rule.describe() : text("{0}: {1}", rule.describe(), subject);
    }

    Row with(List<Part> largest, @Nullable Breach found) {
      return new Row(rule, subject, amount, level, limit, room, article, largest, lacking, found);
    }
  }

  /** Its breach of the limit that a row of a later day is about. */
  public Optional<Breach> breachOf(Row limit) {
    return breaches().stream()
        .filter(
            old ->
                old.rule() == limit.rule()
                    && limit.rule().key(old.subject()).equals(limit.rule().key(limit.subject())))
        .min(Comparator.comparing(old -> !old.isAbout(limit)))
        .map(Row::breach);
  }

  /**
   * Whether it cannot tell if a limit was kept, because something was lacking or the whole check
   * failed.
   */
  public boolean leavesOpen(Row limit) {
    return breachOf(limit).isEmpty() && lacks(limit.rule());
  }

  /** Whether something that a rule needs was lacking, or the whole check failed. */
  public boolean lacks(LimitRule rule) {
    return rows.stream()
        .anyMatch(
            row ->
                row.lacking() != null
                    && (row.rule() == rule || (rows.size() == 1 && Double.isNaN(row.limit()))));
  }

  public List<Row> breaches() {
    return rows.stream().filter(row -> row.breach() != null).toList();
  }
}
