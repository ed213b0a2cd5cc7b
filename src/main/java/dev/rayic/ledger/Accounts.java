package dev.rayic.ledger;

import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.JournalRow;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Units;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Share;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A fund's books while a day is being booked. Their figures change only through a {@link Movement}.
 */
final class Accounts {

  /** A balance. Those of one account that fall due on different days are kept apart. */
  record Slot(Balance.Type type, String name, String currency, @Nullable LocalDate valueDate) {
    static Slot cash(String currency) {
      return new Slot(Balance.Type.CASH, "", currency, null);
    }

    static Slot of(Balance row) {
      return new Slot(row.type(), row.account(), row.currency(), row.valueDate());
    }

    Account account() {
      return Account.of(type, name, currency);
    }

    /** {@code debit} is negative for what the fund owes. */
    Balance balance(BigDecimal debit) {
      return new Balance(
          type,
          currency,
          type.isOwed() ? debit.negate() : debit,
          valueDate == null ? name : (name + " " + valueDate).strip(),
          Origin.NONE,
          name,
          valueDate);
    }
  }

  /** What a deal's code gains when another deal has it. */
  private static final Pattern GROWTH = Pattern.compile(" \\d{4}-\\d\\d-\\d\\d %.*");

  private final LocalDate date;
  private final Map<String, Held> holdings;

  /** The holdings' keys that may have grown, so that a purchase need not search them all. */
  private final List<String> spaced = new ArrayList<>();

  /** The keys of the holdings that the opening books did not have. */
  private final List<String> added = new ArrayList<>();

  private final List<PendingTrade> pending;

  /** What the pending trades add to each account. */
  private final Map<Account, BigDecimal> pendingSums = new HashMap<>();

  private final Map<Slot, BigDecimal> balances = new LinkedHashMap<>();
  private final Map<String, BigDecimal> units = new TreeMap<>();
  private final Map<Account, BigDecimal> opening = new LinkedHashMap<>();
  private final Map<String, BigDecimal> realised = new TreeMap<>();
  private final List<Entry> entries = new ArrayList<>();

  Accounts(ClosingBooks books, LocalDate date) {
    this.date = date;
    this.holdings = new LinkedHashMap<>(2 * books.holdings().size());
    this.pending = new ArrayList<>(books.pending());
    pending.forEach(trade -> addToSums(trade, BigDecimal::plus));
    books.holdings().forEach(this::putAndSayIfNew);
    books
        .balances()
        .forEach(row -> balances.merge(Slot.of(row), row.signedAmount(), BigDecimal::add));
    books.units().forEach(row -> units.merge(row.shareClass(), row.count(), BigDecimal::add));
  }

  Movement movement(JournalRow row, String subject) {
    return new Movement(this, Entry.Cause.of(row.head().event()), subject)
        .from(row.head().origin(), row.head().description());
  }

  Movement movement(Entry.Cause rule, String subject) {
    return new Movement(this, rule, subject);
  }

  LocalDate date() {
    return date;
  }

  /** A view, which changes with the books. */
  Collection<Held> holdings() {
    return Collections.unmodifiableCollection(holdings.values());
  }

  /** Some of the opening holdings as they stand now, and then every holding that is new. */
  List<Held> withNew(List<Held> opening) {
    List<Held> now = new ArrayList<>(opening.size() + added.size());
    opening.forEach(held -> now.add(held(held.instrument())));
    added.forEach(key -> now.add(held(key)));
    return now;
  }

  Held held(String key) {
    Held held = holdings.get(key);
    return held != null ? held : Held.nothingOf(key);
  }

  /** Whether the fund has had it at any time since the day before. */
  boolean knows(String key) {
    return holdings.containsKey(key);
  }

  /** What has settled, with the pending trades. */
  BigDecimal owned(String key) {
    return held(key).quantity().add(figure(Account.pending(key)));
  }

  /**
   * The key under which the fund holds what a row names: a share has several spellings, and a
   * deal's code may have grown.
   */
  String keyOf(String written, Instruments instruments) {
    String key =
        holdings.containsKey(written)
            ? written
            : instruments.keysByIsin().getOrDefault(written, written);
    if (holdings.containsKey(key)) {
      return key;
    }
    return Share.spellings(key).stream()
        .filter(holdings::containsKey)
        .findFirst()
        .orElseGet(
            () -> {
              List<String> grown = grownFrom(key);
              return grown.size() == 1 ? grown.get(0) : key;
            });
  }

  /** The keys of the deals that were given this code, and had to take a longer one. */
  List<String> grownFrom(String key) {
    return spaced.stream()
        .filter(
            other ->
                other.startsWith(key) && GROWTH.matcher(other.substring(key.length())).matches())
        .toList();
  }

  private void put(Held held) {
    if (putAndSayIfNew(held)) {
      added.add(held.instrument());
    }
  }

  private boolean putAndSayIfNew(Held held) {
    boolean isNew = holdings.put(held.instrument(), held) == null;
    if (isNew && held.instrument().indexOf(' ') >= 0) {
      spaced.add(held.instrument());
    }
    return isNew;
  }

  List<PendingTrade> pending() {
    return List.copyOf(pending);
  }

  /** With a debit positive. */
  Map<Slot, BigDecimal> balances() {
    return new LinkedHashMap<>(balances);
  }

