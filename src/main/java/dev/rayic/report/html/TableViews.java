package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.instrument.Kind;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.Voice;
import dev.rayic.report.table.PageCell;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Step;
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

/**
 * Turns tables into what the templates show. A price's explanation is rendered once, however many
 * lines share it. An instance serves one thread.
 */
public final class TableViews {
  /** Enough to follow a price's arithmetic to the kuruş. */
  static final int STEP_DECIMALS = 8;

  private static final int PARTS_SHOWN = 10;
  private static final int ROWS_AT_A_TIME = 1000;
  private static final int EXPLANATIONS_KEPT = 10_000;

  /** A longer code, such as an issuer's name, may be broken over lines. */
  private static final int LONGEST_UNBROKEN = 24;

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

  /** What a click on a row opens. */
  record Why(
      String explanation,
      List<String> arithmetic,
      @Nullable Rest rest,
      boolean carried,
      @Nullable String sources) {
    static @Nullable Why of(List<String> arithmetic, @Nullable Rest rest) {
      return arithmetic.isEmpty() ? null : new Why("", arithmetic, rest, false, null);
    }
  }

  /** The smaller lines behind a figure, under their count. */
  record Rest(String count, List<String> lines) {}

  /** A line's explanation as HTML, and its sums. */
  public record LineView(String explanation, List<String> arithmetic) {}

  private record RowShape(int width, boolean numbered, boolean carried) {}

  record Cell(String style, String text) {}

  /** It leads from a finding to the page that mends it. */
  public record Button(String name, String link) {}

  record StepView(String text, boolean tabled, List<String> headings, List<List<String>> rows) {}

  @Shown("price")
  record PriceView(
      String article, String source, List<StepView> steps, Text price, List<String> formula) {}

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
  private final Language language;
  private final Supplier<String> toPostings;
  private final IdentityHashMap<Price, String> explanations = new IdentityHashMap<>();

