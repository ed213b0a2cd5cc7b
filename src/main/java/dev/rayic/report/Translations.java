package dev.rayic.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turkish for each English template, from messages-tr.txt: pairs of lines, the English one first. A
 * template that an earlier release stored, and that has been reworded since, stays in English.
 */
final class Translations {
  static final Map<String, String> TURKISH = load();

  private Translations() {}

  private static Map<String, String> load() {
    try (InputStream file =
        requireNonNull(Translations.class.getResourceAsStream("/messages-tr.txt"))) {
      List<String> lines =
          new String(file.readAllBytes(), UTF_8).lines().filter(line -> !line.isEmpty()).toList();
      return IntStream.range(0, lines.size() / 2)
          .boxed()
          .collect(Collectors.toMap(pair -> lines.get(2 * pair), pair -> lines.get(2 * pair + 1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
