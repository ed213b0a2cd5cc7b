package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of headings, matched to the columns of a layout. */
public final class Header {
  /** A unit after a heading that changes nothing in its meaning. */
  private static final Pattern IN_LIRA = Pattern.compile("(?i)\\s*\\(\\s*(TL|TRY|₺)\\s*\\)$");

  private final Layout layout;
  private final List<String> written;
  private final List<String> folded = new ArrayList<>();
  private final @Nullable Column[] columns;
  private final List<Column> members = new ArrayList<>();
  private final BitSet ignored = new BitSet();
  private final Set<Column> found = new HashSet<>();
  private @Nullable Text fault;

  /** {@code plain} has each cell folded, which is done once for all the layouts that are tried. */
  Header(Layout layout, List<String> written, List<String> plain, NumberAndDateStyle style) {
    this.layout = layout;
    this.written = written;
    this.columns = new Column[written.size()];
    InputMappings mappings = style.mappings();
    List<Column> all = layout.all();
    for (int i = 0; i < written.size(); i++) {
      String mapped = mappings == null ? "" : mappings.heading(written.get(i));
      ignored.set(i, mapped.equals(InputMappings.IGNORE));
      folded.add(
          ignored.get(i)
              ? ""
              : !mapped.isEmpty() && all.stream().anyMatch(column -> column.isCalled(mapped))
                  ? mapped
                  : plain.get(i));
    }
    if (mappings != null) {
      nameKapsFirstColumn();
    }
    layout.columns().forEach(column -> take(column, i -> column.isCalled(folded.get(i))));
    if (mappings != null || layout.is(Layout.Trait.BILINGUAL)) {
      matchLoosely(all);
    }
    if (style.readsUnits() && found.size() < all.size()) {
      matchWithoutUnits(all);
    }
  }

  /** "Tutar (USD)" is the amount, if no plainer heading is. {@link TableUnits} reads the rest. */
  private void matchWithoutUnits(List<Column> all) {
    String[] names = new String[columns.length];
    for (Column column : all) {
      boolean despiteIgnore = column.isMoney() && layout.is(Layout.Trait.COMPARED);
      if (column.isNumeric() && !column.isFamily()) {
        takeIfFree(column, i -> !ignored.get(i) && isNamed(column, i, names));
        takeIfFree(column, i -> despiteIgnore && isNamed(column, i, names));
      }
    }
  }

  private boolean isNamed(Column column, int place, String[] names) {
    if (names[place] == null) {
      // Any row near the top is tried as a header, and most of their cells are figures.
      if (!column.isPartOf(Names.fold(written.get(place)))) {
        return false;
      }
      names[place] = UnitNote.nameIn(written.get(place));
    }
    return column.answersTo(names[place]);
  }

  /** In KAP's older reports the codes stand before the ISINs, under no heading. */
  private void nameKapsFirstColumn() {
    if (folded.size() > 1
        && written.get(0).isEmpty()
        && Columns.ISIN.isCalled(folded.get(1))
        && layout.incidental().contains(Columns.ISIN)
        && written.stream()
            .noneMatch(
                heading ->
                    !Columns.ISIN.answersTo(heading) && Columns.INSTRUMENT.answersTo(heading))) {
      folded.set(0, Columns.INSTRUMENT.name());
    }
  }

  private void matchLoosely(List<Column> all) {
    List<String> shortened =
        IntStream.range(0, written.size())
            .mapToObj(
                i ->
                    ignored.get(i) || folded.get(i).isEmpty()
                        ? ""
                        : Names.fold(
                            IN_LIRA
                                .matcher(written.get(i).lines().findFirst().orElse("").strip())
                                .replaceFirst("")))
            .toList();
    for (Column column : all) {
      takeIfFree(column, i -> column.isCalled(folded.get(i)));
      takeIfFree(column, i -> column.isCalled(shortened.get(i)));
      column
          .secondNames()
          .forEach(
              name ->
                  takeIfFree(
                      column, i -> name.equals(folded.get(i)) || name.equals(shortened.get(i))));
    }
    // A table cannot do without a required column, so an optional one gives up a heading that
    // serves both.
    missing()
        .forEach(
            column ->
                take(
                    column,
                    i ->
                        column.secondNames().contains(folded.get(i))
                            && columns[i] != null
                            && !layout.required().contains(columns[i])));
  }

  private void takeIfFree(Column column, IntPredicate fits) {
    if (!found.contains(column)) {
      take(column, i -> columns[i] == null && fits.test(i));
    }
  }

  private void take(Column column, IntPredicate fits) {
    int[] places = IntStream.range(0, columns.length).filter(fits).toArray();
    if (places.length > 0) {
      found.add(column);
    }
    if (column.isFamily()) {
      for (int place : places) {
        members.add(Column.number(written.get(place)));
        columns[place] = members.get(members.size() - 1);
      }
    } else if (places.length == 1) {
      columns[places[0]] = column;
    } else if (places.length > 1 && fault == null && !layout.incidental().contains(column)) {
      fault =
          text(
              "table.duplicate-header",
              written.get(places[0]),
              written.get(places[1]),
              column.name());
    }
  }

  public List<Column> missing() {
    return layout.required().stream().filter(column -> !found.contains(column)).toList();
  }

  /** How many of the layout's columns it has. */
  public int matched() {
    return found.size();
  }

  /** The headings that name no column, but for those that the user has said to ignore. */
  public List<String> unused() {
    return IntStream.range(0, columns.length)
        .filter(i -> isUnused(i) && !written.get(i).isEmpty())
        .mapToObj(written::get)
        .toList();
  }

  /**
   * Each heading with the name of its column, {@link InputMappings#IGNORE}, or "" if it is not
   * known.
   */
  public Map<String, String> readAs() {
    Map<String, String> meanings = new LinkedHashMap<>();
    for (int i = 0; i < columns.length; i++) {
      meanings.putIfAbsent(
          written.get(i).replaceAll("\\s+", " "),
          ignored.get(i) ? InputMappings.IGNORE : columnAt(i).map(Column::name).orElse(""));
    }
    meanings.remove("");
    return meanings;
  }

  boolean isUnused(int place) {
    return place >= columns.length || (columns[place] == null && !ignored.get(place));
  }

  /**
   * A heading that is doubled, or an optional one that is misspelt and would silently take its
   * default.
   */
  Optional<Text> fault() {
    for (int i = 0; fault == null && i < folded.size() && !layout.is(Layout.Trait.PUBLISHED); i++) {
      for (Column absent : layout.optional()) {
        String name = Names.fold(absent.name());
        if (columns[i] == null
            && !found.contains(absent)
            && name.length() > 4
            && Names.distance(folded.get(i), name) <= (name.length() > 8 ? 2 : 1)) {
          return Optional.of(text("table.misspelt-header", written.get(i), absent.name()));
        }
      }
    }
    return Optional.ofNullable(fault);
  }

  public Layout layout() {
    return layout;
  }

  List<String> written() {
    return written;
  }

  List<Column> members() {
    return members;
  }

  int position(Column column) {
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] == column) {
        return i;
      }
    }
    return -1;
  }

  Optional<Column> columnAt(int place) {
    return Optional.ofNullable(columns[place]);
  }

  /** Its cells up to the last that is not empty. */
  int width() {
    int width = written.size();
    while (written.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
