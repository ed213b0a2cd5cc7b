package dev.rayic.risk.scenario;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Text;
import dev.rayic.risk.holding.RiskProfile;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Scenario;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A numbered set of scenarios, in which each instrument is revalued once, however many funds hold
 * it.
 */
public final class Scenarios {
  /** Gives a factor's move in each scenario. */
  public interface Source {
    Track of(Factor factor);
  }

  /**
   * A factor's moves, NaN where one is unknown.
   *
   * @param name what the user must supply to fill the gaps
   * @param notes what stood in for it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Track(String name, double[] moves, List<Text> notes) {}

  /**
   * The profit or loss of one unit, in each scenario that is required and in as many further ones
   * as have no gap.
   *
   * @param missing the factors that were left unmoved in a required scenario
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Revalued(double[] profits, Set<String> missing, Set<Text> notes) {}

  private final Source source;
  private final int required;
  private final int count;
  private final Map<RiskProfile, Revalued> instruments = new ConcurrentHashMap<>();

  private final Map<String, Revalued> currencies = new ConcurrentHashMap<>();

  public Scenarios(Source source, int required, int count) {
    this.source = source;
    this.required = required;
    this.count = count;
  }

  public int required() {
    return required;
  }

  int count() {
    return count;
  }

  /** In the instrument's currency at today's rate, with the currency's own move. */
  Revalued of(RiskProfile profile) {
    Revalued known = instruments.get(profile);
    return known != null
        ? known
        : instruments.computeIfAbsent(
            profile,
            any ->
                revalue(
                    profile.identity().id(),
                    profile.unitValue(),
                    profile.identity().currency(),
                    profile.exposure().unitValue()));
  }

  /** Of one lira's worth. */
  Revalued ofMoney(String currency) {
    return currencies.computeIfAbsent(
        currency, any -> revalue(currency, 1, currency, Exposure.FIXED.unitValue()));
  }

  /** Of one lira in a mix, given as each member's weight. */
  public Revalued ofMix(Map<Factor.Level, Double> weights) {
    return revalue(
        "",
        1,
        Currencies.LIRA,
        scenario ->
            weights.entrySet().stream()
                .mapToDouble(member -> member.getValue() * scenario.move(member.getKey()))
                .sum());
  }

  private Revalued revalue(
      String name, double value, String currency, ToDoubleFunction<Scenario> model) {
    double base = model.applyAsDouble(Scenario.TODAY);
    double[] profits = new double[count];
    Cursor cursor = new Cursor();
    for (; cursor.at < count; cursor.at++) {
      double change = model.applyAsDouble(cursor) - base;
      if (!Double.isFinite(change)) {
        cursor.lacks(name);
        change = 0;
      }
      profits[cursor.at] = change + (value + change) * (cursor.currency(currency) - 1);
      if (cursor.ended) {
        break;
      }
    }
    return new Revalued(
        Arrays.copyOf(profits, cursor.at),
        cursor.missing.isEmpty() ? Set.of() : cursor.missing,
        cursor.notes.isEmpty() ? Set.of() : cursor.notes);
  }

  /** One scenario after another, noting what the pricing code asks for and does not get. */
  private final class Cursor implements Scenario {
    private final Map<Factor, Track> tracks = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();
    private final Set<Text> notes = new LinkedHashSet<>();

    private @Nullable Factor lastFactor;
    private @Nullable Track lastTrack;
    private int at;
    private boolean ended;

    /** Notes what stood in for the factor, the first time that it is asked for. */
    @SuppressWarnings("ReferenceEquality") // Most models ask for one factor, hundreds of times.
    private Track track(Factor factor) {
      Track track = factor == lastFactor ? lastTrack : tracks.get(factor);
      if (track == null) {
        track = source.of(factor);
        tracks.put(factor, track);
        notes.addAll(track.notes());
      }
      lastFactor = factor;
      lastTrack = track;
      return track;
    }

    @Override
    public double move(Factor factor) {
      Track track = track(factor);
      if (Double.isNaN(track.moves()[at])) {
        lacks(track.name());
        return 0;
      }
      return track.moves()[at];
    }

    @Override
    public boolean knows(Factor.Level factor) {
      Track track = track(factor);
      boolean known = !Double.isNaN(track.moves()[at]);
      if (!known && at == required - 1) {
        notes.add(text("risk.follows-underlying", track.name()));
      }
      return known;
    }

    void lacks(String name) {
      if (at < required) {
        missing.add(name);
      } else {
        ended = true;
      }
    }
  }
}
