package dev.rayic.nav;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Units;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.portfolio.Portfolio;
import dev.rayic.valuation.portfolio.Valuer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prices the funds of one day. Within a wave, {@link #value} and then {@link #total} may run for
 * many funds at once; a wave starts when the one before it is totalled.
 */
public final class DayPricing {
  private final Day day;
  private final Books books;
  private final Valuer valuer;
  private final PriceChecks checks;
  private final List<List<String>> waves;

  /** The codes in the books that are no fund's, by their letters and digits alone. */
  private final Map<String, List<String>> lookAlikes;

  private final Map<String, Outcome<Portfolio>> portfolios = new ConcurrentHashMap<>();
  private final Map<String, FundResult> results = new ConcurrentHashMap<>();

  public DayPricing(
      Day day,
      Books books,
      Function<LocalDate, Books> earlierBooks,
      List<List<String>> waves,
      PriceChecks checks) {
    this.checks = checks;
    this.day = day;
    this.books = books;
    this.valuer = new Valuer(day, books, earlierBooks);
    this.waves = waves;
    this.lookAlikes =
        books.byFund().keySet().stream()
            .filter(code -> !day.funds().containsKey(code))
            .collect(Collectors.groupingBy(Names::fold));
  }

  public Day day() {
    return day;
  }

  public Valuer valuer() {
    return valuer;
  }

  /** Only for a fund that has been totalled. */
  public FundResult result(String key) {
    return requireNonNull(results.get(key), key);
  }

  public void value(String key) {
    portfolios.put(key, Outcome.of(trail -> valuer.value(fund(key), book(key), this::ownPrice)));
  }

  public void total(String key) {
    Fund fund = day.funds().get(key);
    Outcome<Portfolio> valued = requireNonNull(portfolios.remove(key));
    List<Finding> faults = new ArrayList<>(books.forAll().faults());
    faults.addAll(books.byFund().getOrDefault(key, Book.empty()).faults());
    if (fund != null && !lookAlikes.isEmpty()) {
      lookAlikes
          .getOrDefault(Names.fold(key), List.of())
          .forEach(
              other ->
                  faults.add(
                      Finding.error(
                              Code.UNKNOWN_FUND,
                              text(
                                  "The books have rows for \"{0}\", which looks like this fund's code. Correct them.",
                                  other))
                          .at(firstRow(book(other)))));
    }
    if (fund != null && valued instanceof Outcome.Done<Portfolio> done) {
      results.put(
          key,
          checks.apply(
              fund,
              new Totaller(fund, done.value(), valuer.pricer(fund)).total(book(key), faults),
              day));
    } else {
      faults.addAll(valued.findings());
      results.put(
          key,
          FundResult.blocked(
              fund == null ? key : fund.code(), fund == null ? "" : fund.name(), faults));
    }
  }

  /** Does all the work on the calling thread. */
  public List<FundResult> priceAll() {
    for (List<String> wave : waves) {
      wave.forEach(this::value);
      wave.forEach(this::total);
    }
    return results();
  }

  /** Every fund of every wave, by code. */
  public List<FundResult> results() {
    return waves.stream()
        .flatMap(List::stream)
        .map(this::result)
        .sorted(Comparator.comparing(FundResult::fund))
        .toList();
  }

  private Fund fund(String key) {
    Fund fund = day.funds().get(key);
    if (fund == null) {
      throw new Refusal(
          Code.UNKNOWN_FUND,
          text(
              "The books have rows for {0}, which is not in funds.yml. Add the fund, or correct the code: if {1} was meant, its price lacks those rows.",
              key, Names.nearest(key, day.funds().keySet())),
          firstRow(book(key)));
    }
    return fund;
  }

  private Origin firstRow(Book book) {
    return Stream.of(
            book.positions().stream().map(lot -> new Origin(books.positionsFile(), lot.row())),
            book.balances().stream().map(Balance::origin),
            book.units().stream().map(Units::origin),
            book.pending().stream().map(PendingTrade::origin))
        .flatMap(rows -> rows)
        .findFirst()
        .orElse(Origin.NONE);
  }

  public Book book(String key) {
    Book book = books.byFund().get(key);
    if (book == null) {
      throw new Refusal(
          Code.NO_BOOKS,
          text(
              "The fund has no readable row in the books of {0}. Add its positions, balances and units.",
              day.date()));
    }
    return book;
  }

  private Optional<BigDecimal> ownPrice(String key) {
    if (!day.funds().containsKey(key) || !books.byFund().containsKey(key)) {
      return Optional.empty();
    }
    FundResult held = results.get(key);
    if (held == null) {
      throw new Refusal(
          Code.FUND_CYCLE,
          text(
              "{0} cannot be priced first, because funds-of-funds hold each other in a circle. Correct the positions, or enter its price in overrides.csv.",
              key));
    }
    if (held.totals() == null) {
      throw new Refusal(
          Code.HELD_FUND_BLOCKED,
          text(
              "This fund-of-funds needs the price of {0}, which is blocked. Mend that fund and run again.",
              held.fund()));
    }
    return Optional.of(held.totals().unitPrice());
  }
}
