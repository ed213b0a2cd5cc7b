package dev.rayic.report.table;

import static dev.rayic.core.Text.text;
import static dev.rayic.report.table.BoardSection.joined;
import static dev.rayic.report.table.BoardSection.rounded;

import dev.rayic.core.Text;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.Totals;
import dev.rayic.period.FundRisk;
import dev.rayic.period.RiskPeak;
import dev.rayic.period.RiskPeak.Reading;
import dev.rayic.period.RiskTally;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The board's tables of each fund's risk measures. */
public final class BoardMeasures {

  private static final Text UNMEASURED = text("board.none-measured");
  private static final List<Measure> CLOSING =
      List.of(Measure.VAR, Measure.LEVERAGED_VAR, Measure.OPEN_POSITION, Measure.LEVERAGE);

  /** What footnote 8 of the Guide asks for. */
  private final BoardSection closing =
      new BoardSection(
          text("board.closing"),
          UNMEASURED,
          Shape.WHOLE.named(text("report.total-value-tl")),
          Shape.WHOLE.named(text("board.var-tl")),
          Shape.PERCENT.named(text("board.var-pct")),
          Shape.WHOLE.named(text("board.leveraged-var-tl")),
          Shape.PERCENT.named(text("board.leveraged-var-pct")),
          Shape.WHOLE.named(text("board.open-position-tl")),
          Shape.PERCENT.named(text("board.leverage-pct")),
          Shape.CODE.named(text("report.status")));

  private final BoardSection valueAtRisk = peaks(text("board.var"), Shape.PERCENT);
  private final BoardSection leverage = peaks(text("board.leverage-pct"), Shape.PERCENT);
  private final BoardSection backtest = peaks(text("board.backtest"), Shape.WHOLE);
  private final BoardSection stress = peaks(text("board.stress"), Shape.PERCENT);

  private static BoardSection peaks(Text title, Shape shape) {
    return new BoardSection(
        title,
        UNMEASURED,
        Shape.NAME.named(text("report.measure")),
        shape.named(text("board.highest")),
        Shape.DATE.named(text("board.highest-on")),
        shape.named(text("board.last")),
        shape.named(text("report.limit")),
        Shape.CODE.named(text("report.status")),
        Shape.WORDS.named(text("report.note")));
  }

  public List<BoardSection> sections() {
    return List.of(closing, valueAtRisk, leverage, backtest, stress);
  }

  public void add(FundRisk fund) {
    addClosing(fund);
    if (fund.hasRisk()) {
      add(valueAtRisk, fund, Measure.VAR);
      fund.tally()
          .peak(Measure.RELATIVE_VAR)
          .ifPresent(any -> add(valueAtRisk, fund, Measure.RELATIVE_VAR));
      add(leverage, fund, Measure.LEVERAGE);
      add(backtest, fund, Measure.BACKTEST);
      add(stress, fund, Measure.STRESS);
      fund.tally().peak(Measure.REPLAY).ifPresent(any -> add(stress, fund, Measure.REPLAY));
    }
  }

  private void addClosing(FundRisk fund) {
    List<Reading> known =
        CLOSING.stream().flatMap(measure -> fund.closing(measure).stream()).toList();
    boolean lacks =
        CLOSING.stream().anyMatch(measure -> fund.lacking(measure).contains(fund.last()));
    boolean breaches =
        Stream.concat(known.stream(), fund.closing(Measure.RELATIVE_VAR).stream())
            .anyMatch(reading -> reading.figure().breaches());
    BiFunction<Measure, Function<Figure, Double>, @Nullable Double> cell =
        (measure, part) -> fund.closing(measure).map(Reading::figure).map(part).orElse(null);
    closing.add(
        known.stream().map(BoardMeasures::arithmetic).toList(),
        role(breaches, lacks),
        fund.code(),
        fund.days().totals(fund.last()).map(Totals::totalValue).orElse(null),
        cell.apply(Measure.VAR, Figure::amount),
        cell.apply(Measure.VAR, Figure::pct),
        cell.apply(Measure.LEVERAGED_VAR, Figure::amount),
        cell.apply(Measure.LEVERAGED_VAR, Figure::pct),
        cell.apply(Measure.OPEN_POSITION, Figure::amount),
        cell.apply(Measure.LEVERAGE, Figure::pct),
        status(
            breaches,
            lacks,
            Stream.concat(known.stream(), fund.closing(Measure.RELATIVE_VAR).stream())
                .anyMatch(reading -> reading.figure().hasLimit())));
  }

