package dev.rayic.ledger;

import dev.rayic.core.Lazy;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.debt.BondPayments;
import dev.rayic.valuation.listed.ShareRule;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What falls due after a priced day and up to the valuation day. One ledger serves every fund with
 * the same policy and the same last day, and may be asked from several threads.
 */
public final class Ledger {

  /** The last digits of a double are noise, which would tip a half kuruş the wrong way. */
  static final MathContext SOUND_DIGITS = new MathContext(14);

  /** When something may next fall due on an instrument, the soonest first. */
  enum Outlook {
    TODAY,
    ON_LADDER,
    NOTHING
  }

  private final Day day;
  private final LocalDate since;
  private final LocalDate sincePriceDate;
  private final Map<String, Optional<BigDecimal>> paidByTerms = new ConcurrentHashMap<>();
  private final Map<String, Optional<BigDecimal>> fixed = new ConcurrentHashMap<>();
  private final Map<String, SortedMap<LocalDate, BigDecimal>> coming = new ConcurrentHashMap<>();
  private final Map<String, Outlook> outlooks = new ConcurrentHashMap<>();
  private final Supplier<List<LocalDate>> nextDays = Lazy.of(this::ladderDays);

  public Ledger(Day day, LocalDate since, LocalDate sincePriceDate) {
    this.day = day;
    this.since = since;
    this.sincePriceDate = sincePriceDate;
  }

  /** The coupons and the principal that have left a bond's price, on what was settled. */
  public Optional<Due> payment(Bond bond, Holding held) {
    return payment(bond, held.settledQuantity(), paid(bond, held));
  }

  /**
   * What the ledger books. It goes by today's terms, since the last price may have had a coupon
   * that was not yet fixed.
   */
  Optional<Due> toBook(Bond bond, BigDecimal nominal) {
    return payment(
        bond,
        nominal,
        fixed.computeIfAbsent(
            bond.id(),
            any ->
                byTerms(bond)
                    .filter(
                        paid ->
                            paid.signum() == 0
                                || BondPayments.areFixed(
                                    bond, bookedBefore(bond), bookedUpTo(bond), day))));
  }

  private Optional<Due> payment(Bond bond, BigDecimal nominal, Optional<BigDecimal> paid) {
    boolean closes = !bond.maturity().isAfter(bookedUpTo(bond));
    // A bond that ends with nothing paid was due earlier, and has stayed under a provision.
    if (paid.isEmpty() || (closes && paid.get().signum() == 0 && !bond.maturity().isAfter(since))) {
      return Optional.of(new Due.Unknown(bond.identity(), closes));
    }
    return paid.filter(price -> closes || price.signum() != 0)
        .map(price -> new Due.Payment(bond.identity(), nominal, price, bond.multiplier(), closes));
  }

  /** Whether a bond pays after a trade's value date and up to a day, so that the buyer is paid. */
  boolean paysAfter(Bond bond, LocalDate valueDate, LocalDate upTo) {
    return valueDate.isBefore(upTo)
        && between(bond, valueDate, upTo).filter(sum -> sum.signum() == 0).isEmpty();
  }

  /** What the last day would book a day ahead, for a nominal that it did not book. */
  Due bookedAhead(Bond bond, BigDecimal nominal) {
    boolean closes = !bond.maturity().isAfter(day.date());
    return between(bond, since, day.date())
        .filter(any -> BondPayments.areFixed(bond, since, day.date(), day))
        .<Due>map(
            price -> new Due.Payment(bond.identity(), nominal, price, bond.multiplier(), closes))
        .orElseGet(() -> new Due.Unknown(bond.identity(), closes));
  }

  /** What is booked ahead today and falls after a value date, in the unit of the bond's price. */
  public Optional<BigDecimal> bookedAheadAfter(Bond bond, LocalDate valueDate) {
    return booksAhead(bond) && valueDate.isBefore(day.priceDate())
        ? between(bond, valueDate, day.priceDate()).filter(sum -> sum.signum() != 0)
        : Optional.empty();
  }

  /** Of a payment that does not close the bond. */
  Optional<BondPayments.Instalment> instalment(Bond bond) {
    return bond.listed().isEmpty() || byTerms(bond).isEmpty()
        ? Optional.empty()
        : BondPayments.instalment(bond, bookedBefore(bond), bookedUpTo(bond), day);
  }

  /**
   * A price that was rolled to this very day knows best what it paid. A eurobond's is not rolled,
   * and the board's does not say.
   */
  private Optional<BigDecimal> paid(Bond bond, Holding held) {
    if (booksAhead(bond)
        || !sincePriceDate.equals(day.date())
        || bond.kind() == Kind.EUROBOND
        || held.price().rule().equals(Price.OVERRIDE)) {
      return byTerms(bond);
    }
    return Optional.of(
        held.price().due() == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(held.price().due()));
  }

