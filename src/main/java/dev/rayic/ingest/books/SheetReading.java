package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Header;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one of the user's sheets is read, for a person who is to say what its headings mean.
 *
 * @param tables those of the books that it may be, by their labels; none for a table of the set-up
 * @param table the label of the one that it is taken for
 * @param header the row that comes nearest to heading that table
 */
public record SheetReading(
    Sheet sheet, Map<String, Text> tables, String table, Optional<Header> header) {
  private static final Pattern OF_A_DAY = Pattern.compile("(books/\\d{4}-\\d\\d-\\d\\d/)[^/]+");

  /** Whether a file is one in which the user's own headings and words count. */
  public static boolean isOwn(Origin place) {
    return OF_A_DAY.matcher(place.file()).matches() || SetupTable.of(place).isPresent();
  }

  /** {@code table} is a label of {@link #tables}, or empty to take the likeliest. */
  public static SheetReading of(Inputs inputs, Settings input, Origin place, String table) {
    Optional<SetupTable> standing = SetupTable.of(place);
    Sheet sheet = sheetAt(inputs, input, place);
    if (standing.isPresent()) {
      return new SheetReading(sheet, Map.of(), "", header(sheet, standing.get().layout()));
    }
    BookKind kind = Names.constant(BookKind.class, table).orElseGet(() -> likeliest(sheet));
    Map<String, Text> tables = new LinkedHashMap<>();
    Arrays.stream(BookKind.values())
        .forEach(each -> tables.put(Names.label(each), each.describe()));
    return new SheetReading(
        sheet, tables, Names.label(kind), header(sheet, kind.layout(Edition.LATEST)));
  }

  /** The path comes from a request, so it must be one that is listed. */
  private static Sheet sheetAt(Inputs inputs, Settings input, Origin place) {
    String path = place.file();
    Matcher day = OF_A_DAY.matcher(path);
    List<String> listed =
        day.matches()
            ? inputs.list(day.group(1))
            : SetupTable.of(place).map(table -> table.files(inputs)).orElse(List.of());
    List<Sheet> sheets =
        listed.contains(path)
            ? Sheet.all(
                path, new FileContent(inputs.read(path)), NumberAndDateStyle.ofOwn(path, input))
            : List.of();
    return sheets.stream()
        .filter(
            sheet ->
                place.sheet().isEmpty() ? !sheet.isHidden() : sheet.name().equals(place.sheet()))
        .findFirst()
        .orElseThrow(() -> new SetupException(text("terms.sheet-is-gone", place.place())));
  }

  private static BookKind likeliest(Sheet sheet) {
    String file = Inputs.nameOf(sheet.file()).replaceFirst("\\.\\w+$", "");
    String name = sheet.origin().sheet().isEmpty() ? file : sheet.name();
    List<BookKind> kinds = BookKind.candidates(name, Edition.LATEST);
    List<Layout> layouts = kinds.stream().map(kind -> kind.layout(Edition.LATEST)).toList();
    Function<Header, BookKind> kindOf = header -> kinds.get(layouts.indexOf(header.layout()));
    return sheet
        .find(layouts)
        .map(Table::header)
        .map(kindOf)
        .or(() -> kinds.stream().filter(kind -> kind.isNamedBy(name)).findFirst())
        .or(
            () ->
                sheet
                    .nearest(layouts)
                    .filter(header -> header.missing().size() < header.layout().required().size())
                    .map(kindOf))
        .orElse(BookKind.POSITIONS);
  }

  private static Optional<Header> header(Sheet sheet, Layout layout) {
    return sheet.find(List.of(layout)).map(Table::header).or(() -> sheet.nearest(List.of(layout)));
  }

  /** The pattern under which a setting lists this file, on every day. */
  public String filePattern() {
    return sheet.file().replaceFirst("^books/[^/]+/", "books/*/");
  }
}
