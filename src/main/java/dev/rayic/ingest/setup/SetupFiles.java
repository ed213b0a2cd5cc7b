package dev.rayic.ingest.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Edition;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import java.util.List;
import java.util.regex.Pattern;

/** Knows funds.yml and a table of instruments by their content. */
public final class SetupFiles {
  private static final Pattern FUNDS = Pattern.compile("(?m)^[\"']?funds[\"']?\\s*:");

  /** No table of the books has one of these. */
  private static final List<Column> TERMS_ONLY =
      List.of(
          InstrumentColumns.COUPON_TYPE,
          InstrumentColumns.ISSUE_PRICE,
          InstrumentColumns.STRIKE,
          InstrumentColumns.UNDERLYING,
          InstrumentColumns.TICKER);

  private SetupFiles() {}

  public static boolean holdsFunds(FileContent content) {
    // It may begin with any length of comments.
    return content.size() <= InputLimits.bytes(InputLimits.YAML_MB)
        && FUNDS.matcher(new String(content.bytes(), UTF_8).replace("\uFEFF", "")).find();
  }

  /**
   * Whether its tables are of instruments, and none of them could be positions with a heading that
   * is not known.
   */
  public static boolean holdsInstruments(String name, FileContent content, Settings input) {
    List<Layout> layout = List.of(InstrumentColumns.layout(Edition.LATEST));
    try {
      List<Table> tables =
          Sheet.all(name, content, NumberAndDateStyle.ofOwn(name, input)).stream()
              .filter(sheet -> !sheet.isHidden())
              .flatMap(sheet -> sheet.find(layout).stream())
              .toList();
      return !tables.isEmpty() && tables.stream().allMatch(SetupFiles::hasOnlyTerms);
    } catch (Refusal unreadable) {
      return false;
    }
  }

  private static boolean hasOnlyTerms(Table table) {
    List<String> others = table.header().unused();
    return others.isEmpty()
        || (TERMS_ONLY.stream().anyMatch(table::has)
            && others.stream().noneMatch(Columns.FUND::answersTo));
  }
}
