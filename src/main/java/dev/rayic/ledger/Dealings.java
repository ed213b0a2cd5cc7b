package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.JournalRow;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Policy;
import dev.rayic.fund.Position;
import dev.rayic.fund.Trade;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Margin;
import dev.rayic.instrument.Share;
import dev.rayic.instrument.Swap;
import dev.rayic.valuation.ExchangeRates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Books the journal's purchases and sales, and the holdings that come or go with no cash. */
final class Dealings {

  /** How far a rate of exchange may be from TCMB's, and an amount from its quantity × price. */
  private static final BigDecimal MOST_RATE_GAP = new BigDecimal("0.05");

  private static final BigDecimal MOST_AMOUNT_GAP = new BigDecimal("0.02");

  private final LedgerDay day;
  private final Accounts accounts;
  private final Futures futures;
  private final List<Trade> trades = new ArrayList<>();

  /** The last row that took something of each instrument away. */
  private final Map<Instrument, Origin> reduced = new LinkedHashMap<>();

  Dealings(LedgerDay day, Accounts accounts, Futures futures) {
    this.day = day;
    this.accounts = accounts;
    this.futures = futures;
  }

  /** For the checks of their prices. */
  List<Trade> trades() {
    return trades;
  }

  void book(JournalRow.Dealing row) {
    if (isCurrency(row.instrument())) {
      exchange(row);
      return;
    }
    Instrument instrument = instrument(row);
    if (instrument instanceof Margin) {
      collateral(row, instrument);
    } else if (instrument.kind() == Kind.FUTURE) {
      future(row, instrument);
    } else if (instrument.kind().isUnfunded()) {
      unfunded(row, instrument);
    } else {
      funded(row, instrument);
    }
    if (row.quantity().signum() < 0) {
      reduced.put(instrument, row.head().origin());
    }
    if (row.price() != null && !(instrument instanceof Margin)) {
      trades.add(
          new Trade(
              instrument.identity().key(),
              row.quantity(),
              row.price(),
              Consideration.currency(row, instrument).equals(instrument.currency())
                  ? Consideration.of(row, instrument).abs()
                  : null,
              row.head().origin()));
    }
  }

  private Instrument instrument(JournalRow row) {
    return day.instrument(accounts.keyOf(row.instrument(), day.day().instruments()));
  }

  /** A few of TEFAS's funds have a currency's code. */
  private boolean isCurrency(String key) {
    if (!Currencies.isIso(key)
        || accounts.owned(key).signum() != 0
        || day.day().instruments().defines(key)
        || day.day().funds().containsKey(key)) {
      return false;
    }
    if (day.find(key) != null && ExchangeRates.heldOn(key, day.date(), day.day()).isPresent()) {
      throw new Refusal(Code.UNKNOWN_INSTRUMENT, text("ledger.currency-or-fund", key));
    }
    return day.find(key) == null;
  }

  private void exchange(JournalRow.Dealing row) {
    String bought = row.instrument();
    String paidIn = row.currency().isEmpty() ? Currencies.LIRA : row.currency();
    if (paidIn.equals(bought)) {
      throw new Refusal(Code.BAD_ROW, text("ledger.exchange-one-currency", bought));
    }
    BigDecimal paid = Consideration.of(row, BigDecimal.ONE, paidIn, paidIn);
    BigDecimal gross = paid.subtract(row.costs());
    BigDecimal atTcmb =
        row.quantity().multiply(day.rate(bought)).divide(day.rate(paidIn), Money.EXACT);
    if (isFar(gross, atTcmb, MOST_RATE_GAP)) {
      warn(
          row,
          text("ledger.exchange-far-from-rate", gross.abs(), paidIn, Money.round(atTcmb.abs())));
    }
    accounts
        .movement(row, bought)
        .of(row.quantity(), row.price())
        .money(bought, row.quantity(), row.valueDate(), bought)
        .against(Account.Type.EXCHANGE, bought, bought, row.quantity().negate())
        .against(Account.Type.EXCHANGE, bought, paidIn, gross)
        .against(Account.Type.EXPENSE, Account.COSTS, paidIn, row.costs())
        .money(paidIn, paid.negate(), row.valueDate(), bought)
        .post();
  }

  private void collateral(JournalRow.Dealing row, Instrument margin) {
    String key = margin.identity().key();
    String currency = margin.currency();
    if ((row.price() != null && row.price().compareTo(BigDecimal.ONE) != 0)
        || (row.amount() != null && row.amount().compareTo(row.quantity().abs()) != 0)
        || !Consideration.currency(row, margin).equals(currency)) {
      throw new Refusal(Code.BAD_ROW, text("ledger.collateral-is-money", currency));
    }
    accounts.setCost(key, null);
    accounts
        .movement(row, key)
        .holding(key, row.quantity(), currency, row.quantity())
        .against(Account.Type.EXPENSE, Account.COSTS, currency, row.costs())
        .money(currency, row.quantity().add(row.costs()).negate(), row.valueDate(), key)
        .post();
  }

