package dev.rayic.ingest.setup;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a YAML file says, as maps, lists and single values, and what an edit is to make of that. */
final class YamlValues {
  private YamlValues() {}

  static String words(Object single) {
    return single instanceof BigDecimal number ? number.toPlainString() : single.toString();
  }

  /** A key as the map spells it, since letter case makes no difference. */
  static String spelling(Map<?, ?> map, String key) {
    String wanted = Names.key(key);
    return map.keySet().stream()
        .map(Object::toString)
        .filter(each -> Names.key(each).equals(wanted))
        .findFirst()
        .orElse(key);
  }

  static Optional<Object> at(Object value, List<String> path) {
    if (path.isEmpty()) {
      return Optional.of(value);
    }
    Map<String, Object> parts = parts(value);
    return Optional.ofNullable(parts.get(spelling(parts, path.get(0))))
        .flatMap(part -> at(part, path.subList(1, path.size())));
  }

  /** The whole with a value at a path, or with none there if it is null. */
  static Object with(Object whole, List<String> path, @Nullable Object value) {
    if (path.isEmpty()) {
      return requireNonNull(value);
    }
    Map<String, Object> parts = parts(whole);
    parts.compute(
        spelling(parts, path.get(0)),
        (key, old) ->
            path.size() == 1
                ? value
                : with(old == null ? "" : old, path.subList(1, path.size()), value));
    return whole instanceof List ? List.copyOf(parts.values()) : parts;
  }

  /** A list's items go by their numbers, from 0. */
  private static Map<String, Object> parts(Object value) {
    Map<String, Object> parts = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, part) -> parts.put(key.toString(), part));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> parts.put(String.valueOf(parts.size()), item));
    }
    return parts;
  }

  /** As the readers see it: every single value is text, and all that is empty is alike. */
  static Object meaning(Object value) {
    if (!(value instanceof Map || value instanceof List)) {
      return words(value);
    }
    Map<String, Object> parts = parts(value);
    parts.replaceAll((key, part) -> meaning(part));
    return parts.isEmpty() ? "" : value instanceof List ? List.copyOf(parts.values()) : parts;
  }
}
