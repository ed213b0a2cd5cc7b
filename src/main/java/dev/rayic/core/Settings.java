package dev.rayic.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Values of settings, by name. A setting that is not here has its default. */
public record Settings(Map<String, Object> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  @SuppressWarnings("unchecked") // Each value came from its own setting's parser.
  public <T> T get(Setting<T> setting) {
    return (T) values.getOrDefault(setting.name(), setting.standard());
  }

  public boolean has(Setting<?> setting) {
    return values.containsKey(setting.name());
  }

  /** These settings, with {@code changes} laid over them. */
  public Settings with(Settings changes) {
    if (changes.values.isEmpty()) {
      return this;
    }
    Map<String, Object> merged = new HashMap<>(values);
    merged.putAll(changes.values);
    return new Settings(Map.copyOf(merged));
  }

  /** The same, except that a list or a map of {@code more} adds to the one that is here. */
  public Settings joined(Settings more) {
    Map<String, Object> merged = new HashMap<>(values);
    more.values.forEach((name, value) -> merged.merge(name, value, Settings::both));
    return new Settings(Map.copyOf(merged));
  }

  private static Object both(Object first, Object then) {
    if (first instanceof Map<?, ?> some && then instanceof Map<?, ?> others) {
      Map<Object, Object> all = new HashMap<>(some);
      all.putAll(others);
      return all;
    }
    return first instanceof List<?> some && then instanceof List<?> others
        ? Stream.concat(some.stream(), others.stream()).toList()
        : then;
  }
}