  Map<String, BigDecimal> units() {
    return Collections.unmodifiableMap(units);
  }

  BigDecimal figure(Account account) {
    return switch (account.type()) {
      case HOLDING -> held(account.name()).quantity();
      case UNITS -> units.getOrDefault(account.name(), BigDecimal.ZERO);
      case PENDING -> sumOfPending(Account.pending(account.name()));
      default ->
          Money.sum(
                  balances.entrySet(),
                  row -> row.getKey().account().equals(account) ? row.getValue() : Money.ZERO)
              .add(sumOfPending(account));
    };
  }

  private BigDecimal sumOfPending(Account account) {
    return pendingSums.getOrDefault(account, BigDecimal.ZERO);
  }

  private void addToSums(PendingTrade trade, UnaryOperator<BigDecimal> sign) {
    pendingSums.merge(
        Account.pending(trade.instrument()), sign.apply(trade.quantity()), BigDecimal::add);
    pendingSums.merge(Account.moneyOf(trade), sign.apply(trade.signedAmount()), BigDecimal::add);
  }

  /** Says which part of a holding is dated. Its quantity stays. */
  void date(String key, List<Position> lots) {
    put(held(key).dated(lots));
  }

  /**
   * Makes a contract one lot with its first date. A bought and a sold lot would be valued at the
   * bid and the offer, and so not cancel out.
   */
  void net(String key, BigDecimal before) {
    Held held = held(key);
    date(
        key,
        held.datedLots().stream()
            .limit(held.quantity().signum() == before.signum() ? 1 : 0)
            .map(
                lot ->
                    new Position(
                        key, held.quantity(), lot.tradeDate(), lot.tradePrice(), lot.origin()))
            .toList());
  }

  /** Called before the holding changes. {@code paid} is in lira, and negative if money came in. */
  void cost(String key, BigDecimal change, BigDecimal paid) {
    recost(key, cost -> cost.after(owned(key), change, paid));
  }

  void recost(String key, UnaryOperator<AverageCost> change) {
    AverageCost before = held(key).cost();
    if (before != null) {
      AverageCost after = change.apply(before);
      put(held(key).costing(after));
      if (after.realised().compareTo(before.realised()) != 0) {
        realised.merge(key, after.realised().subtract(before.realised()), BigDecimal::add);
      }
    }
  }

  /** For collateral, which has no cost, and for a holding that takes over another's. */
  void setCost(String key, @Nullable AverageCost cost) {
    put(held(key).costing(cost));
  }

  void addClass(String shareClass) {
    units.putIfAbsent(shareClass, BigDecimal.ZERO);
  }

  /** Notes an account's opening figure, the first time that it is about to change. */
  void touch(Account account) {
    if (account.type().isInBooks() && !opening.containsKey(account)) {
      opening.put(account, figure(account));
    }
  }

  void addHolding(String key, BigDecimal quantity) {
    put(held(key).plus(quantity));
  }

  void addPending(PendingTrade trade) {
    put(held(trade.instrument()));
    pending.add(trade);
    addToSums(trade, BigDecimal::plus);
  }

  void removePending(PendingTrade trade) {
    pending.remove(trade);
    addToSums(trade, BigDecimal::negate);
  }

  void addBalance(Slot slot, BigDecimal debit) {
    if (balances.merge(slot, debit, BigDecimal::add).signum() == 0) {
      balances.remove(slot);
    }
  }

  void addUnits(String shareClass, BigDecimal count) {
    units.merge(shareClass, count, BigDecimal::add);
  }

  List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  void record(Entry entry) {
    entries.add(entry);
  }

  /** Those of which something is held, dated or pending. */
  List<Held> stillOpen(Collection<Held> some) {
    Set<String> traded = new HashSet<>();
    pending.forEach(trade -> traded.add(trade.instrument()));
    List<Held> open = new ArrayList<>(some.size());
    for (Held held : some) {
      if (held.quantity().signum() != 0
          || held.dated() != null
          || traded.contains(held.instrument())) {
        open.add(held);
      }
    }
    return open;
  }

  ClosingBooks closing(Book.Basis basis) {
    return new ClosingBooks(
        basis,
        stillOpen(holdings.values()),
        pending(),
        balances.entrySet().stream().map(row -> row.getKey().balance(row.getValue())).toList(),
        units.entrySet().stream()
            .map(row -> new Units(row.getKey(), row.getValue(), Origin.NONE))
            .toList());
  }

  Movements movements(
      Movements.@Nullable Start from, List<DealtOrder> orders, CashLadder ladder, LedgerDay day) {
    Map<String, BigDecimal> rates = new TreeMap<>();
    for (Entry entry : entries) {
      for (Posting side : entry.postings()) {
        if (side.amount() != null && !side.currency().equals(Currencies.LIRA)) {
          day.rateIfKnown(side.currency()).ifPresent(rate -> rates.put(side.currency(), rate));
        }
      }
    }
    List<Held> closed = new ArrayList<>();
    for (Held held : holdings.values()) {
      if (held.isClosed()) {
        closed.add(held);
      }
    }
    return new Movements(
        from,
        opening.entrySet().stream()
            .map(row -> new Movements.Figure(row.getKey(), row.getValue()))
            .toList(),
        List.copyOf(entries),
        orders,
        realised,
        closed,
        rates,
        ladder);
  }
}
