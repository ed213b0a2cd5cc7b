package dev.rayic.period;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.nav.Priced;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.ScenarioProfits;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what the board is told of one fund, a day at a time. It keeps the peaks and the events,
 * and none of the days.
 */
public final class RiskTally {

  /** A day whose loss passed its one-day VaR, with that day's own positions. */
  public record Overshoot(LocalDate date, double loss, double dayVar) {}

  /**
   * A board's price with the days on which it was used. The value and the explanation are of the
   * last of them.
   */
  public record BoardPrice(
      String instrument,
      String currency,
      BigDecimal price,
      List<LocalDate> days,
      BigDecimal value,
      BigDecimal totalValue,
      Text why) {}

  private record Decision(String instrument, BigDecimal price, List<?> grounds) {}

  private static final Set<Measure> FOLLOWED =
      EnumSet.of(
          Measure.VAR,
          Measure.RELATIVE_VAR,
          Measure.LEVERAGED_VAR,
          Measure.LEVERAGE,
          Measure.OPEN_POSITION,
          Measure.BACKTEST,
          Measure.STRESS,
          Measure.REPLAY);

  private final Period period;
  private final DayMarks measured;
  private final DayMarks checked;
  private final Map<Measure, RiskPeak> peaks = new EnumMap<>(Measure.class);
  private final List<Overshoot> overshoots = new ArrayList<>();
  private final List<BreachSpell> breaches = new ArrayList<>();
  private final Map<RiskDay.Key, BreachSpell> running = new HashMap<>();
  private final Map<Decision, BoardPrice> boardPrices = new LinkedHashMap<>();
  private @Nullable Text whyUnchecked;

  public RiskTally(Period period) {
    this.period = period;
    this.measured = new DayMarks(period);
    this.checked = new DayMarks(period);
  }

  /** The days come in their order. The one before the period tells which breaches were running. */
  public void add(RiskDay day, Priced result) {
    Map<RiskDay.Key, RiskDay.Excess> excesses = day.excesses();
    running.entrySet().removeIf(open -> !open.getValue().goOn(day, excesses.get(open.getKey())));
    excesses.forEach(
        (limit, excess) -> {
          if (!running.containsKey(limit)) {
            BreachSpell spell = new BreachSpell(limit, excess);
            running.put(limit, spell);
            breaches.add(spell);
          }
        });
    if (period.contains(day.date())) {
      addRisk(day, result.totals().totalValue());
      addLimits(day);
      addBoardPrices(day.date(), result);
    }
  }

  private void addRisk(RiskDay day, BigDecimal totalValue) {
    if (!day.isMeasured()) {
      return;
    }
    measured.mark(day.date());
    for (Figure figure : day.figures()) {
      if (FOLLOWED.contains(figure.measure())) {
        peaks
            .computeIfAbsent(figure.measure(), any -> new RiskPeak(period))
            .add(new RiskPeak.Reading(day.date(), figure, totalValue));
      }
    }
    ScenarioProfits outcomes = requireNonNull(day.risk()).outcomes();
    if (outcomes.dayVar().length > 0 && outcomes.isException(0)) {
      overshoots.add(new Overshoot(day.date(), -outcomes.dayProfits()[0], outcomes.dayVar()[0]));
    }
  }

  private void addLimits(RiskDay day) {
    Optional<Text> lacking =
        day.rows().stream().flatMap(row -> Stream.ofNullable(row.lacking())).findFirst();
    if (lacking.isPresent()) {
      whyUnchecked = lacking.get();
    } else if (day.limits() != null) {
      checked.mark(day.date());
    }
  }

  private void addBoardPrices(LocalDate date, Priced result) {
    for (Line line : result.lines()) {
      Price price = line.price();
      if (price.rule().equals(Price.OVERRIDE)) {
        Text why = price.steps().get(price.steps().size() - 1).text();
        // The price that it replaced changes from day to day, and makes no new decision.
        List<?> grounds =
            why.values().stream().filter(value -> !(value instanceof BigDecimal)).toList();
        boardPrices.merge(
            new Decision(price.identity().key(), price.amount().stripTrailingZeros(), grounds),
            new BoardPrice(
                line.instrument(),
                price.identity().currency(),
                price.amount(),
                List.of(date),
                line.value(),
                result.totals().totalValue(),
                why),
            RiskTally::joined);
      }
    }
  }

  /** The next is another lot of the same day, or the first of a later day. */
  private static BoardPrice joined(BoardPrice known, BoardPrice next) {
    boolean sameDay = known.days().containsAll(next.days());
    return new BoardPrice(
        next.instrument(),
        next.currency(),
        next.price(),
        Stream.concat(known.days().stream(), next.days().stream()).distinct().toList(),
        sameDay ? known.value().add(next.value()) : next.value(),
        next.totalValue(),
        next.why());
  }

  /**
   * Whether a day could move the first day of a breach. Ask from the latest day back, once all are
   * added.
   */
  public boolean needs(LocalDate earlier) {
    return breaches.stream().anyMatch(spell -> spell.mayHaveRunOn(earlier));
  }

  public void goBack(RiskDay day) {
    breaches.stream()
        .filter(spell -> spell.mayHaveRunOn(day.date()))
        .forEach(spell -> spell.goBack(day));
  }

  /** Empty if no day had the measure. */
  public Optional<RiskPeak> peak(Measure measure) {
    return Optional.ofNullable(peaks.get(measure));
  }

  public List<Overshoot> overshoots() {
    return overshoots;
  }

  /** By their first days. */
  public List<BreachSpell> breaches() {
    return breaches.stream().sorted(comparing(BreachSpell::first)).toList();
  }

  public List<BoardPrice> boardPrices() {
    return List.copyOf(boardPrices.values());
  }

  boolean wasMeasured(LocalDate date) {
    return measured.has(date);
  }

  /** Whether every portfolio limit could be judged. */
  boolean wasChecked(LocalDate date) {
    return checked.has(date);
  }

  Optional<Text> whyUnchecked() {
    return Optional.ofNullable(whyUnchecked);
  }
}
