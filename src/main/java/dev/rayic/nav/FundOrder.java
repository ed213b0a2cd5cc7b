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
import java.util.stream.Collectors;

/**
 * Which funds are priced, and in which order: in waves, a fund-of-funds after the funds of ours
 * that it holds. Funds that hold each other come last, and find what they need unpriced.
 *
 * @param waves the funds' keys
 * @param skipped a warning for each fund that is left out
 */
public record FundOrder(List<List<String>> waves, List<Finding> skipped) {

  /**
   * The named funds and those that they need; with none named, every fund that has a row in the
   * books.
   */
  public static FundOrder of(
      Set<String> named,
      Map<String, Fund> funds,
      Books books,
      LocalDate date,
      Set<String> leftAlone) {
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
                  Finding.warning(
                          Code.NO_BOOKS,
                          text("Skipped: the fund has no row in the books of {0}.", date))
                      .in(fund.code()));
            }
          });
    }
    wanted.removeAll(leftAlone);
    return new FundOrder(waves(wanted, funds, books), skipped);
  }

  private static List<List<String>> waves(
      Collection<String> wanted, Map<String, Fund> funds, Books books) {
    Map<String, Set<String>> needs = new TreeMap<>();
    Deque<String> open = new ArrayDeque<>(wanted);
    while (!open.isEmpty()) {
      String key = open.pop();
      if (!needs.containsKey(key)) {
        Set<String> held = held(key, funds, books);
        needs.put(key, held);
        open.addAll(held);
      }
    }
    List<List<String>> waves = new ArrayList<>();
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

  private static Set<String> held(String key, Map<String, Fund> funds, Books books) {
    Fund fund = funds.get(key);
    Book book = books.byFund().get(key);
    if (fund == null || book == null || fund.type() != Fund.Type.FUND_OF_FUNDS) {
      return Set.of();
    }
    return book.instruments()
        .filter(code -> funds.containsKey(code) && books.byFund().containsKey(code))
        .collect(Collectors.toSet());
  }
}
