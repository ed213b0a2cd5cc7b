package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.FundSummary;
import dev.rayic.period.Measured;
import dev.rayic.period.Period;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.Language;
import dev.rayic.report.table.MeasureNames;
import dev.rayic.report.table.ReportTable.Role;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tables of a fund's figures over a period, whose every row opens to its arithmetic. */
final class FigureTables {
  /** {@code noted} says whether it has a column of notes. */
  record Table(Text title, List<Text> headings, boolean noted, int width, List<Row> rows) {}

  /** {@code days} links to the days behind it. */
  record Row(
      @Nullable String anchor,
      @Nullable String role,
      Text name,
      List<String> values,
      @Nullable Text note,
      List<Text> steps,
      @Nullable String days) {}

  /** A row's name and its figures, one for each column. */
  record Line(Text name, List<Measured> figures, boolean total) {
    Line(Text name, Measured... figures) {
      this(name, List.of(figures), false);
    }
  }

  private final FundPeriod fund;
  private final Language language;
  private final Function<PeriodMeasure, @Nullable String> days;
  private final @Nullable Text caveat;
  private final Set<String> anchors = new HashSet<>();

  /**
   * An instance serves one page, which is about {@code span}. {@code days} gives the link to a
   * measure's days, if it has one.
   */
  FigureTables(
      FundPeriod fund,
      Period span,
      Language language,
      Function<PeriodMeasure, @Nullable String> days) {
    this.fund = fund;
    this.language = language;
    this.days = days;
    this.caveat = fund.caveat(span).orElse(null);
  }

  Table of(Text title, PeriodMeasure... measures) {
    return of(
        title,
        Stream.of(measures)
            .flatMap(measure -> fund.figures(measure).stream())
            .map(this::line)
            .toList());
  }

  Table of(Text title, List<Line> lines) {
    return of(title, text("report.measure"), List.of(text("report.figure")), lines);
  }

  Table of(Text title, Text first, List<Text> columns, List<Line> lines) {
    List<Row> rows = new ArrayList<>();
    Text above = null;
    for (Line line : lines) {
      Text note = note(line);
      rows.add(row(line, note != null && note.equals(above) ? text("period.page-as-above") : note));
      above = note;
    }
    boolean noted = rows.stream().anyMatch(row -> row.note() != null);
    return new Table(
        title,
        Stream.concat(Stream.of(first), columns.stream()).toList(),
        noted,
        columns.size() + (noted ? 2 : 1),
        rows);
  }

  /** The returns by month and by year, each beside the benchmark's. */
  List<Table> calendarReturns() {
    DateTimeFormatter months =
        DateTimeFormatter.ofPattern("LLLL uuuu", Locale.forLanguageTag(Names.label(language)));
    return Stream.of(
            beside(
                text("period.page-by-month"),
                text("period.page-month"),
                PeriodMeasure.MONTH_RETURN_PCT,
                PeriodMeasure.MONTH_BENCHMARK_PCT,
                month -> months.format(YearMonth.parse(month))),
            beside(
                text("period.page-by-year"),
                text("period.page-year"),
                PeriodMeasure.YEAR_RETURN_PCT,
                PeriodMeasure.YEAR_BENCHMARK_PCT,
                year -> year))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  private Table beside(
      Text title,
      Text first,
      PeriodMeasure own,
      PeriodMeasure theirs,
      Function<String, String> name) {
    Map<String, List<Measured>> bySubject =
        Stream.concat(fund.figures(own).stream(), fund.figures(theirs).stream())
            .collect(Collectors.groupingBy(Measured::subject, TreeMap::new, Collectors.toList()));
    List<Text> columns = List.of(text("period.page-fund-pct"), text("period.page-benchmark-pct"));
    return of(
        title,
        first,
        columns.subList(0, fund.benchmark() == null ? 1 : 2),
        bySubject.entrySet().stream()
            .map(each -> new Line(Text.verbatim(name.apply(each.getKey())), each.getValue(), false))
            .toList());
  }

  private Line line(Measured figure) {
    PeriodMeasure measure = figure.measure();
    return new Line(
        figure.subject().isEmpty() || measure == PeriodMeasure.TURNOVER_PCT
            ? MeasureNames.of(figure)
            : MeasureNames.subject(figure),
        List.of(figure),
        measure == PeriodMeasure.EXPENSES_TOTAL || measure == PeriodMeasure.EXPENSES_YEAR_TO_DATE);
  }

  /** What the top of the page says is not said again. */
  private @Nullable Text note(Line line) {
    return notes(line).filter(note -> !note.equals(caveat)).reduce(Text::then).orElse(null);
  }

  private static Stream<Text> notes(Line line) {
    return line.figures().stream().flatMap(figure -> Stream.ofNullable(figure.note())).distinct();
  }

  private Row row(Line line, @Nullable Text note) {
    Measured first = line.figures().get(0);
    List<Text> steps = line.figures().stream().flatMap(figure -> figure.steps().stream()).toList();
    String anchor = first.measure().label();
    return new Row(
        FundSummary.SHOWN.contains(first.measure()) && anchors.add(anchor) ? anchor : null,
        role(line),
        line.name(),
        line.figures().stream().map(figure -> MeasureNames.shown(figure, language)).toList(),
        note,
        steps.isEmpty() ? notes(line).toList() : steps,
        days.apply(first.measure()));
  }

  private static @Nullable String role(Line line) {
    Measured first = line.figures().get(0);
    if (line.figures().stream().anyMatch(figure -> figure.whole().isEmpty())) {
      return Names.label(Role.WARNING);
    }
    boolean refund =
        first.measure() == PeriodMeasure.EXPENSE_REFUND && first.whole().orElseThrow().signum() > 0;
    return refund ? Names.label(Role.ALERT) : line.total() ? Names.label(Role.TOTAL) : null;
  }
}
