package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Journal;
import dev.rayic.fund.JournalRow;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Share;
import dev.rayic.instrument.Swap;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Coupons, redemptions, matured deals and derivatives' settlements. A payment row of the journal
 * takes the place of what would be worked out.
 */
final class Payments {
  private final LedgerDay day;
  private final Accounts accounts;
  private final Futures futures;
  private final Journal journal;
  private final PaymentSlips slips;
  private final Map<String, List<JournalRow.Payment>> given = new LinkedHashMap<>();

  /** They block the fund, unless the journal turns out to have dealt with them. */
  private final List<Due> unknown = new ArrayList<>();

  Payments(LedgerDay day, Accounts accounts, Futures futures, Journal journal) {
    this.day = day;
    this.accounts = accounts;
    this.futures = futures;
    this.journal = journal;
    this.slips = new PaymentSlips(day, accounts);
    journal
        .rows(JournalRow.Payment.class)
        .forEach(row -> given.computeIfAbsent(keyOf(row), any -> new ArrayList<>()).add(row));
  }

  private String keyOf(JournalRow row) {
    return accounts.keyOf(row.instrument(), day.day().instruments());
  }

  /**
   * What goes to whoever held it yesterday, and so comes before the day's trades.
   *
   * @param settledSince the nominal of each bond that has settled since, and before it paid
   */
  void bookOnOpening(List<Held> due, Map<String, BigDecimal> settledSince, DayBefore before) {
    given.forEach(
        (key, rows) ->
            day.attempt(key, rows.get(0).head().origin(), () -> lookForSlips(key, rows, before)));
    settledSince.forEach(
        (key, nominal) -> day.attempt(key, Origin.NONE, () -> bookAfterBreak(key, nominal)));
    if (due.isEmpty()) {
      return;
    }
    Set<String> keys = new HashSet<>();
    due.forEach(held -> keys.add(held.instrument()));
    keys.removeAll(settledSince.keySet());
    List<Line> paying = new ArrayList<>();
    for (Line line : before.result().lines()) {
      if (line.kind() != Kind.SHARE
          && line.kind() != Kind.FORWARD_SETTLED
          && keys.contains(line.price().identity().key())) {
        paying.add(line);
      }
    }
    for (Holding held : Holding.of(paying).values()) {
      String key = held.identity().key();
      if (held.settledQuantity().signum() != 0) {
        day.attempt(
            key,
            Origin.NONE,
            () -> dueOn(held, day.find(key), before.date()).ifPresent(this::book));
      }
    }
  }

  private void lookForSlips(String key, List<JournalRow.Payment> rows, DayBefore before) {
    if (rows.stream().anyMatch(row -> row.quantity() == null)) {
      slips.refuseSharedCode(key, given.keySet());
    }
    slips.warnIfWrittenOff(key, rows, before);
  }

  private void bookAfterBreak(String key, BigDecimal settledSince) {
    if (day.find(key) instanceof Bond bond) {
      BigDecimal held = accounts.held(key).quantity();
      if (!day.ledger().booksAhead(bond)) {
        day.ledger().toBook(bond, held).filter(any -> held.signum() != 0).ifPresent(this::book);
      } else if (settledSince.signum() != 0) {
        book(day.ledger().bookedAhead(bond, settledSince));
      }
    }
  }

  private Optional<Due> dueOn(Holding held, @Nullable Instrument terms, LocalDate since) {
    if (terms instanceof Bond bond) {
      return dueOnBond(held, bond);
    }
    if (terms instanceof Deal deal) {
      return deal.maturity().isAfter(day.date())
          ? Optional.empty()
          : Optional.of(
              new Due.Payment(
                  deal.identity(),
                  held.settledQuantity(),
                  deal.repayment(),
                  deal.multiplier(),
                  true));
    }
    if (terms == null && held.endsBy(day.date())) {
      return Optional.of(
          held.kind().isDeal()
              ? day.ledger().repayment(held, null)
              : new Due.Unknown(held.identity(), true));
    }
    if (terms instanceof Swap swap && swap.maturity().isAfter(day.date()) && pays(swap, since)) {
      return Optional.of(new Due.Unknown(swap.identity(), false));
    }
    return Optional.empty();
  }

