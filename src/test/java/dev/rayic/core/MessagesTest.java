package dev.rayic.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.Sha256;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static final Pattern USE =
      Pattern.compile("\\btext\\(\\s*\"((?:\\\\.|[^\"\\\\])*+)\"|\\{\\{#t}}(.*?)\\{\\{/t}}");

  private static Set<String> ids(Messages language) {
    return Messages.AREAS.stream()
        .flatMap(area -> keys(language, area).stream().map(key -> area + "." + key))
        .collect(toSet());
  }

  /** From the file itself, since a bundle would fill its gaps from the English. */
  private static Set<String> keys(Messages language, String area) {
    Properties file = new Properties();
    try (Reader in =
        Files.newBufferedReader(
            Path.of(
                "src/main/resources/messages",
                area + (language == Messages.TURKISH ? "_tr" : "") + ".properties"))) {
      file.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.stringPropertyNames();
  }

  @Test
  void theSourceUsesEveryMessageAndHasNoWordsOfItsOwn() throws IOException {
    Set<String> used = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*\\.(java|mustache)")).toList()) {
        USE.matcher(Files.readString(file))
            .results()
            .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
            .filter(id -> id.replaceAll(":[a-z]+}", "}").matches(".*([A-Za-z]|}%).*"))
            .forEach(used::add);
      }
    }
    assertThat(used)
        .containsExactlyInAnyOrderElementsOf(
            ids(Messages.ENGLISH).stream().filter(id -> !id.startsWith("retired.")).toList());
  }

  @Test
  void bothLanguagesHaveEveryMessageWithEveryValue() {
    assertThat(ids(Messages.TURKISH)).containsExactlyInAnyOrderElementsOf(ids(Messages.ENGLISH));
    ids(Messages.ENGLISH)
        .forEach(
            id ->
                assertThat(places(Messages.TURKISH.pattern(id)))
                    .as(id)
                    .isEqualTo(places(Messages.ENGLISH.pattern(id))));
  }

  private static Set<String> places(String pattern) {
    return Pattern.compile("\\{\\d")
        .matcher(pattern)
        .results()
        .map(MatchResult::group)
        .collect(toSet());
  }

  /**
   * The file has the first eight digits of the SHA-256 of each sentence that a release could store.
   */
  @Test
  void everySentenceThatAReleaseStoredStillHasItsTurkish() throws IOException {
    assertThat(
            ids(Messages.ENGLISH).stream()
                .map(id -> Sha256.of(Messages.ENGLISH.pattern(id).getBytes(UTF_8)).substring(0, 8)))
        .as("When you reword a finding or a step, move its old wording to the bundle \"retired\".")
        .containsAll(Files.readAllLines(Path.of("src/test/resources/stored/sentences.txt")));
  }

  @Test
  void aStoredSentenceFindsItsIdAndAnUnknownOneIsShownAsStored() {
    assertThat(Messages.idOf("Column {0}: {1}")).isEqualTo("table.column-problem");
    Text unknown = new Text(Messages.idOf("From elsewhere. It has {0}."), List.of("this"));
    assertThat(unknown.render(Messages.TURKISH, Object::toString))
        .isEqualTo("From elsewhere. It has this.");
  }
}
