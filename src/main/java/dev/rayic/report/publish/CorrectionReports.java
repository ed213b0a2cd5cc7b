package dev.rayic.report.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Names;
import dev.rayic.correction.Assessment;
import dev.rayic.correction.CorrectionRecord;
import dev.rayic.correction.SignOff;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Language;
import dev.rayic.report.html.MemoPage;
import dev.rayic.report.table.CorrectionTables;
import dev.rayic.revision.PriceHistory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;

/** The folder of a correction: its two tables, and its memo in each language. */
public final class CorrectionReports {
  private CorrectionReports() {}

  public static Path folder(HomeFolder home, int number) {
    return home.reports().resolve("corrections").resolve(String.valueOf(number));
  }

  public static String memo(Language language) {
    return "memo-" + Names.label(language) + ".html";
  }

  /** What writes each file, by its name. */
  public static Map<String, IOConsumer<OutputStream>> files(
      CorrectionRecord record, SignOff signOff) {
    Assessment assessment = record.assessment();
    Map<String, IOConsumer<OutputStream>> files = new LinkedHashMap<>();
    files.put(
        "prices.csv",
        out ->
            CorrectionTables.priceColumns(assessment).writeCsv(out, assessment.changes().stream()));
    files.put(
        "compensation.csv",
        out -> CorrectionTables.COMPENSATION.writeCsv(out, CorrectionTables.owed(assessment)));
    for (Language language : Language.values()) {
      files.put(
          memo(language),
          out -> out.write(MemoPage.html(record, signOff, language).getBytes(UTF_8)));
    }
    return files;
  }

  /** Each file appears whole, and the memos last. */
  public static Path write(HomeFolder home, CorrectionRecord record, PriceHistory prices) {
    Path folder = folder(home, record.number());
    try {
      for (Map.Entry<String, IOConsumer<OutputStream>> file :
          files(record, SignOff.of(record.assessment(), prices)).entrySet()) {
        new ReportFolder(folder).write(file.getKey(), file.getValue(), home.scratch());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }
}
