package dev.rayic.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Template;
import dev.rayic.core.Names;
import dev.rayic.report.FileNames;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.output.StringBuilderWriter;

/** What the pages of one report share: their folder and their frame. It serves one thread. */
final class Pages {
  private final Path folder;
  private final RunRecord run;
  private final Language language;
  private final boolean sharesStyle;
  private final StringBuilderWriter buffer = new StringBuilderWriter(1 << 16);

  /** With {@code sharesStyle}, a page in a subfolder links to style.css, and has no copy of it. */
  Pages(Path folder, RunRecord run, Language language, boolean sharesStyle) throws IOException {
    this.folder = folder;
    this.run = run;
    this.language = language;
    this.sharesStyle = sharesStyle;
    Files.createDirectories(folder.resolve("funds"));
  }

  static String pageOf(String fund) {
    return "funds/" + FileNames.of(fund) + ".html";
  }

  void write(String name, Template template, String heading, Map<String, Object> page)
      throws IOException {
    page.putAll(
        Map.of(
            "language",
            Names.label(language),
            "heading",
            heading,
            "date",
            language.date(run.date()),
            "day",
            language.say(Labels.day(run))));
    page.put("t", Templates.translator(language));
    page.put("sharesStyle", sharesStyle);
    buffer.getBuilder().setLength(0);
    template.execute(page, buffer);
    Files.write(folder.resolve(name), buffer.toString().getBytes(UTF_8));
  }
}
