package dev.rayic.ingest.market;

import dev.rayic.core.Origin;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.table.Extract;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Sheet;
import java.io.BufferedReader;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;

/** Finds rows again by their numbers, in any file that a reader gives origins in. */
public final class WrittenRows {
  private static final int SHOWN_CHARS = 600;

  private WrittenRows() {}

  /**
   * A publisher's workbook has origins with no sheet, so each of its sheets gives its row of that
   * number.
   */
  public static List<Extract> of(Origin place, FileContent content, NavigableSet<Integer> rows) {
    NumberAndDateStyle style = NumberAndDateStyle.ofOwn(place.file(), Settings.DEFAULTS);
    String head = content.hasSheets() ? "" : content.head();
    if (TcmbBulletin.recognises(head)) {
      return TcmbBulletin.extract(place, content, rows);
    }
    if (BloombergReply.recognises(head, style.edition())) {
      return List.of(BloombergReply.extract(place, content, rows));
    }
    if (JsonReplies.recognises(head)) {
      return List.of(
          new Extract(
              place,
              List.of(),
              rows.stream()
                  .flatMap(
                      row ->
                          line(content, row).stream()
                              .map(line -> new Extract.Entry(row, List.of(line))))
                  .toList(),
              false));
    }
    return Sheet.all(place.file(), content, style).stream()
        .filter(sheet -> place.sheet().isEmpty() || sheet.name().equals(place.sheet()))
        .map(sheet -> sheet.extract(rows))
        .toList();
  }

  /** A line of a text file, or the start of a very long one. */
  public static Optional<String> line(FileContent content, int number) {
    return new BufferedReader(content.reader())
        .lines()
        .skip(number - 1L)
        .findFirst()
        .map(line -> line.length() > SHOWN_CHARS ? line.substring(0, SHOWN_CHARS) + "…" : line);
  }
}