  /** Its amount is the contracts' notional value, which nobody pays. */
  private void future(JournalRow.Dealing row, Instrument future) {
    if (row.price() == null) {
      throw Consideration.needsPrice();
    }
    String key = future.identity().key();
    String currency = row.currency().isEmpty() ? Currencies.LIRA : row.currency();
    futures
        .settle(
            accounts
                .movement(row, key)
                .of(row.quantity(), row.price())
                .transfer(key, row.quantity()),
            currency,
            row.costs().negate())
        .against(Account.Type.EXPENSE, Account.COSTS, currency, row.costs())
        .post();
    date(key, row);
  }

  /** A forward or a swap is struck for nothing, unless the row says what was paid. */
  private void unfunded(JournalRow.Dealing row, Instrument contract) {
    boolean closes =
        accounts.owned(contract.identity().key()).signum() * row.quantity().signum() < 0;
    boolean statesMoney = row.amount() != null || (contract instanceof Swap && row.price() != null);
    if (!statesMoney && closes) {
      throw new Refusal(Code.BAD_ROW, text("ledger.close-out-needs-amount"));
    }
    if (!statesMoney
        && contract instanceof Forward forward
        && row.price() != null
        && row.price().compareTo(forward.strike()) != 0) {
      throw new Refusal(
          Code.CONFLICTING_DATA,
          text(
              "ledger.price-is-not-strike",
              row.price(),
              forward.identity().origin().describe(),
              forward.strike()));
    }
    onTheDay(row, contract, Consideration.of(row, contract));
  }

  private void funded(JournalRow.Dealing row, Instrument instrument) {
    BigDecimal paid = Consideration.of(row, instrument);
    String currency = Consideration.currency(row, instrument);
    warnIfAmountsDisagree(row, instrument, paid);
    LocalDate valueDate =
        row.valueDate() != null
            ? row.valueDate()
            : instrument instanceof Share
                ? day.day().calendar().next(day.day().priceDate())
                : day.date();
    if (!valueDate.isAfter(day.date())
        || instrument instanceof Contract
        || instrument instanceof Deal) {
      onTheDay(row, instrument, paid);
      return;
    }
    String key = instrument.identity().key();
    BigDecimal gross = paid.subtract(row.costs());
    accounts.cost(key, row.quantity(), day.inLira(gross, currency));
    accounts
        .movement(row, key)
        .of(row.quantity(), row.price())
        .pend(
            new PendingTrade(
                key,
                row.quantity(),
                day.date(),
                valueDate,
                paid.abs(),
                currency,
                row.head().origin()),
            gross)
        .against(Account.Type.EXPENSE, Account.COSTS, currency, row.costs())
        .post();
  }

  /** The holding changes at once, though a contract's money may follow later. */
  private void onTheDay(JournalRow.Dealing row, Instrument instrument, BigDecimal paid) {
    String key = instrument.identity().key();
    String currency = Consideration.currency(row, instrument);
    BigDecimal gross = paid.subtract(row.costs());
    BigDecimal before = accounts.held(key).quantity();
    accounts.cost(key, row.quantity(), day.inLira(gross, currency));
    accounts
        .movement(row, key)
        .of(row.quantity(), row.price())
        .holding(key, row.quantity(), currency, gross)
        .against(Account.Type.EXPENSE, Account.COSTS, currency, row.costs())
        .money(currency, paid.negate(), row.valueDate(), key)
        .post();
    if (instrument instanceof Contract && before.signum() * row.quantity().signum() < 0) {
      accounts.net(key, before);
    } else if (instrument instanceof Contract
        || (row.quantity().signum() > 0
            && !currency.equals(Currencies.LIRA)
            && day.day().setting(Policy.BOUGHT_TODAY_RATE) == Policy.RateSide.SELLING)) {
      date(key, row);
    }
  }

  private void date(String key, JournalRow.Dealing row) {
    accounts.date(
        key,
        Stream.concat(
                accounts.held(key).datedLots().stream(),
                Stream.of(
                    new Position(
                        key, row.quantity(), day.date(), row.price(), row.head().origin())))
            .toList());
  }