  private static void add(BoardSection section, FundRisk fund, Measure measure) {
    Optional<RiskPeak> peak = fund.tally().peak(measure);
    Optional<Reading> highest = peak.flatMap(RiskPeak::highest);
    Optional<Reading> last = fund.closing(measure);
    List<LocalDate> lacking = fund.lacking(measure);
    List<Text> steps = new ArrayList<>();
    Stream.concat(highest.stream(), last.stream())
        .distinct()
        .map(BoardMeasures::arithmetic)
        .forEach(steps::add);
    peak.flatMap(RiskPeak::whyPartial).ifPresent(steps::add);
    List<Text> notes = new ArrayList<>();
    if (!lacking.isEmpty()) {
      notes.add(
          text("board.lacking-days", lacking.size(), fund.dates().size(), fund.list(lacking)));
    }
    Optional<Double> limit = last.or(() -> highest).map(reading -> reading.figure().limit());
    highest
        .map(Reading::figure)
        .filter(
            figure -> Double.isFinite(figure.limit()) && !limit.equals(Optional.of(figure.limit())))
        .ifPresent(figure -> notes.add(text("board.limit-then", rounded(figure.limit()))));
    if (measure == Measure.BACKTEST) {
      overshoots(fund, notes, steps);
    }
    boolean breached = peak.filter(RiskPeak::wasBreached).isPresent();
    section.add(
        steps,
        role(breached, !lacking.isEmpty()),
        fund.code(),
        highest.map(reading -> RiskTables.name(reading.figure())).orElse(measure.describe()),
        highest.map(reading -> reading.figure().limited()).orElse(null),
        highest.map(Reading::date).orElse(null),
        last.map(reading -> reading.figure().limited()).orElse(null),
        limit.orElse(null),
        status(breached, !lacking.isEmpty(), limit.filter(Double::isFinite).isPresent()),
        joined(notes));
  }

  private static void overshoots(FundRisk fund, List<Text> notes, List<Text> steps) {
    List<RiskTally.Overshoot> found = fund.tally().overshoots();
    if (!found.isEmpty()) {
      notes.add(
          text(
              "board.exceptions-on",
              fund.list(found.stream().map(RiskTally.Overshoot::date).toList())));
    }
    found.forEach(
        day ->
            steps.add(
                text(
                    "board.exception-step",
                    day.date(),
                    rounded(day.loss()),
                    rounded(day.dayVar()))));
  }

  private static Text arithmetic(Reading reading) {
    Figure figure = reading.figure();
    Text sum =
        switch (figure.measure()) {
          case BACKTEST -> text("board.backtest-step", Math.round(figure.amount()));
          case RELATIVE_VAR ->
              text("board.relative-step", rounded(figure.amount()), rounded(figure.pct()));
          default ->
              text(
                  "board.share-step",
                  rounded(figure.amount()),
                  reading.totalValue(),
                  rounded(figure.pct()));
        };
    return text(
        "{0} · {1}: {2} {3}",
        reading.date(), RiskTables.name(figure), sum, RiskTables.note(figure));
  }

  private static Role role(boolean breached, boolean lacks) {
    return breached ? Role.ALERT : lacks ? Role.WARNING : Role.PLAIN;
  }

  private static Text status(boolean breached, boolean lacks, boolean limited) {
    if (!breached && !lacks && !limited) {
      return text("report.no-limit");
    }
    Text rest = LimitsTable.status(lacks ? LimitReport.Status.INCOMPLETE : LimitReport.Status.OK);
    Text breach = LimitsTable.status(LimitReport.Status.BREACH);
    return !breached ? rest : lacks ? text("{0}, {1}", breach, rest) : breach;
  }
}
