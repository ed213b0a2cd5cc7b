package dev.rayic.core;

import java.util.HashMap;
import java.util.Map;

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
}
