package dev.rayic.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The observations of one key, by day. Files that disagree are refused when that day is asked for.
 */
public final class Timeline<O extends Observation> {
  private final String key;
  private final List<Flaw> flaws;
  private final NavigableMap<LocalDate, List<O>> days = new TreeMap<>();

  Timeline(String key, List<Flaw> flaws) {
    this.key = key;
    this.flaws = flaws;
  }

  void add(O observation) {
    days.computeIfAbsent(observation.date(), day -> new ArrayList<>(1)).add(observation);
  }

  public List<O> on(LocalDate day) {
    refuseFlaws(day, day);
    return agreed(days.getOrDefault(day, List.of()));
  }

  List<O> on(LocalDate day, Predicate<O> wanted) {
    refuseFlaws(day, day);
    return agreed(days.getOrDefault(day, List.of()).stream().filter(wanted).toList());
  }

  /** The value on each of some days in order, or NaN. */
  public double[] values(List<LocalDate> dates, ToDoubleFunction<O> value) {
    double[] values = new double[dates.size()];
    for (int i = 0; i < values.length; i++) {
      List<O> found = on(dates.get(i));
      values[i] = found.isEmpty() ? Double.NaN : value.applyAsDouble(found.get(0));
    }
    return values;
  }

  /** The days that have an observation, oldest first. */
  public NavigableSet<LocalDate> days() {
    return days.navigableKeySet();
  }

  void refuseFlaws(LocalDate from, LocalDate to) {
    for (Flaw flaw : flaws) {
      if (flaw.finding().blocks() && flaw.touches(key, from, to)) {
        throw new Refusal(flaw.finding());
      }
    }
  }

  /**
   * One observation for each slot. Of equal ones, the first by file name serves, whatever the order
   * of loading.
   */
  private List<O> agreed(List<O> found) {
    if (found.size() < 2) {
      return found;
    }
    Map<String, O> bySlot = new TreeMap<>();
    for (O each : found.stream().sorted(Comparator.comparing(Observation::origin)).toList()) {
      O first = bySlot.putIfAbsent(each.slot(), each);
      if (first != null && !agree(first.figures(), each.figures())) {
        throw new Refusal(
            Code.CONFLICTING_DATA,
            text(
                "{0} and {1} give different values for {2} on {3}. Remove the wrong one.",
                first.origin().describe(), each.origin().describe(), key, each.date()),
            each.origin());
      }
    }
    return List.copyOf(bySlot.values());
  }

  private static boolean agree(List<@Nullable Object> one, List<@Nullable Object> other) {
    return IntStream.range(0, one.size())
        .allMatch(
            i ->
                (one.get(i) instanceof BigDecimal a && other.get(i) instanceof BigDecimal b)
                    ? a.compareTo(b) == 0
                    : Objects.equals(one.get(i), other.get(i)));
  }
}
