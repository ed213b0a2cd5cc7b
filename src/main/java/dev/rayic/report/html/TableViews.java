package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNullElse;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.Voice;
import dev.rayic.report.html.Explanations.Why;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.valuation.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns tables into what the templates show. An instance serves one thread. */
public final class TableViews {

  private static final int ROWS_AT_A_TIME = 1000;

  public record TableView(
      String title, int width, List<Cell> headings, Iterable<Rows> rows, List<More> more) {
    public TableView withMore(Text words, @Nullable String link) {
      return new TableView(
          title,
          width,
          headings,
          rows,
          Stream.concat(more.stream(), Stream.of(new More(words, link))).toList());
    }
  }

  /** Under a table: what it leaves out, or the way to that. */
  public record More(Text words, @Nullable String link) {}

  /**
   * Rows up to one that opens {@code why}. They are HTML, since a market has millions of cells, and
   * a template takes far longer over each.
   */
  record Rows(String html, @Nullable Why why) {}

  private record RowShape(int width, boolean numbered, boolean carried) {}

  record Cell(String style, String text) {}

  /** It leads from a finding to the page that mends it. */
  public record Button(String name, String link) {}

  private static final Map<ReportTable.Role, String> ROW_STARTS =
      Arrays.stream(ReportTable.Role.values())
          .collect(
              Collectors.toMap(
                  role -> role,
                  role ->
                      role == ReportTable.Role.PLAIN
                          ? "<tr>"
                          : "<tr class=\"" + Names.label(role) + "\">"));

  private final Voice voice;
  private final StringBuilder html = new StringBuilder();

  private final Supplier<String> toPostings;

  private final CellWording cells;
  private final Explanations explanations;

  private Function<Line, @Nullable String> sources = line -> null;

  private Function<Finding, List<Button>> remedies = finding -> List.of();
  private Function<Code, @Nullable String> meanings = code -> null;
  private final IdentityHashMap<Entry, String> buttons = new IdentityHashMap<>();

  public TableViews(Language language) {
    this(language, null);
  }

  public TableViews(Voice voice) {
    this(voice, null);
  }

  /** With {@code shared}, a line links to its explanation there. */
  TableViews(Language language, @Nullable SharedExplanations shared) {
    this(Voice.of(language), shared);
  }

  private TableViews(Voice voice, @Nullable SharedExplanations shared) {
    this.voice = voice;
    this.cells = new CellWording(voice);
    this.explanations = new Explanations(voice, shared);
    this.toPostings =
        Lazy.of(
            () ->
                "<a href=\"#postings\">"
                    + Templates.escape(voice.say(text("report.the-ledger")))
                    + "</a>");
  }

  /** Gives each line's explanation a link to its source rows. */
  public TableViews linking(Function<Line, @Nullable String> toSources) {
    sources = toSources;
    return this;
  }

  /** Links each finding to what its code means. */
  public TableViews explaining(Function<Code, @Nullable String> toMeaning) {
    meanings = toMeaning;
    return this;
  }

  /** Gives each finding its buttons. */
  public TableViews mending(Function<Finding, List<Button>> toRemedies) {
    remedies = toRemedies;
    return this;
  }

  /** {@code layout} makes a row of each finding, the gravest first. */
  public List<TableView> ofFindings(
      List<Finding> findings, Function<List<Finding>, ReportTable> layout) {
    List<Finding> sorted =
        findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
    ReportTable table = layout.apply(sorted);
    IdentityHashMap<Entry, @Nullable String> explained = new IdentityHashMap<>();
    for (int at = 0; at < sorted.size(); at++) {
      explained.put(table.entries().get(at), meanings.apply(sorted.get(at).code()));
      for (Button button : remedies.apply(sorted.get(at))) {
        buttons.merge(
            table.entries().get(at),
            " <a class=\"button mend screen\" href=\""
                + Templates.escape(button.link())
                + "\">"
                + Templates.escape(button.name())
                + "</a>",
            String::concat);
      }
    }
    return sorted.isEmpty() ? List.of() : List.of(of(table, explained::get));
  }

  Language language() {
    return voice.language();
  }

  public Explanations explanations() {
    return explanations;
  }

  /** A list, so that a template shows nothing for an empty table. */
  public List<TableView> unlessEmpty(ReportTable table) {
    return table.entries().isEmpty() ? List.of() : List.of(of(table));
  }

  public TableView of(ReportTable table) {
    return of(table, entry -> null);
  }

  /**
   * A portfolio whose lines, if they are {@code carried}, lead to the postings and not to a row of
   * the books.
   */
  TableView ofLines(ReportTable table, boolean carried) {
    return of(
        table,
        entry -> null,
        row -> explanations.why(table.entries().get(row), carried, sources),
        carried);
  }

  /** A table whose rows, by their numbers, open their own arithmetic. */
  TableView ofSums(ReportTable table, IntFunction<List<Text>> arithmetic) {
    return of(
        table,
        entry -> null,
        row -> Why.of(arithmetic.apply(row).stream().map(voice::briefly).toList(), null),
        false);
  }

