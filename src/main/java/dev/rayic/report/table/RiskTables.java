package dev.rayic.report.table;

import static dev.rayic.core.Text.text;
import static dev.rayic.report.table.CsvBuffer.atMost;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.instrument.Kind;
import dev.rayic.report.FundDay;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.LineRisk;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The tables of a fund's risk. */
public final class RiskTables {
  private static final int LINES_SHOWN = 15;
  private static final int BANDS = 20;

  /** So many scenarios have a profit from one amount up to another. */
  public record Band(double from, double to, int count) {}

  private static final ReportColumns<Figure> FIGURE_COLUMNS =
      new ReportColumns<Figure>()
          .csv("measure", figure -> Names.label(figure.measure()))
          .shown(Shape.NAME.named(text("report.measure")), figure -> figure.measure().describe())
          .csv("subject", Figure::subject)
          .shown(Shape.CODE.named(text("report.subject")), RiskTables::subject)
          .column("amount", 2, Shape.MONEY.named(text("report.amount")), Figure::amount)
          .column("pct", 6, Shape.PERCENT.named(text("%")), Figure::pct)
          .csv(
              "limit_pct",
              figure -> figure.measure().inPercent() ? atMost(4, figure.limit()) : null)
          .shown(Shape.PERCENT.named(text("report.limit")), Figure::limit)
          .shown(Shape.BAR.named(text("report.limit-use")), Figure::limitUse)
          .csv("status", Figure::status)
          .shown(Shape.CODE.named(text("report.status")), RiskTables::status)
          .csv(
              "limit_amount",
              figure -> figure.measure().inPercent() ? null : atMost(4, figure.limit()))
          .csv("uncovered_pct", 2, Figure::uncoveredPct)
          .csv("note", Figure::note)
          .shown(Shape.WORDS.named(text("report.note")), RiskTables::note)
          .role(figure -> figure.breaches() ? Role.ALERT : Role.PLAIN)
          .behind(RiskCauses::behind);

  private static final ReportColumns<LineRisk> LINE_COLUMNS =
      new ReportColumns<LineRisk>()
          .column("instrument", Shape.CODE.named(text("report.instrument")), LineRisk::name)
          .csv("kind", LineRisk::kind)
          .shown(
              Shape.CODE.named(text("report.kind")),
              line ->
                  Names.constant(Kind.class, line.kind())
                      .map(KindNames::of)
                      .orElse(text("report.balances")))
          .column("value", 2, Shape.MONEY.named(text("report.value-tl")), LineRisk::value)
          .column(
              "var_contribution",
              2,
              Shape.MONEY.named(text("report.part-of-var-tl")),
              LineRisk::contribution)
          .column("position", 2, Shape.MONEY.named(text("report.position-tl")), LineRisk::position)
          .column(
              "days_to_sell",
              2,
              Shape.PERCENT.named(text("common.days-to-sell")),
              LineRisk::daysToSell)
          .column(
              "issue_pct", 2, Shape.PERCENT.named(text("report.pct-of-issue")), LineRisk::issuePct);

  public static final ReportSection FIGURES =
      section("risk", FIGURE_COLUMNS, RiskReport::figures, RiskTables::figures);
  public static final ReportSection LINES =
      section("risk-lines", LINE_COLUMNS, RiskReport::lines, RiskTables::lines);
  static final ReportSection SCENARIOS =
      ReportSection.csv(
              "risk-scenarios",
              "scenario,profit,day_profit,day_var,exception",
              () -> RiskTables::writeScenarios)
          .withPlaced(
              fund -> Optional.ofNullable(fund.risk()).map(risk -> distribution(risk.outcomes())));
  static final ReportSection BACKTEST =
      ReportSection.placed(
          fund -> Optional.ofNullable(fund.risk()).map(risk -> backtest(risk.outcomes())));

  private RiskTables() {}

  private static <R> ReportSection section(
      String name,
      ReportColumns<R> columns,
      Function<RiskReport, List<R>> rows,
      Function<RiskReport, ReportTable> table) {
    return ReportSection.csv(
            name, columns, fund -> fund.risk() == null ? List.of() : rows.apply(fund.risk()))
        .withPlaced(fund -> Optional.ofNullable(fund.risk()).map(table));
  }

  /** A market has over half a million of these rows, so they do without {@link ReportColumns}. */
  private static void writeScenarios(CsvBuffer file, byte[] start, FundDay fund) {
    if (fund.risk() == null) {
      return;
    }
    ScenarioProfits all = fund.risk().outcomes();
    for (int day = 0; day < all.dates().size(); day++) {
      file.put(start)
          .date(all.dates().get(day))
          .real(at(all.scenarios(), day), 2)
          .real(at(all.dayProfits(), day), 2)
          .real(at(all.dayVar(), day), 2)
          .words(day < all.dayVar().length ? String.valueOf(all.isException(day)) : "")
          .end();
    }
  }

  private static double at(double[] amounts, int day) {
    return day < amounts.length ? amounts[day] : Double.NaN;
  }

  public static ReportTable figures(RiskReport risk) {
    return FIGURE_COLUMNS.table(
        text("report.risk"), risk.figures().stream().map(risk::withCause).toList());
  }

