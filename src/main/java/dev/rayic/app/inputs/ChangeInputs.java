package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Config;
import dev.rayic.io.DurableFiles;
import dev.rayic.revision.Contribution;
import dev.rayic.settings.AppSettings;
import dev.rayic.workspace.InputChanges;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes the data folder for someone at the desk. Who did it goes on record first, and a file that
 * gives way is kept in .replaced/ beside it.
 */
public record ChangeInputs(Workspace workspace, Folders folders, Operator operator, LocalDate date)
    implements InputWriter {
  Settings input() {
    return AppSettings.read(folders).section(Config.INPUT);
  }

  @Override
  public void save(String path, byte[] bytes) {
    change(path, "", bytes);
  }

  @Override
  public void remove(String path) {
    if (DataFiles.isFunds(path)) {
      throw new Refusal(Code.BAD_FILE, text("app.funds-file-stays"), Origin.of(path));
    }
    change(new DataFiles(folders, date).require(path), "", null);
  }

  /** The file may be opened in Excel, which must not take a user's words for a formula. */
  static String asText(String words) {
    return words.strip().replaceAll("\\s+", " ").replaceAll("(^|;\\s*\"?)([=+@-])", "$1'$2");
  }

  void change(String path, String fund, byte @Nullable [] bytes) {
    if (bytes != null && DurableFiles.holds(folders.locate(path), bytes)) {
      return;
    }
    KeepingWriter.writing(path, () -> putOnRecord(operator, path, fund, bytes));
    InputWriter files = new KeepingWriter(folders, operator.clock());
    if (bytes == null) {
      files.remove(path);
    } else {
      files.save(path, bytes);
    }
  }

  void putOnRecord(Operator person, String path, String fund, byte @Nullable [] bytes)
      throws IOException {
    InputChanges changes = new InputChanges(workspace, folders);
    // A run passes over a market file of a later day, so to replace one may set it aside too.
    if (bytes == null || (path.startsWith("market/") && Files.exists(folders.locate(path)))) {
      changes.record(person, date, Contribution.aside(path), fund);
    }
    if (bytes != null) {
      changes.record(person, date, path, fund);
    }
    for (LocalDate later : laterDaysOf(path, bytes)) {
      changes.record(person, later, path, fund);
    }
  }

  /**
   * An action that is entered ahead enters no price until its ex-date, so it is a hand in that
   * day's prices too.
   */
  private List<LocalDate> laterDaysOf(String path, byte @Nullable [] bytes) {
    if (!DeskTables.isActions(path)) {
      return List.of();
    }
    BusinessCalendar calendar = AppSettings.load(folders).calendar();
    byte[] before = Files.exists(folders.locate(path)) ? folders.read(path) : new byte[0];
    return DeskTables.changedExDates(path, before, bytes == null ? new byte[0] : bytes, input())
        .stream()
        .map(exDate -> calendar.next(exDate.minusDays(1)))
        .filter(
            day ->
                !day.equals(date)
                    && !day.isBefore(
                        LocalDate.ofInstant(operator.clock().instant(), BusinessCalendar.ISTANBUL)))
        .distinct()
        .sorted()
        .toList();
  }
}
