package dev.rayic.report.publish;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.ParallelTasks;
import dev.rayic.report.FileNames;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.csv.CsvReports;
import dev.rayic.report.html.FundPages;
import dev.rayic.report.html.IndexPage;
import dev.rayic.report.xlsx.WorkbookReport;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Publication;
import dev.rayic.revision.Revision;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes reports. They are put together elsewhere and moved into place, so no reader sees half of
 * them, or a price that is not stored.
 */
public final class Reports {
  private static final int FEWEST_SHARED = 100;

  private interface Opener {
    ReportWriter open() throws IOException;
  }

  /** One thread's work. */
  private record Part(Opener opener, List<Revision> funds) {}

  private final HomeFolder home;
  private final PriceHistory prices;
  private final ReportStyle style;

  public Reports(HomeFolder home, PriceHistory prices, ReportStyle style) {
    this.home = home;
    this.prices = prices;
    this.style = style;
  }

  /** The latest revision of every fund run for the day. */
  public Path write(LocalDate date) {
    return write(home.reports(date), DayView.stored(prices, date), () -> {});
  }

  /** Stores a run and writes its day. On a day's first run, the two go on side by side. */
  public Path write(Publication publication, Runnable store) {
    LocalDate date = publication.run().date();
    if (prices.days().contains(date)) {
      store.run();
      return write(date);
    }
    return write(home.reports(date), DayView.first(prices, publication), store::run);
  }

  /** One revision as it was first stored, apart from the day's reports. */
  public Path write(Revision revision) {
    Path folder =
        home.reports(revision.date())
            .resolveSibling("revisions")
            .resolve(
                revision.date() + "-" + FileNames.of(revision.fund()) + "-" + revision.number());
    return write(folder, DayView.of(prices, revision), () -> {});
  }

  /** Nothing is moved into place unless {@code meanwhile} has ended well too. */
  private Path write(Path target, DayView day, ParallelTasks.Task meanwhile) {
    try {
      Path fresh = home.scratch().resolve(day.run().date() + ".new");
      DurableFiles.deleteTree(fresh);
      Files.createDirectories(fresh);
      try {
        List<Part> parts =
            style.formats().stream().flatMap(format -> parts(format, fresh, day)).toList();
        Runnable done =
            style
                .progress()
                .start(
                    text("writing reports"),
                    parts.stream().mapToInt(part -> part.funds().size()).sum());
        List<ParallelTasks.Task> tasks = new ArrayList<>(List.of(meanwhile));
        parts.forEach(part -> tasks.add(() -> draft(part, day, done)));
        ParallelTasks.run(tasks);
        replace(target, fresh, home.scratch().resolve(day.run().date() + ".old"));
      } finally {
        DurableFiles.deleteTree(fresh);
      }
      return target;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void draft(Part part, DayView day, Runnable done) throws IOException {
    try (ReportWriter writer = part.opener().open()) {
      for (Revision revision : part.funds()) {
        writer.fund(day.fund().apply(revision));
        done.run();
      }
      writer.finish(day.otherFindings());
    }
  }

  /** The funds' pages take longest, so many of them are shared between two threads. */
  private Stream<Part> parts(Format format, Path folder, DayView day) {
    List<Revision> all = List.copyOf(day.revisions());
    Opener pages = () -> new FundPages(folder, day.run(), style.language());
    int half = all.size() < FEWEST_SHARED ? 0 : all.size() / 2;
    return switch (format) {
      case CSV -> Stream.of(new Part(() -> new CsvReports(folder, day.run().date()), all));
      case XLSX ->
          Stream.of(new Part(() -> new WorkbookReport(folder, day.run(), style.language()), all));
      case HTML ->
          Stream.of(
              new Part(() -> new IndexPage(folder, day.run(), style.language()), all),
              new Part(pages, all.subList(0, half)),
              new Part(pages, all.subList(half, all.size())));
    };
  }

  private static void replace(Path target, Path fresh, Path old) throws IOException {
    DurableFiles.syncTree(fresh);
    DurableFiles.deleteTree(old);
    Path parent = Files.createDirectories(requireNonNull(target.getParent()));
    if (Files.exists(target)) {
      Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
    DurableFiles.sync(parent);
    DurableFiles.deleteTree(old);
  }
}
