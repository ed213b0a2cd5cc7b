package dev.rayic.ingest.table;

import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What is known about how one file writes numbers and dates, apart from its own cells.
 *
 * @param decimalComma the user's setting for this file, if any
 * @param dayFirst likewise
 * @param namedDate the date in the file's name, if it has one
 * @param overnightIndex TLREFK if the file's name says so, else TLREF
 * @param provisional whether its name marks it as a bulletin from before the day's end
 * @param edition whose readings apply to the file
 * @param mappings present for a table that the user keeps, which is read with all that its sheet
 *     shows
 */
public record NumberAndDateStyle(
    @Nullable Boolean decimalComma,
    @Nullable Boolean dayFirst,
    @Nullable LocalDate namedDate,
    String overnightIndex,
    boolean provisional,
    Edition edition,
    @Nullable InputMappings mappings) {

  public static final Setting<List<String>> DECIMAL_POINT = Setting.list("decimal-point");
  public static final Setting<List<String>> DECIMAL_COMMA = Setting.list("decimal-comma");
  public static final Setting<List<String>> DAY_FIRST = Setting.list("day-first");
  public static final Setting<List<String>> MONTH_FIRST = Setting.list("month-first");
  public static final List<Setting<?>> SETTINGS =
      List.of(DECIMAL_POINT, DECIMAL_COMMA, DAY_FIRST, MONTH_FIRST, InputMappings.VALUES);

  private static final Pattern DATE_IN_NAME =
      Pattern.compile("(?<!\\d)(20\\d\\d)-?([01]\\d)-?([0-3]\\d)");

  /** The debt bulletin of the whole day ends in 3, and those of its earlier sessions in 1 or 2. */
  private static final Pattern PROVISIONAL =
      Pattern.compile("gecici|gunortasi|midday|provisional|ttb20\\d{6}[12]");

  /** The style of a file under the {@code input} settings, which list files by path or pattern. */
  public static NumberAndDateStyle of(String path, Settings input) {
    return new NumberAndDateStyle(
            StyleLists.NUMBERS.choice(path, input),
            StyleLists.DATES.choice(path, input),
            null,
            "TLREF",
            false,
            input.get(Edition.SETTING),
            null)
        .named(path);
  }

  /** The same for a table that the user keeps, as against a publisher's. */
  public static NumberAndDateStyle ofOwn(String path, Settings input) {
    NumberAndDateStyle style = of(path, input);
    return style.edition.has(Correction.BOOKS_AS_KEPT)
        ? new NumberAndDateStyle(
            style.decimalComma,
            style.dayFirst,
            style.namedDate,
            style.overnightIndex,
            style.provisional,
            style.edition,
            InputMappings.of(input))
        : style;
  }

  /** Whether a currency or a scale counts wherever the table states it. */
  boolean readsUnits() {
    return mappings != null && edition.has(Correction.BOOKS_AS_MEANT);
  }

  /** A member of an archive is dated by its own name, or else by the archive's. */
  public NumberAndDateStyle named(String path) {
    Matcher date = DATE_IN_NAME.matcher(Inputs.nameOf(path));
    LocalDate found = date.find() ? DateCell.of(date.group(1), date.group(2), date.group(3)) : null;
    return new NumberAndDateStyle(
        decimalComma,
        dayFirst,
        found != null ? found : namedDate,
        Names.fold(Inputs.nameOf(path)).contains("tlrefk") ? "TLREFK" : overnightIndex,
        provisional || PROVISIONAL.matcher(Names.fold(Inputs.nameOf(path))).find(),
        edition,
        mappings);
  }
}
