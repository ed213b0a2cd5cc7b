package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.InputLimits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row, read by column. A cell that is wrong, or absent where a value is asked for, ends in a
 * {@code Refusal} that names it.
 */
public final class Row {
  private static final Set<String> VENDOR_BLANKS =
      Set.of("N.A.", "N.S.", "N.D.", "N/A", "ND", "-", "null");
  private static final int SHOWN_CHARS = 40;

  private final Table table;
  private final int number;
  private final String[] cells;

  Row(Table table, int number, String[] cells) {
    this.table = table;
    this.number = number;
    this.cells = cells;
  }

  public int number() {
    return number;
  }

  public Origin origin() {
    return table.origin(number);
  }

  public Table table() {
    return table;
  }

  /** False only in a replay of a revision that was stored before the correction. */
  public boolean isReadWith(Correction correction) {
    return edition().has(correction);
  }

  public Edition edition() {
    return table.style().edition();
  }

  public boolean has(Column column) {
    return !cell(column).isEmpty();
  }

  /** The cell's text, or "". */
  public String words(Column column) {
    String cell = cell(column);
    return !cell.isEmpty() && cell.charAt(0) == Grid.TYPED ? cell.substring(1) : cell;
  }

  /** A code as written. */
  public String code(Column column) {
    String code = mapped(words(column));
    refuseIfError(column, code);
    if (code.isEmpty() || code.length() > InputLimits.CODE_CHARS) {
      throw code.isEmpty()
          ? empty(column)
          : fault(column, text("common.code-too-long", InputLimits.CODE_CHARS));
    }
    return code;
  }

  private String mapped(String written) {
    InputMappings mappings = table.style().mappings();
    return mappings == null ? written : mappings.value(written);
  }

  private void refuseIfError(Column column, String cell) {
    if (!cell.isEmpty() && cell.charAt(0) == '#' && table.style().mappings() != null) {
      ExcelSlips.error(cell)
          .ifPresent(
              advice -> {
                throw fault(column, advice);
              });
    }
  }

  /** A code in the form under which it is looked up. */
  public String key(Column column) {
    return Names.key(code(column));
  }

  /** For a faulty row: whose it is, or "" if that cannot be told. */
  public String owner(Column column) {
    String cell = raw(column).replace(String.valueOf(Grid.TYPED), "");
    return cell.length() > InputLimits.CODE_CHARS || cell.startsWith("#")
        ? ""
        : Names.key(mapped(cell));
  }

  public BigDecimal number(Column column) {
    return required(column, optionalNumber(column));
  }

  public @Nullable BigDecimal optionalNumber(Column column) {
    String cell = cell(column);
    if (cell.isEmpty()) {
      return null;
    }
    refuseIfError(column, cell);
    BigDecimal value;
    try {
      value = table.cells().number(column, cell, number);
      if (!table.isText()) {
        ExcelSlips.refuseIfShownOtherwise(column, cells[table.position(column)], value);
      }
    } catch (Refusal refusal) {
      throw fault(column, refusal.reason());
    }
    if (!column.mayBeForeign() && table.units() != null) {
      denomination(column).refuseIfNotTheRows();
    }
    return value;
  }

  /** The currency that a figure is in. */
  public Denomination denomination(Column column) {
    return new Denomination(this, column);
  }

  /** Whether a cell holds the dash that a ledger prints for nothing. */
  public boolean isDash(Column column) {
    return table.units() != null && TypedAmount.of(cell(column)).isDash();
  }

  public @Nullable Double optionalDouble(Column column) {
    BigDecimal value = optionalNumber(column);
    return value == null ? null : value.doubleValue();
  }

  public BigDecimal positive(Column column) {
    BigDecimal value = number(column);
    if (value.signum() <= 0) {
      throw fault(column, text("table.not-above-zero", value));
    }
    return value;
  }

  public @Nullable BigDecimal optionalPositive(Column column) {
    return has(column) ? positive(column) : null;
  }

