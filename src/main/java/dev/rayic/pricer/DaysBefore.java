package dev.rayic.pricer;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Book;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Instruments;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.DayBefore;
import dev.rayic.ledger.KeptDay;
import dev.rayic.ledger.LedgerDay;
import dev.rayic.ledger.Movements;
import dev.rayic.ledger.OwnInstruments;
import dev.rayic.nav.Priced;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the priced day that each fund's books go on from. It may be called from several threads.
 */
final class DaysBefore {

  private final EarlierDays earlier;
  private final FundHistory history;
  private final Instruments listed;
  private final LocalDate date;
  private final LocalDate previous;
  private final Map<String, OwnInstruments> own = new ConcurrentHashMap<>();

  DaysBefore(EarlierDays earlier, Instruments listed, LocalDate date, LocalDate previous) {
    this.earlier = earlier;
    this.history = earlier.history();
    this.listed = listed;
    this.date = date;
    this.previous = previous;
  }

  Optional<Revision> base(Fund fund) {
    return history.day(fund.code(), previous).base();
  }

  /** Refuses a day before that has no price, or that rests on books which have changed since. */
  Revision requireBase(Fund fund) {
    Revision base =
        base(fund)
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NO_BOOKS,
                        history.revisions(fund.code(), previous).stream()
                                .allMatch(Revision::isBlocked)
                            ? text("ledger.day-before-unpriced", previous.toString())
                            : text("ledger.day-before-fallen", previous.toString())));
    LocalDate opened = requireNonNull(fund.carriedFrom().lower(date));
    if (opened.equals(previous) && history.hasFinding(base, Code.EXAMPLE_BOOKS)) {
      throw new Refusal(Code.EXAMPLE_BOOKS, text("ledger.opened-from-example", previous));
    }
    for (LocalDate rerun : history.earlierDaysRunSince(base)) {
      if (!rerun.isBefore(opened) && new CarriedChain(history, fund.code()).breaksAfter(rerun)) {
        throw new Refusal(Code.NO_BOOKS, text("ledger.earlier-day-changed", rerun.toString()));
      }
    }
    return base;
  }

  /** Empty if the day was priced before the fund had a ledger. */
  Optional<ClosingBooks> books(Revision base) {
    return history.section(base, ClosingBooks.class);
  }

  OwnInstruments own(Revision base) {
    if (!hadLedger(base)) {
      return ownInSupplied(base);
    }
    return history.hasSection(base, OwnInstruments.class)
        ? own.computeIfAbsent(
            base.fund(), any -> history.section(base, OwnInstruments.class).orElseThrow())
        : OwnInstruments.NONE;
  }

  boolean hadLedger(Revision base) {
    return history.hasSection(base, ClosingBooks.class);
  }

  private OwnInstruments ownInSupplied(Revision base) {
    Instruments defined = earlier.booksOfRun().apply(base.lastRunId()).instruments();
    return OwnInstruments.of(
        supplied(base).instruments(), defined.rows()::get, defined.isins(), listed);
  }

  Book supplied(Revision base) {
    Book book = earlier.booksOfRun().apply(base.lastRunId()).byFund().get(Names.key(base.fund()));
    if (book == null) {
      throw new Refusal(Code.NO_BOOKS, text("ledger.books-before-lost", previous.toString()));
    }
    return book;
  }

  DayBefore of(Fund fund, Revision base, LedgerDay day) {
    Priced result = history.books(base);
    OwnInstruments remembered = own(base);
    ClosingBooks books =
        books(base)
            .orElseGet(
                () ->
                    KeptDay.asOpening(supplied(base), remembered, day).costedBy(result, previous));
    return new DayBefore(
        new Movements.Start(previous, base.number()),
        result,
        books,
        remembered,
        () ->
            dealt(fund)
                .filter(revision -> !revision.equals(base))
                .map(history::classes)
                .orElseGet(result::classes));
  }

  /**
   * An order keeps the price that stood when its day was first priced, whatever is corrected later.
   */
  private Optional<Revision> dealt(Fund fund) {
    Standing yesterday = history.day(fund.code(), previous);
    Optional<Revision> first =
        history.revisions(fund.code(), date).stream()
            .filter(revision -> !revision.isBlocked())
            .findFirst();
    List<Revision> stood = yesterday.revisions().stream().filter(yesterday::hasStood).toList();
    return first.isEmpty()
        ? yesterday.released()
        : stood.stream()
            .filter(
                revision ->
                    revision.runId() < first.get().runId()
                        && (!yesterday.needsApproval()
                            || yesterday.decisions(revision).stream()
                                .anyMatch(
                                    decision ->
                                        decision.approved()
                                            && decision.at().isBefore(first.get().run().at()))))
            .reduce((older, newer) -> newer)
            .or(() -> stood.stream().findFirst());
  }
}