  private Optional<BigDecimal> byTerms(Bond bond) {
    return paidByTerms.computeIfAbsent(
        bond.id(), any -> between(bond, bookedBefore(bond), bookedUpTo(bond)));
  }

  /** Empty if the terms or the market data do not say. */
  private Optional<BigDecimal> between(Bond bond, LocalDate after, LocalDate upTo) {
    try {
      double paid = BondPayments.between(bond, after, upTo, day);
      return Double.isFinite(paid)
          ? Optional.of(BigDecimal.valueOf(paid).round(SOUND_DIGITS))
          : Optional.empty();
    } catch (Refusal unknown) {
      return Optional.empty();
    }
  }

  boolean booksAhead(Bond bond) {
    return BondPayments.areBookedAhead(bond, day);
  }

  private LocalDate bookedBefore(Bond bond) {
    return booksAhead(bond) ? sincePriceDate : since;
  }

  private LocalDate bookedUpTo(Bond bond) {
    return booksAhead(bond) ? day.priceDate() : day.date();
  }

  /**
   * Of a deal that has matured. Its terms may have left the files with its row, but by the last
   * price date it had earned all its interest, unless days have been skipped.
   */
  public Due repayment(Holding held, @Nullable Instrument terms) {
    Price last = held.price();
    if (terms instanceof Deal deal && deal.maturity().equals(last.maturity())) {
      return new Due.Payment(
          held.identity(), held.settledQuantity(), deal.repayment(), deal.multiplier(), true);
    }
    return held.endsBy(sincePriceDate)
        ? new Due.Payment(
            held.identity(), held.settledQuantity(), last.amount(), last.scale().multiplier(), true)
        : new Due.Unknown(held.identity(), true);
  }

  /** A share's row in the day's bulletin, if that flags a corporate action. */
  Optional<EquityRow> flag(String key) {
    try {
      return ShareRule.row(key, day.date(), day).filter(row -> !row.corporateAction().isEmpty());
    } catch (Refusal toldWithItsPrice) {
      return Optional.empty();
    }
  }

  /** Most holdings have nothing coming, and then need no closer look. */
  Outlook outlook(String key, Function<String, @Nullable Instrument> terms) {
    Outlook known = outlooks.get(key);
    if (known == null) {
      Instrument instrument = terms.apply(key);
      known =
          instrument instanceof Bond bond
              ? outlook(bond)
              : instrument instanceof Share share && share.warrant() == null && flag(key).isEmpty()
                  ? Outlook.NOTHING
                  : Outlook.TODAY;
      outlooks.put(key, known);
    }
    return known;
  }

  private Outlook outlook(Bond bond) {
    if (booksAhead(bond) && paysAfter(bond, since, day.date())) {
      // The last day's policy may not have booked it.
      return Outlook.TODAY;
    }
    if (bond.maturity().isAfter(ladderEnd())
        && between(bond, bookedBefore(bond), ladderEnd())
            .filter(sum -> sum.signum() == 0)
            .isPresent()) {
      return Outlook.NOTHING;
    }
    return toBook(bond, BigDecimal.ONE).isEmpty() ? Outlook.ON_LADDER : Outlook.TODAY;
  }

  private LocalDate ladderEnd() {
    return nextDays().get(nextDays().size() - 1);
  }

  /** The business days of the cash ladder. */
  List<LocalDate> nextDays() {
    return nextDays.get();
  }

  private List<LocalDate> ladderDays() {
    List<LocalDate> days = new ArrayList<>(List.of(day.priceDate()));
    while (days.size() < CashLadder.DAYS
        && day.calendar().covers(days.get(days.size() - 1).plusWeeks(2))) {
      days.add(day.calendar().next(days.get(days.size() - 1)));
    }
    return List.copyOf(days);
  }

  /** What a bond will pay on those days, in the unit of its price and at the day's index. */
  SortedMap<LocalDate, BigDecimal> comingPayments(Bond bond) {
    return coming.computeIfAbsent(
        bond.id(),
        any -> {
          SortedMap<LocalDate, BigDecimal> payments = new TreeMap<>();
          LocalDate after = bookedUpTo(bond);
          if (between(bond, after, ladderEnd()).filter(sum -> sum.signum() != 0).isPresent()) {
            NavigableSet<LocalDate> dates = BondPayments.dates(bond, after, ladderEnd(), day);
            for (LocalDate next : nextDays()) {
              LocalDate first = dates.higher(after);
              if (first != null && !first.isAfter(next)) {
                between(bond, after, next)
                    .filter(sum -> sum.signum() != 0)
                    .ifPresent(sum -> payments.put(next, sum));
              }
              after = next;
            }
          }
          return payments;
        });
  }
}
