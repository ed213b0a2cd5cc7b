package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.rayic.app.inputs.SetupChange;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.FundEntry;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.report.Language;
import dev.rayic.report.html.Shown;
import dev.rayic.settings.AppSettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The form that adds a fund or changes one. It carries what it was opened with, under names that
 * start with {@code was-}, and changes only what the person has changed.
 */
final class FundForm {
  private static final String WAS = "was-";

  private static final FormField CODE =
      FormField.of("code", text("form.fund-code"), FormField.Type.WORDS)
          .needed()
          .hinting(text("form.fund-code-hint"));
  private static final FormField FROM =
      FormField.of("from", text("form.holds-from"), FormField.Type.DATE);

  private record Section(Text title, Text hint, List<FundPart> parts) {
    SectionView view(
        List<FormField> first,
        Map<String, String> typed,
        Function<List<FormField>, List<RowForm.Input>> shown) {
      Stream<FormField> single =
          parts.stream().filter(part -> !part.repeats()).flatMap(part -> part.columns().stream());
      List<Grid> grids =
          parts.stream()
              .filter(FundPart::repeats)
              .map(
                  part ->
                      new Grid(
                          part.label(),
                          part.fields(typed).stream().map(shown).map(GridRow::new).toList()))
              .toList();
      return new SectionView(
          title, hint, shown.apply(Stream.concat(first.stream(), single).toList()), grids);
    }
  }

  record SectionView(Text title, Text hint, List<RowForm.Input> inputs, List<Grid> grids) {}

  record Grid(Text title, List<GridRow> rows) {}

  record GridRow(List<RowForm.Input> inputs) {}

  /** {@code fund} is empty for a new one. */
  @Shown("desk/setup-fund")
  @Help("setup#adding-a-fund")
  record Page(
      String fund,
      boolean removable,
      List<Text> refusals,
      List<Text> dated,
      List<SectionView> sections,
      List<SetupForm.Field> was) {}

  private final String fund;
  private final LocalDate day;
  private final Language language;
  private final List<FundPart> risk;
  private final List<Section> sections;

  /** {@code fund} is empty for a new one. The form shows what is in force on {@code day}. */
  FundForm(Inputs inputs, String fund, LocalDate day, Language language) {
    this.fund = fund;
    this.day = day;
    this.language = language;
    this.risk = FundLimitFields.risk(AppSettings.read(inputs).section(RiskRules.SECTION));
    this.sections =
        List.of(
            new Section(text("report.fund"), text("form.fund-hint"), FundFields.identity(inputs)),
            new Section(text("form.fees"), text("form.fees-hint"), FundFeeFields.all()),
            new Section(text("form.books"), text("form.books-hint"), FundFields.books()),
            new Section(
                text("report.portfolio-limits"),
                text("form.limits-hint"),
                FundLimitFields.portfolio()),
            new Section(text("form.risk-limits"), text("form.risk-hint"), risk),
            new Section(
                text("board.desk-periods"), text("form.periods-hint"), FundPeriodFields.all()),
            new Section(
                text("form.rules-and-checks"),
                text("form.rules-hint"),
                FundFields.rulesAndChecks()));
  }

  private Stream<FundPart> parts() {
    return sections.stream().flatMap(section -> section.parts().stream());
  }

  /** The fields as the form opens with them. */
  Map<String, String> opened(FundEntry entry) {
    Map<String, String> typed = new LinkedHashMap<>();
    parts()
        .forEach(
            part ->
                part.typed(entry, day, language)
                    .forEach(
                        (name, value) -> {
                          typed.put(name, value);
                          typed.put(WAS + name, value);
                        }));
    return typed;
  }

  private static Map<String, String> was(Map<String, String> typed) {
    return typed.keySet().stream()
        .filter(name -> name.startsWith(WAS))
        .collect(toMap(name -> name.substring(WAS.length()), typed::get));
  }

  SetupForm.Proposal draft(Folders folders, Map<String, String> typed) {
    String code = fund.isEmpty() ? newCode(typed) : fund;
    Optional<LocalDate> from =
        FROM.read(typed.getOrDefault(FROM.name(), ""), language).map(LocalDate.class::cast);
    Map<List<String>, Optional<Object>> changes = changes(typed);
    String path = FundEntry.fileIn(folders);
    SetupChange change =
        SetupChange.draft(
            folders,
            path,
            code,
            old -> {
              FundEntry entry = new FundEntry(path, old, code);
              if (entry.exists() == fund.isEmpty()) {
                throw fund.isEmpty()
                    ? CODE.refusal(text("form.fund-exists", entry.code()))
                    : gone(code);
              }
              return entry.with(changes, from.orElse(day), from.isPresent());
            },
            FundForm::readFunds);
    return new SetupForm.Proposal(
        fund.isEmpty() ? text("form.adding-fund", code) : text("form.changing-fund", code),
        differences(
            new FundEntry(path, change.before(), code),
            new FundEntry(path, change.after(), code),
            from,
            changes.keySet()),
        change);
  }

  /** Any fault in funds.yml stops a run, and so is thrown. */
  static List<Finding> readFunds(StaticData data) {
    requireNonNull(data.funds());
    return List.of();
  }

  static Refusal gone(String code) {
    return new Refusal(Code.BAD_SETTING, text("form.fund-gone", code));
  }

  private String newCode(Map<String, String> typed) {
    String code =
        Names.key(
            CODE.read(typed.getOrDefault(CODE.name(), ""), language).orElseThrow().toString());
    if (!code.matches("[\\p{L}\\d][\\p{L}\\d._-]*") || code.length() > InputLimits.CODE_CHARS) {
      throw CODE.refusal(text("form.bad-code", InputLimits.CODE_CHARS));
    }
    return code;
  }

