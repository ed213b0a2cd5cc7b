package dev.rayic.core;

import static dev.rayic.core.Text.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A named, typed setting and its default. The parser throws a {@link Refusal} that says what is
 * allowed.
 */
public record Setting<T>(String name, T standard, Function<String, T> parser) {
  /** The name of a setting whose value no message may repeat. */
  public static final String SECRET = "password";

  private static final Pattern DAY_FIRST = Pattern.compile("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})$");
  private static final Pattern NUMBER = Pattern.compile("%?-?\\d{1,15}([.,]\\d{1,15})?%?");

  public static Setting<Boolean> flag(String name, boolean standard) {
    return new Setting<>(
        name,
        standard,
        written -> parseFlag(written).orElseThrow(() -> expected(text("common.expected-boolean"))));
  }

  public static Setting<BigDecimal> number(String name, String standard) {
    return new Setting<>(name, new BigDecimal(standard), Setting::parseUnsigned);
  }

  public static Setting<Integer> whole(String name, int standard, int least, int most) {
    return new Setting<>(
        name,
        standard,
        written -> {
          int value = written.matches("\\d{1,9}") ? Integer.parseInt(written) : -1;
          if (value < least || value > most) {
            throw expected(text("common.expected-whole-number", least, most));
          }
          return value;
        });
  }

  /** A YAML list reaches the parser as its items on separate lines. */
  public static Setting<List<String>> list(String name) {
    return new Setting<>(name, List.of(), written -> written.lines().toList());
  }

  /**
   * A YAML mapping reaches the parser as its entries on separate lines, with a tab before the
   * value, or before each item of a list.
   */
  public static Setting<Map<String, String>> mapping(String name, UnaryOperator<String> keyForm) {
    return new Setting<>(
        name,
        Map.of(),
        written -> {
          Map<String, String> entries = new HashMap<>();
          for (String line : written.lines().toList()) {
            int tab = line.indexOf('\t');
            if (tab < 1 || tab == line.length() - 1 || tab != line.lastIndexOf('\t')) {
              throw expected(text("common.expected-word-mappings"));
            }
            entries.put(keyForm.apply(line.substring(0, tab)), line.substring(tab + 1));
          }
          return entries;
        });
  }

  /**
   * The settings are archived, so a password among them is refused, with the variable that takes
   * it.
   */
  public static Setting<String> secret(String variable) {
    return new Setting<>(
        SECRET,
        "",
        written -> {
          throw expected(text("common.expected-no-password", variable));
        });
  }

  public static Setting<String> words(String name, String standard) {
    return new Setting<>(name, standard, written -> written);
  }

  public static <E extends Enum<E>> Setting<E> choice(String name, E standard) {
    Class<E> type = standard.getDeclaringClass();
    return new Setting<>(
        name,
        standard,
        written ->
            Names.constant(type, written)
                .orElseThrow(() -> expected(text("common.expected-one-of", Names.labels(type)))));
  }

  /** The same setting, which may also be {@code none}, and is so by default. */
  public Setting<Optional<T>> orNone() {
    return new Setting<>(
        name,
        Optional.empty(),
        written -> isNone(written) ? Optional.empty() : Optional.of(parser.apply(written)));
  }

  public static boolean isNone(String written) {
    return Set.of("none", "yok").contains(Names.fold(written));
  }

  public static Optional<Boolean> parseFlag(String written) {
    return switch (Names.fold(written)) {
      case "true", "yes", "evet", "dogru", "1" -> Optional.of(true);
      case "false", "no", "hayir", "yanlis", "0" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /** A date in a setting or an option: 2025-01-24 or 24.01.2025. */
  public static Optional<LocalDate> parseDate(String written) {
    try {
      return Optional.of(LocalDate.parse(DAY_FIRST.matcher(written).replaceFirst("$3-$2-$1")))
          .filter(date -> written.length() == 10);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Settings have no thousands marks, so a point and a comma both start the decimals. */
  public static BigDecimal parseNumber(String written) {
    if (!NUMBER.matcher(written).matches()) {
      throw expected(text("common.expected-number"));
    }
    return new BigDecimal(written.replace(',', '.').replace("%", ""));
  }

  public static BigDecimal parseUnsigned(String written) {
    BigDecimal number = parseNumber(written);
    if (number.signum() < 0) {
      throw expected(text("common.expected-zero-or-more"));
    }
    return number;
  }

  public static Refusal expected(Text allowed) {
    return new Refusal(Code.BAD_SETTING, allowed);
  }
}
