package dev.rayic.pricer;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Journal;
import dev.rayic.fund.JournalRow;
import dev.rayic.instrument.Instruments;
import dev.rayic.ledger.DayBefore;
import dev.rayic.ledger.DealNames;
import dev.rayic.ledger.Held;
import dev.rayic.ledger.KeptDay;
import dev.rayic.ledger.Ledger;
import dev.rayic.ledger.LedgerDay;
import dev.rayic.ledger.OwnInstruments;
import dev.rayic.nav.Priced;
import dev.rayic.revision.Revision;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Decides what the ledger does for each fund on a day: it opens its books, carries them, controls
 * the supplied ones, or leaves the fund alone.
 */
public final class Carrying implements Bookkeeping {

  private final Books books;
  private final Map<String, Fund> funds;
  private final Instruments listed;
  private final Settings checks;
  private final LocalDate date;
  private final LocalDate previous;
  private final DaysBefore before;
  private final List<Fund> carried;
  private final DealNames names;
  private final Supplier<Instruments> own = Lazy.of(this::claimOwn);
  private final Map<Settings, Ledger> ledgers = new ConcurrentHashMap<>();

  /**
   * The set-up that it needs.
   *
   * @param listed the rows of instruments/
   * @param checks the thresholds of a fund that sets none
   */
  public record Setup(
      Map<String, Fund> funds, Instruments listed, Settings checks, BusinessCalendar calendar) {}

  public Carrying(Setup setup, Books books, LocalDate date, EarlierDays earlier) {
    this.books = books.emptied();
    this.funds = setup.funds();
    this.listed = setup.listed();
    this.checks = setup.checks();
    this.date = date;
    this.previous = setup.calendar().previous(date);
    this.before = new DaysBefore(earlier, listed, date, previous);
    this.carried =
        funds.values().stream()
            .filter(fund -> fund.isCarriedOn(date))
            .sorted(Comparator.comparing(Fund::code))
            .toList();
    this.names = new DealNames(listed.with(books.instruments()));
  }

  @Override
  public Instruments instruments() {
    return own.get();
  }

  /**
   * The deals of every carried fund get their codes first, so that none depends on which funds are
   * run, or in which order.
   */
  private Instruments claimOwn() {
    List<OwnInstruments> all = new ArrayList<>();
    for (Fund fund : carried) {
      OwnInstruments earlier =
          unlessRefused(() -> before.base(fund).map(before::own)).orElse(OwnInstruments.NONE);
      all.add(new OwnInstruments(List.of(), earlier.margins(), earlier.isins()));
      earlier.deals().stream()
          .filter(
              deal ->
                  deal.maturity().isAfter(date) || books.provisions().mayConcern(deal.identity()))
          .forEach(names::claim);
    }
    carried.forEach(
        fund -> journal(fund).rows(JournalRow.Loan.class).forEach(row -> names.claim(row.deal())));
    all.add(new OwnInstruments(names.claimed(), List.of(), Map.of()));
    return OwnInstruments.together(all);
  }

  @Override
  public Stream<String> mayHold(String fundKey) {
    Fund fund = funds.get(fundKey);
    if (fund == null || !fund.isCarriedOn(date)) {
      return Stream.empty();
    }
    return Stream.concat(
        unlessRefused(
                () ->
                    before
                        .base(fund)
                        .map(
                            base ->
                                before
                                    .books(base)
                                    .map(
                                        closing ->
                                            closing.holdings().stream().map(Held::instrument))
                                    .orElseGet(() -> before.supplied(base).instruments())))
            .orElseGet(Stream::empty),
        journal(fund).rows().stream().map(JournalRow::instrument));
  }

  /** The fund is told when it is carried. */
  private static <T> Optional<T> unlessRefused(Supplier<Optional<T>> read) {
    try {
      return read.get();
    } catch (Refusal | DamagedStoreException | SetupException toldLater) {
      return Optional.empty();
    }
  }

