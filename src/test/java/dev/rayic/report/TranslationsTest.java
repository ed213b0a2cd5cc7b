package dev.rayic.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationsTest {
  private static final Pattern TEMPLATE =
      Pattern.compile("\\btext\\(\\s*\"((?:\\\\.|[^\"\\\\])*+)\"");

  @Test
  void everySentenceInTheSourceHasItsTurkishAndNoOtherHas() throws IOException {
    Set<String> templates = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        TEMPLATE
            .matcher(Files.readString(file))
            .results()
            .map(found -> found.group(1).replace("\\\"", "\""))
            .filter(template -> template.matches(".*([A-Za-z]|}%).*"))
            .forEach(templates::add);
      }
    }
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/html"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("\\{\\{#t}}(.*?)\\{\\{/t}}")
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> templates.add(found.group(1)));
      }
    }
    assertThat(Translations.TURKISH.keySet()).containsExactlyInAnyOrderElementsOf(templates);
  }

  @Test
  void aTranslationShowsEveryValue() {
    Translations.TURKISH
        .keySet()
        .forEach(
            english ->
                assertThat(places(Translations.turkish(english)))
                    .as(english)
                    .isEqualTo(places(english)));
  }

  private static Set<String> places(String template) {
    return Pattern.compile("\\{\\d}")
        .matcher(template)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1234567.89|1,234,567.89|1.234.567,89",
        "-123456|-123,456|-123.456",
        "0.000125|0.000125|0,000125",
        "-999.5|-999.5|-999,5"
      })
  void eachLanguageHasItsNumbers(BigDecimal number, String english, String turkish) {
    assertThat(Language.EN.number(number)).isEqualTo(english);
    assertThat(Language.TR.number(number)).isEqualTo(turkish);
  }
}
