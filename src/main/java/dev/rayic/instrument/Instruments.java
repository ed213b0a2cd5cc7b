package dev.rayic.instrument;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The user's instrument rows, by key.
 *
 * @param faulty what is wrong with the rows that could not be read; it blocks whoever holds them
 * @param unreadable files that could not be read at all, and may hold any instrument
 * @param isins the ISIN of each key that has been given one
 * @param keysByIsin the reverse
 * @param classes those that the rows state
 */
public record Instruments(
    Map<String, Instrument> rows,
    Map<String, List<Finding>> faulty,
    List<Finding> unreadable,
    Map<String, String> isins,
    Map<String, String> keysByIsin,
    Map<String, AssetClass> classes) {

  /** These, and those that a day's books define. */
  public Instruments with(Instruments more) {
    return more.rows.isEmpty() && more.isins.isEmpty()
        ? this
        : new Instruments(
            merged(more.rows, rows),
            faulty,
            unreadable,
            merged(more.isins, isins),
            merged(more.keysByIsin, keysByIsin),
            classes);
  }

  private static <T> Map<String, T> merged(Map<String, T> under, Map<String, T> over) {
    Map<String, T> all = new HashMap<>(under);
    all.putAll(over);
    return all;
  }

  /** Whether the key has a row, sound or not. */
  public boolean defines(String key) {
    return rows.containsKey(key) || faulty.containsKey(key);
  }

  /** Empty if it has none. A share has the same one with and without its suffix. */
  public String isinOf(String key) {
    return isins.isEmpty()
        ? ""
        : Share.spellings(key).stream()
            .filter(isins::containsKey)
            .findFirst()
            .map(isins::get)
            .orElse("");
  }

  public Optional<Instrument> find(String code) {
    String key = Names.key(code);
    List<Finding> faults = faulty.get(key);
    if (faults != null) {
      throw new Refusal(faults);
    }
    return Optional.ofNullable(rows.get(key));
  }
}