  /** Only a figure that has a limit can be said to keep it. */
  private static Text status(Figure figure) {
    return switch (figure.status()) {
      case OK -> figure.hasLimit() ? text("report.limit-ok") : text("report.no-limit");
      case BREACH -> text("report.limit-breach");
      case INCOMPLETE -> text("report.limit-incomplete");
    };
  }

  static Text note(Figure figure) {
    return Double.isNaN(figure.uncoveredPct())
        ? figure.note()
        : text(
            "report.not-covered", Math.round(figure.uncoveredPct() * 100) / 100.0, figure.note());
  }

  /** The lines that add most to the VaR, or take most from it, and then the sum of the rest. */
  public static ReportTable lines(RiskReport risk) {
    List<LineRisk> all =
        risk.lines().stream()
            .sorted(Comparator.comparingDouble(line -> -Math.abs(line.contribution())))
            .toList();
    ReportTable largest =
        LINE_COLUMNS.table(text("report.largest-risks"), all.stream().limit(LINES_SHOWN).toList());
    if (all.size() <= LINES_SHOWN) {
      return largest;
    }
    List<LineRisk> rest = all.subList(LINES_SHOWN, all.size());
    return largest.and(
        Entry.of(
            Role.PART,
            text("report.more-lines-in", rest.size(), "risk-lines.csv"),
            null,
            rest.stream().mapToDouble(LineRisk::value).sum(),
            rest.stream().mapToDouble(LineRisk::contribution).sum(),
            null,
            null,
            null));
  }

  /** Empty if the fund does not move. */
  public static List<Band> bands(ScenarioProfits outcomes) {
    DoubleSummaryStatistics all = Arrays.stream(outcomes.scenarios()).summaryStatistics();
    double width = (all.getMax() - all.getMin()) / BANDS;
    if (!(width > 0)) {
      return List.of();
    }
    int[] counts = new int[BANDS];
    for (double profit : outcomes.scenarios()) {
      counts[Math.min(BANDS - 1, (int) ((profit - all.getMin()) / width))]++;
    }
    return IntStream.range(0, BANDS)
        .mapToObj(
            i -> new Band(all.getMin() + i * width, all.getMin() + (i + 1) * width, counts[i]))
        .toList();
  }

  private static ReportTable distribution(ScenarioProfits outcomes) {
    List<Band> bands = bands(outcomes);
    double most = bands.stream().mapToInt(Band::count).max().orElse(1);
    return new ReportTable(
        text("report.profit-and-loss-distribution"),
        List.of(
            Shape.MONEY.named(text("report.from-tl")),
            Shape.MONEY.named(text("report.to-tl")),
            Shape.WHOLE.named(text("report.scenarios")),
            Shape.BAR.named(text("report.against-the-fullest"))),
        bands.stream()
            .map(
                band ->
                    Entry.of(Role.PLAIN, band.from(), band.to(), band.count(), band.count() / most))
            .toList());
  }

  /** Every exception, and of each other month the day that came nearest to its VaR. */
  private static ReportTable backtest(ScenarioProfits outcomes) {
    IntToDoubleFunction use = day -> -outcomes.dayProfits()[day] / outcomes.dayVar()[day];
    Map<YearMonth, Integer> nearest = new HashMap<>();
    IntStream.range(0, outcomes.dayVar().length)
        .forEach(
            day ->
                nearest.merge(
                    YearMonth.from(outcomes.dates().get(day)),
                    day,
                    (one, other) ->
                        use.applyAsDouble(other) > use.applyAsDouble(one) ? other : one));
    return new ReportTable(
        text("report.title-backtest"),
        List.of(
            Shape.DATE.named(text("report.date")),
            Shape.MONEY.named(text("report.loss-tl")),
            Shape.MONEY.named(text("report.one-day-var-tl")),
            Shape.BAR.named(text("report.loss-against-var"))),
        IntStream.range(0, outcomes.dayVar().length)
            .filter(day -> outcomes.isException(day) || nearest.containsValue(day))
            .mapToObj(
                day ->
                    Entry.of(
                        outcomes.isException(day) ? Role.ALERT : Role.PLAIN,
                        outcomes.dates().get(day),
                        -outcomes.dayProfits()[day],
                        outcomes.dayVar()[day],
                        use.applyAsDouble(day)))
            .toList());
  }

  /** The stress scenarios that are shipped have names in words. A user's own keep theirs. */
  static Text subject(Figure figure) {
    return switch (figure.subject()) {
      case "equity-crash" -> text("report.stress-shares-crash");
      case "gold-fall" -> text("report.stress-gold-falls");
      case "lira-fall" -> text("report.stress-lira-falls");
      case "rate-shock" -> text("report.stress-rates-jump");
      case "volatility-jump" -> text("report.stress-volatility-jumps");
      default -> Text.verbatim(figure.subject());
    };
  }

  static Text name(Figure figure) {
    return figure.subject().isEmpty()
        ? figure.measure().describe()
        : text("{0} ({1})", figure.measure().describe(), subject(figure));
  }
}
