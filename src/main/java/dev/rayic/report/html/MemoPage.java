package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.correction.Assessment;
import dev.rayic.correction.CorrectionRecord;
import dev.rayic.correction.SignOff;
import dev.rayic.report.Language;
import dev.rayic.report.table.CorrectionTables;
import dev.rayic.revision.Manifest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A correction's memo, for the board and the custodian. It names no investor. */
public final class MemoPage {
  @Shown("memo")
  record View(
      String reason,
      boolean open,
      List<Text> signOff,
      List<Text> summary,
      List<Text> inputs,
      List<TableViews.TableView> totals,
      TableViews.TableView prices,
      @Nullable Text orders) {}

  private MemoPage() {}

  public static String html(CorrectionRecord record, SignOff signOff, Language language) {
    Assessment assessment = record.assessment();
    TableViews tables = new TableViews(language);
    View view =
        new View(
            record.reason(),
            signOff.pending() > 0 || signOff.anyRejected(),
            CorrectionTables.signOff(signOff, language),
            CorrectionTables.summary(assessment),
            assessment.inputs().stream().map(Manifest.Change::describe).toList(),
            tables.unlessEmpty(CorrectionTables.totals(assessment)),
            tables.of(CorrectionTables.prices(assessment)),
            record.ordersFile().isEmpty()
                ? null
                : text("correction.orders-file", record.ordersFile(), record.ordersHash()));
    return Templates.html(
        new Pages.Frame(
            Names.label(language),
            language.say(text("correction.title", record.number())),
            language.time(record.at()),
            language.say(text("correction.made-by", record.by(), language.time(record.at()))),
            false,
            view),
        language);
  }
}
