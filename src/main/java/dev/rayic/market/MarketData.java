package dev.rayic.market;

import dev.rayic.core.Finding;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.ZeroPrice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The market folder as of a valuation day. Nothing dated later can be seen, except through {@link
 * #publishedAhead}.
 */
public final class MarketData {
  private record Part(
      MarketFile file, NavigableMap<LocalDate, Integer> days, LocalDate first, LocalDate last) {}

  /** A topic's files, the one that reaches latest first. */
  private record Topic(
      List<Part> parts,
      NavigableMap<LocalDate, Integer> firstPartBegun,
      NavigableMap<LocalDate, Integer> rowsByDay,
      List<UnreadablePart> flaws) {
    Topic() {
      this(new ArrayList<>(), new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
    }

    void sort() {
      parts.sort(Comparator.comparing(Part::last).reversed());
      for (int i = 0; i < parts.size(); i++) {
        if (firstPartBegun.floorKey(parts.get(i).first()) == null) {
          firstPartBegun.put(parts.get(i).first(), i);
        }
      }
    }

    /** Leaves out the leading files that begin after a day. A past day has years of them. */
    List<Part> begunBy(LocalDate day) {
      Map.Entry<LocalDate, Integer> first = firstPartBegun.floorEntry(day);
      return first == null ? List.of() : parts.subList(first.getValue(), parts.size());
    }
  }

  private static final Topic NO_FILES = new Topic();

  private final LocalDate asOf;
  private final Map<Class<?>, Topic> topics;
  private final Map<String, Timeline<SeriesPoint>> series;
  private final Map<String, NavigableMap<LocalDate, Set<String>>> quoteCurrencies;
  private final @Nullable Map<List<Object>, Timeline<?>> recalled;

  private MarketData(MarketData whole) {
    this.asOf = whole.asOf;
    this.topics = whole.topics;
    this.series = whole.series;
    this.quoteCurrencies = whole.quoteCurrencies;
    this.recalled = new HashMap<>();
  }

  public MarketData(LocalDate asOf, List<? extends MarketFile> files) {
    this.asOf = asOf;
    this.topics = new HashMap<>();
    this.series = new ConcurrentHashMap<>();
    this.quoteCurrencies = new ConcurrentHashMap<>();
    this.recalled = null;
    for (MarketFile file : files) {
      file.coverage()
          .forEach(
              (type, days) -> {
                Topic topic = topics.computeIfAbsent(type, any -> new Topic());
                topic.parts().add(new Part(file, days, days.firstKey(), days.lastKey()));
                days.forEach((day, rows) -> topic.rowsByDay().merge(day, rows, Math::max));
              });
      file.flaws()
          .forEach(
              flaw -> topics.computeIfAbsent(flaw.topic(), any -> new Topic()).flaws().add(flaw));
    }
    topics.values().forEach(topic -> topic.rowsByDay().values().removeIf(rows -> rows == 0));
    topics.values().forEach(Topic::sort);
  }

  /**
   * The same data for one thread that asks about many days: each key is read from the files once.
   */
  public MarketData recalling() {
    return new MarketData(this);
  }

  /**
   * The days up to the valuation day that some file reports on, with the rows of the longest such
   * file.
   */
  public NavigableMap<LocalDate, Integer> reported(Class<? extends Observation> type) {
    return topic(type).rowsByDay().headMap(asOf, true);
  }

  /** Whether a file reports on a day, even one after the valuation day. */
  public boolean reportsAhead(Class<? extends Observation> type, LocalDate day) {
    return topic(type).rowsByDay().containsKey(day);
  }

  /** Whether any file has the key, on any day. */
  public boolean mentions(Class<? extends Observation> type, String key) {
    return topic(type).parts().stream().anyMatch(part -> !part.file().find(type, key).isEmpty());
  }

  /** The keys of the files that report on a day, in order. Not each need have a row of that day. */
  public List<String> keysOn(Class<? extends Observation> type, LocalDate day) {
    return topic(type).parts().stream()
        .filter(part -> part.days().containsKey(day))
        .flatMap(part -> part.file().keys(type).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** A whole series, kept for the many look-ups of a rate or an index. */
  public Timeline<SeriesPoint> series(String name) {
    return series.computeIfAbsent(name, key -> timeline(SeriesPoint.class, key, LocalDate.MIN));
  }

  /** The currencies that a security's quotes name, on each day that has any. */
  public NavigableMap<LocalDate, Set<String>> quoteCurrencies(String security) {
    return quoteCurrencies.computeIfAbsent(
        security,
        key ->
            timeline(Quote.class, key, LocalDate.MIN).unchecked().stream()
                .filter(quote -> !quote.currency().isEmpty())
                .collect(
                    Collectors.groupingBy(
                        Quote::date,
                        TreeMap::new,
                        Collectors.mapping(Quote::currency, Collectors.toSet()))));
  }

  /** The publisher's last row up to a day that lists the key at a price of 0. */
  public Optional<ZeroPrice> zeroPrice(ZeroPrice.Publisher publisher, String key, LocalDate upTo) {
    return collect(ZeroPrice.class, key, LocalDate.MIN, upTo).unchecked().stream()
        .filter(row -> row.publisher() == publisher)
        .max(Comparator.comparing(ZeroPrice::date).thenComparing(ZeroPrice::origin));
  }

  /** What is wrong with files that would have reported on the day. */
  public List<Finding> unreadable(Class<? extends Observation> type, LocalDate day) {
    return topic(type).flaws().stream()
        .filter(flaw -> flaw.touches("", day, day))
        .map(UnreadablePart::finding)
        .toList();
  }

  public <O extends Observation> List<O> on(Class<O> type, String key, LocalDate day) {
    return day.isAfter(asOf) ? List.of() : publishedAhead(type, key, day);
  }

  /**
   * Only the wanted observations are held to agree, so a clash at another time of day blocks
   * nothing.
   */
  public <O extends Observation> List<O> on(
      Class<O> type, String key, LocalDate day, Predicate<O> wanted) {
    return day.isAfter(asOf) ? List.of() : around(type, key, day).on(day, wanted);
  }

  public <O extends Observation> Optional<O> one(Class<O> type, String key, LocalDate day) {
    return on(type, key, day).stream().findFirst();
  }

  /** For the few figures that are known on the valuation day but carry a later date. */
  public <O extends Observation> List<O> publishedAhead(Class<O> type, String key, LocalDate day) {
    return around(type, key, day).on(day);
  }

  @SuppressWarnings("unchecked") // The type is part of the key.
  private <O extends Observation> Timeline<O> around(Class<O> type, String key, LocalDate day) {
    return recalled == null
        ? collect(type, key, day, day)
        : (Timeline<O>)
            recalled.computeIfAbsent(
                List.of(type, key), any -> collect(type, key, LocalDate.MIN, LocalDate.MAX));
  }

  public <O extends Observation> Timeline<O> timeline(Class<O> type, String key, LocalDate from) {
    return collect(type, key, from, asOf);
  }

  public <O extends Observation> Optional<O> latest(Class<O> type, String key, LocalDate upTo) {
    return latest(type, key, LocalDate.MIN, upTo, any -> true).stream().findFirst();
  }

  /** The last day up to one that has an observation, whether or not the files agree on it. */
  public <O extends Observation> Optional<LocalDate> lastDay(
      Class<O> type, String key, LocalDate upTo) {
    return Optional.ofNullable(
        back(type, key, LocalDate.MIN, upTo, any -> true).days().floor(upTo));
  }

  /**
   * The wanted observations of the last day that has any. Files are opened only as far back as
   * needed.
   */
  public <O extends Observation> List<O> latest(
      Class<O> type, String key, LocalDate from, LocalDate upTo, Predicate<O> wanted) {
    Timeline<O> seen = back(type, key, from, upTo, wanted);
    return seen.days().isEmpty() ? List.of() : seen.on(seen.days().last());
  }

  private <O extends Observation> Timeline<O> back(
      Class<O> type, String key, LocalDate from, LocalDate upTo, Predicate<O> wanted) {
    LocalDate to = upTo.isAfter(asOf) ? asOf : upTo;
    List<O> all = new ArrayList<>();
    LocalDate best = from;
    for (Part part : topic(type).begunBy(to)) {
      if (part.last().isBefore(best)) {
        break;
      }
      for (O found : read(part, type, key, best, to)) {
        if (wanted.test(found)) {
          all.add(found);
          best = found.date().isAfter(best) ? found.date() : best;
        }
      }
    }
    Timeline<O> seen = new Timeline<>(key, topic(type).flaws(), all);
    seen.refuseFlaws(best, to, best.equals(to) && !all.isEmpty());
    return seen;
  }

  private <O extends Observation> Timeline<O> collect(
      Class<O> type, String key, LocalDate from, LocalDate to) {
    List<O> all = new ArrayList<>();
    for (Part part : topic(type).begunBy(to)) {
      if (part.last().isBefore(from)) {
        break;
      }
      all.addAll(read(part, type, key, from, to));
    }
    return new Timeline<>(key, topic(type).flaws(), all);
  }

  private static <O extends Observation> List<O> read(
      Part part, Class<O> type, String key, LocalDate from, LocalDate to) {
    LocalDate first = part.days().ceilingKey(from);
    if (first == null || first.isAfter(to)) {
      return List.of();
    }
    List<O> found = part.file().find(type, key);
    return part.first().isBefore(from) || part.last().isAfter(to)
        ? found.stream()
            .filter(each -> !each.date().isBefore(from) && !each.date().isAfter(to))
            .toList()
        : found;
  }

  private Topic topic(Class<?> type) {
    return topics.getOrDefault(type, NO_FILES);
  }
}
