package dev.rayic.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.ingest.file.Folders;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.testing.SampleData;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InputOrderTest {
  private static final String DAY = "2026-05-25";
  private static final Folders SAMPLE =
      new Folders(Path.of("sample-data"), Path.of("config"), null);

  @Property(seed = "2", tries = 8)
  void theOrderOfRowsAndFilesChangesNothing(@ForAll long seed) {
    List<FundResult> asGiven = SampleData.inputs(DAY).run().results();
    Random random = new Random(seed);
    TestDataFolder shuffled = new TestDataFolder(DAY);
    for (String path : SAMPLE.walk("")) {
      byte[] bytes = SAMPLE.read(path);
      List<String> lines = new ArrayList<>(new String(bytes, UTF_8).lines().toList());
      if (path.endsWith(".csv") && bytes[0] > 0) {
        Collections.shuffle(lines.subList(1, lines.size()), random);
        bytes = (String.join("\n", lines) + "\n").getBytes(UTF_8);
      }
      shuffled.file(
          path.matches("(market|instruments)/.*")
              ? path.replaceFirst("/", "/" + random.nextInt(1000) + "/")
              : path,
          bytes);
    }

    assertThat(shuffled.run().results())
        .isNotEmpty()
        .noneMatch(FundResult::isBlocked)
        .map(InputOrderTest::figures)
        .isEqualTo(asGiven.stream().map(InputOrderTest::figures).toList());
  }

  private static List<Object> figures(FundResult fund) {
    Priced result = (Priced) fund;
    return List.of(
        result.totals(),
        result.classes(),
        result.lines().stream()
            .map(line -> line.instrument() + " " + line.price().amount() + " " + line.value())
            .toList());
  }
}
