package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.inputs.ListedInstrument;
import dev.rayic.app.inputs.SetupEntries;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Issuer;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.PlainEntry;
import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.Kind;
import dev.rayic.report.html.Shown;
import dev.rayic.settings.AppSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * Adds, changes and takes back a row of instruments, coupons, issuers, provisions or standing
 * prices.
 */
@RestController
record SetupRowController(Desk desk) {
  /** The parameter that names the row which is being changed. */
  static final String ENTRY = "entry";

  private static final String ROUTE = "/setup/row";
  private static final String KIND = InstrumentFields.KIND.name();

  /** An instrument has no {@code form} until its kind is chosen. */
  @Shown("desk/setup-row")
  @Help("setup#instruments-and-issuers")
  record Page(
      DeskFrame.Link list,
      String table,
      @Nullable String entry,
      @Nullable Text note,
      @Nullable KindChoice kinds,
      RowForm.@Nullable View form) {}

  record KindChoice(String code, String kind, List<RowForm.Option> options) {}

  /** The form, with names and values by turns to fill it in. */
  static String link(Visit visit, SetupTable table, Object... filled) {
    return visit.link(
        ROUTE,
        Stream.concat(Stream.of("table", Names.label(table)), Arrays.stream(filled)).toArray());
  }

  static SetupTable table(String name) {
    return Names.constant(SetupTable.class, name)
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.BAD_REQUEST));
  }

  /**
   * It opens the row that is named by its id, by its {@code place} and {@code row}, or by what it
   * describes. Otherwise it starts a new one.
   */
  @GetMapping(ROUTE)
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> open(
      Visit visit, @RequestParam String table, @RequestParam Map<String, String> asked) {
    SetupEntries entries = new SetupEntries(desk.folders(), table(table), visit.date());
    String subject = asked.getOrDefault(entries.table().subject(), "");
    Optional<PlainEntry> entry =
        entry(entries, asked)
            .or(
                () ->
                    !asked.containsKey("place")
                        ? Optional.empty()
                        : entries.all().stream()
                            .filter(
                                each ->
                                    each.origin().place().equals(asked.get("place"))
                                        && String.valueOf(each.origin().row())
                                            .equals(asked.get("row")))
                            .findFirst())
            .or(() -> subject.isEmpty() ? Optional.empty() : entries.describing(subject));
    Optional<ListedInstrument> listed =
        entry.isPresent() || entries.table() != SetupTable.INSTRUMENTS || subject.isEmpty()
            ? Optional.empty()
            : desk.workspace.read(
                open -> ListedInstrument.find(open, entries.folders(), visit.date(), subject));
    Map<String, String> cells =
        entry
            .map(PlainEntry::cells)
            .or(() -> listed.map(ListedInstrument::cells))
            .orElse(Map.of("from", visit.date().toString()));
    Map<String, String> typed =
        new HashMap<>(RowForm.asTyped(SetupFields.of(entries.table()), cells, visit.language()));
    asked.forEach(
        (name, value) -> {
          if (!value.isEmpty() && !(entry.isPresent() && name.equals(entries.table().subject()))) {
            typed.put(name, value);
          }
        });
    entry.ifPresent(row -> typed.put(ENTRY, SetupEntries.idOf(row)));
    return page(
        visit,
        entries.table(),
        typed,
        List.of(),
        listed
            .map(ListedInstrument::note)
            .or(() -> entry.map(row -> row.origin().describe()))
            .orElse(null));
  }

  private static Optional<PlainEntry> entry(SetupEntries entries, Map<String, String> typed) {
    return Optional.ofNullable(typed.get(ENTRY)).map(entries::require);
  }

  private static Optional<Kind> kind(Map<String, String> typed) {
    return TurkishTerms.parse(Kind.class, typed.getOrDefault(KIND, ""));
  }

  /** A cell that its kind does not need is shown if it is filled, so that it can be cleared. */
  private static List<FormField> fields(SetupTable table, Map<String, String> typed) {
    if (table != SetupTable.INSTRUMENTS) {
      return SetupFields.of(table);
    }
    List<FormField> own = InstrumentFields.of(kind(typed).orElse(Kind.FUND));
    Set<String> names =
        Stream.concat(Stream.of(KIND), own.stream().map(FormField::name))
            .collect(Collectors.toSet());
    return Stream.concat(
            own.stream(),
            InstrumentFields.ALL.stream()
                .filter(field -> !names.contains(field.name()) && typed.containsKey(field.name()))
                .map(FormField::optional))
        .toList();
  }

  private ResponseEntity<String> page(
      Visit visit,
      SetupTable table,
      Map<String, String> typed,
      List<Finding> faults,
      @Nullable Text note) {
    SetupSection section = SetupFields.section(table);
    StaticData data = AppSettings.load(desk.folders());
    boolean instrument = table == SetupTable.INSTRUMENTS;
    String chosen = kind(typed).map(Kind::label).orElse("");
    return visit.page(
        faults.isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT,
        SetupController.setupTab(),
        title(table, typed),
        new Page(
            new DeskFrame.Link(visit.say(section.name()), visit.link(section.path())),
            Names.label(table),
            typed.get(ENTRY),
            note,
            instrument
                ? new KindChoice(
                    typed.getOrDefault(table.subject(), ""),
                    typed.getOrDefault(KIND, ""),
                    RowForm.options(InstrumentFields.KIND, chosen))
                : null,
            instrument && chosen.isEmpty() && faults.isEmpty()
                ? null
                : new RowForm(
                        fields(table, typed).stream().map(field -> offering(field, data)).toList(),
                        typed,
                        faults)
                    .view()));
  }

  private static Text title(SetupTable table, Map<String, String> typed) {
    return typed.containsKey(ENTRY)
        ? text(
            "{0}: {1}", SetupFields.section(table).name(), typed.getOrDefault(table.subject(), ""))
        : SetupFields.adding(table);
  }

  private static FormField offering(FormField field, StaticData data) {
    return switch (field.name()) {
      case "fund" -> field.offering(Choices.funds(data));
      case "exchange" -> field.offering(Choices.codes(new TreeSet<>(data.exchanges())));
      case "issuer" ->
          field.offering(
              Choices.codes(
                  data.issuers().rows().values().stream().map(Issuer::name).sorted().toList()));
      case "group" ->
          field.offering(
              Choices.codes(
                  data.issuers().rows().values().stream()
                      .flatMap(issuer -> Stream.ofNullable(issuer.group()))
                      .filter(group -> !group.isEmpty())
                      .sorted()
                      .toList()));
      default -> field;
    };
  }

  /** With {@code remove} it takes the row back. */
  @PostMapping(ROUTE)
  @Needs(Accounts.Role.PREPARER)
  ResponseEntity<String> save(
      Visit visit, @RequestParam String table, @RequestParam Map<String, String> typed) {
    SetupTable chosen = table(table);
    return new SetupForm(desk, visit, ROUTE, typed)
        .submit(
            folders -> {
              SetupEntries entries = new SetupEntries(folders, chosen, visit.date());
              return typed.containsKey("remove")
                  ? removal(visit, entries, entries.require(typed.getOrDefault(ENTRY, "")))
                  : proposal(visit, entries, typed);
            },
            visit.link(SetupFields.section(chosen).path()),
            faults -> page(visit, chosen, typed, faults, null));
  }

  private static SetupForm.Proposal proposal(
      Visit visit, SetupEntries entries, Map<String, String> typed) {
    SetupTable table = entries.table();
    List<FormField> fields = new ArrayList<>(fields(table, typed));
    if (table == SetupTable.INSTRUMENTS) {
      fields.add(1, InstrumentFields.KIND);
    }
    Optional<PlainEntry> entry = entry(entries, typed);
    Map<String, String> before = entry.map(PlainEntry::cells).orElse(Map.of());
    Map<String, String> changes =
        SetupEntries.changes(before, new RowForm(fields, typed).cells(visit.language()));
    return new SetupForm.Proposal(
        title(table, typed),
        fields.stream()
            .filter(
                field ->
                    changes.containsKey(field.name())
                        || (entry.isEmpty() && field.name().equals("fund")))
            .map(
                field ->
                    difference(
                        visit,
                        field,
                        entry.map(row -> row.get(field.name())),
                        Optional.of(changes.getOrDefault(field.name(), ""))))
            .toList(),
        entry.map(row -> entries.change(row, changes)).orElseGet(() -> entries.add(changes)));
  }

  private static SetupForm.Proposal removal(Visit visit, SetupEntries entries, PlainEntry entry) {
    return new SetupForm.Proposal(
        text("terms.taking-back", entry.get(entries.table().subject())),
        SetupFields.of(entries.table()).stream()
            .filter(field -> entry.cells().containsKey(field.name()))
            .map(
                field ->
                    difference(
                        visit, field, Optional.of(entry.get(field.name())), Optional.empty()))
            .toList(),
        entries.remove(entry));
  }

  /** A side is empty if it has no row. */
  private static SetupForm.Difference difference(
      Visit visit, FormField field, Optional<String> before, Optional<String> after) {
    Function<String, String> show = cell -> SetupFields.show(field, cell, visit.language());
    return new SetupForm.Difference(
        field.label(), before.map(show).orElse(""), after.map(show).orElse(""));
  }
}
