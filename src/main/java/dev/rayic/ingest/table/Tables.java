package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import java.util.Comparator;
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
  private Tables() {}

  /** The table of each visible sheet whose header fits a layout. It refuses a file with none. */
  public static List<Table> all(
      String file, FileContent content, NumberAndDateStyle style, List<Layout> layouts) {
    List<Sheet> sheets =
        Sheet.all(file, content, style).stream().filter(sheet -> !sheet.isHidden()).toList();
    List<Table> found = sheets.stream().flatMap(sheet -> sheet.find(layouts).stream()).toList();
    if (found.isEmpty()) {
      if (layouts.size() > 1 && sheets.stream().anyMatch(Sheet::isWebPage)) {
        throw InputLimits.badFile(FileContent.errorPage());
      }
      throw layouts.size() == 1 ? noHeader(sheets, layouts.get(0)) : unknown(sheets, layouts);
    }
    return found;
  }

  /**
   * Reads a user's table from every sheet that holds it. A row's faults go to {@code faulty}; a
   * fault of the whole file is thrown.
   */
  public static void read(
      Inputs inputs,
      String path,
      Settings input,
      Layout layout,
      Consumer<Row> each,
      BiConsumer<Row, List<Finding>> faulty) {
    each(inputs, path, input, layout, table -> table.each(each, faulty));
  }

  static void each(
      Inputs inputs, String path, Settings input, Layout layout, Consumer<Table> read) {
    try {
      List<Table> tables =
          all(
              path,
              new FileContent(inputs.read(path)),
              NumberAndDateStyle.ofOwn(path, input),
              List.of(layout));
      if (tables.size() > 1 && !layout.is(Layout.Trait.SPREAD_OVER_SHEETS)) {
        throw InputLimits.badFile(text("table.several-sheets-match"));
      }
      tables.forEach(read);
    } catch (Refusal refusal) {
      throw new Refusal(
          refusal.findings().stream().map(finding -> finding.orAt(Origin.of(path))).toList());
    }
  }

  /**
   * Reads a table at the top of the data folder, if it is there. It gives the faults of the file as
   * a whole.
   */
  public static List<Finding> readIfPresent(
      Inputs inputs,
      String name,
      Settings input,
      Layout layout,
      Consumer<Row> each,
      BiConsumer<Row, List<Finding>> faulty) {
    try {
      inputs.table("", name).ifPresent(path -> read(inputs, path, input, layout, each, faulty));
      return List.of();
    } catch (Refusal refusal) {
      return refusal.findings();
    }
  }

  /** Says which columns are lacking, and how to map a heading to one. */
  public static Refusal noHeader(List<Sheet> sheets, Layout layout) {
    Optional<Header> nearest =
        sheets.stream()
            .flatMap(sheet -> sheet.nearest(List.of(layout)).stream())
            .max(Comparator.comparingInt(Header::matched));
    List<Column> missing =
        nearest
            .map(Header::missing)
            .filter(lacking -> !lacking.isEmpty())
            .orElse(layout.required());
    List<String> unused = nearest.map(Header::unused).orElse(List.of());
    Text lacking = text("common.no-header-row", names(missing));
    if (sheets.stream().anyMatch(Sheet::isWebPage)) {
      lacking = text("table.if-right-file", FileContent.errorPage(), lacking);
    }
    Optional<Text> twoSides = nearest.flatMap(MappingHints::forTwoSides);
    if (twoSides.isPresent()) {
      return InputLimits.badFile(text("{0} {1}", lacking, twoSides.get()));
    }
    return InputLimits.badFile(
        unused.isEmpty()
            ? lacking
            : text(
                "books.unknown-headings",
                lacking,
                Names.few(unused),
                MappingHints.forHeading(missing.get(0), unused)));
  }

  private static Refusal unknown(List<Sheet> sheets, List<Layout> layouts) {
    return new Refusal(
        Code.UNKNOWN_FILE,
        sheets.stream()
            .flatMap(sheet -> sheet.nearest(layouts).stream())
            .filter(header -> header.layout().required().size() - header.missing().size() > 1)
            .findFirst()
            .map(header -> text("table.market-file-lacks-columns", names(header.missing())))
            .orElseGet(() -> text("table.unknown-market-file")));
  }

  private static String names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining(", "));
  }
}
