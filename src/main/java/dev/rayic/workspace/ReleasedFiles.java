package dev.rayic.workspace;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Text;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Progress;
import dev.rayic.report.publish.ReportFolder;
import dev.rayic.report.publish.ReportFormat;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.DayNotice;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.ReleaseChange;
import dev.rayic.store.Outbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Keeps each day's released.csv a view of the database, and adds each change to the {@link
 * Notices}. Both are noted in the {@link Outbox}. A flag in the home folder says that there may be
 * something in it, so that nobody opens the database only to look.
 */
public record ReleasedFiles(Workspace workspace) {
  private static final String FLAG = "outbox-waiting";

  /** Whether a file or a notice may be waiting. */
  public static boolean anyWaiting(HomeFolder home) {
    return Files.exists(home.root().resolve(FLAG));
  }

  /**
   * Call it in the transaction of a run or of decisions, after they are stored. {@code what} heads
   * the notice.
   */
  public void changed(ReleaseChange change, Text what) {
    behind(change.date());
    if (change.changesFile()) {
      new Notices(workspace)
          .add(
              DayNotice.released(
                  change.date(),
                  Stream.concat(Stream.of(what), change.reasons().stream()).toList()));
    }
  }

  private void behind(LocalDate date) {
    flag(true);
    outbox().addUnwritten(date);
  }

  /** For work that replaces a day's whole folder, which for a moment has no released.csv. */
  public <T> T replacing(LocalDate date, Supplier<T> work) {
    boolean released = workspace.prices().approvals(date).required();
    if (released) {
      outbox().alone(() -> behind(date));
    }
    T done = work.get();
    if (released) {
      written(date);
    }
    requireCurrent(List.of(date));
    return done;
  }

  /**
   * Fails if a report of these days could not be renewed because someone has it open. Its day stays
   * in the outbox, so its notice waits, and the first command after it is closed writes it.
   */
  public void requireCurrent(Collection<LocalDate> dates) {
    List<LocalDate> stale = dates.stream().filter(date -> !folder(date).isCurrent()).toList();
    if (!stale.isEmpty()) {
      outbox().alone(() -> stale.forEach(this::behind));
      ReportFolder.requireCurrent(stale.stream().map(workspace.home()::reports));
    }
  }

  private ReportFolder folder(LocalDate date) {
    return new ReportFolder(workspace.home().reports(date));
  }

  /**
   * Writes all that shows the decisions of some days, oldest first, and the pages of those that are
   * {@code outdated}. The caller holds the days.
   */
  public void write(List<LocalDate> dates, Predicate<LocalDate> outdated) {
    dates.forEach(date -> Reports.writeApprovals(workspace.home(), workspace.prices(), date));
    new CorrectionFiles(workspace).refresh(dates.get(0), dates.get(dates.size() - 1));
    dates.stream().filter(outdated).forEach(this::redraw);
    dates.forEach(this::written);
    requireCurrent(dates);
  }

  /** A damaged day can still be rejected, and its notice must then go out. */
  private void redraw(LocalDate date) {
    try {
      ReportStyle.ofFolder(workspace.home().reports(date), workspace.language())
          .ifPresent(
              style ->
                  new Reports(workspace.home(), workspace.prices(), style)
                      .write(date, workspace.prices().latest(date)));
    } catch (DamagedStoreException e) {
      LoggerFactory.getLogger(ReleasedFiles.class)
          .warn("The pages of {} were left as they are", date, e);
    }
  }

  private boolean anyFallen(LocalDate date) {
    return FundHistory.ofMarket(workspace.prices()).day(date).values().stream()
        .anyMatch(fund -> fund.revisions().stream().anyMatch(fund::hasFallen));
  }

  /** A day with a report that is out of date stays in the outbox. */
  public void written(LocalDate date) {
    if (folder(date).isCurrent()) {
      outbox().written(date);
      flag(!outbox().isEmpty());
    }
  }

  /**
   * Writes what a killed command has left unwritten, or a file that was open then. A day that
   * another machine holds is left to it.
   */
  public void finishKilled() {
    List<LocalDate> dates = outbox().unwritten();
    dates.forEach(date -> workspace.ifFree(List.of(date), () -> catchUp(date)));
    flag(!outbox().isEmpty());
    requireCurrent(dates);
  }

  private void catchUp(LocalDate date) {
    if (!folder(date).isCurrent()) {
      ReportStyle style =
          ReportStyle.ofFolder(workspace.home().reports(date), workspace.language())
              .orElse(
                  new ReportStyle(Set.of(ReportFormat.CSV), workspace.language(), Progress.NONE));
      if (!folder(date).discardOutOfDate()) {
        return;
      }
      new Reports(workspace.home(), workspace.prices(), style)
          .write(date, workspace.prices().latest(date));
    }
    if (workspace.prices().approvals(date).required()) {
      write(List.of(date), this::anyFallen);
    } else {
      written(date);
    }
  }

  void flag(boolean up) {
    HomeFolder home = workspace.home();
    try {
      if (!up) {
        Files.deleteIfExists(home.root().resolve(FLAG));
      } else if (!anyWaiting(home)) {
        DurableFiles.writeWhole(home.root().resolve(FLAG), new byte[0], home.scratch());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Outbox outbox() {
    return new Outbox(workspace.database());
  }
}
