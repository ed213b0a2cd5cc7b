package dev.rayic.ingest.table;

import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;

/** A text file or one sheet of a workbook, in which a table is looked for. */
public final class Sheet {
  private static final int TITLE_ROWS = 40;

  /**
   * A row near the top. The cells have their marks, {@code written} has none, and {@code folded} is
   * for matching.
   */
  private record HeadRow(
      int number, List<String> cells, List<String> written, List<String> folded) {}

  private final String file;
  private final String place;
  private final NumberAndDateStyle style;
  private final FileContent content;

  /** A text file has one for each separator that may be its own. */
  private final List<Grid> grids;

  private final Map<Grid, List<HeadRow>> heads = new HashMap<>();

  private Sheet(
      String file, String place, NumberAndDateStyle style, FileContent content, List<Grid> grids) {
    this.file = file;
    this.place = place;
    this.style = style;
    this.content = content;
    this.grids = grids;
  }

  public static List<Sheet> all(String file, FileContent content, NumberAndDateStyle style) {
    if (!Workbooks.isOne(content, style)) {
      return List.of(
          new Sheet(file, file, style, content, CsvGrid.candidates(content, style.edition())));
    }
    List<Grid> sheets = Workbooks.sheets(content, style);
    boolean named = style.mappings() != null && sheets.size() > 1;
    return sheets.stream()
        .map(
            grid ->
                new Sheet(
                    file,
                    named ? file + "!" + grid.sheetName() : file,
                    style,
                    content,
                    List.of(grid)))
        .toList();
  }

  public String file() {
    return file;
  }

  /** The file, with the sheet's name if it has several. */
  public Origin origin() {
    return Origin.of(place);
  }

  /** If no table is found in a web page, it is probably an error page. */
  public boolean isWebPage() {
    return content.isHtml();
  }

  public boolean isOfFile(byte[] bytes) {
    return Arrays.equals(content.bytes(), bytes);
  }

  /** Empty for a text file and for a web page. */
  public String name() {
    return grids.get(0).sheetName();
  }

  public boolean isHidden() {
    return grids.get(0).isHidden();
  }

  /** The cells of its first rows that are not empty, as a person would write them. */
  public List<List<String>> firstRows() {
    return head(widest()).stream()
        .map(row -> row.written().stream().filter(cell -> !cell.isEmpty()).toList())
        .filter(row -> !row.isEmpty())
        .toList();
  }

  /** The same rows with their numbers, and each cell in its place. */
  public List<Extract.Entry> top() {
    Grid grid = widest();
    return head(grid).stream()
        .filter(row -> row.written().stream().anyMatch(cell -> !cell.isEmpty()))
        .map(
            row ->
                new Extract.Entry(
                    row.number(),
                    row.cells().stream()
                        .map(cell -> Extract.shown(cell, grid.from1904()))
                        .toList()))
        .toList();
  }

  private Grid widest() {
    return grids.stream()
        .max(
            Comparator.comparingInt(
                grid -> head(grid).stream().mapToInt(row -> row.cells().size()).sum()))
        .orElseThrow();
  }

  /**
   * The table under the first row that heads one of the layouts. The first layout that fits it
   * wins.
   */
  public Optional<Table> find(List<Layout> layouts) {
    for (Grid grid : grids) {
      List<HeadRow> rows = head(grid);
      for (int i = 0; i < rows.size(); i++) {
        for (Layout layout : layouts) {
          Header header = header(layout, rows.get(i));
          if (header.missing().isEmpty()
              && !isTitle(header, rows.subList(i + 1, rows.size()), layouts)) {
            return Optional.of(
                new Table(
                    place,
                    grid,
                    header,
                    style,
                    rows.get(i).number(),
                    rows.subList(0, i).stream().map(HeadRow::cells).toList()));
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Some rows with all their cells, whatever table they belong to. Their headings are the first of
   * the rows above them that has the most words.
   */
  public Extract extract(NavigableSet<Integer> wanted) {
    Grid grid =
        Collections.max(grids, Comparator.comparing(each -> words(headings(each, wanted.first()))));
    List<Extract.Entry> entries = new ArrayList<>();
    grid.scan(
        (number, cells) -> {
          if (wanted.contains(number)) {
            entries.add(
                new Extract.Entry(
                    number,
                    Arrays.stream(cells)
                        .map(cell -> Extract.shown(cell, grid.from1904()))
                        .toList()));
          }
          return number < wanted.last();
        });
    return new Extract(origin(), headings(grid, wanted.first()), entries, false);
  }

  private List<String> headings(Grid grid, int above) {
    return head(grid).stream()
        .filter(row -> row.number() < above)
        .map(HeadRow::written)
        .reduce((first, later) -> words(later) > words(first) ? later : first)
        .orElse(List.of());
  }

  private static long words(List<String> cells) {
    return cells.stream().filter(cell -> cell.chars().anyMatch(Character::isLetter)).count();
  }

  /** The row that comes nearest to heading one of the layouts. */
  public Optional<Header> nearest(List<Layout> layouts) {
    return grids.stream()
        .flatMap(grid -> head(grid).stream())
        .flatMap(row -> layouts.stream().map(layout -> header(layout, row)))
        .max(
            Comparator.<Header>comparingInt(
                    header -> header.layout().required().size() - header.missing().size())
                .thenComparingInt(header -> -header.missing().size())
                .thenComparingInt(Header::matched)
                .thenComparingInt(header -> header.unused().size()));
  }

  private Header header(Layout layout, HeadRow row) {
    return new Header(layout, row.written(), row.folded(), style);
  }

  private List<HeadRow> head(Grid grid) {
    return heads.computeIfAbsent(
        grid,
        any -> {
          List<HeadRow> rows = new ArrayList<>();
          grid.scanHead(
              (number, cells) -> {
                List<String> written =
                    Arrays.stream(cells)
                        .map(cell -> cell.length() > InputLimits.CELL_CHARS ? "" : Grid.plain(cell))
                        .toList();
                rows.add(
                    new HeadRow(
                        number,
                        List.of(cells),
                        written,
                        written.stream().map(Names::fold).toList()));
                return number < TITLE_ROWS;
              });
          return rows;
        });
  }

  /**
   * A title such as "Pay Sayısı" is also the only heading that its table needs, so a fuller header
   * below it wins.
   */
  private boolean isTitle(Header header, List<HeadRow> below, List<Layout> layouts) {
    return header.matched() == 1
        && style.mappings() != null
        && below.stream()
            .anyMatch(
                row ->
                    layouts.stream()
                        .map(layout -> header(layout, row))
                        .anyMatch(other -> other.missing().isEmpty() && other.matched() > 1));
  }
}
