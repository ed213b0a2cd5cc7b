package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One unbroken breach of a limit. A day on which the limit could not be judged neither ends it nor
 * begins it.
 */
public final class BreachSpell {

  /** So long before its first day, with no day judged in between, it is traced no further. */
  private static final int LONGEST_GAP_DAYS = 60;

  private final RiskDay.Key limit;
  private LocalDate first;
  private RiskDay.Excess worst;
  private RiskDay.Excess latest;
  private int days = 1;
  private @Nullable LocalDate keptBefore;
  private @Nullable LocalDate keptAgain;

  BreachSpell(RiskDay.Key limit, RiskDay.Excess excess) {
    this.limit = limit;
    this.first = excess.date();
    this.worst = excess;
    this.latest = excess;
  }

  /** Takes the next day, and says whether the breach may still be running. */
  boolean goOn(RiskDay day, RiskDay.@Nullable Excess excess) {
    if (excess != null) {
      latest = excess;
      count(excess);
    } else if (day.judges(limit)) {
      keptAgain = day.date();
    }
    return keptAgain == null;
  }

  boolean mayHaveRunOn(LocalDate date) {
    return keptBefore == null
        && date.isBefore(first)
        && date.isAfter(first.minusDays(LONGEST_GAP_DAYS));
  }

  /** Takes an earlier day. */
  void goBack(RiskDay day) {
    RiskDay.Excess excess = day.excesses().get(limit);
    if (excess != null) {
      first = day.date();
      count(excess);
    } else if (day.judges(limit)) {
      keptBefore = day.date();
    }
  }

  private void count(RiskDay.Excess excess) {
    worst = worst.worse(excess);
    days++;
  }

  public LocalDate first() {
    return first;
  }

  /** Of all its days, also those before the period. */
  public RiskDay.Excess worst() {
    return worst;
  }

  public RiskDay.Excess latest() {
    return latest;
  }

  /** The valuation days on which it was found. */
  public int days() {
    return days;
  }

  /** The first day on which the limit was kept again. */
  public Optional<LocalDate> end() {
    return Optional.ofNullable(keptAgain);
  }

  /**
   * What is not known of its beginning, its course or its end, up to the period's last valuation
   * day.
   */
  public List<Text> doubts(FundDays fund, LocalDate last) {
    BusinessCalendar calendar = fund.calendar();
    List<Text> doubts = new ArrayList<>();
    LocalDate before = calendar.previous(first);
    LocalDate launched = fund.fund().launched();
    if (!before.equals(keptBefore) && (launched == null || !before.isBefore(launched))) {
      doubts.add(text("board.may-be-older", before));
    }
    int between = calendar.businessDays(first, latest.date()).size() - days;
    if (between > 0) {
      doubts.add(text("board.unjudged-between", between));
    }
    List<LocalDate> after =
        new Period(latest.date().plusDays(1), keptAgain == null ? last : keptAgain.minusDays(1))
            .valuationDays(calendar);
    if (!after.isEmpty()) {
      doubts.add(text("board.end-unknown", latest.date(), fund.list(after)));
    }
    return doubts;
  }
}
