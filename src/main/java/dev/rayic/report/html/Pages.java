package dev.rayic.report.html;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.FileNames;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the pages of one report share: their folder and their frame. It serves one thread. */
final class Pages {
  @Shown("frame")
  record Frame(
      String language, String heading, String date, String day, boolean sharesStyle, Record content)
      implements Templates.Frame {}

  private final Path folder;
  private final RunRecord run;
  private final Language language;
  private final boolean sharesStyle;
  private final StringBuilder buffer = new StringBuilder(1 << 16);

  /** With {@code sharesStyle}, a page in a subfolder links to style.css, and has no copy of it. */
  Pages(Path folder, RunRecord run, Language language, boolean sharesStyle) throws IOException {
    this.folder = folder;
    this.run = run;
    this.language = language;
    this.sharesStyle = sharesStyle;
    Files.createDirectories(folder.resolve("funds"));
  }

  /** A page that belongs to no day's report. */
  static void writeAlone(Path file, Text heading, Text when, Language language, Record content)
      throws IOException {
    try (Writer out = new PageWriter(file, new StringBuilder())) {
      Templates.write(
          new Frame(
              Names.label(language),
              language.say(heading),
              language.say(when),
              language.say(when),
              false,
              content),
          language,
          out);
    }
  }

  static String pageOf(String fund) {
    return "funds/" + FileNames.of(fund) + ".html";
  }

  void write(String name, String heading, Record content) throws IOException {
    try (Writer out = new PageWriter(folder.resolve(name), buffer)) {
      Templates.write(
          new Frame(
              Names.label(language),
              heading,
              language.date(run.date()),
              language.say(Labels.day(run)),
              sharesStyle,
              content),
          language,
          out);
    }
  }
}