  /** It refuses the form with the faults of all its parts. */
  private Map<List<String>, Optional<Object>> changes(Map<String, String> typed) {
    Map<String, String> was = was(typed);
    Map<List<String>, Optional<Object>> changes = new LinkedHashMap<>();
    List<Finding> faults = new ArrayList<>();
    boolean noRisk = "false".equals(typed.get(RiskRules.SECTION));
    for (FundPart part : parts().toList()) {
      try {
        if (!noRisk || risk.indexOf(part) < 1) {
          changes.putAll(part.changes(was, typed, language));
        } else if (part.isTouched(was, typed) && !risk.get(0).isTouched(was, typed)) {
          throw FundLimitFields.RISK.refusal(text("form.risk-needs-report"));
        }
      } catch (Refusal refused) {
        faults.addAll(refused.findings());
      }
    }
    if (!faults.isEmpty()) {
      throw new Refusal(faults.stream().distinct().toList());
    }
    if (fund.isEmpty() && !changes.containsKey(List.of("name"))) {
      throw sections.get(0).parts().get(0).columns().get(0).refusal(text("common.value-needed"));
    }
    return changes;
  }

  /** They are read from the two files, and so are true whatever the form was opened with. */
  private List<SetupForm.Difference> differences(
      FundEntry before, FundEntry after, Optional<LocalDate> from, Set<List<String>> changed) {
    List<SetupForm.Difference> differences = new ArrayList<>();
    LocalDate on = from.orElse(day);
    parts()
        .map(
            part ->
                new SetupForm.Difference(
                    part.label(),
                    before.exists() ? part.describe(before, on, language) : "",
                    part.describe(after, on, language)))
        .filter(difference -> !difference.before().equals(difference.after()))
        .forEach(differences::add);
    for (String key : FundEntry.DATED) {
      if (before.exists() && changed.stream().anyMatch(path -> path.get(0).equals(key))) {
        differences.add(
            new SetupForm.Difference(
                text("form.days-of", nameOf(key)),
                "",
                language.say(span(after.changesOf(key), on))));
      }
    }
    return differences;
  }

  private static Text span(List<LocalDate> changes, LocalDate on) {
    NavigableSet<LocalDate> days = new TreeSet<>(changes);
    LocalDate first = days.floor(on);
    LocalDate next = days.higher(on);
    Text start = first == null ? text("form.all-days") : text("form.from-day", first);
    return next == null ? start : text("form.until-next", start, next);
  }

  private static Text nameOf(String datedKey) {
    return switch (datedKey) {
      case FundEntry.POLICY -> text("form.policy");
      case FundEntry.FEES -> text("form.fees");
      default -> text("form.own-limits");
    };
  }

  Page page(Map<String, String> typed, List<Finding> faults, List<Text> dated) {
    FormField extra = fund.isEmpty() ? CODE : FROM;
    List<FormField> fields =
        Stream.concat(
                Stream.of(extra),
                parts().flatMap(part -> part.fields(typed).stream()).flatMap(List::stream))
            .toList();
    RowForm.View view =
        new RowForm(
                fields,
                typed,
                faults.stream().map(fault -> atItsField(fault, fields, typed)).toList())
            .view();
    Map<String, RowForm.Input> inputs =
        view.inputs().stream().collect(toMap(RowForm.Input::name, input -> input));
    Function<List<FormField>, List<RowForm.Input>> shown =
        some -> some.stream().map(field -> requireNonNull(inputs.get(field.name()))).toList();
    List<SectionView> views = new ArrayList<>();
    for (Section section : sections) {
      views.add(
          section.view(
              fund.isEmpty() && views.isEmpty() ? List.of(CODE) : List.of(), typed, shown));
    }
    if (!fund.isEmpty()) {
      views.add(
          new SectionView(
              text("form.validity"),
              text("form.validity-hint"),
              shown.apply(List.of(FROM)),
              List.of()));
    }
    return new Page(
        fund,
        !fund.isEmpty(),
        view.refusals(),
        dated,
        views,
        was(typed).entrySet().stream()
            .map(field -> new SetupForm.Field(WAS + field.getKey(), field.getValue()))
            .toList());
  }

  /** What the form says of the keys that have several entries. */
  List<Text> dated(FundEntry entry) {
    return FundEntry.DATED.stream()
        .filter(key -> !entry.changesOf(key).isEmpty())
        .map(
            key ->
                text(
                    "form.changes-on",
                    nameOf(key),
                    entry.changesOf(key).stream().map(language::date).collect(joining(", ")),
                    day))
        .toList();
  }

  /** The reader of funds.yml names a key, where the form has a field. */
  private static Finding atItsField(
      Finding fault, List<FormField> fields, Map<String, String> typed) {
    List<Object> values = fault.message().values();
    if (fault.message().id().equals("setup.traits-need-category")) {
      return FundLimitFields.CATEGORY.refusal(text("form.traits-need-category")).findings().get(0);
    }
    return fields.stream()
        .filter(
            field ->
                fault.message().id().equals("common.setting-must-be")
                    && field
                        .name()
                        .replaceAll("^expense-(?=p)|-\\d{1,3}$", "")
                        .equals(values.get(0))
                    && !typed
                        .getOrDefault(field.name(), "")
                        .equals(typed.getOrDefault(WAS + field.name(), "")))
        .findFirst()
        .map(field -> field.refusal(text("form.must-be", values.get(2))).findings().get(0))
        .orElseGet(
            () ->
                fault.origin().equals(Origin.NONE)
                    ? fault
                    : Finding.error(fault.code(), fault.placed()));
  }
}
