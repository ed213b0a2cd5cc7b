package dev.rayic.ingest.books;

import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.ingest.setup.SetupLayouts;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Sheet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The settings of rayic.yml's input section that say how the books are kept. */
public final class BookSettings {
  /** What to do with a row that someone has hidden by hand. */
  public enum HiddenRows {
    BLOCK,
    READ,
    SKIP
  }

  /**
   * What a payable with a minus sign means. With AUTO, it is owed if all of its fund's payables
   * have one.
   */
  public enum NegativePayables {
    AUTO,
    OWED,
    OFFSET
  }

  static final Setting<HiddenRows> HIDDEN_ROWS = Setting.choice("hidden-rows", HiddenRows.BLOCK);
  static final Setting<NegativePayables> NEGATIVE_PAYABLES =
      Setting.choice("negative-payables", NegativePayables.AUTO);
  static final Setting<List<String>> IGNORE_SHEETS = Setting.list("ignore-sheets");

  public static final List<Setting<?>> SETTINGS =
      Stream.concat(
              NumberAndDateStyle.SETTINGS.stream(),
              Stream.of(
                  InputMappings.headingsOf(BookSettings::ownTables),
                  HIDDEN_ROWS,
                  NEGATIVE_PAYABLES,
                  IGNORE_SHEETS))
          .toList();

  private BookSettings() {}

  /** Every table whose headings a user may map. */
  public static List<Layout> ownTables() {
    return Stream.of(
            Arrays.stream(BookKind.values()).map(kind -> kind.layout(Edition.LATEST)).toList(),
            List.of(
                StandingEntries.PROVISIONS,
                StandingEntries.OVERRIDES,
                ReconcileReader.LINES,
                ReconcileReader.PRICES),
            SetupLayouts.all())
        .flatMap(List::stream)
        .toList();
  }

  static boolean ignores(Sheet sheet, Settings input) {
    return !sheet.name().isEmpty()
        && input.get(IGNORE_SHEETS).stream()
            .anyMatch(name -> Names.key(name).equals(Names.key(sheet.name())));
  }

  static String lineToIgnore(Sheet sheet) {
    return "input: {" + IGNORE_SHEETS.name() + ": [" + InputMappings.quoted(sheet.name()) + "]}";
  }
}
