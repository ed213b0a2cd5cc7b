package dev.rayic.report.publish;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.report.FileNames;
import dev.rayic.report.FundDay;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.csv.CsvReports;
import dev.rayic.report.html.HtmlReport;
import dev.rayic.report.xlsx.WorkbookReport;
import dev.rayic.store.Disk;
import dev.rayic.store.Home;
import dev.rayic.store.PriceReader;
import dev.rayic.store.Revision;
import dev.rayic.store.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes reports from the database. They are put together elsewhere and moved into place, so no
 * reader sees half of them.
 */
public final class Reports {
  private final Home home;
  private final PriceReader prices;
  private final ReportStyle style;

  public Reports(Home home, PriceReader prices, ReportStyle style) {
    this.home = home;
    this.prices = prices;
    this.style = style;
  }

  /** The latest revision of every fund run for the day. */
  public Path write(LocalDate date) {
    SortedMap<String, Revision> latest = prices.latest(date);
    return write(
        home.reports(date),
        date,
        latest.values(),
        prices::result,
        Revision::lastRunId,
        prices.otherFindings(date, latest.keySet()));
  }

  /** One revision as it was first stored, apart from the day's reports. */
  public Path write(Revision revision) {
    Path folder =
        home.reports(revision.date())
            .resolveSibling("revisions")
            .resolve(
                revision.date() + "-" + FileNames.of(revision.fund()) + "-" + revision.number());
    return write(
        folder,
        revision.date(),
        List.of(revision),
        prices::asFirstStored,
        Revision::runId,
        List.of());
  }

  private Path write(
      Path target,
      LocalDate date,
      Collection<Revision> revisions,
      Function<Revision, FundResult> results,
      Function<Revision, Long> riskRun,
      List<Finding> otherFindings) {
    try {
      Path fresh = home.scratch().resolve(date + ".new");
      Disk.deleteTree(fresh);
      Files.createDirectories(fresh);
      try {
        FundDay.Past past = new StoredPast(prices, date);
        Runnable done =
            style
                .progress()
                .start(text("writing reports"), revisions.size() * style.formats().size());
        Run run = prices.lastRun(date);
        Parallel.run(
            style.formats().stream()
                .<Parallel.Task>map(
                    format ->
                        () -> {
                          try (ReportWriter writer = open(format, fresh, run)) {
                            for (Revision revision : revisions) {
                              writer.fund(
                                  new FundDay(
                                      revision,
                                      results.apply(revision),
                                      prices
                                          .risk(riskRun.apply(revision), revision.fund())
                                          .orElse(null),
                                      past));
                              done.run();
                            }
                            writer.finish(otherFindings);
                          }
                        })
                .toList());
        replace(target, fresh, home.scratch().resolve(date + ".old"));
      } finally {
        Disk.deleteTree(fresh);
      }
      return target;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ReportWriter open(Format format, Path folder, Run run) throws IOException {
    return switch (format) {
      case CSV -> new CsvReports(folder, run.date());
      case HTML -> new HtmlReport(folder, run, style.language());
      case XLSX -> new WorkbookReport(folder, run, style.language());
    };
  }

  private static void replace(Path target, Path fresh, Path old) throws IOException {
    try (Stream<Path> written = Files.walk(fresh)) {
      for (Path path : written.toList()) {
        Disk.sync(path);
      }
    }
    Disk.deleteTree(old);
    Path parent = Files.createDirectories(requireNonNull(target.getParent()));
    if (Files.exists(target)) {
      Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
    Disk.sync(parent);
    Disk.deleteTree(old);
  }
}
