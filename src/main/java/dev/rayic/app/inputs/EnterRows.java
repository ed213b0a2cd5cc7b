package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.ingest.file.DraftInputs;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.TableEditor;
import dev.rayic.io.DurableFiles;
import dev.rayic.settings.AppSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Adds and removes the journal's rows and the corporate actions that are entered at the desk. A row
 * is written only if the reader of a run takes it.
 */
public record EnterRows(ChangeInputs inputs) {
  private static final List<String> JOURNAL = List.of("fund", "event");
  private static final List<String> ACTIONS = List.of("instrument", "date", "kind");

  /** Each value is a string, a number or a date. It gives the row's warnings. */
  public List<Finding> addToJournal(Map<String, Object> values) {
    String fund = Names.key(String.valueOf(values.get("fund")));
    StaticData data = AppSettings.load(inputs.folders());
    refuseIfNeverBooked(data, fund);
    String path = journal();
    EnteredRows rows = EnteredRows.read(inputs.folders(), path).with(cells(values, path, data));
    byte[] bytes = rows.bytes(JOURNAL);
    List<Finding> warnings =
        unlessBlocked(
            DeskTables.ofJournalRow(draft(path, bytes), inputs.date(), fund, rows.last(path)));
    markUnfinished(true);
    // A new journal also says of every other fund that its day was quiet.
    inputs.change(path, exists(path) ? fund : "", bytes);
    return warnings;
  }

  private void refuseIfNeverBooked(StaticData data, String fund) {
    refuseIfClosed(data);
    data.requireFund(fund);
  }

  private void refuseIfClosed(StaticData data) {
    if (!data.isBusinessDay(inputs.date())) {
      throw new SetupException(text("app.journal-on-closed-day", inputs.date()));
    }
  }

  /** With its last row the file goes too, since an empty one would say that nothing happened. */
  public void removeFromJournal(String id) {
    EnteredRows rows = EnteredRows.read(inputs.folders(), journal());
    Map<String, String> row = rows.find(id).orElseThrow(EnterRows::gone);
    markUnfinished(true);
    inputs.change(
        journal(),
        Names.key(row.getOrDefault("fund", "")),
        rows.rows().size() == 1 ? null : rows.without(row).bytes(JOURNAL));
  }

  /** Says that the day has no more rows. If it has none, that makes a journal of only a header. */
  public void finishJournal() {
    refuseIfClosed(AppSettings.load(inputs.folders()));
    if (!exists(journal())) {
      inputs.change(journal(), "", new EnteredRows(List.of()).bytes(JOURNAL));
    }
    markUnfinished(false);
  }

  public List<Finding> addAction(Map<String, Object> values) {
    String path = DeskTables.ACTIONS;
    EnteredRows rows =
        EnteredRows.read(inputs.folders(), path)
            .with(cells(values, path, AppSettings.load(inputs.folders())));
    byte[] bytes = rows.bytes(ACTIONS);
    LocalDate exDate = values.get("date") instanceof LocalDate date ? date : inputs.date();
    List<Finding> warnings =
        unlessBlocked(DeskTables.ofActionRow(draft(path, bytes), exDate, rows.last(path)));
    inputs.change(path, "", bytes);
    return warnings;
  }

  public void removeAction(String id) {
    EnteredRows rows = EnteredRows.read(inputs.folders(), DeskTables.ACTIONS);
    inputs.change(
        DeskTables.ACTIONS,
        "",
        rows.without(rows.find(id).orElseThrow(EnterRows::gone)).bytes(ACTIONS));
  }

  private static SetupException gone() {
    return new SetupException(text("app.row-is-gone"));
  }

  private String journal() {
    return DeskTables.journal(inputs.date());
  }

  private boolean exists(String path) {
    return Files.exists(inputs.folders().locate(path));
  }

  private StaticData draft(String path, byte[] bytes) {
    return AppSettings.load(new DraftInputs(inputs.folders(), path, () -> bytes));
  }

  private static List<Finding> unlessBlocked(List<Finding> findings) {
    if (Finding.anyBlocks(findings)) {
      throw new Refusal(findings.stream().filter(Finding::blocks).toList());
    }
    return findings;
  }

  private void markUnfinished(boolean unfinished) {
    Path mark = inputs.folders().locate(DeskTables.unfinished(inputs.date()));
    try {
      if (unfinished) {
        DurableFiles.writeWhole(mark, new byte[0], requireNonNull(mark.getParent()));
      } else {
        Files.deleteIfExists(mark);
      }
    } catch (IOException e) {
      throw new SetupException(
          text("app.input-not-written", journal(), e.getClass().getSimpleName()));
    }
  }

  private static Map<String, String> cells(
      Map<String, Object> values, String path, StaticData data) {
    boolean comma = Objects.equals(NumberAndDateStyle.of(path, data.input()).decimalComma(), true);
    Map<String, String> cells = new LinkedHashMap<>();
    values.forEach(
        (column, value) ->
            cells.put(
                column,
                value instanceof BigDecimal number
                    ? TableEditor.written(number, comma)
                    : ChangeInputs.asText(value.toString())));
    return cells;
  }
}
