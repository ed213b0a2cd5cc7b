package dev.rayic.ingest.table;

import dev.rayic.ingest.file.InputLimits;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number both as 1.234,5 and as 1,234.5. */
final class NumberCell {
  private static final Pattern SIGNED =
      Pattern.compile(
          "\\((?<inside>[^()]+)\\)|(?<sign>[-+−]?) ?(?<digits>[^-−eE]+?)(?<exponent>[eE][-+]?\\d{1,4})?(?<trailing>-?)");
  private static final Pattern WITH_COMMA = form("[. '’]", ",");
  private static final Pattern WITH_POINT = form("[, '’]", "\\.");
  private static final int LONG_DIGITS = 18;

  private NumberCell() {}

  private static Pattern form(String group, String decimal) {
    return Pattern.compile(
        "(?=.*\\d)(\\d*|[1-9]\\d{0,2}("
            + group
            + ")\\d{3}(?:\\2\\d{3})*)(?:"
            + decimal
            + "(\\d+))?");
  }

  /** The number, if the cell is nothing but its digits, as most quantities are; otherwise −1. */
  static long digitsAlone(String cell) {
    int length = cell.length();
    long digits = length > LONG_DIGITS ? -1 : 0;
    for (int i = 0; i < length && digits >= 0; i++) {
      int digit = cell.charAt(i) - '0';
      digits = digit >= 0 && digit <= 9 ? digits * 10 + digit : -1;
    }
    return digits;
  }

  /** The first reading has a decimal comma, the second a decimal point. */
  static AmbiguousValue<BigDecimal> read(String cell) {
    AmbiguousValue<BigDecimal> simple = simple(cell);
    if (simple != null) {
      return simple;
    }
    if (cell.isEmpty() || cell.length() > 3 * InputLimits.DIGITS) {
      return AmbiguousValue.plain(null);
    }
    if (cell.charAt(0) == Grid.TYPED) {
      return AmbiguousValue.plain(
          cell.substring(1).matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(cell.substring(1)) : null);
    }
    Matcher parts = SIGNED.matcher(cell.replace('\u00A0', ' ').replace('\u202F', ' '));
    if (!parts.matches()) {
      return AmbiguousValue.plain(null);
    }
    boolean bracketed = parts.group("inside") != null;
    String digits = parts.group(bracketed ? "inside" : "digits").strip();
    boolean negative =
        bracketed || parts.group("sign").matches("[-−]") || !parts.group("trailing").isEmpty();
    String exponent = Objects.requireNonNullElse(parts.group("exponent"), "");
    return new AmbiguousValue<>(
        parse(WITH_COMMA, digits, negative, exponent),
        parse(WITH_POINT, digits, negative, exponent));
  }

  /** Nearly every cell is digits with at most one point, and needs no pattern. */
  private static @Nullable AmbiguousValue<BigDecimal> simple(String cell) {
    int start = cell.startsWith("-") ? 1 : 0;
    int length = cell.length();
    int point = -1;
    long digits = 0;
    if (length == start || length > LONG_DIGITS) {
      return null;
    }
    for (int i = start; i < length; i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0 && i < length - 1) {
        point = i;
      } else {
        return null;
      }
    }
    digits = start == 1 ? -digits : digits;
    if (point < 0) {
      return AmbiguousValue.plain(BigDecimal.valueOf(digits));
    }
    boolean couldGroup =
        length - point == 4 && point > start && point - start <= 3 && cell.charAt(start) != '0';
    return new AmbiguousValue<>(
        couldGroup ? BigDecimal.valueOf(digits) : null,
        BigDecimal.valueOf(digits, length - point - 1));
  }

  private static @Nullable BigDecimal parse(
      Pattern form, String digits, boolean negative, String exponent) {
    Matcher parts = form.matcher(digits);
    if (!parts.matches() || (!exponent.isEmpty() && parts.group(2) != null)) {
      return null;
    }
    String decimals = parts.group(3) == null ? "" : "." + parts.group(3);
    return new BigDecimal(
        (negative ? "-0" : "0") + parts.group(1).replaceAll("\\D", "") + decimals + exponent);
  }
}
