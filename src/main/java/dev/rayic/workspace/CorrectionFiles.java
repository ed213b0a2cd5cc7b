package dev.rayic.workspace;

import dev.rayic.correction.CorrectionRecord;
import dev.rayic.report.Language;
import dev.rayic.report.Progress;
import dev.rayic.report.publish.CorrectionReports;
import dev.rayic.report.publish.ReportFolder;
import dev.rayic.report.publish.ReportFormat;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.report.publish.Reports;
import dev.rayic.store.CorrectionLog;
import dev.rayic.store.PriceReader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the corrections' reports up to date with the database. */
public record CorrectionFiles(Workspace workspace) {
  /** Writes a correction's folder, while nobody can decide on its prices. */
  public Path write(int number) {
    CorrectionRecord record = log().read(number);
    Path folder =
        workspace.holding(
            record.assessment().days(),
            () -> CorrectionReports.write(workspace.home(), record, workspace.prices()));
    ReportFolder.requireCurrent(Stream.of(folder));
    return folder;
  }

  /** A memo says where its prices stand. The caller holds the days that were decided on or run. */
  public void refresh(LocalDate from, LocalDate to) {
    log()
        .numbers(from, to)
        .forEach(
            number ->
                CorrectionReports.write(workspace.home(), log().read(number), workspace.prices()));
  }

  /**
   * Writes the folder, and the days' reports, of each correction that was killed after it was
   * stored.
   */
  void finishKilled() {
    for (CorrectionLog.Unwritten killed : log().unwritten()) {
      CorrectionRecord record = log().read(killed.number());
      Set<LocalDate> days =
          workspace.prices().days().subSet(record.from(), true, record.to(), true);
      workspace.ifFree(
          days,
          () -> {
            // On another machine it may only have been slow.
            if (log().unwritten().contains(killed)) {
              CorrectionReports.write(workspace.home(), record, workspace.prices());
              days.forEach(date -> writeDay(date, killed));
              log().written(killed.number());
              new ReleasedFiles(workspace).requireCurrent(days);
            }
          });
    }
  }

  private void writeDay(LocalDate date, CorrectionLog.Unwritten killed) {
    Set<ReportFormat> formats =
        Arrays.stream(killed.formats().split(","))
            .map(ReportFormat::valueOf)
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(ReportFormat.class)));
    PriceReader prices = workspace.prices();
    new Reports(
            workspace.home(),
            prices,
            new ReportStyle(formats, Language.valueOf(killed.language()), Progress.NONE))
        .write(date, prices.latest(date));
  }

  private CorrectionLog log() {
    return new CorrectionLog(workspace.database());
  }
}
