package dev.rayic.report.html;

import dev.rayic.report.FundDay;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A page for each fund, under funds/. */
public final class FundPages implements ReportWriter {
  private final Pages pages;
  private final FundView view;

  /** With no {@code shared} explanations, each page is whole in itself. */
  public FundPages(
      Path folder, RunRecord run, Language language, @Nullable SharedExplanations shared)
      throws IOException {
    this.pages = new Pages(folder, run, language, shared != null);
    this.view = new FundView(new TableViews(language, shared), language);
  }

  @Override
  public void fund(FundDay fund) throws IOException {
    pages.write(
        Pages.pageOf(fund.result().fund()),
        Templates.FUND,
        fund.result().fund() + " · " + fund.result().name(),
        view.of(fund));
  }
}
