package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static dev.rayic.web.FormField.Type.CHOICE;
import static dev.rayic.web.FormField.Type.DATE;
import static dev.rayic.web.FormField.Type.WORDS;

import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Policy;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.FundEntry;
import dev.rayic.ingest.setup.Policies;
import dev.rayic.ingest.setup.Yaml;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The parts of the fund's form that say what the fund is, and how its books are kept. */
final class FundFields {
  static final String CARRIED_FROM = "carried-from";

  private FundFields() {}

  static List<FundPart> identity(Inputs inputs) {
    Map<String, Text> policies = new LinkedHashMap<>();
    Stream.concat(Stream.of(Policy.STANDARD), Policies.names(inputs).stream())
        .forEach(name -> policies.put(name, FundNames.ofPolicy(name)));
    return List.of(
        FundPart.plain(FormField.of("name", text("form.fund-name"), WORDS).needed(), "name"),
        FundPart.single(
            FormField.of("type", text("form.fund-type"), CHOICE)
                .needed()
                .offering(JournalFields.choices(Arrays.stream(Fund.Type.values()), FundNames::of)),
            (entry, day) -> label(entry.get("type"), Fund.Type.class, "standard"),
            "type"),
        FundPart.single(
            FormField.of("policy", text("form.policy"), CHOICE).needed().offering(policies),
            FundEntry::policyOn,
            FundEntry.POLICY),
        FundPart.plain(
            FormField.of("launched", text("form.launched"), DATE)
                .hinting(text("form.launched-hint")),
            "launched"),
        FundPart.plain(FormField.of("founder", text("form.founder"), WORDS), "founder"),
        FundPart.plain(FormField.of("manager", text("form.manager"), WORDS), "manager"),
        classes());
  }

  /** A constant as the form's choices spell it, since the file may have it in Turkish. */
  static <E extends Enum<E>> String label(Yaml setting, Class<E> type, String ifAbsent) {
    return setting.constant(type).map(Names::label).orElseGet(() -> setting.words(ifAbsent));
  }

  private static FundPart classes() {
    FormField currency =
        FormField.of("currency", text("report.currency"), WORDS)
            .offering(Choices.codes(List.of("TRY", "USD", "EUR", "GBP")));
    return FundPart.rows(
        text("form.classes"),
        List.of(FormField.of("class", text("form.class"), WORDS), currency),
        entry ->
            entry.get("classes").entries().isEmpty()
                ? Stream.of(List.of("A", Currencies.LIRA))
                : namesAndValues(entry.get("classes")),
        rows ->
            FundPart.byName(
                rows,
                row -> row.needed(0).toString(),
                row ->
                    Currencies.parse(row.needed(1).toString(), Edition.LATEST)
                        .orElseThrow(() -> row.refusal(1, text("form.not-a-currency")))),
        "classes");
  }

  static Stream<List<String>> namesAndValues(Yaml mapping) {
    return mapping.entries().stream().map(each -> List.of(each.name(), each.words("")));
  }

  static List<FundPart> books() {
    String futures = Policy.FUTURES_RESULT_IN_BOOKS.name();
    FormField inBooks =
        FormField.of(futures, text("form.futures-in-books"), CHOICE)
            .offering(Choices.YES_OR_NO)
            .hinting(text("form.futures-hint"));
    return List.of(
        flag(inBooks, (entry, day) -> entry.get("rules").get(futures).words(""), "rules", futures),
        FundPart.rows(
            text("form.carried"),
            List.of(FormField.of(CARRIED_FROM, text("form.opening-day"), DATE)),
            entry -> entry.get(CARRIED_FROM).items().stream().map(day -> List.of(day.words(""))),
            rows ->
                rows.size() == 1
                    ? rows.get(0).needed(0)
                    : rows.stream().map(row -> row.needed(0)).distinct().toList(),
            CARRIED_FROM));
  }

  static List<FundPart> rulesAndChecks() {
    return List.of(
        FundPart.plain(
            FormField.of("materiality-bp", text("form.materiality"), FormField.Type.RATE),
            "materiality-bp"),
        FundSettingRows.of(
            text("form.own-rules"),
            "rules",
            Policy.SETTINGS,
            Policy.FUTURES_RESULT_IN_BOOKS.name()::equals),
        FundSettingRows.of(
            text("form.own-checks"), CheckSettings.SECTION, CheckSettings.SETTINGS, name -> false));
  }

  /** A choice of which true and false are written as such. */
  static FundPart flag(
      FormField field, BiFunction<FundEntry, LocalDate, String> cell, String... path) {
    return new FundPart(
        field.label(),
        List.of(field),
        false,
        cell.andThen(
            written ->
                List.of(List.of(Setting.parseFlag(written).map(String::valueOf).orElse(written)))),
        rows -> {
          Object chosen = rows.get(0).needed(0);
          return Map.of(
              List.of(path),
              Setting.parseFlag(chosen.toString()).map(Object.class::cast).orElse(chosen));
        });
  }
}
