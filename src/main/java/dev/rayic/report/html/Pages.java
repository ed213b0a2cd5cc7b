package dev.rayic.report.html;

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

/**
 * What the pages of one report share: their folder, their frame and their tables. It serves one
 * thread.
 */
final class Pages {
  private final Path folder;
  private final RunRecord run;
  private final Language language;
  private final TableViews tables;
  private final PageBuffer buffer;

  Pages(Path folder, RunRecord run, Language language) throws IOException {
    this.folder = folder;
    this.run = run;
    this.language = language;
    this.tables = new TableViews(language);
    this.buffer = new PageBuffer(tables::isShared);
    Files.createDirectories(folder.resolve("funds"));
  }

  static String pageOf(String fund) {
    return "funds/" + FileNames.of(fund) + ".html";
  }

  TableViews tables() {
    return tables;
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
    template.execute(page, buffer);
    buffer.moveTo(folder.resolve(name));
  }
}
