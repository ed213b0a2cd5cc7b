package dev.rayic.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The Turkish words that users write for kinds and types, which are listed in terms.properties. */
public final class TurkishTerms {
  /** The name of a constant, by its type's name and a folded word. */
  private static final Map<List<String>, String> WORDS = load();

  private static final Map<String, Enum<?>> SEEN = new ConcurrentHashMap<>();

  private TurkishTerms() {}

  /** A constant by its English label or a Turkish word. */
  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String written) {
    return Optional.ofNullable(
            SEEN.computeIfAbsent(
                type.getName() + written,
                any -> {
                  String name = WORDS.get(List.of(nameOf(type), Names.fold(written)));
                  return name != null
                      ? Enum.valueOf(type, name)
                      : Names.constant(type, written).orElse(null);
                }))
        .map(type::cast);
  }

  /** As the source names it, such as Balance.Type. */
  static String nameOf(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
  }

  static Properties listed() {
    Properties terms = new Properties();
    try (Reader file =
        new InputStreamReader(
            requireNonNull(TurkishTerms.class.getResourceAsStream("/terms.properties")), UTF_8)) {
      terms.load(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return terms;
  }

  private static Map<List<String>, String> load() {
    Map<List<String>, String> words = new HashMap<>();
    Properties terms = listed();
    for (String constant : terms.stringPropertyNames()) {
      int dot = constant.lastIndexOf('.');
      for (String word : terms.getProperty(constant).split(",", -1)) {
        words.put(
            List.of(constant.substring(0, dot), Names.fold(word)), constant.substring(dot + 1));
      }
    }
    return words;
  }
}
