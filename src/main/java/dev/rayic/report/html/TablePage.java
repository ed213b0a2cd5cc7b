package dev.rayic.report.html;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A page of tables that is whole in itself, for a report that is not of one fund's day. */
@Shown("tables")
public record TablePage(Iterable<TableViews.TableView> tables) {
  /**
   * Only one table is in memory at a time. {@code when} follows the heading in the page's title.
   */
  @SuppressWarnings("StreamToIterable") // The template goes through it once.
  public static void write(
      Path file, Text heading, Text when, Language language, Stream<ReportTable> tables)
      throws IOException {
    TablePage page = new TablePage(tables.map(new TableViews(language)::of)::iterator);
    Pages.writeAlone(file, heading, when, language, page);
  }
}