  private final @Nullable SharedExplanations shared;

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
    this.language = voice.language();
    this.shared = shared;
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
    return language;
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
    return of(table, entry -> null, row -> why(table.entries().get(row), carried), carried);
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
    return of(table, link, row -> why(table.entries().get(row), false), false);
  }

  private TableView of(
      ReportTable table,
      Function<Entry, @Nullable String> link,
      IntFunction<@Nullable Why> whyOfRow,
      boolean carried) {
    List<Cell> headings =
        table.headings().stream()
            .filter(heading -> heading.shape().hasColumnOnAPage())
            .map(heading -> new Cell(style(heading.shape()), voice.say(heading.name())))
            .collect(Collectors.toCollection(ArrayList::new));
    // A shared explanation cannot name a fund's row in the books, so the table does.
    boolean numbered = table.entries().stream().anyMatch(entry -> isShared(entry.line()));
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
            .append(Templates.escape(name(table, entry)))
            .append("</tr>");
      } else {
        Line line = isShared(entry.line()) ? entry.line() : null;
        firstCell(table, entry, line == null ? link.apply(entry) : link(line), why);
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
    String name = name(table, entry);
    String style = style(table.headings().get(0).shape(), name);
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

  private @Nullable Why why(Entry entry, boolean carried) {
    Line line = entry.line();
    if (line == null) {
      return why(entry);
    }
    if (isShared(line)) {
      return null;
    }
    LineView explained = of(line, carried);
    return new Why(
        explained.explanation(), explained.arithmetic(), null, carried, sources.apply(line));
  }

  /** The pages of a large report leave the smaller lines to the desk. */
  private @Nullable Why why(Entry entry) {
    if (entry.behind().equals(ReportTable.Behind.NONE)) {
      return null;
    }
    List<Map.Entry<Object, Double>> parts = entry.behind().parts();
    List<String> shown = new ArrayList<>(sums(entry.behind().words()));
    parts.stream().limit(PARTS_SHOWN).map(this::part).forEach(shown::add);
    Rest rest = null;
    if (parts.size() > PARTS_SHOWN) {
      List<Map.Entry<Object, Double>> smaller = parts.subList(PARTS_SHOWN, parts.size());
      rest =
          new Rest(
              voice.say(text("report.more-lines", smaller.size())),
              shared == null
                  ? smaller.stream().map(this::part).toList()
                  : List.of(voice.say(text("report.rest-at-the-desk"))));
    }
    return Why.of(shown, rest);
  }

  private String part(Map.Entry<Object, Double> part) {
    return shown(part.getKey(), Shape.CODE) + ": " + language.number(part.getValue(), 2);
  }

  public LineView of(Line line, boolean carried) {
    return new LineView(explained(line), sums(Labels.arithmetic(line, carried)));
  }

  /** Most cells are numbers or empty, so those have no class. That is a third of a large page. */
  private void otherCells(ReportTable table, Entry entry) {
    for (int column = 1; column < entry.cells().size(); column++) {
      Shape shape = table.headings().get(column).shape();
      Object value = entry.cells().get(column);
      if (shape.hasColumnOnAPage()) {
        String content =
            shape == Shape.BAR && value instanceof Double fraction
                ? bar(fraction)
                : value instanceof Number
                    ? shown(value, shape)
                    : Templates.escape(shown(value, shape));
        if (shape.isNumber() || content.isEmpty()) {
          html.append("<td>");
        } else {
          html.append("<td class=").append(style(shape, content)).append('>');
        }
        html.append(content);
        if (value instanceof Text && shape == Shape.WORDS && !buttons.isEmpty()) {
          html.append(requireNonNullElse(buttons.remove(entry), ""));
        }
      }
    }
  }

  /** A provision or a pending trade is one fund's own. */
  private boolean isShared(@Nullable Line line) {
    return shared != null
        && line != null
        && line.kind() != Kind.PROVISION
        && line.kind() != Kind.FORWARD_SETTLED;
  }

  /** How a line's price came about, or a link to that, as HTML. */
  String explained(Line line) {
    if (explanations.size() > EXPLANATIONS_KEPT) {
      explanations.clear();
    }
    return isShared(line)
        ? "<p><a href=\""
            + link(line)
            + "\">"
            + Templates.escape(voice.say(text("report.how-price-came-about")))
            + "</a>"
        : explanations.computeIfAbsent(line.price(), price -> explanation(price, List.of()));
  }

  private String link(Line line) {
    String known = requireNonNull(shared).linkOf(line);
    return known != null
        ? known
        : shared.add(line, explanation(line.price(), Labels.formula(line)));
  }

  private List<String> sums(List<Text> arithmetic) {
    return arithmetic.stream().map(sum -> voice.say(sum, STEP_DECIMALS)).toList();
  }

  private String name(ReportTable table, Entry entry) {
    int last = entry.cells().size() - 1;
    String first = shown(entry.cells().get(0), table.headings().get(0).shape());
    String beside =
        table.headings().get(last).shape() == Shape.BESIDE_FIRST
            ? shown(entry.cells().get(last), Shape.CODE)
            : "";
    return beside.isEmpty() || beside.equals(entry.cells().get(0)) ? first : first + " · " + beside;
  }

  private String bar(double fraction) {
    return Double.isFinite(fraction)
        ? "<svg class=\"use\" aria-hidden=\"true\"><rect height=\"10\" width=\""
            + Math.round(100 * Math.max(0, Math.min(1, fraction)))
            + "%\"/></svg>"
            + voice.say(text("common.percent", Math.round(100 * fraction)))
        : "";
  }

  private static String style(Shape shape, String content) {
    String style = style(shape);
    return style.equals("c") && shape != Shape.BAR && content.length() > LONGEST_UNBROKEN
        ? "l"
        : style;
  }

  private static String style(Shape shape) {
    return shape.isNumber() ? "n" : shape == Shape.WORDS ? "w" : "c";
  }

  private String shown(@Nullable Object value, Shape shape) {
    return value instanceof Text words
        ? voice.briefly(words)
        : new PageCell(language, shape).format(value);
  }

  List<StepView> steps(List<Step> steps) {
    return steps.stream()
        .map(
            step ->
                new StepView(
                    voice.say(step.text(), STEP_DECIMALS),
                    !step.table().isEmpty(),
                    step.table().isEmpty()
                        ? List.of()
                        : Labels.FLOW_COLUMNS.stream().map(voice::say).toList(),
                    step.table().stream().map(row -> Labels.cells(row, language)).toList()))
        .toList();
  }

  private String explanation(Price price, List<Text> formula) {
    return Templates.html(
        new PriceView(
            voice.say(text("report.article-line", Labels.article(price.rule()))),
            voice.say(text("report.source-dated", price.source().describe(), price.sourceDate())),
            steps(price.steps()),
            Labels.price(price),
            sums(formula)),
        voice);
  }
}
