package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import dev.rayic.report.Language;
import dev.rayic.report.publish.PagesZip;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.Revision;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.ReleasedFiles;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a day's reports again from the database. */
public final class WriteReports {
  private WriteReports() {}

  /** Of all funds, or of one fund's revision. It gives their folder. */
  public static Path run(
      Workspace workspace,
      LocalDate date,
      @Nullable String fund,
      @Nullable Integer number,
      ReportStyle style) {
    return workspace.holding(
        date,
        () -> {
          PriceReader prices = workspace.prices();
          List<Revision> revisions = StoredRevisions.of(prices, date, fund);
          Reports writer = new Reports(workspace.home(), prices, style);
          return fund == null
              ? new ReleasedFiles(workspace)
                  .replacing(date, () -> writer.write(date, prices.latest(date)))
              : writer.write(StoredRevisions.pick(revisions, number));
        });
  }

  /** The day's pages and workbook for one reader. It changes nothing that is stored. */
  public static InputStream zip(Workspace workspace, LocalDate date, Language language) {
    PriceReader prices = workspace.prices();
    if (prices.runIds(date).isEmpty()) {
      throw new SetupException(text("web.no-such-report", date));
    }
    return PagesZip.of(
        workspace.home(),
        workspace.home().reports(date),
        language,
        (apart, style) -> new Reports(apart, prices, style).write(date, prices.latest(date)));
  }
}
