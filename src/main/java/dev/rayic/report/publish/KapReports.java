package dev.rayic.report.publish;

import dev.rayic.period.FundPeriod;
import dev.rayic.period.Period;
import dev.rayic.report.PeriodWriter;
import dev.rayic.report.html.KapPages;
import dev.rayic.report.kap.KapReport;
import dev.rayic.report.xlsx.KapWorkbook;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes each fund's monthly portfolio report under kap/, as a page and as a workbook. */
final class KapReports implements PeriodWriter {
  /**
   * From so many funds on, a copy of each price's explanation in every page would be most of what
   * is written.
   */
  private static final int MANY_FUNDS = 200;

  private final Path folder;
  private final ReportStyle style;
  private final Optional<KapReport.Stored> stored;
  private final @Nullable KapPages pages;

  /** One reader serves all the funds, since only the closing day's prices are decoded. */
  KapReports(Path folder, PeriodReports.Source source, ReportStyle style) throws IOException {
    this.folder = folder;
    this.style = style;
    this.stored =
        source.stored().map(prices -> new KapReport.Stored(prices.get(), source.termsOfRun()));
    LocalDate closing = source.calendar().minus(source.period().to(), 0);
    RunRecord large =
        stored
            .map(KapReport.Stored::prices)
            .filter(
                prices -> source.funds().size() >= MANY_FUNDS && prices.days().contains(closing))
            .map(prices -> prices.lastRun(closing))
            .orElse(null);
    this.pages =
        style.formats().contains(ReportFormat.HTML)
            ? new KapPages(folder, style.language(), large)
            : null;
  }

  static boolean areWanted(Period period, ReportStyle style) {
    return period.month().isPresent()
        && (style.formats().contains(ReportFormat.HTML)
            || style.formats().contains(ReportFormat.XLSX));
  }

  @Override
  public void add(FundPeriod fund) throws IOException {
    KapReport report = KapReport.of(fund, stored);
    if (pages != null) {
      pages.write(report);
    }
    if (style.formats().contains(ReportFormat.XLSX)) {
      KapWorkbook.write(folder, report, style.language());
    }
  }

  @Override
  public void finish() throws IOException {
    if (pages != null) {
      pages.finish();
    }
  }
}
