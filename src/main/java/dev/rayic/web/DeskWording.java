package dev.rayic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Messages;
import dev.rayic.core.Wording;
import dev.rayic.report.Language;
import dev.rayic.report.Voice;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.springframework.core.io.ClassPathResource;

/**
 * The messages as the desk puts them. Where a command's reader is told of an option or a file, the
 * desk's is told of a button or a sheet. The phrases are exchanged in a message before its values
 * go in, so a user's own words never change.
 */
final class DeskWording implements Wording {
  private static final String ARROW = " →";
  static final DeskWording ENGLISH = new DeskWording(Messages.ENGLISH, "advice.txt");
  static final DeskWording TURKISH = new DeskWording(Messages.TURKISH, "advice_tr.txt");

  private final Messages messages;
  private final Map<String, String> phrases;
  private final Pattern longestPhrase;
  private final Map<String, String> patterns = new ConcurrentHashMap<>();

  private DeskWording(Messages messages, String file) {
    this.messages = messages;
    this.phrases =
        Uncheck.get(() -> new ClassPathResource("messages/desk/" + file).getContentAsString(UTF_8))
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .collect(
                Collectors.toUnmodifiableMap(
                    line -> line.substring(0, line.lastIndexOf(ARROW)),
                    line ->
                        line.substring(line.lastIndexOf(ARROW) + ARROW.length())
                            .replaceFirst("^ ", "")));
    this.longestPhrase =
        Pattern.compile(
            phrases.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|")));
  }

  static Voice voice(Language language) {
    return new Voice(language, language == Language.TR ? TURKISH : ENGLISH);
  }

  /** The desk's words, by those that they replace. */
  Map<String, String> phrases() {
    return phrases;
  }

  @Override
  public String pattern(String id) {
    return patterns.computeIfAbsent(
        id,
        any ->
            longestPhrase
                .matcher(messages.pattern(id))
                .replaceAll(
                    found -> Matcher.quoteReplacement(requireNonNull(phrases.get(found.group())))));
  }
}
