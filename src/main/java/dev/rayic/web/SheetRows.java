package dev.rayic.web;

import dev.rayic.ingest.table.Extract;
import dev.rayic.ingest.table.Sheet;
import java.util.List;
import java.util.stream.IntStream;

/** The first rows of a sheet, shown beside a question about it. */
record SheetRows(String place, List<Extract.Entry> rows) {
  private static final int ROWS = 15;
  private static final int COLUMNS = 40;

  static SheetRows of(Sheet sheet) {
    List<Extract.Entry> top = sheet.top().stream().limit(ROWS).toList();
    int width = Math.min(COLUMNS, top.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    return new SheetRows(
        sheet.origin().place(),
        top.stream()
            .map(
                row ->
                    new Extract.Entry(
                        row.row(),
                        IntStream.range(0, width)
                            .mapToObj(at -> at < row.cells().size() ? row.cells().get(at) : "")
                            .toList()))
            .toList());
  }
}
