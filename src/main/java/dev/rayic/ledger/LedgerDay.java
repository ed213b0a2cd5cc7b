package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.CorporateActions;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Position;
import dev.rayic.fund.Provisions;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Margin;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One fund's day as the ledger sees it: terms, rates and prices, and what it has found amiss. */
public final class LedgerDay {

  /**
   * What all the funds of a policy share.
   *
   * @param listed the rows of instruments/ alone
   */
  public record Shared(PortfolioValuer valuer, Ledger ledger, Books books, Instruments listed) {}

  private final Fund fund;
  private final Book rows;
  private final Shared shared;
  private final Day day;
  private final DealNames names;
  private final Map<String, Instrument> own = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  /** {@code rows} are the fund's in the day's folder. */
  public LedgerDay(Fund fund, Book rows, Shared shared, DealNames names) {
    this.fund = fund;
    this.rows = rows;
    this.shared = shared;
    this.day = shared.valuer().priceCache(fund).day();
    this.names = names;
  }

  Fund fund() {
    return fund;
  }

  Book rows() {
    return rows;
  }

  Day day() {
    return day;
  }

  LocalDate date() {
    return day.date();
  }

  Ledger ledger() {
    return shared.ledger();
  }

  CorporateActions actions() {
    return shared.books().journal().actions();
  }

  void remember(OwnInstruments earlier) {
    own.putAll(earlier.rows());
  }

  /**
   * The day's funds share one instrument for each code, so carried collateral would be valued in
   * the currency that another row gives its code.
   */
  void refuseIfRedefined(Margin carried) {
    String key = carried.identity().key();
    Instrument valued = day.instruments().rows().get(key);
    if (valued != null
        && !shared.listed().defines(key)
        && !valued.currency().equals(carried.currency())) {
      note(
          Finding.error(
                  Code.CONFLICTING_DATA,
                  text(
                      "ledger.collateral-redefined",
                      carried.id(),
                      carried.currency(),
                      valued.currency()))
              .about(key)
              .at(valued.identity().origin()));
    }
  }

  /** Gives a deal its code of the day. */
  Deal name(Deal deal) {
    Deal named = names.claim(deal);
    own.put(named.identity().key(), named);
    return named;
  }

  /** The fund's own deal of that code, unless instruments/ has one. */
  Instrument instrument(String key) {
    Instrument remembered = own.isEmpty() ? null : own.get(key);
    return remembered != null && !shared.listed().defines(key)
        ? remembered
        : shared.valuer().instrument(key);
  }

  /** Null if it is not known, which the valuation tells of if it is still held. */
  @Nullable Instrument find(String key) {
    try {
      return instrument(key);
    } catch (Refusal unknown) {
      return null;
    }
  }

  /** The holdings on which something may fall due by then, in their own order. */
  List<Held> due(Ledger.Outlook by, Collection<Held> holdings) {
    Ledger ledger = shared.ledger();
    Function<String, @Nullable Instrument> terms = this::find;
    CorporateActions actions = actions();
    boolean mayDiffer = !own.isEmpty() || actions.concernAny();
    List<Held> due = new ArrayList<>();
    for (Held held : holdings) {
      String key = held.instrument();
      if ((mayDiffer && (own.containsKey(key) || actions.concern(key)))
          || ledger.outlook(key, terms).compareTo(by) <= 0) {
        due.add(held);
      }
    }
    return due;
  }

  /** The same day, seeing the instruments as the supplied books define them. */
  LedgerDay asSupplied() {
    return new LedgerDay(fund, rows, shared, names);
  }

  @SuppressWarnings(
      "ReferenceEquality") // The day has the very same rows unless some books have added to them.
  OwnInstruments ownInstruments(ClosingBooks books) {
    return own.isEmpty() && day.instruments() == shared.listed()
        ? OwnInstruments.NONE
        : OwnInstruments.of(
            books.holdings().stream().map(Held::instrument),
            this::find,
            day.instruments().isins(),
            shared.listed());
  }

  boolean isProvidedFor(Identity held) {
    Provisions provisions = shared.books().provisions();
    return !provisions.isEmpty()
        && provisions
            .inForce(Names.key(fund.code()), held, day.priceDate())
            .filter(provision -> provision.pct().signum() > 0)
            .isPresent();
  }

  /** At the day's buying rate. */
  BigDecimal rate(String currency) {
    return shared.valuer().priceCache(fund).rate(currency, false, toldWithThePrice -> {}).rate();
  }

  Optional<BigDecimal> rateIfKnown(String currency) {
    try {
      return Optional.of(rate(currency));
    } catch (Refusal notNeededForThePrice) {
      return Optional.empty();
    }
  }

  BigDecimal inLira(BigDecimal amount, String currency) {
    return Money.round(currency.equals(Currencies.LIRA) ? amount : amount.multiply(rate(currency)));
  }

  /** In lira, at the day's usual price if it has one. */
  Optional<BigDecimal> value(Instrument instrument, BigDecimal quantity) {
    return shared
        .valuer()
        .usualPrice(fund, instrument)
        .map(price -> inLira(quantity.multiply(price.unitValue()), instrument.currency()));
  }

  Line futuresResult(ListedContract future, Position lot) {
    return shared.valuer().futuresResult(fund, rows, future, lot);
  }

  /** A refusal is noted and the work goes on, so that every problem shows at once. */
  void attempt(String instrument, Origin row, Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      refusal
          .findings()
          .forEach(
              fault ->
                  note((fault.instrument().isEmpty() ? fault.about(instrument) : fault).orAt(row)));
    }
  }

  void note(Finding finding) {
    findings.add(finding);
  }

  List<Finding> findings() {
    return findings;
  }
}
