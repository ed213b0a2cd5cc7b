package dev.rayic.ingest.table;

import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Inputs;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Some rows of one table, with their numbers, for a reader who may not see the others.
 *
 * @param source the file and the sheet
 * @param whole whether the file is a text that holds nothing but these rows and their headings
 */
public record Extract(Origin source, List<String> headings, List<Entry> entries, boolean whole) {
  /** A row. */
  public record Entry(int row, List<String> cells) {}

  /**
   * It has only the columns that are read, since anything may stand beside a table, or above it.
   */
  public static Extract of(Table table, Predicate<Row> wanted) {
    List<Integer> read =
        IntStream.range(0, table.width())
            .filter(place -> table.header().columnAt(place).isPresent())
            .boxed()
            .toList();
    List<Entry> entries = new ArrayList<>();
    boolean[] whole = {
      table.isText() && table.headerOrigin().row() == 1 && read.size() == table.width()
    };
    table.scanBody(
        (number, cells) -> {
          boolean taken = wanted.test(new Row(table, number, cells));
          whole[0] &= taken && cells.length <= table.width();
          if (taken) {
            entries.add(
                new Entry(
                    number,
                    read.stream()
                        .map(
                            place ->
                                place < cells.length ? shown(cells[place], table.from1904()) : "")
                        .toList()));
          }
          return true;
        });
    return new Extract(
        table.origin(0), read.stream().map(table.headings()::get).toList(), entries, whole[0]);
  }

  /** From each sheet of a file that has the table. A file that cannot be read gives none. */
  public static List<Extract> of(
      Inputs inputs, String path, Settings input, Layout layout, Predicate<Row> wanted) {
    try {
      return Tables.all(
              path,
              new FileContent(inputs.read(path)),
              NumberAndDateStyle.ofOwn(path, input),
              List.of(layout))
          .stream()
          .map(table -> of(table, wanted))
          .toList();
    } catch (Refusal unreadable) {
      return List.of();
    }
  }

  /** The same for a table at the top of the data folder, if it is there. */
  public static List<Extract> ofStanding(
      Inputs inputs, String name, Settings input, Layout layout, Predicate<Row> wanted) {
    return inputs.list("").stream()
        .filter(path -> Names.key(path).startsWith(Names.key(name) + "."))
        .flatMap(path -> of(inputs, path, input, layout, wanted).stream())
        .toList();
  }

  static String shown(String cell, boolean from1904) {
    LocalDate date =
        cell.indexOf(Grid.AS_DATE) < 0
            ? null
            : DateCell.read(Grid.unmarked(cell), from1904).first();
    return date != null
        ? date.toString()
        : Grid.plain(cell) + (cell.indexOf(Grid.AS_PERCENT) < 0 ? "" : "%");
  }
}
