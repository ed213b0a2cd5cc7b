package dev.rayic.fund;

import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The corporate actions of one day. Both maps have an instrument under each spelling of its key.
 *
 * @param faulty what is wrong with rows that may be of the day; it blocks the carried holders
 * @param unreadable the faults that may concern any instrument
 */
public record CorporateActions(
    Map<String, List<CorporateAction>> byInstrument,
    Map<String, List<Finding>> faulty,
    List<Finding> unreadable) {

  public static final String FILE = "actions.csv";

  public static final CorporateActions NONE = new CorporateActions(Map.of(), Map.of(), List.of());

  /** Whether any row names the instrument, be it right or faulty. */
  public boolean concern(String key) {
    return byInstrument.containsKey(key) || faulty.containsKey(key);
  }

  public boolean concernAny() {
    return !byInstrument.isEmpty() || !faulty.isEmpty();
  }

  public List<CorporateAction> of(String key) {
    List<Finding> faults = faulty.get(key);
    if (faults != null) {
      throw new Refusal(faults);
    }
    return byInstrument.getOrDefault(key, List.of());
  }

  public List<Finding> faults() {
    return Stream.concat(unreadable.stream(), faulty.values().stream().flatMap(List::stream))
        .distinct()
        .toList();
  }
}