  /**
   * A figure that only a check reads. One that is not a plain number is none, so it can neither
   * fault its row nor decide how the file's numbers are read.
   */
  public @Nullable BigDecimal hint(Column column) {
    String cell = words(column);
    try {
      return cell.isEmpty()
              || cell.length() > 24
              || cell.indexOf('E') >= 0
              || cell.indexOf('e') >= 0
          ? null
          : new BigDecimal(cell.replace(',', '.'));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** A publisher's price, where 0 is none. */
  public @Nullable BigDecimal price(Column column) {
    BigDecimal value = optionalNumber(column);
    return value == null || value.signum() == 0
        ? null
        : value.signum() > 0 ? value : positive(column);
  }

  public int whole(Column column, int least, int most) {
    BigDecimal value = number(column);
    if (value.stripTrailingZeros().scale() > 0
        || value.doubleValue() < least
        || value.doubleValue() > most) {
      throw fault(column, text("common.not-a-whole-number", value, least, most));
    }
    return value.intValue();
  }

  public LocalDate date(Column column) {
    return required(column, optionalDate(column));
  }

  public @Nullable LocalDate optionalDate(Column column) {
    String cell = cell(column);
    refuseIfError(column, cell);
    try {
      return cell.isEmpty() ? null : table.cells().date(cell, number);
    } catch (Refusal refusal) {
      throw fault(column, refusal.reason());
    }
  }

  /**
   * Each date that a cell may mean. It can neither fault its row nor decide how the file's dates
   * are read.
   */
  public List<LocalDate> possibleDates(Column column) {
    String cell = cell(column);
    AmbiguousValue<LocalDate> readings =
        cell.isEmpty() ? AmbiguousValue.plain(null) : DateCell.read(cell, table.from1904());
    return Stream.concat(Stream.ofNullable(readings.first()), Stream.ofNullable(readings.second()))
        .distinct()
        .toList();
  }

  public LocalTime time(Column column) {
    return TimeCell.read(cell(column))
        .orElseThrow(
            () ->
                has(column)
                    ? fault(column, text("table.not-a-time", shown(cell(column))))
                    : empty(column));
  }

  /** A word from a fixed set; {@code allowed} lists the set for the message. */
  public <T> T parsed(Column column, Function<String, Optional<T>> parser, String allowed) {
    String written = code(column);
    return parser
        .apply(written)
        .orElseThrow(
            () -> {
              Text unknown = text("common.unknown-choice", shown(written), allowed);
              return fault(
                  column,
                  table.style().mappings() == null
                      ? unknown
                      : text("{0} {1}", unknown, MappingHints.forValue(written, allowed)));
            });
  }

  public <E extends Enum<E>> E constant(Column column, Class<E> type) {
    return TurkishTerms.parse(type, code(column))
        .orElseGet(() -> parsed(column, written -> Optional.empty(), Names.labels(type)));
  }

  public boolean flag(Column column, boolean ifAbsent) {
    return has(column) ? parsed(column, Setting::parseFlag, "true, false") : ifAbsent;
  }

  public String currency(Column column) {
    return parsed(column, written -> Currencies.parse(written, edition()), "TRY, USD, EUR, GBP, …");
  }

  public Refusal fault(Column column, Text message) {
    int position = table.position(column);
    return new Refusal(
        Code.BAD_ROW,
        text(
            "table.column-problem",
            table.heading(column)
                + (position < 0 || table.isText()
                    ? ""
                    : " (" + Workbooks.address(position, number) + ")"),
            message),
        origin());
  }

  /** What a {@link #fault} says, if it is of the column with this heading. */
  public static Optional<Text> problemOf(Finding fault, String heading) {
    Text message = fault.message();
    return message.id().equals("table.column-problem")
            && message.values().get(0).equals(heading)
            && message.values().get(1) instanceof Text why
        ? Optional.of(why)
        : Optional.empty();
  }

  private Refusal empty(Column column) {
    return fault(column, text("common.value-needed"));
  }

  private <T> T required(Column column, @Nullable T value) {
    if (value == null) {
      throw empty(column);
    }
    return value;
  }

  private String cell(Column column) {
    String raw = raw(column);
    if (raw.length() > InputLimits.CELL_CHARS) {
      throw fault(column, text("table.cell-too-long", InputLimits.CELL_CHARS));
    }
    return table.hasVendorBlanks() && isVendorBlank(column, raw) ? "" : raw;
  }

  private static boolean isVendorBlank(Column column, String cell) {
    char first = cell.isEmpty() ? '0' : cell.charAt(0);
    return first == '#'
        || ((first < '0' || first > '9')
            && column.type() != Column.Type.TEXT
            && VENDOR_BLANKS.contains(cell));
  }

  String raw(Column column) {
    int position = table.position(column);
    if (position < 0 || position >= cells.length) {
      return "";
    }
    return trimmed(cells[position]);
  }

  private String trimmed(String written) {
    String cell = table.isText() ? written : Grid.unmarked(written);
    boolean padded =
        !cell.isEmpty() && (isSpace(cell.charAt(0)) || isSpace(cell.charAt(cell.length() - 1)));
    return padded ? cell.replace('\u00A0', ' ').replace('\u200B', ' ').strip() : cell;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\u200B';
  }

  /** Whether a column's cell has a value of its own, and is not merged with the one above. */
  public boolean hasOwn(Column column) {
    return has(column)
        && (table.isText() || cells[table.position(column)].indexOf(Grid.MERGED) < 0);
  }

  public WholeRow whole() {
    return new WholeRow(this, table, cells);
  }

  static String shown(String cell) {
    String plain = cell.replace(String.valueOf(Grid.TYPED), "");
    return plain.length() > SHOWN_CHARS ? plain.substring(0, SHOWN_CHARS) + "…" : plain;
  }
}
