package dev.rayic.report.html;

import dev.rayic.core.Finding;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.ReportSection;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page for each fund, under funds/. */
public final class FundPages implements ReportWriter {
  private final Path folder;
  private final RunRecord run;
  private final Language language;
  private final List<ReportSection> sections;
  private final @Nullable SharedExplanations shared;

  /** Unless they share the prices' explanations, each page is whole in itself. */
  public FundPages(
      Path folder,
      RunRecord run,
      Language language,
      List<ReportSection> sections,
      boolean shareExplanations)
      throws IOException {
    this.sections = sections;
    this.folder = folder;
    this.run = run;
    this.language = language;
    this.shared = shareExplanations ? new SharedExplanations(folder, run, language) : null;
  }

  @Override
  public Drafter drafter() throws IOException {
    Pages pages = new Pages(folder, run, language, shared != null);
    TableViews tables = new TableViews(language, shared);
    return fund -> {
      FundView view = FundView.of(fund, tables, sections);
      pages.write(Pages.pageOf(fund.result().fund()), view.heading(), view);
    };
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    if (shared != null) {
      shared.write();
    }
  }
}
