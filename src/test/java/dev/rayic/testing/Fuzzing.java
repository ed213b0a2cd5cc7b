package dev.rayic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.report.Language;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.statistics.Statistics;

/** Damages files as slips of the hand and broken copies do. */
public final class Fuzzing {
  private static final List<String> SCRAPS =
      List.of(
          "",
          ",",
          ";",
          "|",
          "\"",
          "\n",
          "-",
          "0",
          "-1",
          "1e19",
          "1e-19",
          "9999999999",
          "1.250",
          "%",
          "#N/A",
          "\0",
          "\uFFFF",
          "{0}",
          "[",
          "&a",
          "*a",
          "<",
          "2199-12-31",
          "1900-01-01",
          "2026-05-22",
          "9999M",
          "1D",
          "İ");

  private Fuzzing() {}

  public static <T> T oneOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  public static String scrap(Random random) {
    return oneOf(SCRAPS, random);
  }

  public static byte[] damage(byte[] bytes, Random random) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = from + 1;
      if (random.nextBoolean()) {
        // A whole cell gets past the readers more often, and reaches the rules.
        for (; from > 0 && ",;|\n".indexOf(text.charAt(from - 1)) < 0; from--) {}
        for (to = from; to < text.length() && ",;|\n".indexOf(text.charAt(to)) < 0; to++) {}
      }
      String scrap =
          random.nextInt(5) == 0
              ? String.valueOf((char) random.nextInt(256))
              : new String(scrap(random).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
      text = text.substring(0, from) + scrap + (random.nextInt(20) == 0 ? "" : text.substring(to));
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Fails the property unless its tries, between them, come to every one of the outcomes. */
  public static void eachOccurs(String outcome, String... outcomes) {
    Statistics.collect(outcome);
    Statistics.coverage(
        tries -> Stream.of(outcomes).forEach(each -> tries.check(each).count(count -> count > 0)));
  }

  /** A fund is blocked just when a finding says so, and every finding is a sentence. */
  public static void assertFaultsAreNamed(FundResult result) {
    assertThat(result.isBlocked()).isEqualTo(Finding.anyBlocks(result.findings()));
    assertThat(result.findings())
        .allSatisfy(
            finding ->
                assertThat(Language.TR.say(finding.placed()))
                    .isNotBlank()
                    .doesNotContain("Exception"));
  }
}
