package dev.rayic.instrument;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The user's instrument rows, by key.
 *
 * @param faulty what is wrong with the rows that could not be read; it blocks whoever holds them
 * @param unreadable files that could not be read at all, and may hold any instrument
 */
public record Instruments(
    Map<String, Instrument> rows, Map<String, List<Finding>> faulty, List<Finding> unreadable) {

  public Optional<Instrument> find(String code) {
    String key = Names.key(code);
    List<Finding> faults = faulty.get(key);
    if (faults != null) {
      throw new Refusal(faults);
    }
    return Optional.ofNullable(rows.get(key));
  }
}
