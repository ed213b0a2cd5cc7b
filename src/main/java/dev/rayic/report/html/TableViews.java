package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Step;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns tables into what the templates show. A price's explanation is rendered once, however many
 * lines share it.
 */
final class TableViews {
  record TableView(String title, int width, List<Cell> headings, List<RowView> rows) {}

  /** The first cell may link to a page, or open the line's explanation. */
  record RowView(
      String role,
      boolean group,
      Cell first,
      List<Cell> others,
      String link,
      String explanation,
      List<String> arithmetic) {}

  /** {@code bar} is the filled part in percent, or empty for none. */
  record Cell(String style, String text, String bar) {}

  record StepView(String text, boolean tabled, List<String> headings, List<List<String>> rows) {}

  private final Language language;
  private final IdentityHashMap<Price, String> explanations = new IdentityHashMap<>();

  TableViews(Language language) {
    this.language = language;
  }

  TableView of(ReportTable table) {
    return of(table, entry -> "");
  }

  TableView of(ReportTable table, Function<Entry, String> link) {
    List<Cell> headings =
        table.headings().stream()
            .map(heading -> new Cell(style(heading.shape()), language.say(heading.name()), ""))
            .toList();
    return new TableView(
        language.say(table.title()),
        headings.size(),
        headings,
        table.entries().stream().map(entry -> row(table, entry, link.apply(entry))).toList());
  }

  private RowView row(ReportTable table, Entry entry, String link) {
    List<Cell> cells = new ArrayList<>();
    for (Object value : entry.cells()) {
      Shape shape = table.headings().get(cells.size()).shape();
      cells.add(
          shape == Shape.BAR
              ? bar((Double) requireNonNull(value))
              : new Cell(style(shape), shown(value, shape), ""));
    }
    Line line = entry.line();
    return new RowView(
        Names.label(entry.role()),
        entry.role() == ReportTable.Role.GROUP,
        cells.get(0),
        cells.subList(1, cells.size()),
        link,
        line == null ? "" : explanations.computeIfAbsent(line.price(), this::explanation),
        line == null ? List.of() : Labels.arithmetic(line).stream().map(language::say).toList());
  }

  private Cell bar(double fraction) {
    return Double.isFinite(fraction)
        ? new Cell(
            "c",
            language.say(text("{0}%", Math.round(100 * fraction))),
            String.valueOf(Math.round(100 * Math.max(0, Math.min(1, fraction)))))
        : new Cell("c", "", "");
  }

  private static String style(Shape shape) {
    return shape.isNumber() ? "n" : shape == Shape.WORDS ? "w" : "c";
  }

  private String shown(@Nullable Object value, Shape shape) {
    if (value instanceof BigDecimal number) {
      // A quantity is never rounded, and has decimals only if it needs them.
      return shape == Shape.QUANTITY
          ? language.number(number)
          : language.number(number, shape.decimals());
    }
    if (value instanceof Number number) {
      return language.number(number.doubleValue(), shape.decimals());
    }
    return value instanceof Text words
        ? language.say(words)
        : value instanceof LocalDate date ? language.date(date) : Objects.toString(value, "");
  }

  List<StepView> steps(List<Step> steps) {
    return steps.stream()
        .map(
            step ->
                new StepView(
                    language.say(step.text()),
                    !step.table().isEmpty(),
                    step.table().isEmpty()
                        ? List.of()
                        : Labels.FLOW_COLUMNS.stream().map(language::say).toList(),
                    step.table().stream().map(row -> Labels.cells(row, language)).toList()))
        .toList();
  }

  private String explanation(Price price) {
    return Templates.PRICE.execute(
        Map.of(
            "article",
            language.say(text("Article: {0}", price.rule())),
            "source",
            language.say(
                text("Source: {0}, dated {1}", price.source().describe(), price.sourceDate())),
            "steps",
            steps(price.steps()),
            "price",
            language.say(Labels.price(price))));
  }
}
