package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Says which fund a table of a reconciliation is of, when it has no column for that. */
final class SheetFunds {
  private static final Pattern FUND_CODE = Pattern.compile("[A-Z\\d]{3}");

  private final Set<String> dayFunds;
  private final Set<String> wanted;
  private final boolean sheetForEachFund;

  SheetFunds(List<Sheet> sheets, Set<String> dayFunds, Set<String> wanted) {
    this.dayFunds = dayFunds;
    this.wanted = wanted;
    this.sheetForEachFund =
        sheets.size() > 1
            && sheets.stream()
                .anyMatch(
                    sheet ->
                        namedIn(sheet.name()).isPresent()
                            || sheet
                                .find(List.of(ReconcileReader.LINES, ReconcileReader.PRICES))
                                .flatMap(this::inTitles)
                                .isPresent());
  }

  /** The key may be of a fund that we do not have. */
  String of(Sheet sheet, Table table) {
    if (sheetForEachFund) {
      Optional<String> named =
          namedIn(sheet.name())
              .or(() -> inTitles(table))
              .or(() -> Optional.of(sheet.name().strip()).filter(FUND_CODE.asMatchPredicate()));
      if (named.isPresent()) {
        return named.get();
      }
    }
    String fund = BookTable.onlyFund(sheet, table, wanted);
    if (fund.isEmpty()) {
      throw InputLimits.badFile(text("books.reconcile-needs-fund"));
    }
    return fund;
  }

  private Optional<String> inTitles(Table table) {
    return namedIn(String.join(" ", table.titles()));
  }

  private Optional<String> namedIn(String label) {
    return BookTable.fundNamedIn(label, dayFunds);
  }
}
