package dev.rayic.report.publish;

import static dev.rayic.core.Text.text;

import dev.rayic.check.EarlierTerms;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.fund.Fund;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.Period;
import dev.rayic.period.RiskTally;
import dev.rayic.report.PeriodWriter;
import dev.rayic.report.csv.PeriodCsv;
import dev.rayic.report.html.PeriodPages;
import dev.rayic.report.xlsx.PeriodWorkbook;
import dev.rayic.revision.PriceHistory;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/**
 * Writes the folder of a period. It is put together elsewhere and moved into place, so no reader
 * sees half of it.
 */
public final class PeriodReports {

  /**
   * What a period's reports are made from, beside each fund's figures.
   *
   * @param stored gives a reader that has kept nothing yet; it is empty if no day has ever been run
   * @param funds in the order of their codes
   */
  public record Source(
      Period period,
      BusinessCalendar calendar,
      List<Fund> funds,
      Optional<Supplier<PriceHistory>> stored,
      LongFunction<EarlierTerms> termsOfRun,
      Function<String, RiskTally> risks) {}

  private static final String DRAFT = "period";

  private final HomeFolder home;
  private final Source source;
  private final ReportStyle style;

  public PeriodReports(HomeFolder home, Source source, ReportStyle style) {
    this.home = home;
    this.source = source;
    this.style = style.at(folder(home, source.period()));
  }

  public static Path folder(HomeFolder home, Period period) {
    return home.periods().resolve(period.name());
  }

  /** Only one fund's figures are in memory at a time. */
  public Path write(PeriodStamp stamp, Function<Fund, FundPeriod> figures) {
    Path target = folder(home, source.period());
    try {
      Path fresh = Files.createTempDirectory(Files.createDirectories(home.scratch()), DRAFT);
      removeAbandoned();
      Path drafts = Files.createDirectory(fresh.resolve("new"));
      try {
        draft(drafts, figures);
        stamp.write(drafts);
        new ReportFolder(target).replace(drafts);
        ReportFolder.requireCurrent(Stream.of(target));
      } finally {
        DurableFiles.deleteTree(fresh);
      }
      return target;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void draft(Path folder, Function<Fund, FundPeriod> figures) throws IOException {
    List<PeriodWriter> writers = new ArrayList<>();
    try {
      open(folder, writers);
      Runnable done = style.progress().start(text("report.writing-reports"), source.funds().size());
      for (Fund fund : source.funds()) {
        FundPeriod measured = figures.apply(fund);
        for (PeriodWriter writer : writers) {
          writer.add(measured);
        }
        done.run();
      }
      for (PeriodWriter writer : writers) {
        writer.finish();
      }
    } finally {
      IOUtils.close(writers.toArray(Closeable[]::new));
    }
  }

  private void open(Path folder, List<PeriodWriter> writers) throws IOException {
    if (style.formats().contains(ReportFormat.CSV)) {
      writers.add(new PeriodCsv(folder));
    }
    if (style.formats().contains(ReportFormat.HTML)) {
      writers.add(
          new PeriodPages(folder, source.period(), source.funds().size(), style.language()));
    }
    if (style.formats().contains(ReportFormat.XLSX)) {
      writers.add(new PeriodWorkbook(folder, source.period(), style.language()));
    }
    if (!Set.of(ReportFormat.CSV).containsAll(style.formats())) {
      writers.add(new BoardReport(folder, source, style));
    }
    if (KapReports.areWanted(source.period(), style)) {
      writers.add(new KapReports(folder, source, style));
    }
  }

  /**
   * The drafts of a killed command, since a home with no database is never pruned. Another machine
   * may be writing what is newer than a day.
   */
  private void removeAbandoned() throws IOException {
    long dayAgo = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(home.scratch(), DRAFT + "*")) {
      for (Path draft : drafts) {
        if (draft.toFile().lastModified() < dayAgo) {
          DurableFiles.deleteTree(draft);
        }
      }
    }
  }
}
