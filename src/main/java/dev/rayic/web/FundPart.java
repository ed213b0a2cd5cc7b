package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.stream.Collectors.joining;

import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.FundEntry;
import dev.rayic.report.Language;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of the fund's form that stands for one thing in funds.yml: a field, a few that belong
 * together, or rows of them.
 *
 * @param repeats whether it has rows, of which each field's name ends in the row's number
 * @param cells what the file says on a day, as rows of cells in the order of the columns
 * @param values what filled rows come to in the file, by their paths under the fund
 */
record FundPart(
    Text label,
    List<FormField> columns,
    boolean repeats,
    BiFunction<FundEntry, LocalDate, List<List<String>>> cells,
    Function<List<Row>, Map<List<String>, Object>> values) {
  private static final int SPARE_ROWS = 2;

  /** A row's fields, and their values. A field that was left empty has none. */
  record Row(List<FormField> fields, List<Optional<Object>> read) {
    Optional<Object> at(int column) {
      return read.get(column);
    }

    /** A choice that cannot be left empty only qualifies the first field. */
    boolean isFilled() {
      return IntStream.range(0, read.size())
          .anyMatch(
              column -> at(column).isPresent() && (column == 0 || !fields.get(column).required()));
    }

    Object needed(int column) {
      return at(column).orElseThrow(() -> refusal(column, text("common.value-needed")));
    }

    Refusal refusal(int column, Text why) {
      return fields.get(column).refusal(why);
    }
  }

  /** One field for the single value at a path. */
  static FundPart single(
      FormField field, BiFunction<FundEntry, LocalDate, String> cell, String... path) {
    return new FundPart(
        field.label(),
        List.of(field),
        false,
        (entry, day) -> List.of(List.of(cell.apply(entry, day))),
        rows -> Map.of(List.of(path), rows.get(0).needed(0)));
  }

  /** The same, for a value that has no dates and is shown as it is written. */
  static FundPart plain(FormField field, String... path) {
    return single(
        field,
        (entry, day) ->
            (path.length == 1 ? entry.get(path[0]) : entry.get(path[0]).get(path[1])).words(""),
        path);
  }

  /** Rows that together are the one value at a path. */
  static FundPart rows(
      Text label,
      List<FormField> columns,
      Function<FundEntry, Stream<List<String>>> cells,
      Function<List<Row>, Object> value,
      String... path) {
    return new FundPart(
        label,
        columns,
        true,
        (entry, day) -> cells.apply(entry).toList(),
        rows -> Map.of(List.of(path), value.apply(rows)));
  }

  /** The rows by their names, none of which may be given twice. */
  static Map<String, Object> byName(
      List<Row> rows, Function<Row, String> name, Function<Row, Object> value) {
    Map<String, Object> named = new LinkedHashMap<>();
    Set<String> keys = new HashSet<>();
    for (Row row : rows) {
      if (!keys.add(Names.key(name.apply(row)))) {
        throw row.refusal(0, text("form.given-twice"));
      }
      named.put(name.apply(row), value.apply(row));
    }
    return named;
  }

  private String nameOf(FormField column, int row) {
    return repeats ? column.name() + "-" + row : column.name();
  }

  /** The filled rows, and a few spare ones. */
  List<List<FormField>> fields(Map<String, String> typed) {
    int filled =
        IntStream.range(0, typed.size())
                .filter(
                    row ->
                        repeats
                            && columns.stream()
                                .anyMatch(
                                    column ->
                                        !typed.getOrDefault(nameOf(column, row), "").isBlank()))
                .max()
                .orElse(-1)
            + 1;
    return IntStream.range(0, repeats ? filled + SPARE_ROWS : 1)
        .mapToObj(
            row -> columns.stream().map(column -> named(column, nameOf(column, row))).toList())
        .toList();
  }

  private static FormField named(FormField column, String name) {
    return new FormField(
        name, column.label(), column.type(), column.required(), column.hint(), column.choices());
  }

  /** What the file says, as it would be typed into the fields. */
  Map<String, String> typed(FundEntry entry, LocalDate day, Language language) {
    Map<String, String> typed = new LinkedHashMap<>();
    List<List<String>> rows = cells.apply(entry, day);
    for (int row = 0; row < rows.size(); row++) {
      for (int at = 0; at < rows.get(row).size(); at++) {
        FormField column = columns.get(at);
        String cell = rows.get(row).get(at);
        typed.put(
            nameOf(column, row),
            column.type() == FormField.Type.RATE && column.choices().containsKey(cell)
                ? shown(column, cell, language)
                : column.asTyped(cell, language));
      }
    }
    typed.values().removeIf(String::isEmpty);
    return typed;
  }

  private static String shown(FormField column, String cell, Language language) {
    Text chosen = column.choices().get(cell);
    return chosen != null ? language.say(chosen) : column.show(cell, language);
  }

  /** What the file says, in words. */
  String describe(FundEntry entry, LocalDate day, Language language) {
    return cells.apply(entry, day).stream()
        .filter(row -> !row.get(0).isEmpty())
        .map(
            row ->
                IntStream.range(0, row.size())
                    .filter(at -> !row.get(at).isEmpty())
                    .mapToObj(
                        at ->
                            (repeats && at > 0 && columns.get(at).type() != FormField.Type.CHOICE
                                    ? language.say(columns.get(at).label()) + " "
                                    : "")
                                + shown(columns.get(at), row.get(at), language))
                    .collect(joining(" · ")))
        .collect(joining("; "));
  }

  /**
   * The values that differ between what the form was opened with and what it now holds. An empty
   * one is to be removed. So what someone else has changed meanwhile in another part stays.
   */
  Map<List<String>, Optional<Object>> changes(
      Map<String, String> was, Map<String, String> typed, Language language) {
    Map<List<String>, Optional<Object>> changes = new LinkedHashMap<>();
    if (!isTouched(was, typed)) {
      return changes;
    }
    Map<List<String>, Object> now = read(typed, field -> read(field, typed, language));
    Map<List<String>, Object> before = opened(was, language);
    before.keySet().stream()
        .filter(path -> !now.containsKey(path))
        .forEach(path -> changes.put(path, Optional.empty()));
    now.forEach(
        (path, value) -> {
          if (!value.equals(before.get(path))) {
            changes.put(path, Optional.of(value));
          }
        });
    return changes;
  }

  boolean isTouched(Map<String, String> was, Map<String, String> typed) {
    return Stream.concat(fields(was).stream(), fields(typed).stream())
        .flatMap(List::stream)
        .anyMatch(
            field ->
                !was.getOrDefault(field.name(), "").equals(typed.getOrDefault(field.name(), "")));
  }

  /**
   * The form may be there to mend the file, so a faulty value counts as one that nobody can type.
   */
  private Map<List<String>, Object> opened(Map<String, String> was, Language language) {
    return unlessRefused(
        () ->
            read(
                was,
                field ->
                    unlessRefused(
                        () -> read(field, was, language), Optional.of(BigDecimal.ONE.negate()))),
        Map.of());
  }

  private static <T> T unlessRefused(Supplier<T> read, T otherwise) {
    try {
      return read.get();
    } catch (Refusal faulty) {
      return otherwise;
    }
  }

  private Map<List<String>, Object> read(
      Map<String, String> typed, Function<FormField, Optional<Object>> cell) {
    List<Row> rows =
        fields(typed).stream()
            .map(fields -> new Row(fields, fields.stream().map(cell).toList()))
            .filter(Row::isFilled)
            .toList();
    return rows.isEmpty() ? Map.of() : values.apply(rows);
  }

  private static Optional<Object> read(
      FormField field, Map<String, String> typed, Language language) {
    String words = typed.getOrDefault(field.name(), "");
    // A limit may be lifted.
    if (field.type() == FormField.Type.RATE
        && field.choices().containsKey("none")
        && Setting.isNone(words)) {
      return Optional.of("none");
    }
    Optional<Object> value = field.read(words, language);
    if (value
        .filter(read -> read instanceof BigDecimal number && number.signum() < 0)
        .isPresent()) {
      throw field.refusal(text("form.not-negative"));
    }
    return value;
  }
}
