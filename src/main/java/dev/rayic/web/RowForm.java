package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.app.inputs.EnterRows;
import dev.rayic.app.inputs.EnteredRows;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.table.Row;
import dev.rayic.io.Sha256;
import dev.rayic.report.Language;
import dev.rayic.workspace.Failure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A form that adds a row, with what has been typed in it and why that was refused. Each field is
 * sent under its column's name, except that {@code date} is the page's own day.
 */
record RowForm(List<FormField> fields, Map<String, String> typed, List<Finding> faults) {
  private static final String SENT = "sent-rows";
  private static final int REMEMBERED = 1000;

  record View(List<Input> inputs, List<Text> refusals) {}

  record Input(
      String name,
      Text label,
      String value,
      boolean required,
      boolean select,
      boolean numeric,
      boolean wrong,
      @Nullable Text hint,
      List<Option> options) {}

  record Option(String value, Text name, boolean selected) {}

  /** The rows that have been entered, in the columns that any of them fills. */
  record Listing(List<Cell> headings, List<Line> lines) {
    static @Nullable Listing of(EnteredRows entered, List<FormField> all, Language language) {
      List<FormField> columns =
          all.stream()
              .filter(
                  field ->
                      entered.rows().stream()
                          .anyMatch(row -> !row.getOrDefault(field.name(), "").isEmpty()))
              .toList();
      return entered.rows().isEmpty()
          ? null
          : new Listing(
              columns.stream()
                  .map(field -> new Cell(language.say(field.label()), field.isNumeric()))
                  .toList(),
              IntStream.range(0, entered.rows().size())
                  .mapToObj(at -> Line.of(at + 2, entered.rows().get(at), columns, language))
                  .toList());
    }
  }

  /** Its number is the row's in the file, which the findings cite. */
  record Line(int number, String id, List<Cell> cells) {
    static Line of(
        int number, Map<String, String> row, List<FormField> columns, Language language) {
      return new Line(
          number,
          EnteredRows.idOf(row),
          columns.stream()
              .map(
                  field ->
                      new Cell(
                          field.show(row.getOrDefault(field.name(), ""), language),
                          field.isNumeric()))
              .toList());
    }
  }

  record Cell(String words, boolean numeric) {}

  RowForm(List<FormField> fields, Map<String, String> typed) {
    this(fields, typed, List.of());
  }

  private static String parameter(FormField field) {
    return field.name().equals("date") ? "ex_date" : field.name();
  }

  /**
   * Hands the values to {@code add}, and tells its warnings. It gives the form back if it was
   * refused.
   */
  Optional<RowForm> submit(
      Desk desk, Visit visit, BiFunction<EnterRows, Map<String, Object>, List<Finding>> add) {
    try {
      Map<String, Object> values = new LinkedHashMap<>();
      each(
          (field, words) ->
              field
                  .read(words, visit.language())
                  .ifPresent(value -> values.put(field.name(), value)));
      once(
          desk,
          visit,
          new TreeMap<>(typed)
              .entrySet().stream().filter(field -> !field.getKey().equals("_csrf")).toList(),
          text("web.row-added"),
          rows ->
              add.apply(rows, values).forEach(warning -> visit.tell(Tone.WARN, warning.message())));
      return Optional.empty();
    } catch (Refusal | SetupException refused) {
      return Optional.of(
          new RowForm(fields, typed, Failure.of(refused, desk.environment.home()).findings()));
    }
  }

  /** Every field as a cell of a {@link PlainEntry}, by its column's name. */
  Map<String, String> cells(Language language) {
    Map<String, String> cells = new LinkedHashMap<>();
    each((field, words) -> cells.put(field.name(), field.cell(words, language)));
    return cells;
  }

  /** The same for a form whose choices no reader checks. It has only the fields that are filled. */
  Map<String, String> chosen(Language language) {
    each(
        (field, words) -> {
          if (field.type() == FormField.Type.CHOICE
              && !words.isEmpty()
              && !field.choices().containsKey(words)) {
            throw field.refusal(text("terms.choose-from-list"));
          }
        });
    Map<String, String> cells = cells(language);
    cells.values().removeIf(String::isEmpty);
    return cells;
  }

  /** The reverse, for the cells that are filled. */
  static Map<String, String> asTyped(
      List<FormField> fields, Map<String, String> cells, Language language) {
    return fields.stream()
        .filter(field -> !cells.getOrDefault(field.name(), "").isEmpty())
        .collect(
            Collectors.toMap(
                RowForm::parameter,
                field -> field.asTyped(cells.getOrDefault(field.name(), ""), language)));
  }

  /** Reads what was typed in each field, and refuses all the wrong ones at once. */
  private void each(BiConsumer<FormField, String> read) {
    List<Finding> wrong = new ArrayList<>();
    for (FormField field : fields) {
      try {
        read.accept(field, typed.getOrDefault(parameter(field), ""));
      } catch (Refusal refusal) {
        wrong.addAll(refusal.findings());
      }
    }
    if (!wrong.isEmpty()) {
      throw new Refusal(wrong);
    }
  }

  /**
   * Makes a change, unless this very page has asked for it already. The workspace's lock keeps two
   * clicks apart.
   */
  static void once(Desk desk, Visit visit, Object what, Text done, Consumer<EnterRows> change) {
    String id = Sha256.of((visit.once() + what).getBytes(UTF_8));
    desk.changing(
        visit,
        inputs -> {
          List<?> sent =
              visit.session().getAttribute(SENT) instanceof List<?> kept ? kept : List.of();
          if (!sent.contains(id)) {
            change.accept(new EnterRows(inputs));
            visit
                .session()
                .setAttribute(
                    SENT, Stream.concat(Stream.of(id), sent.stream()).limit(REMEMBERED).toList());
            visit.tell(Tone.GOOD, done);
          }
          return id;
        });
  }

  View view() {
    return new View(
        fields.stream().map(this::input).toList(), faults.stream().map(this::inItsWords).toList());
  }

  private Input input(FormField field) {
    String value = typed.getOrDefault(parameter(field), "");
    return new Input(
        parameter(field),
        field.label(),
        value,
        field.required(),
        field.type() == FormField.Type.CHOICE,
        field.isNumeric(),
        faults.stream().anyMatch(fault -> Row.problemOf(fault, field.name()).isPresent()),
        field.hint(),
        options(field, value));
  }

  /** A file may have its own word for a choice, which is then offered too, so that it is kept. */
  static List<Option> options(FormField field, String value) {
    return Choices.joined(
            field.choices(),
            Choices.codes(
                value.isEmpty() || field.type() != FormField.Type.CHOICE
                    ? List.of()
                    : List.of(value)))
        .entrySet()
        .stream()
        .map(
            choice -> new Option(choice.getKey(), choice.getValue(), choice.getKey().equals(value)))
        .toList();
  }

  /** The form's label stands for the file's column. */
  private Text inItsWords(Finding fault) {
    return fields.stream()
        .flatMap(
            field ->
                Row.problemOf(fault, field.name())
                    .map(why -> text("{0}: {1}", field.label(), why))
                    .stream())
        .findFirst()
        .orElse(fault.code() == Code.BAD_FILE ? fault.placed() : fault.message());
  }
}
