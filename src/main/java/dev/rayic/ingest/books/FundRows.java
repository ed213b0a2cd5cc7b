package dev.rayic.ingest.books;

import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Extract;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Picks one fund's rows out of the books and the board's standing decisions. A faulty row is picked
 * like a sound one.
 *
 * @param funds the keys of funds.yml
 * @param held the keys of the fund's instruments
 */
public record FundRows(
    Inputs inputs,
    Settings input,
    Set<String> funds,
    String key,
    Set<String> held,
    boolean carried) {
  /** Of every day that the inputs have books of. */
  public List<Extract> extracts() {
    Stream<Extract> books =
        inputs.walk("books/").stream()
            .flatMap(path -> Setting.parseDate(path.split("/", -1)[1]).stream())
            .distinct()
            .map(day -> new BookFiles(inputs, input, day, funds::contains, () -> carried))
            .flatMap(
                files -> Arrays.stream(BookKind.values()).flatMap(kind -> files.of(kind).stream()))
            .flatMap(this::extract);
    return Stream.of(
            books,
            Extract.ofStanding(
                inputs, "provisions", input, StandingEntries.PROVISIONS, this::decides)
                .stream(),
            Extract.ofStanding(inputs, "overrides", input, StandingEntries.OVERRIDES, this::decides)
                .stream(),
            Extract.ofStanding(
                inputs, ActionsReader.DESK_TABLE, input, ActionsReader.LAYOUT, this::decides)
                .stream(),
            Extract.ofStanding(
                inputs, ActionsReader.TABLE, input, ActionsReader.LAYOUT, this::decides)
                .stream())
        .flatMap(each -> each)
        .toList();
  }

  private Stream<Extract> extract(BookFiles.Found found) {
    Table table = found.table();
    try {
      if (!table.has(Columns.FUND)) {
        // Its rows are refused if a column that is not read holds a fund's code.
        return BookTable.onlyFund(found.sheet(), table, funds).equals(key)
            ? Stream.of(Extract.of(table, row -> !namesAnother(row)))
            : Stream.empty();
      }
      return Stream.of(
          Extract.of(
              table,
              found.kind() == BookKind.OVERRIDES
                  ? this::decides
                  : row -> row.owner(Columns.FUND).equals(key)));
    } catch (Refusal unreadable) {
      return Stream.empty();
    }
  }

  private boolean namesAnother(Row row) {
    return row.whole().unread().values().stream()
        .map(Names::key)
        .anyMatch(cell -> funds.contains(cell) && !cell.equals(key) && !held.contains(cell));
  }

  /** A decision that names no fund is for each that holds its instrument. */
  private boolean decides(Row row) {
    return row.has(Columns.FUND)
        ? row.owner(Columns.FUND).equals(key)
        : held.contains(row.owner(Columns.INSTRUMENT)) || held.contains(row.owner(Columns.ISIN));
  }
}
