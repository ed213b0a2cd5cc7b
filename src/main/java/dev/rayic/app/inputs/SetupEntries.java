package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.file.DraftInputs;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.table.PlainEntry;
import dev.rayic.ingest.table.TableEditor;
import dev.rayic.io.Sha256;
import dev.rayic.settings.AppSettings;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * The rows of one table of the set-up, and the changes that the desk may make to them. Each change
 * is made in the file where the row lies.
 */
public record SetupEntries(Folders folders, SetupTable table, LocalDate date) {
  private static final String FUND = "fund";

  /** A file that cannot be read has none, and {@link #findings} says why. */
  public List<PlainEntry> all() {
    Settings input = input();
    return table.files(folders).stream().flatMap(path -> entriesIn(path, input).stream()).toList();
  }

  private List<PlainEntry> entriesIn(String path, Settings input) {
    try {
      return PlainEntry.all(folders, path, input, table.layout());
    } catch (Refusal toldByItsReader) {
      return List.of();
    }
  }

  /** {@code day} saves reading a whole market's books again. */
  public List<Finding> findings(Supplier<InspectInputs.DayFiles> day) {
    return table.findings(AppSettings.load(folders), () -> day.get().findings().stream());
  }

  /**
   * It names a row by its file and its cells, so that a page which is out of date changes no other.
   */
  public static String idOf(PlainEntry entry) {
    return Sha256.of((entry.origin().place() + EnteredRows.idOf(entry.cells())).getBytes(UTF_8));
  }

  public PlainEntry require(String id) {
    return all().stream()
        .filter(entry -> idOf(entry).equals(id))
        .findFirst()
        .orElseThrow(() -> new SetupException(text("terms.row-changed")));
  }

  /** The row of an instrument or an issuer. Other tables have many rows for one. */
  public Optional<PlainEntry> describing(String name) {
    UnaryOperator<String> key = table == SetupTable.ISSUERS ? PartyNames::key : Names::key;
    return table != SetupTable.INSTRUMENTS && table != SetupTable.ISSUERS
        ? Optional.empty()
        : all().stream()
            .filter(entry -> key.apply(entry.get(table.subject())).equals(key.apply(name)))
            .findFirst();
  }

  /**
   * Those of a form's cells that differ from a row's, as they will be written. An empty one clears
   * its cell. An issuer's empty group is written too, since only a file with that column says that
   * it is in none.
   */
  public static Map<String, String> changes(Map<String, String> row, Map<String, String> form) {
    Map<String, String> changes = new LinkedHashMap<>();
    form.forEach(
        (column, cell) -> {
          if (!asText(cell).equals(asText(row.getOrDefault(column, "")))
              || (column.equals("group") && cell.isEmpty())) {
            changes.put(column, asText(cell));
          }
        });
    return changes;
  }

  /** Excel may cut a file of semicolons at its commas. */
  private static String asText(String cell) {
    return cell.matches("-[\\d.]+")
        ? cell
        : ChangeInputs.asText(cell).replaceAll(",(?=\"?[=+@-])", ",'");
  }

  public SetupChange add(Map<String, String> cells) {
    String path = table.fileForNewRows(folders);
    return checked(
        path,
        cells.getOrDefault(FUND, ""),
        editor -> editor.adding(cells),
        editor -> editor.rows() + 1);
  }

  public SetupChange change(PlainEntry entry, Map<String, String> cells) {
    int row = entry.origin().row();
    return checked(
        entry.origin().file(),
        cells.containsKey(FUND) ? "" : entry.get(FUND),
        editor -> editor.changing(row, cells),
        editor -> row);
  }

  public SetupChange remove(PlainEntry entry) {
    String path = entry.origin().file();
    return SetupChange.draft(
        folders,
        path,
        entry.get(FUND),
        bytes -> editor(path, bytes).without(entry.origin().row()),
        data -> List.of());
  }

  /** The row must be sound, even if another has the same fault, or it had it before. */
  private SetupChange checked(
      String path,
      String fund,
      Function<TableEditor, byte[]> edit,
      ToIntFunction<TableEditor> row) {
    return SetupChange.draft(
        folders,
        path,
        fund,
        before -> {
          TableEditor editor = editor(path, before);
          byte[] after = edit.apply(editor);
          Origin own = Origin.of(path, row.applyAsInt(editor));
          List<Finding> faults =
              table
                  .findings(AppSettings.load(new DraftInputs(folders, path, () -> after)), date)
                  .stream()
                  .filter(finding -> finding.blocks() && finding.origin().equals(own))
                  .map(editor::byColumnName)
                  .toList();
          if (!faults.isEmpty()) {
            throw new Refusal(faults);
          }
          return after;
        },
        data -> table.findings(data, date));
  }

  private TableEditor editor(String path, byte[] bytes) {
    return new TableEditor(
        path, bytes.length == 0 ? table.blank() : bytes, input(), table.layout());
  }

  private Settings input() {
    return AppSettings.load(folders).input();
  }
}
