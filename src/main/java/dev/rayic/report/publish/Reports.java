package dev.rayic.report.publish;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.ParallelTasks;
import dev.rayic.report.FileNames;
import dev.rayic.report.Language;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.csv.CsvReports;
import dev.rayic.report.csv.PriceFiles;
import dev.rayic.report.html.FundPages;
import dev.rayic.report.html.IndexPage;
import dev.rayic.report.table.ReportSection;
import dev.rayic.report.table.ReportSections;
import dev.rayic.report.xlsx.WorkbookReport;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.Standing;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/**
 * Writes reports. They are put together elsewhere and moved into place, so no reader sees half of
 * them, or a price that is not stored.
 */
public final class Reports {

  /** Up to so many funds, each page has its own explanations, so that it can be sent on alone. */
  private static final int MOST_FUNDS_WITH_WHOLE_PAGES = 25;

  private final HomeFolder home;
  private final PriceHistory prices;
  private final ReportStyle style;
  private final List<ReportSection> sections;

  public Reports(HomeFolder home, PriceHistory prices, ReportStyle style) {
    this(home, prices, style, ReportSections.ALL);
  }

  Reports(HomeFolder home, PriceHistory prices, ReportStyle style, List<ReportSection> sections) {
    this.sections = sections;
    this.home = home;
    this.prices = prices;
    this.style = style;
  }

  /**
   * {@code latest} is the latest revision of every fund run for the day. A file that is open
   * elsewhere is left, and {@link ReportFolder} names it.
   */
  public Path write(LocalDate date, SortedMap<String, Revision> latest) {
    return write(home.reports(date), DayView.stored(prices, date, latest));
  }

  /** One revision as it was first stored, apart from the day's reports. */
  public Path write(Revision revision) {
    Path folder =
        home.reports(revision.date())
            .resolveSibling("revisions")
            .resolve(
                revision.date() + "-" + FileNames.of(revision.fund()) + "-" + revision.number());
    write(folder, DayView.of(prices, revision));
    ReportFolder.requireCurrent(Stream.of(folder));
    return folder;
  }

  private Path write(Path target, DayView day) {
    try {
      Path fresh = home.scratch().resolve(day.run().date() + ".new");
      DurableFiles.deleteTree(fresh);
      Files.createDirectories(fresh);
      try {
        BackgroundTask<Map<String, byte[]>> priceFiles =
            new BackgroundTask<>(() -> priceFiles(day));
        BackgroundTask.start(List.of(priceFiles));
        draft(fresh, day, style.at(target));
        for (Map.Entry<String, byte[]> file : priceFiles.get().entrySet()) {
          Files.write(fresh.resolve(file.getKey()), file.getValue());
        }
        new ReportFolder(target).replace(fresh);
      } finally {
        DurableFiles.deleteTree(fresh);
      }
      return target;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file of released prices is written whatever the formats, so that it never goes missing. */
  private Map<String, byte[]> priceFiles(DayView day) {
    if (prices.approvals(day.run().date()).required()) {
      return PriceFiles.of(day.revisions(), day.history(), day.releasable());
    }
    return style.formats().contains(ReportFormat.CSV)
        ? PriceFiles.withoutApproval(day.revisions())
        : Map.of();
  }

  /** The two files that show every decision. Each is replaced in one step. */
  public static void writeApprovals(HomeFolder home, PriceHistory prices, LocalDate date) {
    try {
      for (Map.Entry<String, byte[]> file : approvalFiles(prices, date).entrySet()) {
        new ReportFolder(home.reports(date))
            .write(file.getKey(), out -> out.write(file.getValue()), home.scratch());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** released.csv, as the database now has the day. */
  public static byte[] released(PriceHistory prices, LocalDate date) {
    return requireNonNull(approvalFiles(prices, date).get(PriceFiles.RELEASED));
  }

  private static Map<String, byte[]> approvalFiles(PriceHistory prices, LocalDate date) {
    FundHistory history = FundHistory.ofMarket(prices);
    List<Revision> latest = history.day(date).values().stream().map(Standing::latest).toList();
    return PriceFiles.of(latest, history, any -> true);
  }

  private void draft(Path folder, DayView day, ReportStyle style) throws IOException {
    List<ReportWriter> writers = new ArrayList<>();
    try {
      for (ReportFormat format : style.formats()) {
        open(format, style.language(), folder, day, writers);
      }
      new FundFeed(day, writers, style.progress()).run();
      List<Finding> others = day.otherFindings().get();
      ParallelTasks.run(
          writers.stream().<ParallelTasks.Task>map(writer -> () -> writer.finish(others)).toList());
    } finally {
      IOUtils.close(writers.toArray(Closeable[]::new));
    }
  }

  private void open(
      ReportFormat format, Language language, Path folder, DayView day, List<ReportWriter> writers)
      throws IOException {
    RunRecord run = day.run();
    switch (format) {
      case CSV -> writers.add(new CsvReports(folder, run.date(), sections));
      case XLSX -> writers.add(new WorkbookReport(folder, run, language, sections));
      case HTML -> {
        writers.add(new IndexPage(folder, run, language));
        writers.add(
            new FundPages(
                folder,
                run,
                language,
                sections,
                day.revisions().size() > MOST_FUNDS_WITH_WHOLE_PAGES));
      }
    }
  }
}
