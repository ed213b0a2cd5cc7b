package dev.rayic.valuation.portfolio;

import dev.rayic.core.Finding;
import dev.rayic.core.Settings;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.ListedContract;
import dev.rayic.market.Source;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.listed.ViopRule;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Values funds on one day. It may be called from several threads. */
public final class PortfolioValuer {
  /** Funds that agree in these share their prices. */
  private record Pricing(Settings policy, Set<Source> waived) {}

  private final Day day;
  private final Books books;
  private final Function<LocalDate, Books> earlierBooks;
  private final InstrumentLookup lookup;
  private final Function<Fund, Set<Source>> waived;
  private final Map<Pricing, PriceCache> caches = new ConcurrentHashMap<>();

  /** {@code waived} gives the sources that a fund may go without, beside the day's own. */
  public PortfolioValuer(
      Day day,
      Books books,
      Function<LocalDate, Books> earlierBooks,
      Function<Fund, Set<Source>> waived) {
    this.waived = waived;
    this.day = day;
    this.books = books;
    this.earlierBooks = earlierBooks;
    this.lookup = new InstrumentLookup(day);
  }

  public PriceCache priceCache(Fund fund) {
    return caches.computeIfAbsent(
        new Pricing(fund.policyOn(day.date()).settings(), waived.apply(fund)),
        pricing -> new PriceCache(day.under(pricing.policy()).without(pricing.waived())));
  }

  public Portfolio value(Fund fund, Book book, OwnPrices ownPrices) {
    return new FundValuer(fund, book, books, earlierBooks, lookup, priceCache(fund), ownPrices)
        .value();
  }

  public Instrument instrument(String key) {
    return lookup.find(key);
  }

  /** The day's price of something that the fund no longer holds, if it has one. */
  public Optional<Price> usualPrice(Fund fund, Instrument instrument) {
    return !(instrument instanceof Contract)
            && priceCache(fund).price(instrument, fund.type() == Fund.Type.FUND_OF_FUNDS)
                instanceof Outcome.Done<Price> done
        ? Optional.of(done.value())
        : Optional.empty();
  }

  /** A lot's result of the day, for a ledger to book. It has one also on the day of its expiry. */
  public Line futuresResult(Fund fund, Book book, ListedContract future, Position lot) {
    PriceCache cache = priceCache(fund);
    Day own = cache.day();
    Consumer<Finding> toldWithItsPrice = finding -> {};
    Outcome<Price> usual =
        Outcome.of(trail -> new ViopRule().price(future, own, trail).finish(future, trail));
    Price settlement =
        books
            .override(book, lot.instrument())
            .map(override -> Overrides.apply(override, future, usual, own, toldWithItsPrice))
            .orElseGet(() -> usual.use(toldWithItsPrice));
    Price result = ViopRule.dayResult(future, settlement, lot, own, new Trail());
    boolean loss = lot.quantity().signum() * result.unitValue().signum() < 0;
    return Line.of(
        result,
        lot.quantity(),
        cache.rate(future.currency(), loss, toldWithItsPrice),
        lot.origin());
  }

  /** The usual price of a derivative's underlying, if that is an instrument. */
  public Optional<Price> underlying(Fund fund, String key) {
    return priceCache(fund).underlying(key, lookup, Optional.empty(), new Trail());
  }

  /** Empty for a currency, an index, or anything else that is no instrument. */
  public Optional<Instrument> underlyingInstrument(String key) {
    return lookup.findUnderlying(key);
  }

  /** Of every instrument that has been valued so far. */
  public AssetClasses classes(Classifier classifier) {
    return new AssetClasses(
        lookup
            .found()
            .collect(
                Collectors.toMap(
                    Instrument::id,
                    instrument -> classifier.of(instrument).assetClass(),
                    (one, same) -> one,
                    TreeMap::new)));
  }
}
