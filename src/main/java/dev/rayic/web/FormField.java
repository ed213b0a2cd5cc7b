package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.ingest.table.PlainEntry;
import dev.rayic.report.Language;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A field of a form that adds a row to a table.
 *
 * @param name the heading of its column
 * @param choices the values that it offers, with their names
 */
record FormField(
    String name,
    Text label,
    Type type,
    boolean required,
    @Nullable Text hint,
    Map<String, Text> choices) {
  /**
   * An AMOUNT is commonly in the thousands, so in Turkish 50.000 is fifty thousand. As a RATE it is
   * in doubt.
   */
  enum Type {
    WORDS,
    CHOICE,
    AMOUNT,
    RATE,
    DATE
  }

  static FormField of(String name, Text label, Type type) {
    return new FormField(name, label, type, false, null, Map.of());
  }

  FormField needed() {
    return new FormField(name, label, type, true, hint, choices);
  }

  FormField optional() {
    return new FormField(name, label, type, false, hint, choices);
  }

  boolean isNumeric() {
    return type == Type.AMOUNT || type == Type.RATE;
  }

  FormField hinting(Text words) {
    return new FormField(name, label, type, required, words, choices);
  }

  FormField offering(Map<String, Text> values) {
    return new FormField(name, label, type, required, hint, values);
  }

  /** A string, a number or a date; empty if nothing was typed. */
  Optional<Object> read(String typed, Language language) {
    if (typed.isBlank()) {
      if (required) {
        throw refusal(text("common.value-needed"));
      }
      return Optional.empty();
    }
    return Optional.of(
        switch (type) {
          case WORDS, CHOICE -> typed.strip();
          case AMOUNT, RATE -> number(typed.replaceAll("[%\\h]", ""), language);
          case DATE -> date(typed.strip(), language);
        });
  }

  /** The same as a cell of a {@link PlainEntry}. */
  String cell(String typed, Language language) {
    return read(typed, language)
        .map(
            value ->
                value instanceof BigDecimal number
                    ? PlainEntry.cell(number, typed.contains("%"))
                    : value.toString())
        .orElse("");
  }

  /**
   * Such a cell as it would be typed. A number has no thousands marks, which could leave it in
   * doubt.
   */
  String asTyped(String cell, Language language) {
    return isNumeric() && cell.matches("%?-?[\\d.]+")
        ? cell.replace('.', language == Language.TR ? ',' : '.')
        : type == Type.DATE ? show(cell, language) : cell.replaceAll("\\s+", " ");
  }

  private BigDecimal number(String typed, Language language) {
    String mark = language == Language.TR ? "." : ",";
    String decimal = language == Language.TR ? "," : ".";
    boolean grouped =
        typed.matches("-?[1-9]\\d{0,2}([" + mark + "]\\d{3})+([" + decimal + "]\\d+)?")
            && (type == Type.AMOUNT || typed.contains(decimal));
    return language
        .parse(grouped ? typed.replace(mark, "") : typed)
        .orElseThrow(() -> refusal(text("web.number-unclear", typed, new BigDecimal("1234.56"))));
  }

  private LocalDate date(String typed, Language language) {
    return TypedDate.read(typed, language)
        .orElseThrow(() -> refusal(text("common.not-a-date", typed)));
  }

  /** It has the shape of the reader's own faults. */
  Refusal refusal(Text why) {
    return new Refusal(Code.BAD_ROW, text("table.column-problem", name, why));
  }

  /** A cell of the desk's file, as the reader's language writes it. */
  String show(String cell, Language language) {
    return switch (type) {
      case WORDS, CHOICE -> language.say(choices.getOrDefault(cell, Text.verbatim(cell)));
      case AMOUNT, RATE ->
          cell.matches("-?\\d+([.,]\\d+)?")
              ? language.number(new BigDecimal(cell.replace(',', '.')))
              : asTyped(cell, language);
      case DATE -> Setting.parseDate(cell).map(language::date).orElse(cell);
    };
  }
}