  public TableView of(ReportTable table, Function<Entry, @Nullable String> link) {
    return of(
        table, link, row -> explanations.why(table.entries().get(row), false, sources), false);
  }

  private TableView of(
      ReportTable table,
      Function<Entry, @Nullable String> link,
      IntFunction<@Nullable Why> whyOfRow,
      boolean carried) {
    List<Cell> headings =
        table.headings().stream()
            .filter(heading -> heading.shape().hasColumnOnAPage())
            .map(heading -> new Cell(CellWording.style(heading.shape()), voice.say(heading.name())))
            .collect(Collectors.toCollection(ArrayList::new));
    // A shared explanation cannot name a fund's row in the books, so the table does.
    boolean numbered =
        table.entries().stream().anyMatch(entry -> explanations.isShared(entry.line()));
    if (numbered) {
      headings.add(
          new Cell(
              "n",
              voice.say(carried ? text("report.quantity-from") : text("report.row-in-positions"))));
    }
    IntFunction<List<Rows>> from =
        first ->
            rows(table, first, link, whyOfRow, new RowShape(headings.size(), numbered, carried));
    // A long table is rendered while its page is written, since its HTML may not fit in memory.
    Iterable<Rows> rows =
        table.entries().size() <= ROWS_AT_A_TIME
            ? from.apply(0)
            : () ->
                IntStream.iterate(
                        0, first -> first < table.entries().size(), first -> first + ROWS_AT_A_TIME)
                    .mapToObj(from)
                    .flatMap(List::stream)
                    .iterator();
    return new TableView(voice.say(table.title()), headings.size(), headings, rows, List.of());
  }

  private List<Rows> rows(
      ReportTable table,
      int first,
      Function<Entry, @Nullable String> link,
      IntFunction<@Nullable Why> whyOfRow,
      RowShape form) {
    List<Rows> rows = new ArrayList<>();
    html.setLength(0);
    for (int row = first; row < Math.min(first + ROWS_AT_A_TIME, table.entries().size()); row++) {
      Entry entry = table.entries().get(row);
      Why why = whyOfRow.apply(row);
      html.append(ROW_STARTS.get(entry.role()));
      if (entry.role() == ReportTable.Role.GROUP) {
        html.append("<th colspan=\"")
            .append(form.width())
            .append("\">")
            .append(Templates.escape(cells.name(table, entry)))
            .append("</tr>");
      } else {
        Line line = explanations.isShared(entry.line()) ? entry.line() : null;
        firstCell(table, entry, line == null ? link.apply(entry) : explanations.link(line), why);
        otherCells(table, entry);
        html.append(form.numbered() ? "<td>" : "");
        if (line != null) {
          html.append(form.carried() ? toPostings.get() : String.valueOf(line.origin().row()));
        }
      }
      html.append('\n');
      if (why != null) {
        rows.add(new Rows(html.toString(), why));
        html.setLength(0);
      }
    }
    rows.add(new Rows(html.toString(), null));
    return rows;
  }

  /**
   * It may link to a page, or open the row's explanation. It is a code unless it says otherwise.
   */
  private void firstCell(ReportTable table, Entry entry, @Nullable String link, @Nullable Why why) {
    String name = cells.name(table, entry);
    String style = CellWording.style(table.headings().get(0).shape(), name);
    String shown = Templates.escape(name);
    html.append(style.equals("c") ? "<td>" : "<td class=" + style + ">");
    if (link != null) {
      html.append("<a href=\"")
          .append(Templates.escape(link))
          .append("\">")
          .append(shown)
          .append("</a>");
    } else if (why != null) {
      // What is behind a breach is open from the start.
      boolean open =
          entry.role() == ReportTable.Role.ALERT && !entry.behind().equals(ReportTable.Behind.NONE);
      html.append(open ? "<details open>" : "<details>")
          .append("<summary>")
          .append(shown)
          .append("</summary></details>");
    } else {
      html.append(shown);
    }
  }

  /** Most cells are numbers or empty, so those have no class. That is a third of a large page. */
  private void otherCells(ReportTable table, Entry entry) {
    for (int column = 1; column < entry.cells().size(); column++) {
      Shape shape = table.headings().get(column).shape();
      Object value = entry.cells().get(column);
      if (shape.hasColumnOnAPage()) {
        String content =
            shape == Shape.BAR && value instanceof Double fraction
                ? cells.bar(fraction)
                : value instanceof Number
                    ? cells.shown(value, shape)
                    : Templates.escape(cells.shown(value, shape));
        if (shape.isNumber() || content.isEmpty()) {
          html.append("<td>");
        } else {
          html.append("<td class=").append(CellWording.style(shape, content)).append('>');
        }
        html.append(content);
        if (value instanceof Text && shape == Shape.WORDS && !buttons.isEmpty()) {
          html.append(requireNonNullElse(buttons.remove(entry), ""));
        }
      }
    }
  }
}
