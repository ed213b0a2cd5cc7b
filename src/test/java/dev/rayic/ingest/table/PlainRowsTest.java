package dev.rayic.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Edition;
import dev.rayic.ingest.file.FileContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlainRowsTest {
  private static final List<String> PIECES =
      List.of(";", "\t", "\n", "\r", "\r\n", " ", "a", "a", "12", "ş", "\uFEFFb");

  @Property(tries = 2000, seed = "1")
  void cutsAsCommonsCsvDoes(@ForAll long seed) {
    Random random = new Random(seed);
    FileContent content =
        new FileContent(
            ("x"
                    + random
                        .ints(random.nextInt(30), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining())
                    + ";\tx")
                .getBytes(UTF_8));
    List<Grid> grids = CsvGrid.candidates(content, Edition.LATEST);
    assertThat(grids).hasSize(2);
    for (Grid grid : grids) {
      List<String> plain = new ArrayList<>();
      List<String> parsed = new ArrayList<>();
      grid.scan((number, cells) -> plain.add(number + String.join("|", cells)));
      grid.scanHead((number, cells) -> parsed.add(number + String.join("|", cells)));
      assertThat(content.isPlain()).isTrue();
      assertThat(plain).isNotEmpty().isEqualTo(parsed);
    }
  }
}
