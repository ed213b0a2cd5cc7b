package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The columns of another's table that hold numbers and were not compared. Any of them may be the
 * value or the total, under a heading that we do not know.
 */
final class UnreadNumbers {
  private static final Pattern LIKE_A_TOTAL =
      Pattern.compile("toplam|total|deger|value|varlik|asset|buyukluk|tutar|^(nav|ftd|aum)");
  private static final Pattern ROW_NUMBER = Pattern.compile("no|sira(no)?");

  private final Set<String> numeric = new LinkedHashSet<>();

  void note(Row row) {
    row.whole()
        .unread()
        .forEach(
            (heading, cell) -> {
              if (SheetContent.isNumber(cell)) {
                numeric.add(heading);
              }
            });
  }

  /** One that is likely to be the value, in a table that has none, keeps the file from passing. */
  void tell(Table table, boolean lines, ReconcileReader.Read read) {
    List<String> headings =
        numeric.stream()
            .filter(heading -> !ROW_NUMBER.matcher(Names.fold(heading)).matches())
            .toList();
    if (headings.isEmpty()) {
      return;
    }
    String all = String.join(", ", headings);
    Column value = lines ? ReconcileReader.VALUE : ReconcileReader.TOTAL_VALUE;
    Optional<String> likely =
        headings.stream()
            .filter(heading -> lines || LIKE_A_TOTAL.matcher(Names.fold(heading)).find())
            .findFirst();
    if (!table.has(value) && likely.isPresent()) {
      read.unread()
          .add(
              text(
                  "books.no-value-column",
                  table.file(),
                  all,
                  InputMappings.line(InputMappings.HEADINGS, likely.get(), value.name())));
    } else {
      read.leftOut()
          .add(
              text(
                  "books.reconcile-unread-numbers",
                  table.file(),
                  all,
                  InputMappings.line(
                      InputMappings.HEADINGS, headings.get(0), InputMappings.IGNORE)));
    }
  }
}
