package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.Totals;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One fund's standing revisions. An instance keeps what it has read, and serves one fund for a
 * short while.
 */
public final class FundDays {

  private final Fund fund;
  private final FundHistory history;
  private final BusinessCalendar calendar;
  private final Map<LocalDate, Optional<Movements>> movements = new HashMap<>();

  public FundDays(Fund fund, FundHistory history, BusinessCalendar calendar) {
    this.fund = fund;
    this.history = history;
    this.calendar = calendar;
  }

  public Fund fund() {
    return fund;
  }

  public BusinessCalendar calendar() {
    return calendar;
  }

  /** Those since its launch. */
  public List<LocalDate> valuationDays(Period period) {
    return period.since(fund.launched()).valuationDays(calendar);
  }

  public Optional<Revision> revision(LocalDate date) {
    return history.standing(fund.code(), date);
  }

  public Optional<Totals> totals(LocalDate date) {
    return revision(date).flatMap(Revision::totals);
  }

  /** What the ledger booked on a day. Empty if no journal was booked. */
  public Optional<Movements> movements(LocalDate date) {
    return movements.computeIfAbsent(
        date,
        any ->
            revision(date)
                .flatMap(revision -> history.section(revision, Movements.class))
                .filter(Movements::hasJournal));
  }

  /** Whether it has had a price of ours for the day, though that may no longer stand. */
  boolean wasPriced(LocalDate date) {
    return history.revisions(fund.code(), date).stream()
        .anyMatch(revision -> !revision.isBlocked());
  }

  /** Whether the day's price is another than one that stood before it. */
  public boolean wasCorrected(LocalDate date) {
    return corrected(date).isPresent();
  }

  /** The first revision that stood for a day with another price than the day has now. */
  Optional<Revision> corrected(LocalDate date) {
    Standing day = history.day(fund.code(), date);
    return revision(date)
        .flatMap(
            now ->
                day.revisions().stream()
                    .filter(
                        earlier ->
                            earlier.number() < now.number()
                                && day.hasStood(earlier)
                                && !earlier.unitPrice().equals(now.unitPrice()))
                    .findFirst());
  }

  /** Whether its price, or a correction of it, waits for approval. */
  public boolean isPending(LocalDate date) {
    return pending(date).isPresent();
  }

  Optional<Revision> pending(LocalDate date) {
    return history.day(fund.code(), date).pending();
  }

  /** What to say of the days that have no standing price, if there are any. */
  Optional<Text> lacking(List<LocalDate> days) {
    List<LocalDate> missing = days.stream().filter(date -> revision(date).isEmpty()).toList();
    return missing.isEmpty() ? Optional.empty() : Optional.of(notStored(missing, days.size()));
  }

  Text notStored(List<LocalDate> missing, int of) {
    return text("period.days-not-stored", missing.size(), of, list(missing));
  }

  public Text list(List<LocalDate> days) {
    return DayLists.of(days, calendar);
  }

  /** What the reader must know of these days' prices. Null if nothing. */
  @Nullable Text caveat(List<LocalDate> days) {
    List<LocalDate> corrected = days.stream().filter(this::wasCorrected).toList();
    List<LocalDate> pending = days.stream().filter(this::isPending).toList();
    return Stream.concat(
            corrected.isEmpty()
                ? Stream.empty()
                : Stream.of(text("period.corrected-days", list(corrected))),
            pending.isEmpty()
                ? Stream.empty()
                : Stream.of(text("period.pending-days", list(pending))))
        .reduce(Text::then)
        .orElse(null);
  }

  public Optional<DayCosts> costs(LocalDate date) {
    return totals(date).map(totals -> new DayCosts(totals, movements(date).orElse(null)));
  }
}
