package dev.rayic.app.period;

import static java.util.Comparator.comparing;

import dev.rayic.core.Setting;
import dev.rayic.io.HomeFolder;
import dev.rayic.period.Period;
import dev.rayic.report.publish.PeriodReports;
import dev.rayic.report.publish.PeriodStamp;
import dev.rayic.report.publish.ReportFolder;
import dev.rayic.workspace.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A period whose reports are in the home folder.
 *
 * @param stamp empty if the folder does not say what it was written from
 * @param outdated whether one of its days has had a run or a decision since
 */
public record WrittenPeriod(Period period, Optional<PeriodStamp> stamp, boolean outdated) {

  /** The latest first. */
  public static List<Period> all(HomeFolder home) throws IOException {
    try (Stream<Path> folders =
        Files.isDirectory(home.periods()) ? Files.list(home.periods()) : Stream.empty()) {
      return folders
          .filter(Files::isDirectory)
          .flatMap(folder -> named(String.valueOf(folder.getFileName())).stream())
          .sorted(comparing(Period::to).thenComparing(Period::from).reversed())
          .toList();
    }
  }

  /** The period whose folder has just this name. */
  public static Optional<Period> named(String name) {
    String[] ends = name.split("_", 2);
    return ends.length < 2
        ? Optional.empty()
        : Setting.parseDate(ends[0])
            .flatMap(from -> Setting.parseDate(ends[1]).map(to -> new Period(from, to)))
            .filter(period -> period.name().equals(name));
  }

  public static WrittenPeriod of(Workspace workspace, Period period) {
    Optional<PeriodStamp> stamp = PeriodStamp.read(PeriodReports.folder(workspace.home(), period));
    return new WrittenPeriod(
        period,
        stamp,
        stamp
            .filter(
                then -> then.entries() != workspace.prices().entries(period.from(), period.to()))
            .isPresent());
  }

  /** The paths of its files within the folder, with slashes. Those at the top come first. */
  public static List<String> files(HomeFolder home, Period period) throws IOException {
    Path folder = PeriodReports.folder(home, period);
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .map(folder::relativize)
          .sorted(comparing(Path::getNameCount).thenComparing(Path::toString))
          .map(path -> path.toString().replace(File.separatorChar, '/'))
          .filter(WrittenPeriod::isReport)
          .toList();
    }
  }

  /**
   * Empty unless the path leads to a report in the period's own folder, with no link on the way.
   */
  public static Optional<Path> file(HomeFolder home, Period period, String path)
      throws IOException {
    Path folder = PeriodReports.folder(home, period);
    if (!isReport(path)
        || new ReportFolder(folder).outOfDate().contains(path)
        || !Files.isRegularFile(folder.resolve(path))) {
      return Optional.empty();
    }
    return Optional.of(folder.resolve(path).toRealPath())
        .filter(home.periods().toRealPath().resolve(period.name()).resolve(path)::equals);
  }

  private static boolean isReport(String path) {
    return path.matches("([\\w-]+/){0,3}[\\w-]+\\.\\w+");
  }
}
