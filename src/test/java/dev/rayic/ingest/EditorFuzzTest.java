package dev.rayic.ingest;

import static dev.rayic.testing.Fuzzing.damage;
import static dev.rayic.testing.Fuzzing.eachOccurs;
import static dev.rayic.testing.Fuzzing.oneOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.YamlEditor;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.TableEditor;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** The desk changes a damaged file as it was asked to, or refuses. */
class EditorFuzzTest {
  private static final String YAML =
      """
      funds: # all
        A: &base
          name: "Bir"
          fees: &fees {management-pct: 2.9}
          traits:
            - a
        B:
          <<: *base
          name: |
            İki
        C: {fees: *fees, traits: [a, b]}
      """;
  private static final List<String> PLACES =
      List.of(
          "A.name",
          "A.fees.management-pct",
          "B.name",
          "B.fees.board-fee",
          "C.fees.management-pct",
          "D.name");
  private static final String TABLE =
      "Kararlar\r\nKıymet;Fiyat;Not\r\nA;1,5;\"iki\r\nsatır\"\r\nB;2;\r\n";

  @Property(tries = 500, seed = "9")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void aValueIsSetInYaml(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> at = List.of(("funds." + oneOf(PLACES, random)).split("\\.", -1));
    byte[] edited;
    try {
      edited =
          YamlEditor.of("funds.yml", damage(YAML.getBytes(UTF_8), random))
              .set(at, "new: 1")
              .bytes();
    } catch (Refusal | SetupException refused) {
      eachOccurs("refused", "refused", "changed");
      return;
    }
    assertThat(YamlEditor.of("funds.yml", edited).get(at).map(Object::toString)).contains("new: 1");
    eachOccurs("changed", "refused", "changed");
  }

  @Property(tries = 500, seed = "10")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void aRowIsAddedToATable(@ForAll long seed) {
    byte[] edited;
    int rows;
    try {
      TableEditor editor = editor(damage(TABLE.getBytes(UTF_8), new Random(seed)));
      rows = editor.rows();
      edited = editor.adding(Map.of("instrument", "NEW", "price", "3"));
    } catch (Refusal refused) {
      eachOccurs("refused", "refused", "changed");
      return;
    }
    assertThat(editor(edited).rows()).isEqualTo(rows + 1);
    assertThat(new String(edited, UTF_8)).containsOnlyOnce("NEW");
    eachOccurs("changed", "refused", "changed");
  }

  private static TableEditor editor(byte[] bytes) {
    return new TableEditor(
        "t.csv", bytes, Settings.DEFAULTS, Layout.of(Columns.INSTRUMENT, Columns.PRICE));
  }
}