  private void warnIfAmountsDisagree(
      JournalRow.Dealing row, Instrument instrument, BigDecimal paid) {
    String currency = Consideration.currency(row, instrument);
    BigDecimal gross = paid.subtract(row.costs());
    Optional<BigDecimal> worth =
        row.price() != null
            ? Optional.of(
                day.inLira(
                    row.quantity().multiply(row.price()).multiply(instrument.multiplier()),
                    instrument.currency()))
            : day.value(instrument, row.quantity());
    BigDecimal most = row.price() != null ? MOST_AMOUNT_GAP : MOST_RATE_GAP.add(MOST_RATE_GAP);
    if (row.amount() != null
        && worth.filter(lira -> isFar(day.inLira(gross, currency), lira, most)).isPresent()) {
      warn(
          row,
          text(
              "ledger.amount-far-from-price",
              day.inLira(gross, currency).abs(),
              worth.orElseThrow().abs()));
    }
    if (!instrument.kind().isDerivative()
        && row.costs().compareTo(gross.abs().multiply(MOST_RATE_GAP)) > 0) {
      warn(row, text("ledger.costs-too-high", row.costs(), gross.abs()));
    }
  }

  private static boolean isFar(BigDecimal figure, BigDecimal expected, BigDecimal part) {
    return figure
            .subtract(expected)
            .abs()
            .compareTo(expected.abs().multiply(part).max(BigDecimal.ONE))
        > 0;
  }

  private void warn(JournalRow row, Text message) {
    day.note(
        Finding.warning(Code.SUSPECT_BOOKS, message)
            .about(row.instrument())
            .at(row.head().origin()));
  }

  /**
   * What comes starts at its price or the day's value, and what goes takes its share of the cost.
   */
  void book(JournalRow.Transfer row) {
    Instrument instrument = instrument(row);
    String key = instrument.identity().key();
    BigDecimal owned = accounts.owned(key);
    BigDecimal before = accounts.held(key).quantity();
    if (instrument instanceof Margin) {
      accounts.setCost(key, null);
    } else if (row.price() != null && !instrument.kind().isUnfunded()) {
      accounts.cost(
          key,
          row.quantity(),
          day.inLira(
              row.quantity().multiply(row.price()).multiply(instrument.multiplier()),
              instrument.currency()));
    } else if (owned.signum() * row.quantity().signum() < 0) {
      accounts.recost(key, cost -> cost.scaled(owned, owned.add(row.quantity())));
    } else {
      costAtValue(row, instrument);
    }
    accounts
        .movement(row, key)
        .of(row.quantity(), row.price())
        .transfer(key, row.quantity())
        .post();
    if (instrument instanceof Contract) {
      accounts.net(key, before);
    }
    if (row.quantity().signum() < 0) {
      reduced.put(instrument, row.head().origin());
    }
  }

  /**
   * A fund of ours, a contract and a holding at the board's price get their value only when the day
   * is priced. That can start a new holding's cost, but cannot add to an old one's.
   */
  private void costAtValue(JournalRow.Transfer row, Instrument instrument) {
    String key = instrument.identity().key();
    Optional<BigDecimal> value = day.value(instrument, row.quantity());
    if (value.isPresent() || instrument.kind().isUnfunded()) {
      accounts.cost(key, row.quantity(), value.orElse(Money.ZERO));
    } else if (!accounts.knows(key)) {
      accounts.setCost(key, null);
    } else if (accounts.held(key).cost() != null) {
      warn(row, text("ledger.transfer-has-no-cost"));
    }
  }

  /** Asked at the day's end, so that the order of the rows does not matter. */
  void refuseOversold() {
    reduced.forEach(
        (instrument, row) -> {
          BigDecimal left =
              accounts.owned(instrument.identity().key()).add(redeemedAhead(instrument));
          boolean mayBeShort =
              instrument.kind().isDerivative()
                  || (day.fund().type() == Fund.Type.HEDGE
                      && !instrument.kind().isDeal()
                      && !(instrument instanceof Margin));
          if (left.signum() < 0 && !mayBeShort) {
            day.note(
                Finding.error(Code.BAD_ROW, text("ledger.oversold", left.negate(), instrument.id()))
                    .about(instrument.identity().key())
                    .at(row));
          }
        });
  }

  /**
   * A bond that matures in the coming break may be redeemed today, though its sale settles first.
   */
  private BigDecimal redeemedAhead(Instrument instrument) {
    if (!(instrument instanceof Bond bond) || !bond.maturity().isAfter(day.date())) {
      return BigDecimal.ZERO;
    }
    return accounts.entries().stream()
        .filter(
            entry ->
                entry.cause() == Entry.Cause.MATURITY
                    && entry.subject().equals(bond.identity().key()))
        .flatMap(entry -> Stream.ofNullable(entry.quantity()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
