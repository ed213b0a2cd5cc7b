package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.kap.KapReport;
import dev.rayic.report.kap.KapSection;
import dev.rayic.report.table.PageCell;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes each fund's monthly portfolio report as a page. It serves one thread. */
public final class KapPages {
  @Shown("kap")
  record View(List<String> caveat, List<SectionView> sections) {}

  /** The words in the reader's language, with KAP's own beside them if they differ. */
  record Words(String said, @Nullable String original) {}

  record SectionView(
      String id, Words title, int width, List<Heading> headings, List<RowView> rows) {}

  record Heading(String style, Words words) {}

  /** All but the role is HTML, since a market has millions of cells. */
  record RowView(String role, int span, String first, String others, @Nullable String why) {}

  private final Path folder;
  private final Language language;
  private final TableViews tables;
  private final @Nullable SharedExplanations shared;

  /**
   * With the run of a large market's closing day, each price is explained once, and the pages link
   * to that.
   */
  public KapPages(Path folder, Language language, @Nullable RunRecord large) throws IOException {
    this.folder = folder;
    this.language = language;
    this.shared = large == null ? null : new SharedExplanations(folder, large, language);
    this.tables = new TableViews(language, shared);
  }

  public void write(KapReport report) throws IOException {
    View view =
        new View(
            Stream.ofNullable(report.caveat()).map(language::say).toList(),
            Stream.concat(report.sections().stream(), Stream.of(report.gaps()))
                .map(this::view)
                .toList());
    String month = report.monthName(language);
    Files.write(
        report.file(folder, ".html"),
        Templates.html(
                new Pages.Frame(Names.label(language), report.heading(), month, month, false, view),
                language)
            .getBytes(UTF_8));
  }

  public void finish() throws IOException {
    if (shared != null) {
      shared.write();
    }
  }

  private SectionView view(KapSection section) {
    boolean published = !section.number().isEmpty();
    Words title =
        published
            ? words(text("{0}-{1}", section.number(), section.title()))
            : new Words(language.say(section.title()), null);
    List<Heading> headings =
        IntStream.range(0, section.headings().size())
            .mapToObj(
                column ->
                    new Heading(
                        section.rows().stream()
                                .anyMatch(
                                    row ->
                                        column < row.cells().size()
                                            && row.cells().get(column) instanceof BigDecimal)
                            ? "n"
                            : "c",
                        published
                            ? words(section.headings().get(column))
                            : new Words(language.say(section.headings().get(column)), null)))
            .toList();
    return new SectionView(
        published ? section.number() : "gaps",
        title,
        section.width(),
        headings,
        section.rows().stream().map(row -> view(row, section.width())).toList());
  }

  private Words words(Text heading) {
    return new Words(language.say(heading), KapSection.original(heading, language).orElse(null));
  }

  private RowView view(KapSection.Row row, int width) {
    Object first = row.cells().get(0);
    String beside =
        first instanceof Text name && row.role() != KapSection.Role.REMARK
            ? KapSection.original(name, language)
                .map(words -> " <i lang=tr>" + Templates.escape(words) + "</i>")
                .orElse("")
            : "";
    StringBuilder others = new StringBuilder(256);
    for (Object cell : row.cells().subList(1, row.cells().size())) {
      others
          .append(
              cell == null || cell instanceof BigDecimal
                  ? "<td>"
                  : cell instanceof LocalDate
                      ? "<td class=c>"
                      : cell.equals(KapReport.INCOMPLETE) ? "<td class=lacks>" : "<td class=w>")
          .append(shown(cell));
    }
    StringBuilder why =
        new StringBuilder(row.line() == null ? "" : tables.explanations().explained(row.line()));
    row.steps()
        .forEach(
            step ->
                why.append("<p>")
                    .append(Templates.escape(language.say(step, Explanations.STEP_DECIMALS))));
    return new RowView(
        Names.label(row.role()),
        row.cells().size() == 1 ? width : 1,
        shown(first) + beside,
        others.toString(),
        why.isEmpty() ? null : why.toString());
  }

  private String shown(@Nullable Object cell) {
    return Templates.escape(
        cell instanceof BigDecimal number
            ? language.number(number)
            : new PageCell(language, ReportTable.Shape.WORDS).format(cell));
  }
}
