package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;
import static java.util.stream.Collectors.groupingBy;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Policy;
import dev.rayic.fund.Position;
import dev.rayic.fund.PriceOverride;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.OtcOption;
import dev.rayic.instrument.Share;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.PriceCandidate;
import dev.rayic.valuation.listed.FundUnitRule;
import dev.rayic.valuation.listed.ViopRule;
import dev.rayic.valuation.otc.FairPrice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Goes through one fund's books. What cannot be valued is noted and the work goes on, so that every
 * problem shows at once.
 */
final class FundValuer {
  private static final Set<Code> OF_WHOLE_FUND =
      EnumSet.of(Code.SOURCE_MISSING, Code.SOURCE_FALLBACK, Code.SHORT_BULLETIN, Code.BAD_FILE);

  private final Fund fund;
  private final Book book;
  private final Books books;
  private final Function<LocalDate, Books> earlierBooks;
  private final InstrumentLookup lookup;
  private final PriceCache priceCache;
  private final OwnPrices ownPrices;
  private final Day day;
  private final Supplier<Map<String, List<Position>>> datedLots;
  private final List<Line> lines = new ArrayList<>();
  private final List<BalanceLine> balances = new ArrayList<>();
  private final List<FairPrice.NewContract> newContracts = new ArrayList<>();
  private final Set<Finding> findings = new LinkedHashSet<>();

  FundValuer(
      Fund fund,
      Book book,
      Books books,
      Function<LocalDate, Books> earlierBooks,
      InstrumentLookup lookup,
      PriceCache priceCache,
      OwnPrices ownPrices) {
    this.fund = fund;
    this.book = book;
    this.books = books;
    this.earlierBooks = earlierBooks;
    this.lookup = lookup;
    this.priceCache = priceCache;
    this.ownPrices = ownPrices;
    this.day = priceCache.day();
    this.datedLots =
        Lazy.of(() -> book.positions().dated().stream().collect(groupingBy(Position::instrument)));
  }

  Portfolio value() {
    boolean overrides = books.mayOverride(book);
    for (Position lot : book.positions()) {
      if (lot.quantity().signum() == 0) {
        continue;
      }
      Optional<PriceCache.Plain> plain =
          overrides ? Optional.empty() : priceCache.plain(lot.instrument(), lookup);
      if (plain.isPresent()) {
        lines.add(plain.get().line(lot));
      } else {
        attempt(lot.instrument(), lot.origin(), noted -> value(lot, noted));
      }
    }
    book.pending()
        .forEach(
            trade -> attempt(trade.instrument(), trade.origin(), noted -> value(trade, noted)));
    book.balances()
        .forEach(balance -> attempt("", balance.origin(), noted -> value(balance, noted)));
    findings.addAll(Books.unusedOverrides(book, List.of(book)).values());

    balances.sort(BalanceLine.ORDER);
    lines.sort(Line.ORDER);
    if (!books.provisions().isEmpty()) {
      addProvisions();
    }
    return new Portfolio(lines, balances, newContracts, List.copyOf(findings));
  }

  private void addProvisions() {
    Map<String, List<Line>> provided = new TreeMap<>();
    for (Line line : lines) {
      if (books.provisions().mayConcern(line.price().identity())) {
        provided.computeIfAbsent(line.instrument(), any -> new ArrayList<>()).add(line);
      }
    }
    provided.forEach(
        (id, held) ->
            attempt(
                Names.key(id),
                Origin.NONE,
                noted -> {
                  Instrument instrument = lookup.find(Names.key(id));
                  provision(instrument)
                      .flatMap(
                          rule ->
                              Outcome.of(trail -> rule.line(instrument, held, trail)).use(noted))
                      .ifPresent(lines::add);
                }));
  }

  private Optional<ProvisionRule> provision(Instrument instrument) {
    return books
        .provisions()
        .inForce(Names.key(fund.code()), instrument.identity(), day.priceDate())
        .map(provision -> new ProvisionRule(provision, day, date -> overrideOn(date, instrument)));
  }

  /** A standing override is known even for a day whose books are no longer on file. */
  private Optional<PriceOverride> overrideOn(LocalDate date, Instrument instrument) {
    String key = instrument.identity().key();
    return date.equals(day.date())
        ? books.override(book, key)
        : bookOf(date)
            .map(then -> earlierBooks.apply(date).override(then, key))
            .orElseGet(() -> books.standingOverrides().of(Names.key(fund.code()), key, date));
  }

  private void attempt(String instrument, Origin row, Consumer<Consumer<Finding>> work) {
    Consumer<Finding> noted =
        finding ->
            findings.add(
                OF_WHOLE_FUND.contains(finding.code())
                    ? finding
                    : finding.about(instrument).orAt(row));
    try {
      work.accept(noted);
    } catch (Refusal refusal) {
      refusal.findings().forEach(noted);
    }
  }

  private void value(Position lot, Consumer<Finding> noted) {
    Instrument instrument = lookup.find(lot.instrument());
    Outcome<Price> usual =
        instrument instanceof Contract contract
            ? priceCache.price(
                contract,
                lot.quantity().signum() > 0,
                watchedSince(contract),
                lookup,
                books.override(book, contract.underlying()))
            : usualPrice(instrument);
    Price price = unlessOverridden(instrument, usual, noted);

    if (instrument instanceof Share
        && !usual.findings().isEmpty()
        && !price.rule().equals(Price.OVERRIDE)) {
      new ShareIssues(book, this::suppliedOn, day).check(instrument);
    }
    if (instrument instanceof Contract contract
        && !usual.findings().isEmpty()
        && restsOnSpot(contract, price)) {
      new ShareIssues(book, this::suppliedOn, day).checkUnderlying(contract.underlying());
    }
    add(
        price,
        lot,
        lot.quantity().signum() > 0 && boughtAtSellingRate(instrument, lot.tradeDate()),
        noted);
    if (instrument instanceof Contract contract && entersToday(lot)) {
      newContracts.add(
          new FairPrice.NewContract(
              contract, lines.get(lines.size() - 1), lot.tradePrice(), lot.origin()));
    }
    if (instrument instanceof ListedContract future
        && future.kind() == Kind.FUTURE
        && !day.setting(Policy.FUTURES_RESULT_IN_BOOKS)) {
      add(
          Outcome.of(trail -> ViopRule.dayResult(future, price, lot, day, trail)).use(noted),
          lot,
          false,
          noted);
    }
  }

