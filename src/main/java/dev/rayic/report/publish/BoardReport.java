package dev.rayic.report.publish;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.FundRisk;
import dev.rayic.report.PeriodWriter;
import dev.rayic.report.html.BoardPage;
import dev.rayic.report.table.BoardEvents;
import dev.rayic.report.table.BoardMeasures;
import dev.rayic.report.table.BoardSection;
import dev.rayic.report.xlsx.TableWorkbook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the board's risk report of Guide 7.1.1(ç). It keeps a few rows of each fund until the end.
 */
final class BoardReport implements PeriodWriter {

  private final Path folder;
  private final PeriodReports.Source source;
  private final ReportStyle style;
  private final BoardMeasures measures = new BoardMeasures();
  private final BoardEvents events = new BoardEvents();

  BoardReport(Path folder, PeriodReports.Source source, ReportStyle style) {
    this.folder = folder;
    this.source = source;
    this.style = style;
  }

  @Override
  public void add(FundPeriod fund) {
    FundRisk risk =
        new FundRisk(
            fund.period(), fund.days(), source.risks().apply(Names.key(fund.fund().code())));
    measures.add(risk);
    events.add(risk, fund.caveat());
  }

  @Override
  public void finish() throws IOException {
    List<BoardSection> sections =
        Stream.concat(measures.sections().stream(), events.sections().stream()).toList();
    Text when = text("{0} – {1}", source.period().from(), source.period().to());
    if (style.formats().contains(ReportFormat.HTML)) {
      BoardPage.write(
          folder.resolve("board.html"),
          text("board.title"),
          when,
          style.language(),
          events,
          sections);
    }
    if (style.formats().contains(ReportFormat.XLSX)) {
      try (TableWorkbook book =
          new TableWorkbook(folder.resolve("board.xlsx"), when, style.language())) {
        for (BoardSection section : sections) {
          book.add(null, section.table());
        }
        book.finish();
      }
    }
  }
}
