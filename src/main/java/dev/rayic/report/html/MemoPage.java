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
  /** The desk shows it too. */
  @Shown("memo")
  public record View(
      Text title,
      Text madeBy,
      String reason,
      boolean open,
      List<Text> signOff,
      Effect effect,
      @Nullable Text orders) {
    public static View of(
        CorrectionRecord record, SignOff signOff, Language language, int mostRows) {
      return new View(
          titleOf(record),
          text("correction.made-by", record.by(), language.time(record.at())),
          record.reason(),
          signOff.isOpen(),
          CorrectionTables.signOff(signOff, language),
          Effect.of(record.assessment(), language, mostRows),
          record.ordersFile().isEmpty()
              ? null
              : text("correction.orders-file", record.ordersFile(), record.ordersHash()));
    }
  }

  /** The part that a preview has too. */
  public record Effect(
      List<Text> inputs,
      List<Text> summary,
      List<TableViews.TableView> totals,
      TableViews.TableView prices) {
    public static Effect of(Assessment assessment, Language language, int mostRows) {
      TableViews tables = new TableViews(language);
      return new Effect(
          assessment.inputs().stream().map(Manifest.Change::describe).toList(),
          CorrectionTables.summary(assessment),
          tables.unlessEmpty(CorrectionTables.totals(assessment)),
          tables.of(CorrectionTables.prices(assessment, mostRows)));
    }
  }

  private MemoPage() {}

  public static Text titleOf(CorrectionRecord record) {
    return text("correction.title", record.number());
  }

  public static String html(CorrectionRecord record, SignOff signOff, Language language) {
    View view = View.of(record, signOff, language, Integer.MAX_VALUE);
    String made = language.time(record.at());
    return Templates.html(
        new Pages.Frame(Names.label(language), language.say(view.title()), made, made, false, view),
        language);
  }
}
