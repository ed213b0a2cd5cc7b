package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Layout.Trait;
import dev.rayic.ingest.table.NotationDetector.Proof;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns one table's cells into numbers and dates, in the style of its whole file. */
final class CellReader {
  private final Table table;
  private final Grid grid;
  private final NumberAndDateStyle style;
  private final NotationDetector<BigDecimal> numbers;
  private final NotationDetector<LocalDate> dates;
  private final Map<String, LocalDate> seenDates = new HashMap<>();

  CellReader(Table table, Grid grid, NumberAndDateStyle style) {
    this.table = table;
    this.grid = grid;
    this.style = style;
    this.numbers =
        new NotationDetector<>(
            style.decimalComma(), () -> search(Column::isNumeric, this::readings));
    this.dates =
        new NotationDetector<>(
            style.dayFirst(),
            () -> search(column -> column.type() == Column.Type.DATE, DateCell::read));
  }

  /** How a new number is to be written: as the others are, or else as goes with the separator. */
  boolean hasDecimalComma() {
    return Optional.ofNullable(style.decimalComma())
        .or(() -> search(Column::isNumeric, this::readings).map(Proof::first))
        .orElse(!grid.commaSeparated());
  }

  private AmbiguousValue<BigDecimal> readings(String cell) {
    return NumberCell.read(style.readsUnits() ? TypedAmount.of(cell).number() : cell);
  }

  BigDecimal number(Column column, String written, int row) {
    long whole = NumberCell.digitsAlone(written);
    TableUnits units = table.units();
    BigDecimal value =
        whole >= 0
            ? BigDecimal.valueOf(whole)
            : units == null
                ? styledNumber(column, written, row)
                : typedNumber(column, written, row);
    int power = units == null ? 0 : units.power(row, column);
    return power == 0 ? value : value.movePointRight(power);
  }

  private BigDecimal typedNumber(Column column, String written, int row) {
    TypedAmount typed = TypedAmount.of(written);
    if (typed.isDash()) {
      if (column.type() != Column.Type.AMOUNT) {
        throw bad(text("books.dash-is-no-figure"));
      }
      return BigDecimal.ZERO;
    }
    boolean readable =
        !typed.number().isEmpty()
            && (typed.mark().isEmpty()
                || (column == Columns.AMOUNT
                    && table.layout().incidental().contains(Columns.DEBIT)));
    return styledNumber(column, readable ? typed.number() : written, row);
  }

  private BigDecimal styledNumber(Column column, String written, int row) {
    boolean percent =
        column.type() == Column.Type.NUMBER
            && written.length() > 1
            && (written.charAt(0) == '%' || written.charAt(written.length() - 1) == '%');
    String cell = percent ? withoutPercent(written) : written;
    AmbiguousValue<BigDecimal> readings = NumberCell.read(cell);
    if (readings.first() == null && readings.second() == null) {
      throw bad(text("table.not-a-number", Row.shown(written)));
    }
    BigDecimal value = numbers.resolve(readings, cell, row);
    if (value == null && cell.indexOf('.') >= 0 && hasDecimalPointByCustom(column)) {
      value = readings.second();
    }
    if (value == null) {
      throw bad(
          text(
              "table.ambiguous-number",
              cell,
              Money.trimmed(requireNonNull(readings.first())),
              Money.trimmed(requireNonNull(readings.second()))));
    }
    if (!InputLimits.holds(value)) {
      throw bad(
          text("table.too-many-digits", Row.shown(cell), InputLimits.DIGITS, InputLimits.EXPONENT));
    }
    if (value.scale() < 0 && value.precision() > 2 && column.type() == Column.Type.AMOUNT) {
      throw bad(text("table.number-lost-digits", cell));
    }
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  private static String withoutPercent(String cell) {
    return cell.replace('%', ' ').strip();
  }

  /**
   * Publishers write decimal points. So does whatever separates with commas, though 1.250 as a
   * quantity is doubtful even there.
   */
  private boolean hasDecimalPointByCustom(Column column) {
    return table.layout().is(Trait.PUBLISHED)
        || (grid.commaSeparated() && column.type() == Column.Type.NUMBER);
  }

  LocalDate date(String cell, int row) {
    LocalDate seen = seenDates.get(cell);
    if (seen != null) {
      return seen;
    }
    AmbiguousValue<LocalDate> readings =
        DateCell.read(cell, grid.from1904() && style.edition().has(Correction.BOOKS_AS_KEPT));
    if (readings.first() == null && readings.second() == null) {
      throw bad(text("common.not-a-date", Row.shown(cell)));
    }
    LocalDate value = dates.resolve(readings, cell, row);
    value = value != null ? value : byCustom(readings);
    if (value == null) {
      throw bad(
          text(
              "table.ambiguous-date",
              cell,
              requireNonNull(readings.first()),
              requireNonNull(readings.second())));
    }
    if (seenDates.size() < 50_000) {
      seenDates.put(cell, value);
    }
    return value;
  }

  private @Nullable LocalDate byCustom(AmbiguousValue<LocalDate> readings) {
    LocalDate named = style.namedDate();
    if (table.layout().is(Trait.DAY_FIRST)) {
      return readings.first();
    }
    if (named != null && (named.equals(readings.first()) || named.equals(readings.second()))) {
      // The file's name shows its order, which then holds for its other dates too.
      dates.settle(new Proof(named.equals(readings.first()), named.toString(), 1));
      return named;
    }
    return null;
  }

  void refuseIfUnsafe() {
    if (numbers.isUnsafe() || dates.isUnsafe()) {
      throw InputLimits.badFile(text("table.mixed-styles"));
    }
  }

  /**
   * The first cell in a wanted column that fits only one convention; failing that, what all unknown
   * columns agree on.
   */
  private Optional<Proof> search(
      Predicate<Column> wanted, Function<String, AmbiguousValue<?>> read) {
    List<Optional<Column>> columns =
        IntStream.range(0, table.headings().size()).mapToObj(table.header()::columnAt).toList();
    List<Proof> sure = new ArrayList<>();
    Map<Boolean, Proof> hints = new HashMap<>();
    table.scanBody(
        (number, cells) -> {
          for (int i = 0;
              i < Math.min(cells.length, columns.size()) && cells.length <= columns.size();
              i++) {
            String cell = withoutPercent(cells[i]);
            Boolean proves =
                (cell.isEmpty() || !columns.get(i).map(wanted::test).orElse(true))
                    ? null
                    : read.apply(cell).proves();
            if (proves != null && columns.get(i).isPresent()) {
              return !sure.add(new Proof(proves, cell, number));
            } else if (proves != null) {
              hints.putIfAbsent(proves, new Proof(proves, cell, number));
            }
          }
          return true;
        });
    return sure.stream()
        .findFirst()
        .or(() -> hints.size() == 1 ? hints.values().stream().findFirst() : Optional.empty());
  }

  private static Refusal bad(Text message) {
    return new Refusal(Code.BAD_ROW, message);
  }
}