  @Override
  public Kept keep(Fund fund, Book rows, PortfolioValuer valuer) {
    try {
      if (fund.isCarriedOn(date)) {
        return carry(fund, rows, valuer);
      }
      if (Finding.anyBlocks(rows.faults())) {
        return Kept.asItIs(rows);
      }
      Optional<Revision> base =
          books.journal().present()
              ? before.base(fund).filter(last -> isControlled(fund, last))
              : Optional.empty();
      return base.isPresent() ? control(fund, rows, base.get(), valuer) : open(fund, rows, valuer);
    } catch (Refusal refusal) {
      return failed(fund, rows, refusal.findings());
    } catch (DamagedStoreException damage) {
      return failed(fund, rows, List.of(Finding.error(Code.BAD_FILE, damage.reason())));
    }
  }

  private Kept failed(Fund fund, Book rows, List<Finding> faults) {
    return fund.isCarriedOn(date)
        ? Kept.asItIs(rows.notCarried(faults))
        : Kept.asItIs(rows.withFaults(faults.stream().map(KeptDay::notCompared).toList()));
  }

  private Kept carry(Fund fund, Book rows, PortfolioValuer valuer) {
    List<Finding> faults = new ArrayList<>(books.journal().faults());
    if (!books.journal().present()) {
      faults.add(
          Finding.error(Code.NO_BOOKS, text("ledger.journal-missing", date.toString()))
              .at(Origin.of("books/" + date + "/journal.csv")));
    }
    Outcome<Revision> base = Outcome.of(trail -> before.requireBase(fund));
    faults.addAll(base.findings());
    if (!faults.isEmpty()) {
      faults.addAll(journal(fund).faults());
      throw new Refusal(faults);
    }
    Revision last = base.use(none -> {});
    LedgerDay day = day(fund, rows, valuer, names);
    DayBefore yesterday = before.of(fund, last, day);
    return kept(
        KeptDay.carried(day, yesterday, journal(fund), tolerance(fund)),
        Map.of(last, yesterday.result()));
  }

  /** A journal that serves other funds says nothing of one that it has never named. */
  private boolean isControlled(Fund fund, Revision last) {
    return !journal(fund).isQuiet()
        || (!fund.opensOn(date)
            && (before.hadLedger(last)
                || (carried.isEmpty() && books.journal().byFund().isEmpty())));
  }

  private Kept control(Fund fund, Book rows, Revision last, PortfolioValuer valuer) {
    Journal own = journal(fund);
    LedgerDay day = day(fund, rows, valuer, new DealNames(listed));
    DayBefore yesterday = before.of(fund, last, day);
    return kept(
        KeptDay.controlled(
            day,
            yesterday,
            new Journal(
                own.rows(),
                Stream.concat(books.journal().faults().stream(), own.faults().stream()).toList()),
            tolerance(fund)),
        Map.of(last, yesterday.result()));
  }

  /** A fund with rows in the journal starts its control today, if the day before has no price. */
  private Kept open(Fund fund, Book rows, PortfolioValuer valuer) {
    return fund.opensOn(date) || !journal(fund).isQuiet()
        ? kept(KeptDay.opened(day(fund, rows, valuer, new DealNames(listed))), Map.of())
        : Kept.asItIs(rows);
  }

  private Kept kept(KeptDay day, Map<Revision, Priced> read) {
    return new Kept(day.book(), result -> day.sections(result, date), read);
  }

  private LedgerDay day(Fund fund, Book rows, PortfolioValuer valuer, DealNames dealNames) {
    Day day = valuer.priceCache(fund).day();
    return new LedgerDay(
        fund,
        rows,
        new LedgerDay.Shared(
            valuer,
            ledgers.computeIfAbsent(day.policy(), any -> new Ledger(day, previous, date)),
            books,
            listed),
        dealNames);
  }

  private Journal journal(Fund fund) {
    return books.journal().of(Names.key(fund.code()));
  }

  private BigDecimal tolerance(Fund fund) {
    return checks.with(fund.checks()).get(CheckSettings.BOOKS_DIFFER_LIRA);
  }
}
