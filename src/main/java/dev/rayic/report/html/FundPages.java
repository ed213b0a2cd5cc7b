package dev.rayic.report.html;

import dev.rayic.report.FundDay;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;

/** A page for each fund, under funds/. */
public final class FundPages implements ReportWriter {
  private final Pages pages;
  private final FundView view;

  public FundPages(Path folder, RunRecord run, Language language) throws IOException {
    this.pages = new Pages(folder, run, language);
    this.view = new FundView(pages.tables(), language);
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
