package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.Inputs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the titles, the headings and the number formats of a user's table say of its units. */
final class TableUnits {
  private static final Pattern PIECES = Pattern.compile("adet|lot|units|.*pay(sayisi|adedi)");

  private final Table table;
  private final Grid grid;
  private final List<UnitNote> titles;
  private final Map<Column, UnitNote> headings = new HashMap<>();
  private final Map<Column, Integer> powers = new HashMap<>();
  private final Map<String, UnitNote> formats = new HashMap<>();
  private final boolean plain;

  TableUnits(Table table, Grid grid) {
    this.table = table;
    this.grid = grid;
    String file = Inputs.nameOf(table.file()).replaceFirst("\\.\\w+(!.*)?$", "");
    this.titles =
        Stream.concat(table.titles().stream(), Stream.of(grid.sheetName(), file))
            .map(UnitNote::ofTitle)
            .filter(note -> !note.isEmpty())
            .toList();
    this.plain =
        table.isText() && titles.isEmpty() && figures().allMatch(each -> heading(each).isEmpty());
  }

  /** Whether only a cell's own text can say anything, as in nearly every text file. */
  boolean isPlain() {
    return plain;
  }

  private Stream<Column> figures() {
    return Stream.concat(table.layout().columns().stream(), table.layout().incidental().stream())
        .filter(column -> column.isNumeric() && table.has(column));
  }

  /** With the names of its sheet and its file. */
  List<UnitNote> titles() {
    return titles;
  }

  /** A column whose own name looks like a unit, as fx_pct does, has none in its heading. */
  UnitNote heading(Column column) {
    return headings.computeIfAbsent(
        column,
        any ->
            table.has(column) && UnitNote.ofHeading(column.name()).isEmpty()
                ? UnitNote.ofHeading(table.heading(column))
                : UnitNote.NONE);
  }

  UnitNote format(int row, Column column) {
    String code = table.has(column) ? grid.numberFormat(row, table.position(column)) : "";
    return code.isEmpty() ? UnitNote.NONE : formats.computeIfAbsent(code, UnitNote::ofFormat);
  }

  /** The power of ten by which a cell is multiplied. It refuses one whose scale is in doubt. */
  int power(int row, Column column) {
    if (plain) {
      return 0;
    }
    int power = powers.computeIfAbsent(column, this::power);
    UnitNote format = format(row, column);
    if (format.isScaled() && !format.powers().equals(Set.of(power))) {
      throw doubtful(format);
    }
    return power;
  }

  private int power(Column column) {
    UnitNote heading = heading(column);
    List<UnitNote> notes =
        Stream.concat(
                Stream.of(heading).filter(UnitNote::isScaled),
                titles.stream().filter(title -> title.isScaled() && mayCover(title, column)))
            .toList();
    if (notes.isEmpty()) {
      return 0;
    }
    Set<Integer> stated =
        notes.stream().flatMap(note -> note.powers().stream()).collect(Collectors.toSet());
    // Under "bin TL", a heading with a bare "(TL)" may mean either.
    boolean sure =
        heading.isScaled()
            ? column.type() == Column.Type.AMOUNT
            : column.isMoney()
                && heading.isEmpty()
                && notes.stream()
                    .allMatch(note -> note.firm() && !UnitNote.saysPieces(note.words()));
    if (stated.size() > 1 || !sure) {
      throw doubtful(notes.get(notes.size() - 1));
    }
    return stated.iterator().next();
  }

  /** A note on the scale of money is not about prices, rates or pieces that stand beside it. */
  private boolean mayCover(UnitNote title, Column column) {
    if (column.type() != Column.Type.AMOUNT) {
      return column.mayBeForeign()
          && figures().noneMatch(each -> each.type() == Column.Type.AMOUNT);
    }
    String heading = table.heading(column);
    if (column.isMoney()) {
      return true;
    }
    if (heading(column).isScaled() || UnitNote.saysPieces(heading)) {
      return false;
    }
    return title.currencies().isEmpty()
        || !PIECES.matcher(Names.fold(heading)).matches()
        || (column == Columns.QUANTITY && figures().noneMatch(Column::isMoney));
  }

  private static Refusal doubtful(UnitNote note) {
    return new Refusal(
        Code.BAD_ROW,
        text("books.unclear-scale-note", Row.shown(note.words().replaceAll("\\s+", " "))));
  }
}
