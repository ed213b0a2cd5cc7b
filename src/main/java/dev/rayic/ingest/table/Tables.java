package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Finds the tables in a file: its encoding, its separator or sheets, and the header below any title
 * rows.
 */
public final class Tables {
  private static final int TITLE_ROWS = 40;

  private final String file;
  private final NumberAndDateStyle style;
  private final List<Layout> layouts;
  private List<Column> fewestMissing = List.of();
  private int mostFound;

  private Tables(String file, NumberAndDateStyle style, List<Layout> layouts) {
    this.file = file;
    this.style = style;
    this.layouts = layouts;
  }

  /**
   * Each table whose header fits a layout; the first layout that fits wins. It refuses a file with
   * none.
   */
  public static List<Table> all(
      String file, FileContent content, NumberAndDateStyle style, List<Layout> layouts) {
    Tables search = new Tables(file, style, layouts);
    List<Table> found =
        content.isZip()
            ? SheetGrid.visibleSheets(content).stream()
                .flatMap(grid -> search.header(grid).stream())
                .toList()
            : CsvGrid.candidates(content).stream()
                .flatMap(grid -> search.header(grid).stream())
                .limit(1)
                .toList();
    if (found.isEmpty()) {
      throw search.noHeader();
    }
    return found;
  }

  /**
   * Reads a user's table. A row's faults go to {@code faulty}; a fault of the whole file is thrown.
   */
  public static void read(
      Inputs inputs,
      String path,
      Settings input,
      Layout layout,
      Consumer<Row> each,
      BiConsumer<Row, List<Finding>> faulty) {
    try {
      List<Table> tables =
          all(
              path,
              new FileContent(inputs.read(path)),
              NumberAndDateStyle.of(path, input),
              List.of(layout));
      if (tables.size() > 1) {
        throw InputLimits.badFile(
            text("Several sheets hold this table. Keep one, or hide the others."));
      }
      tables.get(0).each(each, faulty);
    } catch (Refusal refusal) {
      throw new Refusal(
          refusal.findings().stream().map(finding -> finding.orAt(Origin.of(path))).toList());
    }
  }

  private Optional<Table> header(Grid grid) {
    List<Table> found = new ArrayList<>();
    grid.scanHead(
        (number, cells) -> {
          List<String> folded =
              Arrays.stream(cells)
                  .map(cell -> cell.length() > InputLimits.CELL_CHARS ? "" : Names.fold(cell))
                  .toList();
          for (Layout layout : layouts) {
            List<Column> missing = layout.missingFrom(folded);
            if (missing.isEmpty()) {
              found.add(new Table(file, grid, layout, style, number, List.of(cells)));
              return false;
            }
            int present = layout.required().size() - missing.size();
            if (present > mostFound
                || (present == mostFound && missing.size() < fewestMissing.size())) {
              mostFound = present;
              fewestMissing = missing;
            }
          }
          return number < TITLE_ROWS;
        });
    return found.stream().findFirst();
  }

  private Refusal noHeader() {
    List<Column> missing = mostFound == 0 ? layouts.get(0).required() : fewestMissing;
    String names = missing.stream().map(Column::name).collect(Collectors.joining(", "));
    if (layouts.size() == 1) {
      return InputLimits.badFile(
          text("No header row has the columns that this table needs. Add: {0}.", names));
    }
    return new Refusal(
        Code.UNKNOWN_FILE,
        mostFound < 2
            ? text(
                "This is no market file that Rayiç knows, so it is ignored. Remove it, or see docs/market-files.md for the layouts.")
            : text(
                "This is no market file that Rayiç knows, so it is ignored. The nearest layout also needs the columns: {0}.",
                names));
  }
}