  /**
   * The policy may have changed overnight, and the last price says whether a payment was still to
   * be booked.
   */
  private Optional<Due> dueOnBond(Holding held, Bond bond) {
    if (day.ledger().booksAhead(bond)) {
      return held.price().due() == 0
          ? Optional.empty()
          : Optional.of(day.ledger().bookedAhead(bond, held.settledQuantity()));
    }
    Optional<Due> due = day.ledger().toBook(bond, held.settledQuantity());
    if (due.orElse(null) instanceof Due.Payment worked
        && !worked.closes()
        && !given.containsKey(bond.identity().key())
        && shouldHaveHeldIt(held.price(), bond)) {
      day.note(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text("ledger.payment-maybe-booked-ahead", worked.amount(), bond.currency()))
              .about(bond.identity().key()));
    }
    return due;
  }

  /** Whether a price lacks a payment, though a price of its kind shows what is due in it. */
  private boolean shouldHaveHeldIt(Price last, Bond bond) {
    return last.due() == 0
        && !last.rule().equals(Price.OVERRIDE)
        && !day.isProvidedFor(bond.identity())
        && (bond.kind() != Kind.EUROBOND
            || day.day().setting(Policy.EUROBOND_ACCRUAL_TO) == Policy.UpTo.A);
  }

  private boolean pays(Swap swap, LocalDate since) {
    return !swap.paymentDates(day.day().edition()).subSet(since, false, day.date(), true).isEmpty();
  }

  /** What depends on the day's trades, and then every payment row that nothing due has taken. */
  void bookOnClosing(List<Held> due, DayBefore before) {
    for (Held held : due) {
      Instrument terms = day.find(held.instrument());
      if (terms != null
          && (terms.kind() != Kind.SHARE || hasExpired(terms))
          && !held.lots().isEmpty()) {
        day.attempt(held.instrument(), Origin.NONE, () -> close(held, terms, before));
      }
    }
    given.forEach(
        (key, rows) ->
            rows.forEach(row -> day.attempt(key, row.head().origin(), () -> bookUndue(key, row))));
    unknown.stream().distinct().filter(this::isStillOpen).forEach(this::refuse);
  }

  private void close(Held held, Instrument terms, DayBefore before) {
    LocalDate since = before.date();
    boolean ended = terms.endsBy(day.date());
    if (terms instanceof Bond bond) {
      if (day.ledger().booksAhead(bond)) {
        day.ledger().toBook(bond, held.quantity()).ifPresent(this::book);
      }
    } else if (terms instanceof ListedContract future && future.kind() == Kind.FUTURE) {
      closeFuture(future, ended);
    } else if ((ended && !terms.kind().isDeal()) || terms instanceof Share) {
      List<JournalRow.Payment> rows = given.get(held.instrument());
      if (rows != null && terms instanceof Contract contract && contract.kind().isUnfunded()) {
        slips.warnIfFarFromValue(contract, rows, before);
      }
      book(new Due.Unknown(terms.identity(), true));
    } else if (terms instanceof Swap swap
        && swap.kind() == Kind.CROSS_CURRENCY_SWAP
        && swap.start().isAfter(since)
        && pays(swap, since)
        && held.datedLots().stream().anyMatch(lot -> day.date().equals(lot.tradeDate()))) {
      book(new Due.Unknown(terms.identity(), false));
    }
  }

  /**
   * A warrant still has a price on its last day, so it goes on that day only if it has been paid.
   */
  private boolean hasExpired(Instrument terms) {
    LocalDate expiry =
        terms instanceof Share share && share.warrant() != null ? share.warrant().expiry() : null;
    return expiry != null
        && (expiry.isBefore(day.date())
            || (expiry.equals(day.date()) && given.containsKey(terms.identity().key())));
  }

  /** On its last day the bulletin has its final settlement price. */
  private void closeFuture(ListedContract future, boolean ended) {
    String key = future.identity().key();
    if (ended && (given.containsKey(key) || !future.ends().equals(Optional.of(day.date())))) {
      book(new Due.Unknown(future.identity(), true));
    } else if (ended || day.day().setting(Policy.FUTURES_RESULT_IN_BOOKS)) {
      if (ended) {
        futures.refuseUnlessPriced(future);
      }
      futures.bookToday(future);
      if (ended) {
        BigDecimal open = accounts.held(key).quantity();
        accounts.date(key, List.of());
        accounts.movement(Entry.Cause.EXPIRY, key).transfer(key, open.negate()).post();
      }
    }
  }

  private void book(Due due) {
    String key = due.instrument().key();
    List<JournalRow.Payment> rows = given.remove(key);
    if (rows != null) {
      slips.warnIfFar(due, rows);
      for (JournalRow.Payment row : rows) {
        boolean takesIt = due.closes() && row.equals(rows.get(rows.size() - 1));
        day.attempt(
            key,
            row.head().origin(),
            () -> {
              slips.refuseInstalmentsNominal(due, row);
              bookGiven(due.instrument(), row, takesIt);
            });
      }
      if (slips.isAsDue(due, rows)) {
        new Instalments(day, accounts).takeOutOfIncome(due);
      }
    } else if (day.isProvidedFor(due.instrument())) {
      warnIfWithheld(due);
    } else if (due instanceof Due.Payment worked) {
      Movement movement =
          accounts
              .movement(due.closes() ? Entry.Cause.MATURITY : Entry.Cause.COUPON, key)
              .of(worked.quantity(), worked.price());
      String currency = Currencies.whole(due.instrument().currency());
      BigDecimal amount =
          Money.round(
              Currencies.restate(
                  worked.quantity().multiply(worked.each()),
                  due.instrument().currency(),
                  currency));
      otherSide(
              movement.cash(currency, amount),
              key,
              due.closes() ? worked.quantity() : BigDecimal.ZERO,
              currency,
              amount)
          .post();
      new Instalments(day, accounts).takeOutOfIncome(worked);
    } else {
      unknown.add(due);
    }
  }

  /** An issuer in default may not pay, so the holding stays as it is. */
  private void warnIfWithheld(Due due) {
    if (due instanceof Due.Payment worked && worked.price().signum() != 0) {
      day.note(
          Finding.warning(
                  Code.PROVISION,
                  text("ledger.payment-not-assumed", worked.amount(), due.instrument().currency()))
              .about(due.instrument().key()));
    }
  }

  private void bookGiven(Identity instrument, JournalRow.Payment row, boolean closes) {
    String key = instrument.key();
    BigDecimal held = accounts.held(key).quantity();
    BigDecimal goes =
        row.quantity() != null
            ? row.quantity().multiply(BigDecimal.valueOf(held.signum()))
            : closes ? held : BigDecimal.ZERO;
    if (row.quantity() != null && row.quantity().compareTo(held.abs()) > 0) {
      throw new Refusal(Code.BAD_ROW, text("ledger.payment-takes-too-much", held.abs()));
    }
    String currency =
        row.currency().isEmpty() ? Currencies.whole(instrument.currency()) : row.currency();
    // A forward, a swap or a future may gain or lose on either side, so only its sign can say.
    BigDecimal amount =
        held.signum() < 0 && !instrument.kind().isUnfunded()
            ? row.amount().abs().negate()
            : row.amount();
    if (!closes && goes.signum() != 0) {
      slips.refuseUnlessRepaid(instrument, goes, day.inLira(amount, currency));
    }
    Movement movement = accounts.movement(row, key);
    if (instrument.kind() == Kind.FUTURE) {
      futures.settle(movement, currency, amount);
    } else {
      movement.money(currency, amount, row.valueDate(), key);
    }
    otherSide(movement, key, goes, currency, amount).post();
    if (instrument.kind().isContract()) {
      accounts.net(key, held);
    } else if (closes || goes.signum() != 0) {
      accounts.date(key, List.of());
    }
  }

  /** The part of the holding that {@code goes} for the money, or else income. */
  private Movement otherSide(
      Movement movement, String key, BigDecimal goes, String currency, BigDecimal amount) {
    if (goes.signum() != 0) {
      accounts.cost(key, goes.negate(), day.inLira(amount, currency).negate());
    } else if (exchangesPrincipals(day.find(key))) {
      accounts.recost(key, cost -> cost.realising(day.inLira(amount, currency)));
    } else {
      return movement.earned(key, currency, amount);
    }
    return movement.holding(key, goes.negate(), currency, amount.negate());
  }

  /** A leg of such a contract is no income: the legs together are its gain. */
  private static boolean exchangesPrincipals(@Nullable Instrument terms) {
    return terms instanceof Forward || (terms != null && terms.kind() == Kind.CROSS_CURRENCY_SWAP);
  }

  /** A dividend, a note's coupon, or what an issuer in default has paid. */
  private void bookUndue(String key, JournalRow.Payment row) {
    if (Dividends.restate(key, row, accounts)) {
      return;
    }
    Instrument terms = day.instrument(key);
    boolean provided = day.isProvidedFor(terms.identity());
    slips.checkUndue(terms, row, provided);
    bookGiven(terms.identity(), row, provided && terms.endsBy(day.date()));
  }

  private boolean isStillOpen(Due due) {
    String key = due.instrument().key();
    return due.closes()
        ? accounts.held(key).quantity().signum() != 0
        : journal.rows(JournalRow.CashItem.class).noneMatch(row -> keyOf(row).equals(key));
  }

  private void refuse(Due due) {
    String id = due.instrument().id();
    day.note(
        Finding.error(
                Code.PAYMENT_UNKNOWN,
                due.closes()
                    ? text("ledger.ended-amount-unknown", id)
                    : text("ledger.amount-unknown", id))
            .about(due.instrument().key()));
  }
}
