package dev.rayic.ingest.market;

import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.market.ObservationSink;
import dev.rayic.market.Source;
import dev.rayic.market.Timeline;
import dev.rayic.market.observation.InformationalRate;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.RepoRate;
import dev.rayic.market.observation.ZeroPrice;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the files that are one day's bulletin under another name, such as the .csv out of a
 * publisher's .zip. Only a file with the day in its path is opened.
 */
public record BulletinTwins(Inputs inputs, Settings input) {
  private static final List<DateTimeFormatter> SPELLINGS =
      Stream.of("uuuuMMdd", "ddMMuuuu", "uuuu-MM-dd", "dd.MM.uuuu")
          .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
          .toList();

  /** What a bulletin gives beside its own rows. */
  private static final Set<Class<?>> BY_PRODUCTS =
      Set.of(ZeroPrice.class, RepoRate.class, InformationalRate.class);

  private record Issue(Class<?> topic, LocalDate day) {}

  /** A file that holds one bulletin of one day, and nothing else. */
  private record Bulletin(String path, Issue issue, Map<List<Object>, Observation> rows) {
    boolean contradicts(Bulletin other) {
      return rows.entrySet().stream()
          .anyMatch(
              row -> {
                Observation theirs = other.rows.get(row.getKey());
                return theirs != null && !Timeline.agree(row.getValue(), theirs);
              });
    }
  }

  /** A file that is this bulletin, if there is one. */
  public Optional<String> onFile(Class<? extends Observation> topic, LocalDate day) {
    return of(new Issue(topic, day)).map(Bulletin::path).findFirst();
  }

  /** The twins that would block a run, if these bytes were saved under the path. */
  public List<String> contradicting(String path, byte[] bytes) {
    return read(path, bytes).stream()
        .flatMap(fresh -> of(fresh.issue()).filter(fresh::contradicts))
        .map(Bulletin::path)
        .filter(twin -> !twin.equals(path))
        .toList();
  }

  private Stream<Bulletin> of(Issue issue) {
    List<String> days = SPELLINGS.stream().map(issue.day()::format).toList();
    return inputs.walk("market/").stream()
        .filter(path -> days.stream().anyMatch(path::contains))
        .flatMap(path -> read(path).stream())
        .filter(bulletin -> bulletin.issue().equals(issue));
  }

  private Optional<Bulletin> read(String path) {
    try {
      return read(path, inputs.read(path));
    } catch (Refusal toldByARun) {
      return Optional.empty();
    }
  }

  private Optional<Bulletin> read(String path, byte[] bytes) {
    NumberAndDateStyle style = NumberAndDateStyle.of(path, input);
    List<Issue> issues = new ArrayList<>();
    MarketFileParser.read(bytes, style, ObservationSink.NOWHERE)
        .coverage()
        .forEach(
            (topic, days) -> {
              if (!BY_PRODUCTS.contains(topic)) {
                days.keySet().forEach(day -> issues.add(new Issue(topic, day)));
              }
            });
    if (issues.size() != 1 || !Source.isBulletin(issues.get(0).topic())) {
      return Optional.empty();
    }
    // Only now is it known to be no long history, whose rows would fill the memory.
    Rows rows = new Rows();
    MarketFileParser.read(bytes, style, rows);
    return Optional.of(new Bulletin(path, issues.get(0), rows.kept));
  }

  private static final class Rows implements ObservationSink {
    private final Map<List<Object>, Observation> kept = new HashMap<>();
    private final Map<List<Object>, Observation> member = new HashMap<>();

    @Override
    public void add(Observation row) {
      member.put(List.of(row.getClass(), row.key(), row.date(), row.slot()), row);
    }

    @Override
    public void endMember(boolean keep) {
      if (keep) {
        kept.putAll(member);
      }
      member.clear();
    }
  }
}
