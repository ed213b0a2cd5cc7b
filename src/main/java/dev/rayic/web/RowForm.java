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
import dev.rayic.io.Sha256;
import dev.rayic.report.Language;
import dev.rayic.workspace.Failure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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
                  .map(field -> new Cell(language.say(field.label()), isNumeric(field)))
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
                          isNumeric(field)))
              .toList());
    }
  }

  record Cell(String words, boolean numeric) {}

  RowForm(List<FormField> fields, Map<String, String> typed) {
    this(fields, typed, List.of());
  }

  private static boolean isNumeric(FormField field) {
    return field.type() == FormField.Type.AMOUNT || field.type() == FormField.Type.RATE;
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
    Map<String, Object> values = new LinkedHashMap<>();
    List<Finding> wrong = new ArrayList<>();
    for (FormField field : fields) {
      try {
        field
            .read(typed.getOrDefault(parameter(field), ""), visit.language())
            .ifPresent(value -> values.put(field.name(), value));
      } catch (Refusal refusal) {
        wrong.addAll(refusal.findings());
      }
    }
    try {
      if (wrong.isEmpty()) {
        once(
            desk,
            visit,
            new TreeMap<>(typed)
                .entrySet().stream().filter(field -> !field.getKey().equals("_csrf")).toList(),
            text("web.row-added"),
            rows ->
                add.apply(rows, values)
                    .forEach(warning -> visit.tell(Tone.WARN, warning.message())));
      }
    } catch (Refusal | SetupException refused) {
      wrong.addAll(Failure.of(refused, desk.environment.home()).findings());
    }
    return wrong.isEmpty() ? Optional.empty() : Optional.of(new RowForm(fields, typed, wrong));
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
        isNumeric(field),
        faults.stream().anyMatch(fault -> isAbout(fault, field)),
        field.hint(),
        field.choices().entrySet().stream()
            .map(
                choice ->
                    new Option(choice.getKey(), choice.getValue(), choice.getKey().equals(value)))
            .toList());
  }

  private static boolean isAbout(Finding fault, FormField field) {
    return fault.message().id().equals("table.column-problem")
        && fault.message().values().get(0).equals(field.name());
  }

  /** The form's label stands for the file's column. */
  private Text inItsWords(Finding fault) {
    return fields.stream()
        .filter(field -> isAbout(fault, field))
        .findFirst()
        .map(field -> text("{0}: {1}", field.label(), fault.message().values().get(1)))
        .orElse(fault.code() == Code.BAD_FILE ? fault.placed() : fault.message());
  }
}
