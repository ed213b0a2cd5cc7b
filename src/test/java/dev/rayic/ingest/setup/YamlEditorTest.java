package dev.rayic.ingest.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlEditorTest {
  private static final String FILE =
      """
      # Fonlar 🙂
      funds:
        AAA: &base
          name: Bir # ilk
          fees: &fees {management-pct: 2.9, board-fee: true}
          # sonra
        BBB:
          <<: *base
          name: İki
        CCC: {fees: *fees, traits: [a, b]}
      """;

  private static YamlEditor editor(String text) {
    return YamlEditor.of("funds.yml", text.getBytes(UTF_8));
  }

  private static String written(YamlEditor editor) {
    return new String(editor.bytes(), UTF_8);
  }

  private static List<String> at(String path) {
    return List.of(path.split("\\."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      a: 1 # c~b: 2~ ¦ A ¦ a: 5 # c~b: 2~
      a: # c~b: 2 ¦ a.x ¦ '# c~a:~  x: 5~b: 2'
      a: {x: 1} # c ¦ a.y ¦ a: {x: 1, y: 5} # c
      a:~  x: 1 # c~    # d~# e~ ¦ a.y.z ¦ a:~  x: 1 # c~    # d~  y:~    z: 5~# e~
      a:~- x: 1~- x: 2~ ¦ a.1.y ¦ a:~- x: 1~- x: 2~  y: 5~
      a:~  - 1~b: 2 ¦ a.1 ¦ a:~  - 1~  - 5~b: 2
      a: |~  one~  two~b: 2 ¦ a ¦ a: 5~b: 2
      a:~  x: "#1" # c~b: 2 ¦ a ¦ a: 5 # c~b: 2
      '# only~' ¦ a.b ¦ '# only~a:~  b: 5~'
      a: &x 1~b: *x~c: *x ¦ a ¦ a: 5~b: &x 1~c: *x
      """)
  void aValueIsSetAndTheRestStays(String before, String path, String after) {
    assertThat(written(editor(before.replace('~', '\n')).set(at(path), 5)))
        .isEqualTo(after.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      a:~  x: 1 # c~  y: 2~ ¦ a.x ¦ a:~  # c~  y: 2~
      a: {x: 1, y: 2} ¦ a.x ¦ a: {y: 2}
      a: {x: 1, y: 2} ¦ a.y ¦ a: {x: 1}
      a: [1,] ¦ a.0 ¦ a: []
      a:~- x: 1~  y: 2~- z: 3~ ¦ a.0.x ¦ a:~- y: 2~- z: 3~
      a:~- x: 1~  y: 2~- z: 3~ ¦ a.0 ¦ a:~- z: 3~
      a: 1 ¦ b.c ¦ a: 1
      """)
  void aValueIsRemovedAndItsCommentStays(String before, String path, String after) {
    assertThat(written(editor(before.replace('~', '\n')).remove(at(path))))
        .isEqualTo(after.replace('~', '\n'));
  }

  /** SnakeYAML's loader, which guesses types, is the judge. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "no",
        "1e3",
        "a: b",
        "#x",
        "*x",
        "&x",
        "007",
        "bir\niki",
        "a, b]",
        "<<",
        "~",
        " z ",
        "'\"",
        "2026-05-22",
        "%5",
        "- x",
        "!!x y",
        "a #b",
        "\u2028",
        "Şişe 🙂"
      })
  void usersTextStaysText(String words) {
    YamlEditor edited =
        editor("a:\n  x: y\nb: {x: y}\n")
            .set(List.of("a", words), words)
            .set(List.of("b", words), words)
            .add(at("c"), words)
            .set(at("a.x"), words);
    assertThat(new org.yaml.snakeyaml.Yaml().<Object>load(written(edited)))
        .isEqualTo(
            Map.of(
                "a",
                Map.of("x", words, words, words),
                "b",
                Map.of("x", "y", words, words),
                "c",
                List.of(words)));
  }

  @Test
  void aChangeReachesNoOtherEntryThroughAnAnchor() {
    for (String fund : List.of("AAA", "BBB", "CCC")) {
      List<String> fee = at("funds." + fund + ".fees.management-pct");
      for (YamlEditor edited :
          List.of(
              editor(FILE).set(fee, new BigDecimal("1.5")),
              editor(FILE).remove(fee),
              editor(FILE).remove(fee.subList(0, 3)),
              editor(FILE).remove(fee.subList(0, 2)))) {
        Yaml funds = Yaml.read("funds.yml", edited.bytes()).get("funds");
        for (String other : List.of("AAA", "BBB", "CCC")) {
          assertThat(funds.get(other).get("fees").get("management-pct").words("").equals("2.9"))
              .as(written(edited))
              .isEqualTo(!other.equals(fund));
        }
        assertThat(written(edited)).contains("# Fonlar 🙂", "# ilk", "# sonra");
      }
    }
  }

  @Test
  void aMergedValueIsOverriddenInPlace() {
    assertThat(written(editor(FILE).set(at("funds.bbb.fees.board-fee"), false)))
        .isEqualTo(
            FILE.replace(
                "İki\n", "İki\n    fees:\n      management-pct: 2.9\n      board-fee: false\n"));
  }

  @Test
  void aWindowsFileStaysOne() {
    assertThat(
            written(
                editor("\uFEFFa: 1\r\n")
                    .add(at("a"), LocalDate.of(2026, 5, 22))
                    .set(at("b"), true)))
        .isEqualTo("\uFEFFa: [1, 2026-05-22]\r\nb: true\r\n");
  }

  @Test
  void whatCannotBeChangedSafelyIsRefused() {
    assertThatThrownBy(() -> editor("a: [")).hasMessageContaining("not valid YAML");
    assertThatThrownBy(() -> editor("a: &x {b: *x}")).hasMessageContaining("20 deep");
    assertThatThrownBy(() -> editor("a: [b: 1]").set(at("a.0.c"), 2))
        .hasMessageContaining("cannot change safely");
  }
}
