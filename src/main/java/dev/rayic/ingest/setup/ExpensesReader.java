package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Settings;
import dev.rayic.fund.PaidExpense;
import dev.rayic.fund.PaidExpenses;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** expenses.csv at the top of the data folder. It enters no price. */
public final class ExpensesReader {

  public static final String TABLE = "expenses";

  private static final Column NAME =
      Column.words("name", "gider", "gider adı", "gider türü", "account", "hesap")
          .orElse("ad", "kalem", "açıklama");
  private static final Layout LAYOUT =
      Layout.of(Columns.DATE, Columns.FUND, NAME, Columns.AMOUNT).andIfPresent(Columns.CURRENCY);

  private ExpensesReader() {}

  static PaidExpenses read(Inputs inputs, Settings input, Set<String> funds) {
    Map<String, List<PaidExpense>> rows = new HashMap<>();
    Map<String, List<Finding>> faults = new HashMap<>();
    BiConsumer<String, List<Finding>> note =
        (fund, found) ->
            found.forEach(
                fault ->
                    faults
                        .computeIfAbsent(funds.contains(fund) ? fund : "", any -> new ArrayList<>())
                        .add(fault));
    note.accept(
        "",
        Tables.readIfPresent(
            inputs,
            TABLE,
            input,
            LAYOUT,
            row -> {
              PaidExpense expense = expense(row);
              rows.computeIfAbsent(Columns.knownFund(row, funds), any -> new ArrayList<>())
                  .add(expense);
            },
            (row, found) -> note.accept(row.owner(Columns.FUND), found)));
    return new PaidExpenses(rows, faults);
  }

  private static PaidExpense expense(Row row) {
    if (!row.denomination(Columns.AMOUNT)
        .stated()
        .orElse(Currencies.LIRA)
        .equals(Currencies.LIRA)) {
      throw row.fault(Columns.AMOUNT, text("period.expense-in-lira"));
    }
    return new PaidExpense(
        row.date(Columns.DATE), row.code(NAME), row.number(Columns.AMOUNT), row.origin());
  }
}
