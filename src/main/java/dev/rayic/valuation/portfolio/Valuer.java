package dev.rayic.valuation.portfolio;

import dev.rayic.core.Settings;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Instrument;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Values funds on one day. It may be called from several threads. */
public final class Valuer {
  private final Day day;
  private final Books books;
  private final Function<LocalDate, Books> earlierBooks;
  private final Directory directory;
  private final Map<Settings, Pricer> pricers = new ConcurrentHashMap<>();

  public Valuer(Day day, Books books, Function<LocalDate, Books> earlierBooks) {
    this.day = day;
    this.books = books;
    this.earlierBooks = earlierBooks;
    this.directory = new Directory(day);
  }

  public Pricer pricer(Fund fund) {
    return pricers.computeIfAbsent(
        fund.policyOn(day.date()).settings(), policy -> new Pricer(day.under(policy)));
  }

  public Portfolio value(Fund fund, Book book, OwnPrices ownPrices) {
    return new FundValuer(fund, book, books, earlierBooks, directory, pricer(fund), ownPrices)
        .value();
  }

  public Instrument instrument(String key) {
    return directory.find(key);
  }

  /** The usual price of a derivative's underlying, if that is an instrument. */
  public Optional<Price> underlying(Fund fund, String key) {
    return pricer(fund).underlying(key, directory, Optional.empty(), new Trail());
  }
}
