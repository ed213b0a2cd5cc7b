package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Row;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The side of the fund's own ledger that a balance stands on: borç (B) or alacak (A). */
enum DebitOrCredit {
  DEBIT,
  CREDIT;

  private static final Set<String> DEBITS =
      Set.of("b", "borc", "borcbakiye", "borcbakiyesi", "bb", "d", "dr", "debit");
  private static final Set<String> CREDITS =
      Set.of("a", "alacak", "alacakbakiye", "alacakbakiyesi", "ab", "c", "cr", "credit");

  static Optional<DebitOrCredit> parse(String written) {
    String word = Names.fold(written);
    return DEBITS.contains(word) || written.equals("+")
        ? Optional.of(DEBIT)
        : CREDITS.contains(word) || written.equals("-") ? Optional.of(CREDIT) : Optional.empty();
  }

  /** By the row's column of such marks. */
  static Optional<DebitOrCredit> inColumn(Row row) {
    return row.has(Columns.DEBIT_OR_CREDIT)
        ? Optional.of(
            row.parsed(Columns.DEBIT_OR_CREDIT, DebitOrCredit::parse, "B, A, debit, credit"))
        : Optional.empty();
  }

  /** By that column, a mark after the amount, or columns of debits and credits. They must agree. */
  static Optional<DebitOrCredit> ofAmount(Row row, BigDecimal amount) {
    String mark = row.denomination(Columns.AMOUNT).mark();
    if (mark.isEmpty()
        && !row.table().has(Columns.DEBIT_OR_CREDIT)
        && !row.has(Columns.DEBIT)
        && !row.has(Columns.CREDIT)) {
      return Optional.empty();
    }
    Optional<DebitOrCredit> summed = bySums(row, amount);
    if (amount.signum() == 0) {
      return Optional.empty();
    }
    List<DebitOrCredit> sides =
        List.of(inColumn(row), parse(mark), summed).stream()
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (sides.size() > 1 || (sides.contains(DEBIT) && amount.signum() < 0)) {
      throw row.fault(Columns.AMOUNT, text("books.both-debit-and-credit"));
    }
    if (sides.isEmpty() && row.table().has(Columns.DEBIT_OR_CREDIT)) {
      throw row.fault(Columns.DEBIT_OR_CREDIT, text("common.value-needed"));
    }
    return sides.stream().findFirst();
  }

  private static Optional<DebitOrCredit> bySums(Row row, BigDecimal amount) {
    BigDecimal net =
        Objects.requireNonNullElse(row.optionalNumber(Columns.DEBIT), BigDecimal.ZERO)
            .subtract(
                Objects.requireNonNullElse(row.optionalNumber(Columns.CREDIT), BigDecimal.ZERO));
    if (net.signum() == 0) {
      return Optional.empty();
    }
    if (net.abs().compareTo(amount.abs()) != 0) {
      if (row.has(Columns.DEBIT_OR_CREDIT)) {
        // They are the period's movements, then.
        return Optional.empty();
      }
      throw row.fault(Columns.AMOUNT, text("books.net-differs-from-amount", net));
    }
    return Optional.of(net.signum() > 0 ? DEBIT : CREDIT);
  }

  /** A column that is not read may hold the marks, under a heading of the ledger's own or none. */
  static void refuseIfUnread(Row row, DebitOrCredit usual) {
    for (Map.Entry<String, String> cell : row.whole().unread().entrySet()) {
      if (!cell.getValue().equals("-")
          && parse(cell.getValue()).filter(side -> side != usual).isPresent()) {
        throw row.fault(
            Columns.AMOUNT,
            text(
                "books.possible-debit-credit-mark",
                cell.getValue(),
                cell.getKey(),
                InputMappings.IGNORE));
      }
    }
  }
}
