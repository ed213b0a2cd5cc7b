package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.ingest.table.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Finds the rows of init's examples that were left among a user's own. They block the fund, since a
 * row that only looks like one must not be dropped. A replay depends on this list, so it may only
 * grow with a new {@link Correction}.
 */
final class ExampleRows {
  private record Example(BookKind kind, String fund, double figure, String words) {}

  private static final List<Example> ALL =
      List.of(
          new Example(BookKind.POSITIONS, "ABC", 500_000, "Örnek Bank"),
          new Example(BookKind.BALANCES, "ABC", 1_000_000, "Vadesiz hesap"),
          new Example(BookKind.BALANCES, "ABC", 502_500, "Vadesiz hesap"),
          new Example(BookKind.BALANCES, "ABC", 2_500, "Yönetim ücreti"),
          new Example(BookKind.BALANCES, "DEV", 1_000_000, "Vadesiz hesap"),
          new Example(BookKind.UNITS, "ABC", 1_000_000, "A"),
          new Example(BookKind.UNITS, "DEV", 1_000_000, "A"));
  private static final Map<String, String> FUND_NAMES =
      Map.of("ABC", "Örnek Portföy Birinci Fon", "DEV", "Örnek Portföy Devreden Fon");

  /** It stands above the example rows of init's workbook. */
  private static final String NOTE = "Örnek satırları silin.";

  private final Function<String, String> nameOfFund;
  private final Map<String, List<Origin>> found = new HashMap<>();
  private final Set<String> withOwnRows = new HashSet<>();

  ExampleRows(Function<String, String> nameOfFund) {
    this.nameOfFund = nameOfFund;
  }

  void note(BookKind kind, String fund, Row row, BigDecimal figure) {
    if (!kind.isCarried() || !row.isReadWith(Correction.EXAMPLE_ROWS)) {
      return;
    }
    double size = Math.abs(figure.doubleValue());
    for (Example example : ALL) {
      if (example.kind() == kind && example.figure() == size && isLeftFrom(example, fund, row)) {
        found.computeIfAbsent(fund, any -> new ArrayList<>()).add(row.origin());
        return;
      }
    }
    withOwnRows.add(fund);
  }

  /** In init's workbook the code may have been replaced. Elsewhere a million units are common. */
  private boolean isLeftFrom(Example example, String fund, Row row) {
    return row.whole().filled().contains(example.words())
        && (row.table().titles().stream().anyMatch(title -> title.contains(NOTE))
            || (example.fund().equals(fund)
                && (example.kind() != BookKind.UNITS
                    || nameOfFund.apply(fund).equals(FUND_NAMES.get(fund)))));
  }

  /**
   * An example fund with nothing but example rows is still the example. It is priced, with a note
   * that keeps it from being carried on.
   */
  void refuseInRealFunds(BiConsumer<String, Finding> tell) {
    found.forEach(
        (fund, rows) -> {
          if (withOwnRows.contains(fund) || !FUND_NAMES.containsKey(fund)) {
            Text why = text("books.example-row-left", fund, NOTE);
            rows.forEach(row -> tell.accept(fund, Finding.error(Code.BAD_ROW, why).at(row)));
          } else {
            tell.accept(
                fund,
                Finding.info(Code.EXAMPLE_BOOKS, text("books.example-books")).at(rows.get(0)));
          }
        });
  }
}
