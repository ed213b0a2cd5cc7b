package dev.rayic.nav;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Findings;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Units;
import dev.rayic.market.Source;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.portfolio.OwnPrices;
import dev.rayic.valuation.portfolio.Portfolio;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values and totals the funds of one day, one book at a time. It may be called from several
 * threads.
 */
public final class DayPricing {
  private static final int SHARED_FAULTS_IN_ALL = 10_000;

  private final Day day;

  private final PortfolioValuer valuer;

  /** Every fund lists them, so the more funds there are, the fewer each lists. */
  private final List<Finding> sharedFaults;

  /**
   * An error for each code in the books that is no fund's, by the code's letters and digits alone.
   */
  private final Map<String, List<Finding>> lookAlikes = new HashMap<>();

  public DayPricing(
      Day day,
      Books books,
      Function<LocalDate, Books> earlierBooks,
      Function<Fund, Set<Source>> waived) {
    this.day = day;
    this.valuer = new PortfolioValuer(day, books.emptied(), earlierBooks, waived);
    int funds = Math.max(day.funds().size(), books.byFund().size());
    this.sharedFaults =
        Findings.capped(books.forAll().faults(), 1 + SHARED_FAULTS_IN_ALL / (1 + funds));
    books
        .byFund()
        .forEach(
            (code, book) -> {
              if (!day.funds().containsKey(code)) {
                lookAlikes
                    .computeIfAbsent(Names.fold(code), any -> new ArrayList<>())
                    .add(
                        Finding.error(
                                Code.UNKNOWN_FUND, text("valuation.books-similar-fund-code", code))
                            .at(firstRow(book)));
              }
            });
  }

  public Day day() {
    return day;
  }

  public PortfolioValuer valuer() {
    return valuer;
  }

  /** The book is absent if the fund has no row in the day's books. */
  public Outcome<Portfolio> value(String key, @Nullable Book book, OwnPrices ownPrices) {
    return Outcome.of(
        trail -> {
          Fund fund = day.funds().get(key);
          if (book == null) {
            throw new Refusal(Code.NO_BOOKS, text("valuation.fund-no-readable-row", day.date()));
          }
          if (fund == null) {
            throw new Refusal(List.of(unknownFund(key, book, day.funds().keySet())));
          }
          if (book.basis() == Book.Basis.CARRIED && Finding.anyBlocks(book.faults())) {
            // Books that are half made would only add faults that follow from these.
            throw new Refusal(book.faults());
          }
          return valuer.value(fund, book, ownPrices);
        });
  }

  public FundResult total(String key, @Nullable Book book, Outcome<Portfolio> valued) {
    Fund fund = day.funds().get(key);
    List<Finding> faults = new ArrayList<>(sharedFaults);
    faults.addAll(book == null ? List.of() : book.faults());
    if (fund != null && !lookAlikes.isEmpty()) {
      faults.addAll(lookAlikes.getOrDefault(Names.fold(key), List.of()));
    }
    if (fund != null && book != null && valued instanceof Outcome.Done<Portfolio> done) {
      return new NavCalculator(fund, done.value(), valuer.priceCache(fund)).total(book, faults);
    }
    faults.addAll(valued.findings());
    return Blocked.by(fund == null ? key : fund.code(), fund == null ? "" : fund.name(), faults);
  }

  /** The error for a book whose code is none of the funds' keys. */
  public static Finding unknownFund(String key, Book book, Set<String> funds) {
    return Finding.error(
            Code.UNKNOWN_FUND, text("valuation.books-unknown-fund", key, Names.nearest(key, funds)))
        .at(firstRow(book));
  }

  private static Origin firstRow(Book book) {
    return Stream.of(
            book.positions().stream().map(Position::origin),
            book.balances().stream().map(Balance::origin),
            book.units().stream().map(Units::origin),
            book.pending().stream().map(PendingTrade::origin))
        .flatMap(rows -> rows)
        .findFirst()
        .orElse(Origin.NONE);
  }
}
