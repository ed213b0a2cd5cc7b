package dev.rayic.report.publish;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Language;
import dev.rayic.report.Progress;
import dev.rayic.report.html.IndexPage;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A report's pages and workbooks as one zip, in its reader's language. The stored report stays as
 * it is.
 */
public final class PagesZip {
  private static final Pattern FOR_PEOPLE = Pattern.compile(".*\\.(html|css|xlsx)");

  /** Writes the report into a home folder of its own, and gives its folder there. */
  public interface Apart {
    Path write(HomeFolder apart, ReportStyle style);
  }

  private PagesZip() {}

  /**
   * The stored folder serves if it is current and has pages in that language. Closing the stream
   * deletes the zip.
   */
  public static InputStream of(HomeFolder home, Path stored, Language language, Apart again) {
    try {
      Path apart = Files.createTempDirectory(Files.createDirectories(home.scratch()), "pages");
      try {
        Path folder =
            IndexPage.language(stored).equals(Optional.of(language))
                    && new ReportFolder(stored).isCurrent()
                ? stored
                : again.write(
                    new HomeFolder(apart),
                    new ReportStyle(
                        EnumSet.of(ReportFormat.HTML, ReportFormat.XLSX), language, Progress.NONE));
        Path zip = apart.resolve("pages.zip");
        zip(folder, zip);
        return Files.newInputStream(
            Files.move(zip, apart.resolveSibling(apart.getFileName() + ".zip")),
            StandardOpenOption.DELETE_ON_CLOSE);
      } finally {
        DurableFiles.deleteTree(apart);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void zip(Path folder, Path target) throws IOException {
    try (ZipOutputStream zip =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)));
        Stream<Path> all = Files.walk(folder)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Path file :
          all.filter(
                  each ->
                      Files.isRegularFile(each, LinkOption.NOFOLLOW_LINKS)
                          && FOR_PEOPLE.matcher(each.toString()).matches())
              .sorted()
              .toList()) {
        zip.putNextEntry(
            new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, zip);
      }
    }
  }
}
