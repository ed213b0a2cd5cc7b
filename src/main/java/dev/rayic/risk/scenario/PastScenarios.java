package dev.rayic.risk.scenario;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.history.FactorMoves;
import dev.rayic.valuation.history.History;
import dev.rayic.valuation.listed.ShareRule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Scenarios from history, the latest first, with a named stand-in wherever a factor has none of its
 * own.
 */
public final class PastScenarios implements Scenarios.Source, Factor.Visitor<Scenarios.Track> {
  /**
   * Which scenarios.
   *
   * @param last the day on which the latest ends
   * @param span the business days that each covers
   * @param required how many a measure cannot do without
   */
  public record Plan(
      LocalDate last, int span, int required, int count, Map<String, String> proxies) {}

  private final Plan plan;
  private final Day day;
  private final History history;
  private final PastFactors files;

  public PastScenarios(Plan plan, Day day) {
    this.plan = plan;
    this.day = day;
    this.history = new History(day, plan.last(), plan.count() + plan.span() - 1);
    this.files = new PastFactors(day, history);
  }

  /** What a user's name for a benchmark's member or a proxy stands for. */
  public static Factor.Level named(String key, Day day) {
    if (Currencies.isIso(key)) {
      return new Factor.Currency(key);
    }
    if (ShareRule.latestRow(key, day).isPresent()) {
      return new Factor.PriceOf(Identity.implied(key, Kind.SHARE, ""));
    }
    return day.market().lastDay(FundPrice.class, key, day.date()).isPresent()
        ? new Factor.PriceOf(Identity.implied(key, Kind.FUND, ""))
        : new Factor.Index(key);
  }

  @Override
  public Scenarios.Track of(Factor factor) {
    return factor.accept(this);
  }

  @Override
  public Scenarios.Track level(Factor.Level level) {
    List<Text> notes = new ArrayList<>(0);
    if (level.equals(new Factor.Currency(Currencies.LIRA))) { // A benchmark's cash.
      return new Scenarios.Track(Currencies.LIRA, new double[plan.count()], notes);
    }
    String name = level.key();
    FactorMoves moves = noted(name, files.level(level), notes);
    String proxy =
        proxy(name, level instanceof Factor.PriceOf price ? price.identity().kind() : null);
    return track(
        proxy == null ? name : name + " / " + proxy,
        proxy == null
            ? moves
            : fill(name, moves, proxy, () -> files.level(named(proxy, day)), notes),
        true,
        notes);
  }

  @Override
  public Scenarios.Track rate(Factor.Rate rate) {
    List<Text> notes = new ArrayList<>(0);
    return track(rate.curve(), curveMoves(rate.curve(), rate.days(), notes), false, notes);
  }

  @Override
  public Scenarios.Track ownYield(Factor.Yield own) {
    List<Text> notes = new ArrayList<>(0);
    String key = own.bond().identity().key();
    String name = key + SeriesPoint.YIELD;
    String curve = Objects.requireNonNullElse(proxy(key, own.bond().kind()), own.curve());
    return track(
        name + " / " + curve,
        fill(
            name,
            noted(name, files.yields(own.bond()), notes),
            curve,
            () -> curveMoves(curve, own.durationDays(), notes),
            notes),
        false,
        notes);
  }

  @Override
  public Scenarios.Track volatility(Factor.Volatility volatility) {
    List<Text> notes = new ArrayList<>(0);
    double[] moves = track("", files.volatility(volatility), false, notes).moves();
    if (Arrays.stream(moves, 0, plan.required()).anyMatch(Double::isNaN)) {
      notes.add(text("risk.volatility-held", volatility.underlying()));
    }
    return new Scenarios.Track(
        volatility.underlying(),
        Arrays.stream(moves).map(move -> Double.isNaN(move) ? 0 : move).toArray(),
        notes);
  }

  private FactorMoves curveMoves(String curve, int days, List<Text> notes) {
    FactorMoves moves = noted(curve, files.rate(curve, days), notes);
    String proxy = proxy(curve, null);
    return proxy == null ? moves : fill(curve, moves, proxy, () -> files.rate(proxy, days), notes);
  }

  private @Nullable String proxy(String key, @Nullable Kind kind) {
    if (plan.proxies().isEmpty()) {
      return null;
    }
    return Stream.concat(
            Share.spellings(key).stream(),
            Stream.ofNullable(kind).map(each -> Names.key(each.label())))
        .map(plan.proxies()::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static FactorMoves fill(
      String name, FactorMoves own, String proxy, Supplier<FactorMoves> other, List<Text> notes) {
    FactorMoves filled = own.orElse(other);
    if (filled.gaps() < own.gaps()) {
      notes.add(text("risk.moves-as-proxy", subject(name), proxy, own.gaps() - filled.gaps()));
    }
    return filled;
  }

  private FactorMoves noted(String name, FactorMoves moves, List<Text> notes) {
    if (plan.count() == 1 && moves.carried() > 0) {
      // A replay is about these very days, so a level that was only kept says nothing.
      return moves.blank();
    }
    if (moves.neutralised() > 0) {
      notes.add(text("risk.corporate-action-days", subject(name), moves.neutralised()));
    }
    if (moves.carried() > 0) {
      notes.add(text("risk.keeps-last-level", subject(name), moves.carried()));
    }
    if (moves.fault() != null) {
      notes.add(text("risk.history-not-used", subject(name), moves.fault()));
    }
    return moves;
  }

  /** Joins the daily moves of each span: ratios compound, and differences add up. */
  private Scenarios.Track track(String name, FactorMoves daily, boolean ratios, List<Text> notes) {
    double[] days = daily.values();
    double[] moves = new double[plan.count()];
    for (int scenario = 0; scenario < moves.length; scenario++) {
      double move = 0;
      for (int back = 0; back < plan.span(); back++) {
        double next = days[days.length - 1 - scenario - back];
        move += next + (ratios ? move * next : 0);
      }
      moves[scenario] = move;
    }
    return new Scenarios.Track(name, moves, notes);
  }

  private static Text subject(String series) {
    return series.endsWith(SeriesPoint.YIELD)
        ? text("risk.yield-of", series.substring(0, series.length() - SeriesPoint.YIELD.length()))
        : Text.verbatim(series);
  }
}
