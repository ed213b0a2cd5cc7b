package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.instrument.Kind;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The tables of a fund's risk. */
public final class RiskSection {
  private static final int LINES_SHOWN = 15;
  private static final int BANDS = 20;

  /** So many scenarios have a profit from one amount up to another. */
  public record Band(double from, double to, int count) {}

  private RiskSection() {}

  public static ReportTable figures(RiskReport risk) {
    return new ReportTable(
        text("report.risk"),
        List.of(
            Shape.NAME.named(text("report.measure")),
            Shape.CODE.named(text("report.subject")),
            Shape.MONEY.named(text("report.amount")),
            Shape.PERCENT.named(text("%")),
            Shape.PERCENT.named(text("report.limit")),
            Shape.BAR.named(text("report.limit-use")),
            Shape.CODE.named(text("report.status")),
            Shape.WORDS.named(text("report.note"))),
        risk.figures().stream()
            .map(
                figure ->
                    Entry.of(
                        figure.breaches() ? Role.ALERT : Role.PLAIN,
                        figure.measure().describe(),
                        subject(figure),
                        figure.amount(),
                        figure.pct(),
                        figure.limit(),
                        figure.limitUse(),
                        status(figure.status()),
                        note(figure)))
            .toList());
  }

  private static Text status(Figure.Status status) {
    return switch (status) {
      case OK -> text("report.limit-ok");
      case BREACH -> text("report.limit-breach");
      case INCOMPLETE -> text("report.limit-incomplete");
    };
  }

  private static Text note(Figure figure) {
    return Double.isNaN(figure.uncoveredPct())
        ? figure.note()
        : text(
            "report.not-covered", Math.round(figure.uncoveredPct() * 100) / 100.0, figure.note());
  }

  /** The lines that add most to the VaR, or take most from it. */
  public static ReportTable lines(RiskReport risk) {
    return new ReportTable(
        text("report.largest-risks"),
        List.of(
            Shape.CODE.named(text("report.instrument")),
            Shape.CODE.named(text("report.kind")),
            Shape.MONEY.named(text("report.value-tl")),
            Shape.MONEY.named(text("report.part-of-var-tl")),
            Shape.MONEY.named(text("report.position-tl")),
            Shape.PERCENT.named(text("common.days-to-sell")),
            Shape.PERCENT.named(text("report.pct-of-issue"))),
        risk.lines().stream()
            .sorted(Comparator.comparingDouble(line -> -Math.abs(line.contribution())))
            .limit(LINES_SHOWN)
            .map(
                line ->
                    Entry.of(
                        Role.PLAIN,
                        line.name(),
                        Names.constant(Kind.class, line.kind())
                            .map(KindNames::of)
                            .orElse(text("report.balances")),
                        line.value(),
                        line.contribution(),
                        line.position(),
                        line.daysToSell(),
                        line.issuePct()))
            .toList());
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

  public static ReportTable distribution(ScenarioProfits outcomes) {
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
  public static ReportTable backtest(ScenarioProfits outcomes) {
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
  private static Text subject(Figure figure) {
    return switch (figure.subject()) {
      case "equity-crash" -> text("report.stress-shares-crash");
      case "gold-fall" -> text("report.stress-gold-falls");
      case "lira-fall" -> text("report.stress-lira-falls");
      case "rate-shock" -> text("report.stress-rates-jump");
      case "volatility-jump" -> text("report.stress-volatility-jumps");
      default -> Text.verbatim(figure.subject());
    };
  }
}
