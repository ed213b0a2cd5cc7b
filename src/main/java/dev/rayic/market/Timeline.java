package dev.rayic.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The observations of one key, by day. Files that disagree are refused when that day is asked for.
 */
public final class Timeline<O extends Observation> {
  private final String key;
  private final List<UnreadablePart> flaws;
  private final List<O> all;
  private volatile @Nullable NavigableMap<LocalDate, List<O>> byDay;

  Timeline(String key, List<UnreadablePart> flaws, List<O> all) {
    this.key = key;
    this.flaws = flaws;
    this.all = all;
  }

  private NavigableMap<LocalDate, List<O>> byDay() {
    NavigableMap<LocalDate, List<O>> days = byDay;
    if (days == null) {
      days = new TreeMap<>();
      for (O each : all) {
        days.computeIfAbsent(each.date(), day -> new ArrayList<>(1)).add(each);
      }
      byDay = days;
    }
    return days;
  }

  public List<O> on(LocalDate day) {
    List<O> found = byDay().getOrDefault(day, List.of());
    refuseFlaws(day, day, !found.isEmpty());
    return agreed(found);
  }

  List<O> on(LocalDate day, Predicate<O> wanted) {
    refuseFlaws(day, day, false);
    List<O> found = byDay().get(day);
    return found == null ? List.of() : agreed(found.stream().filter(wanted).toList());
  }

  /**
   * The observation of each of a run of days, or null. {@code place} gives a day's place in the
   * run, or −1.
   */
  public List<@Nullable O> along(List<LocalDate> run, ToIntFunction<LocalDate> place) {

    List<@Nullable O> found = new ArrayList<>(Collections.nCopies(run.size(), null));
    for (O each : all) {
      int index = place.applyAsInt(each.date());
      if (index >= 0 && found.set(index, each) != null) {
        found.set(index, on(each.date()).get(0));
      }
    }
    refuseFlaws(run.get(0), run.get(run.size() - 1), !found.contains(null));
    return found;
  }

  /** Every observation, whether or not the files are whole and agree. It must not give a price. */
  public List<O> unchecked() {
    return all;
  }

  /** The days that have an observation, oldest first. */
  public NavigableSet<LocalDate> days() {
    return byDay().navigableKeySet();
  }

  /** {@code known} says that every day in question has its value. */
  void refuseFlaws(LocalDate from, LocalDate to, boolean known) {
    for (UnreadablePart flaw : flaws) {
      if (flaw.finding().blocks() && flaw.touches(key, from, to) && !(known && flaw.givesWay())) {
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
      if (first != null && !agree(first, each)) {
        throw conflict(first, each);
      }
    }
    return List.copyOf(bySlot.values());
  }

  public static Refusal conflict(Observation first, Observation other) {
    return new Refusal(
        Code.CONFLICTING_DATA,
        text(
            "market.conflicting-values",
            first.origin().describe(),
            other.origin().describe(),
            other.key(),
            other.date()),
        other.origin());
  }

  /** Whether two files may both say this of one key, day and slot. */
  public static boolean agree(Observation one, Observation other) {
    return agree(one.figures(), other.figures());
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
