package dev.rayic.report.html;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.BoardEvents;
import dev.rayic.report.table.BoardSection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The board's risk report as a page that is whole in itself. */
@Shown("board")
public record BoardPage(Text summary, boolean alarming, Iterable<Part> parts) {

  /** A table, or the words that stand in for an empty one. */
  record Part(Text name, List<TableViews.TableView> table, Text whenEmpty, boolean printsWhole) {}

  /** Only one table is rendered at a time. */
  @SuppressWarnings("StreamToIterable") // The template goes through it once.
  public static void write(
      Path file,
      Text heading,
      Text when,
      Language language,
      BoardEvents events,
      List<BoardSection> sections)
      throws IOException {
    BoardPage page =
        new BoardPage(
            events.summary(),
            events.needsAttention(),
            sections.stream().map(section -> part(section, language, events.isOfBreaches(section)))
                ::iterator);
    Pages.writeAlone(file, heading, when, language, page);
  }

  private static Part part(BoardSection section, Language language, boolean printsWhole) {
    return new Part(
        section.table().title(),
        section.table().entries().isEmpty()
            ? List.of()
            : List.of(new TableViews(language).ofSums(section.table(), section::arithmetic)),
        section.whenEmpty(),
        printsWhole);
  }
}
