package dev.rayic.report.publish;

import dev.rayic.report.Language;
import dev.rayic.report.Progress;
import dev.rayic.report.html.IndexPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which reports to write, the language of those for people, and who hears how far they are.
 *
 * @param keepsLanguage whether a folder that has pages already stays in their language
 */
public record ReportStyle(
    Set<ReportFormat> formats, Language language, Progress progress, boolean keepsLanguage) {

  public ReportStyle(Set<ReportFormat> formats, Language language, Progress progress) {
    this(formats, language, progress, false);
  }

  /** For reports that several people share. The language is only that of a new folder. */
  public static ReportStyle shared(Language language, Progress progress) {
    return new ReportStyle(EnumSet.allOf(ReportFormat.class), language, progress, true);
  }

  /** The style in which to replace a folder. */
  ReportStyle at(Path folder) {
    return keepsLanguage
        ? new ReportStyle(formats, IndexPage.language(folder).orElse(language), progress)
        : this;
  }

  public static ReportStyle all(Language language, Progress progress) {
    return new ReportStyle(EnumSet.allOf(ReportFormat.class), language, progress);
  }

  /**
   * The style of the reports in a day's folder, if any of them is for people. Only a page says its
   * language.
   */
  public static Optional<ReportStyle> ofFolder(Path folder, Language otherwise) {
    Set<ReportFormat> formats =
        Arrays.stream(ReportFormat.values())
            .filter(format -> Files.exists(folder.resolve(format.sign())))
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(ReportFormat.class)));
    return formats.stream().allMatch(ReportFormat.CSV::equals)
        ? Optional.empty()
        : Optional.of(
            new ReportStyle(formats, IndexPage.language(folder).orElse(otherwise), Progress.NONE));
  }
}
