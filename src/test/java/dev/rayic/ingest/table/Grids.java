package dev.rayic.ingest.table;

import dev.rayic.core.Edition;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.FileContent;
import java.util.ArrayList;
import java.util.List;

/** Shows what the readers of workbooks give. */
final class Grids {
  private Grids() {}

  static List<Grid> sheets(byte[] bytes, Edition edition) {
    return Workbooks.sheets(new FileContent(bytes), style(edition));
  }

  static NumberAndDateStyle style(Edition edition) {
    return new NumberAndDateStyle(
        null, null, null, "TLREF", false, edition, InputMappings.of(Settings.DEFAULTS));
  }

  static Grid first(byte[] bytes) {
    return sheets(bytes, Edition.LATEST).get(0);
  }

  /**
   * Each row as "2: A|#5", where # marks a number, d a date, % a percentage and ^ a merged cell.
   */
  static List<String> rows(Grid grid) {
    List<String> rows = new ArrayList<>();
    grid.scan(
        grid.layout()
            .unmerging(
                (number, cells) ->
                    rows.add(
                        number
                            + ": "
                            + String.join("|", cells)
                                .replace(Grid.TYPED, '#')
                                .replace(Grid.AS_DATE, 'd')
                                .replace(Grid.AS_PERCENT, '%')
                                .replace(Grid.MERGED, '^'))));
    return rows;
  }

  static List<String> rows(byte[] bytes) {
    return rows(first(bytes));
  }
}
