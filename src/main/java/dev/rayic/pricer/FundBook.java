package dev.rayic.pricer;

import dev.rayic.fund.Book;
import org.jspecify.annotations.Nullable;

/**
 * One fund's rows in the day's books.
 *
 * @param wave its place in the order of pricing, from 0
 * @param book absent if the fund has no row
 */
public record FundBook(String key, int wave, @Nullable Book book) {

  FundBook with(Book other) {
    return new FundBook(key, wave, other);
  }
}