  private boolean restsOnSpot(Contract contract, Price price) {
    return !price.rule().equals(Price.OVERRIDE)
        && books.override(book, contract.underlying()).isEmpty()
        && price.candidates().stream()
            .noneMatch(each -> each.used() && each.giver() == PriceCandidate.Giver.MARKET);
  }

  /**
   * A barrier is watched from the first trade in its option. No other price depends on a lot's
   * date.
   */
  private Optional<LocalDate> watchedSince(Contract contract) {
    return contract instanceof OtcOption option && option.level().isPresent()
        ? book.positions().stream()
            .filter(lot -> lot.instrument().equals(contract.identity().key()))
            .map(Position::tradeDate)
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
        : Optional.empty();
  }

  /** By its trade date; with none, by its absence from the previous day's books. */
  private boolean entersToday(Position lot) {
    if (lot.tradeDate() != null) {
      return lot.tradeDate().equals(day.date());
    }
    return suppliedOn(day.previous())
        .filter(before -> before.instruments().noneMatch(lot.instrument()::equals))
        .isPresent();
  }

  /** The ledger books a carried fund's issues and dates its lots, so no earlier books need say. */
  private Optional<Book> suppliedOn(LocalDate earlier) {
    return fund.isCarriedOn(day.date()) || fund.isCarriedOn(earlier)
        ? Optional.empty()
        : bookOf(earlier);
  }

  private Optional<Book> bookOf(LocalDate earlier) {
    return Optional.ofNullable(earlierBooks.apply(earlier).byFund().get(Names.key(fund.code())));
  }

  private void add(Price price, Position lot, boolean atSellingRate, Consumer<Finding> noted) {
    boolean liability = lot.quantity().signum() * price.unitValue().signum() < 0;
    lines.add(
        Line.of(
            price,
            lot.quantity(),
            priceCache.rate(price.identity().currency(), liability || atSellingRate, noted),
            lot.origin()));
  }

  /** A sale converts as its holding does, so that the two cancel out. */
  private void value(PendingTrade trade, Consumer<Finding> noted) {
    Instrument instrument = lookup.find(trade.instrument());
    PendingTrades.check(
        trade, instrument, datedLots.get().getOrDefault(trade.instrument(), List.of()), day);
    Outcome<Price> usual =
        PendingTrades.forwardPrice(trade, instrument, book, priceCache)
            .orElseGet(() -> usualPrice(instrument));
    Price price = priceCache.pending(unlessOverridden(instrument, usual, noted));
    Conversion conversion =
        priceCache.rate(
            instrument.currency(),
            trade.isPurchase() && boughtAtSellingRate(instrument, trade.tradeDate()),
            noted);
    lines.add(Line.of(price, trade.quantity(), conversion, trade.origin()));
    value(PendingTrades.settlement(trade, instrument), noted);
  }

  private boolean boughtAtSellingRate(Instrument instrument, @Nullable LocalDate tradeDate) {
    return day.date().equals(tradeDate)
        && day.setting(Policy.BOUGHT_TODAY_RATE) == Policy.RateSide.SELLING
        && !(instrument instanceof ListedContract || instrument instanceof Contract);
  }

  private Outcome<Price> usualPrice(Instrument instrument) {
    return provision(instrument)
        .flatMap(rule -> rule.pastMaturity(instrument))
        .or(() -> ownPrice(instrument))
        .orElseGet(() -> priceCache.price(instrument, fund.type() == Fund.Type.FUND_OF_FUNDS));
  }

  private Price unlessOverridden(
      Instrument instrument, Outcome<Price> usual, Consumer<Finding> noted) {
    Optional<PriceOverride> override = books.override(book, instrument.identity().key());
    return override.isPresent()
        ? Overrides.apply(override.get(), instrument, usual, day, noted)
        : usual.use(noted);
  }

  /** Article 6: a fund-of-funds takes the price of T, and for a fund of ours this run has it. */
  private Optional<Outcome<Price>> ownPrice(Instrument instrument) {
    if (fund.type() != Fund.Type.FUND_OF_FUNDS || !(instrument instanceof FundUnit)) {
      return Optional.empty();
    }
    try {
      return ownPrices
          .of(instrument.identity().key())
          .map(
              price ->
                  Outcome.of(
                      trail -> {
                        trail.step(
                            text(
                                "valuation.price-from-this-run",
                                instrument.id(),
                                day.date(),
                                price));
                        return PriceBuilder.at(price, Origin.of(Price.THIS_RUN), day.date())
                            .under(FundUnitRule.ARTICLE)
                            .finish(instrument, trail);
                      }));
    } catch (Refusal refusal) {
      return Optional.of(new Outcome.Failed<>(refusal.findings()));
    }
  }

  private void value(Balance balance, Consumer<Finding> noted) {
    balances.add(new BalanceRule(fund, book.balances(), priceCache).line(balance, noted));
  }
}
