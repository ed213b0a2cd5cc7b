package dev.rayic.ledger;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.debt.BondPayments;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What falls due after a priced day and up to the valuation day. One ledger serves every fund with
 * the same policy and the same last day, and may be asked from several threads.
 */
public final class Ledger {
  private final Day day;
  private final LocalDate since;
  private final LocalDate sincePriceDate;
  private final Function<String, Optional<Instrument>> terms;
  private final Map<String, Optional<BigDecimal>> paidByTerms = new ConcurrentHashMap<>();

  /** {@code terms} finds an instrument by its code, unless it has left the files. */
  public Ledger(
      Day day,
      LocalDate since,
      LocalDate sincePriceDate,
      Function<String, Optional<Instrument>> terms) {
    this.day = day;
    this.since = since;
    this.sincePriceDate = sincePriceDate;
    this.terms = terms;
  }

  /**
   * All that falls due on a book, which {@code last} priced. No payment is assumed of a holding
   * that is {@code providedFor}, since an issuer in default may not pay.
   */
  public List<Due> due(Book book, Priced last, Predicate<Identity> providedFor) {
    List<Due> due = new ArrayList<>(charges(last));
    for (Line line : last.lines()) {
      if (line.isFuturesResult()) {
        BigDecimal result = Money.round(line.quantity().multiply(line.price().unitValue()));
        due.add(new Due.FuturesResult(line.price().identity(), result, line.origin()));
      }
    }
    Map<Origin, PendingTrade> settling =
        book.pending().stream()
            .filter(trade -> !trade.valueDate().isAfter(day.date()))
            .collect(Collectors.toMap(PendingTrade::origin, trade -> trade));
    last.balances().stream()
        .map(BalanceLine::balance)
        .filter(money -> settling.containsKey(money.origin()))
        .forEach(
            money ->
                due.add(new Due.Settlement(requireNonNull(settling.get(money.origin())), money)));
    for (Holding held : Holding.of(last.lines()).values()) {
      payment(held, entitled(held, settling.keySet()))
          .map(paid -> providedFor.test(held.identity()) ? unknown(held) : paid)
          .ifPresent(due::add);
    }
    return due;
  }

  private static List<Due.Charge> charges(Priced last) {
    List<Due.Charge> charges = new ArrayList<>();
    charges.add(new Due.Charge("management-fee", last.totals().managementFee()));
    charges.add(new Due.Charge("board-fee", last.totals().boardFee()));
    last.expenses()
        .forEach(expense -> charges.add(new Due.Charge(expense.name(), expense.amount())));
    charges.removeIf(charge -> charge.lira().signum() == 0);
    return charges;
  }

  /** Where payments are booked a day ahead, a trade that settles today comes before them. */
  private BigDecimal entitled(Holding held, Set<Origin> settling) {
    return held.lines().stream()
        .filter(line -> booksAhead() && settling.contains(line.origin()))
        .map(Line::quantity)
        .reduce(held.settledQuantity(), BigDecimal::add);
  }

  private Optional<Due> payment(Holding held, BigDecimal quantity) {
    if (quantity.signum() == 0) {
      return Optional.empty();
    }
    if (held.isRepaidBy(day.date())) {
      return Optional.of(repayment(held));
    }
    if (terms.apply(held.name()).orElse(null) instanceof Bond bond) {
      // The board's price does not say what part of it is paid out.
      boolean overridden = held.price().rule().equals(Price.OVERRIDE);
      return payment(bond, quantity, overridden ? byTerms(bond) : paid(bond, held));
    }
    return held.endsBy(day.date()) || held.price().due() != 0
        ? Optional.of(unknown(held))
        : Optional.empty();
  }

  private Due unknown(Holding held) {
    return new Due.Unknown(held.identity(), held.endsBy(day.date()));
  }

  /** The coupons and the principal that have left a bond's price, on what was settled. */
  public Optional<Due> payment(Bond bond, Holding held) {
    return payment(bond, held.settledQuantity(), paid(bond, held));
  }

  private Optional<Due> payment(Bond bond, BigDecimal nominal, Optional<BigDecimal> paid) {
    boolean closes = !bond.maturity().isAfter(booksAhead() ? day.priceDate() : day.date());
    if (paid.isEmpty()) {
      return Optional.of(new Due.Unknown(bond.identity(), closes));
    }
    return paid.filter(price -> closes || price.signum() != 0)
        .map(price -> new Due.Payment(bond.identity(), nominal, price, bond.multiplier(), closes));
  }

  /**
   * A price that was rolled to this very day knows best what it paid. A eurobond's is not rolled.
   */
  private Optional<BigDecimal> paid(Bond bond, Holding held) {
    if (booksAhead() || !sincePriceDate.equals(day.date()) || bond.kind() == Kind.EUROBOND) {
      return byTerms(bond);
    }
    return Optional.of(
        held.price().due() == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(held.price().due()));
  }

  /** Empty if the terms or the market data do not say. */
  private Optional<BigDecimal> byTerms(Bond bond) {
    return paidByTerms.computeIfAbsent(
        bond.id(),
        any -> {
          try {
            double paid =
                booksAhead()
                    ? BondPayments.between(bond, sincePriceDate, day.priceDate(), day)
                    : BondPayments.between(bond, since, day.date(), day);
            return Double.isFinite(paid) ? Optional.of(BigDecimal.valueOf(paid)) : Optional.empty();
          } catch (Refusal unknown) {
            return Optional.empty();
          }
        });
  }

  private boolean booksAhead() {
    return day.setting(Policy.FLOWS_IN_BOOKS_TO) == Policy.UpTo.A;
  }

  /**
   * Of a deal that has matured. Its terms may have left the files with its row, but by the last
   * price date it had earned all its interest, unless days have been skipped.
   */
  public Due repayment(Holding held) {
    Price last = held.price();
    if (terms.apply(held.name()).orElse(null) instanceof Deal deal
        && deal.maturity().equals(last.maturity())) {
      return new Due.Payment(
          held.identity(), held.settledQuantity(), deal.repayment(), deal.multiplier(), true);
    }
    return held.endsBy(sincePriceDate)
        ? new Due.Payment(
            held.identity(), held.settledQuantity(), last.amount(), last.scale().multiplier(), true)
        : unknown(held);
  }
}
