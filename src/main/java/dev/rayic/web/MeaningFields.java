package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.SayMeanings;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.fund.CorporateAction;
import dev.rayic.fund.JournalRow;
import dev.rayic.ingest.books.BookSettings;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Meaning;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.report.Labels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists from which a person says what a heading or a word means, and how a sheet is read. */
final class MeaningFields {
  static final String HEADING = "heading";
  static final String FUND = "fund";
  static final String INSTRUMENT = "instrument";
  static final String IGNORE_SHEETS = "ignore-sheets";

  private static final FormField BALANCE =
      choice(
          "balance",
          text("terms.balance-type"),
          JournalFields.choices(Arrays.stream(Balance.Type.values()), Labels::of));
  private static final FormField EVENT =
      choice(
          "event",
          text("web.event"),
          JournalFields.choices(Arrays.stream(JournalRow.Event.values()), JournalFields::name));
  private static final FormField CURRENCY =
      choice("currency", text("report.currency"), Choices.CURRENCIES);

  /** The sorts of words that only a finding asks for. */
  private static final List<FormField> RARER =
      Stream.concat(
              Stream.of(
                  choice(
                      "side",
                      ColumnNames.of("side"),
                      Choices.ordered(
                          Map.entry("buy", text("web.event-buy")),
                          Map.entry("sell", text("web.event-sell")))),
                  choice(
                      "position",
                      ColumnNames.of("side"),
                      Choices.ordered(
                          Map.entry("long", text("terms.long")),
                          Map.entry("short", text("terms.short")))),
                  choice(
                      "debit_credit",
                      ColumnNames.of("debit_credit"),
                      Choices.ordered(
                          Map.entry("debit", text("terms.debit")),
                          Map.entry("credit", text("terms.credit")))),
                  choice(
                      "action",
                      text("web.corporate-actions"),
                      JournalFields.choices(
                          Arrays.stream(CorporateAction.Type.values()), ActionsController::name)),
                  choice("metal", text("terms.metal"), Choices.METALS)),
              Stream.of(SetupTable.INSTRUMENTS, SetupTable.ISSUERS)
                  .flatMap(table -> SetupFields.of(table).stream())
                  .filter(
                      field -> !field.choices().isEmpty() && !field.name().equals("asset_class"))
                  .map(field -> choice(field.name(), field.label(), field.choices())))
          .toList();

  /** Each of their choices is the name of a list of files. */
  static final List<FormField> STYLES =
      List.of(
          choice(
              "numbers",
              text("terms.its-numbers"),
              Choices.ordered(
                  Map.entry("decimal-comma", Text.verbatim("1.234,56")),
                  Map.entry("decimal-point", Text.verbatim("1,234.56")))),
          choice(
              "dates",
              text("terms.its-dates"),
              Choices.ordered(
                  Map.entry("day-first", text("terms.day-first")),
                  Map.entry("month-first", text("terms.month-first")))));

  /** Each is a setting, which holds for every table. */
  static final List<FormField> CUSTOMS =
      List.of(
          choice(
              "hidden-rows",
              text("terms.hidden-rows"),
              Choices.ordered(
                  Map.entry("block", text("terms.rows-block")),
                  Map.entry("read", text("terms.rows-read")),
                  Map.entry("skip", text("terms.rows-skipped")))),
          choice(
              "negative-payables",
              text("terms.negative-payables"),
              Choices.ordered(
                  Map.entry("auto", text("terms.owed-with-warning")),
                  Map.entry("owed", text("terms.owed")),
                  Map.entry("offset", text("terms.offset")))));

  private MeaningFields() {}

  private static FormField choice(String name, Text label, Map<String, Text> choices) {
    return FormField.of(name, label, FormField.Type.CHOICE).offering(choices);
  }

  /** The sorts of words that are offered with no finding. Each has the field for its meaning. */
  static List<FormField> usual(Map<String, Text> funds) {
    return List.of(
        choice(HEADING, text("terms.column-heading"), ColumnNames.of(BookSettings.ownTables())),
        BALANCE,
        choice("kind", text("terms.instrument-kind"), Choices.KINDS),
        EVENT,
        CURRENCY,
        choice(FUND, text("report.fund"), funds),
        JournalFields.INSTRUMENT);
  }

  static Stream<FormField> all(Map<String, Text> funds) {
    return Stream.concat(usual(funds).stream(), RARER.stream());
  }

  /** The sort whose words a message lists as allowed. */
  static Optional<String> sortAmong(String allowed) {
    Set<String> words =
        Arrays.stream(allowed.split(", ", -1)).map(Names::fold).collect(Collectors.toSet());
    ToLongFunction<FormField> shared =
        sort -> sort.choices().keySet().stream().map(Names::fold).filter(words::contains).count();
    return all(Map.of())
        .filter(sort -> !sort.name().equals(HEADING) && shared.applyAsLong(sort) > 1)
        .max(Comparator.comparingLong(shared).thenComparing(sort -> -sort.choices().size()))
        .map(FormField::name);
  }

  /** What a meaning is about. */
  static Text subject(Meaning meaning) {
    Text sort =
        meaning.setting().equals(InputMappings.HEADINGS.name())
            ? text("terms.column-heading")
            : meaning.setting().equals(InputMappings.VALUES.name())
                ? text("terms.word")
                : meaning.setting().equals(IGNORE_SHEETS)
                    ? text("terms.sheet")
                    : fieldOf(meaning)
                        .map(FormField::label)
                        .orElse(Text.verbatim(meaning.setting()));
    return meaning.theirs().isEmpty() ? sort : text("{0}: {1}", sort, meaning.theirs());
  }

  /** What it says of that. */
  static Text sense(Meaning meaning) {
    if (meaning.setting().equals(InputMappings.HEADINGS.name())
        || meaning.setting().equals(IGNORE_SHEETS)) {
      return ColumnNames.of(meaning.ours().isEmpty() ? InputMappings.IGNORE : meaning.ours());
    }
    String value = meaning.ours().isEmpty() ? meaning.setting() : meaning.ours();
    return fieldOf(meaning)
        .map(Stream::of)
        .orElseGet(() -> all(Map.of()).filter(sort -> !sort.name().equals(HEADING)))
        .flatMap(field -> Stream.ofNullable(field.choices().get(value)))
        .findFirst()
        .orElse(Text.verbatim(value));
  }

  private static Optional<FormField> fieldOf(Meaning meaning) {
    return Stream.concat(STYLES.stream(), CUSTOMS.stream())
        .filter(
            field ->
                field.name().equals(meaning.setting())
                    || field.choices().containsKey(meaning.setting()))
        .findFirst();
  }

  /** The preview of saying these. */
  static SetupForm.Proposal proposal(Visit visit, Folders folders, List<Meaning> meanings) {
    SayMeanings say = new SayMeanings(folders, visit.date());
    return new SetupForm.Proposal(
        MeaningsController.section().name(),
        meanings.stream()
            .map(
                meaning ->
                    new SetupForm.Difference(
                        subject(meaning),
                        say.standing(meaning).map(old -> visit.say(sense(old))).orElse(""),
                        visit.say(sense(meaning))))
            .toList(),
        say.say(meanings));
  }
}
