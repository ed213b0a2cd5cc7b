package dev.rayic.nav;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which funds are priced, and in which order: in waves, a fund-of-funds after the funds of ours
 * that it holds. Funds that hold each other come last, and find what they need unpriced.
 *
 * @param waves the funds' keys
 * @param skipped a warning for each fund that is left out
 * @param leftAlone the funds of the first wave that keep the price which they have
 */
public record FundOrder(List<List<String>> waves, List<Finding> skipped, Set<String> leftAlone) {

  /**
   * The named funds and those that they need; with none named, every fund that has a row in the
   * books. {@code carried} gives what a fund holds beside its rows.
   */
  public static FundOrder of(
      Set<String> named,
      Map<String, Fund> funds,
      Books books,
      Function<String, Stream<String>> carried,
      LocalDate date,
      Set<String> priced) {
    Set<String> wanted = new HashSet<>(named.isEmpty() ? books.byFund().keySet() : named);
    List<Finding> skipped = new ArrayList<>();
    if (named.isEmpty() && (books.byFund().isEmpty() || !books.forAll().faults().isEmpty())) {
      // The rows that could not be read may be any fund's.
      wanted.addAll(funds.keySet());
    } else if (named.isEmpty()) {
      funds.forEach(
          (key, fund) -> {
            if (!wanted.contains(key)) {
              skipped.add(
                  Finding.warning(Code.NO_BOOKS, text("valuation.fund-skipped", date))
                      .in(fund.code()));
            }
          });
    }
    Set<String> leftAlone =
        wanted.stream().filter(priced::contains).collect(Collectors.toCollection(TreeSet::new));
    wanted.removeAll(leftAlone);
    List<List<String>> waves = waves(wanted, key -> held(key, funds, books, carried));
    // A fund-of-funds needs today's price of a fund that it holds, even of one that has it already.
    waves.forEach(wave -> wave.forEach(leftAlone::remove));
    if (!leftAlone.isEmpty()) {
      waves.add(
          0,
          Stream.concat(
                  waves.isEmpty() ? Stream.empty() : waves.remove(0).stream(), leftAlone.stream())
              .toList());
    }
    return new FundOrder(waves, skipped, leftAlone);
  }

  /** The keys of the funds that must end up priced or blocked. */
  public Set<String> due() {
    return waves.stream()
        .flatMap(List::stream)
        .filter(key -> !leftAlone.contains(key))
        .collect(Collectors.toSet());
  }

  private static List<List<String>> waves(
      Collection<String> wanted, Function<String, Set<String>> heldBy) {
    // Nearly every fund needs no other, so only the rest are put in order.
    Set<String> seen = new HashSet<>(2 * wanted.size());
    List<String> independent = new ArrayList<>();
    Map<String, Set<String>> needs = new TreeMap<>();
    Deque<String> open = new ArrayDeque<>(wanted);
    while (!open.isEmpty()) {
      String key = open.pop();
      if (seen.add(key)) {
        Set<String> held = heldBy.apply(key);
        if (held.isEmpty()) {
          independent.add(key);
        } else {
          needs.put(key, held);
          open.addAll(held);
        }
      }
    }
    List<List<String>> waves = new ArrayList<>();
    if (!independent.isEmpty()) {
      independent.sort(null);
      waves.add(independent);
    }
    while (!needs.isEmpty()) {
      List<String> wave =
          needs.keySet().stream()
              .filter(
                  key -> needs.getOrDefault(key, Set.of()).stream().noneMatch(needs::containsKey))
              .toList();
      if (wave.isEmpty()) {
        wave = needs.keySet().stream().filter(key -> needsItself(key, needs)).toList();
      }
      wave.forEach(needs::remove);
      waves.add(wave);
    }
    return waves;
  }

  private static boolean needsItself(String key, Map<String, Set<String>> needs) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(key));
    while (!open.isEmpty()) {
      needs.getOrDefault(open.pop(), Set.of()).stream().filter(reached::add).forEach(open::add);
    }
    return reached.contains(key);
  }

  private static Set<String> held(
      String key, Map<String, Fund> funds, Books books, Function<String, Stream<String>> carried) {
    Fund fund = funds.get(key);
    Book book =
        fund != null && fund.type() == Fund.Type.FUND_OF_FUNDS ? books.byFund().get(key) : null;
    if (book == null) {
      return Set.of();
    }
    return Stream.concat(book.instruments(), carried.apply(key))
        .filter(code -> funds.containsKey(code) && books.byFund().containsKey(code))
        .collect(Collectors.toSet());
  }
}
