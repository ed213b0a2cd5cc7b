package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.EnterRows;
import dev.rayic.app.inputs.EnteredRows;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.JournalRow.Event;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The day's journal, entered row by row. */
@RestController
record JournalController(Desk desk) {
  /** {@code files} are the uploaded ones that hold a journal too. */
  @Shown("desk/journal")
  @Help("desk#a-carried-fund")
  record Page(
      Text state,
      boolean missing,
      boolean unfinished,
      List<String> files,
      List<DeskFrame.Choice> choices,
      String event,
      RowForm.View form,
      RowForm.@Nullable Listing listing,
      String removeRoute,
      List<TableViews.TableView> findings) {}

  @Bean
  static Tab journalTab() {
    return new Tab(25, "/journal", text("web.journal"));
  }

  @GetMapping("/journal")
  @Needs(Role.VIEWER)
  ResponseEntity<String> journal(Visit visit, @RequestParam Map<String, String> typed) {
    return page(visit, form(visit, typed), HttpStatus.OK);
  }

  private static Event event(Map<String, String> typed) {
    return Names.constant(Event.class, typed.getOrDefault("event", "buy"))
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.BAD_REQUEST));
  }

  /** The carried funds come first. A row for any other starts its control. */
  private RowForm form(Visit visit, Map<String, String> typed) {
    InspectInputs.DayFiles files = desk.files(visit.date());
    Map<String, Text> funds = new LinkedHashMap<>();
    files.funds().values().stream()
        .sorted(
            Comparator.comparing((Fund fund) -> !fund.isCarriedOn(visit.date()))
                .thenComparing(Fund::code))
        .forEach(
            fund ->
                funds.put(
                    fund.code(),
                    fund.isCarriedOn(visit.date())
                        ? Text.verbatim(fund.code())
                        : text("web.fund-not-carried", fund.code())));
    Map<String, String> values = new HashMap<>(typed);
    if (files.carried().size() == 1) {
      values.putIfAbsent("fund", funds.keySet().iterator().next());
    }
    return new RowForm(JournalFields.of(event(typed), funds), values);
  }

  private ResponseEntity<String> page(Visit visit, RowForm form, HttpStatus status) {
    InspectInputs.DayFiles files = desk.files(visit.date());
    String own = DeskTables.journal(visit.date());
    Event chosen = event(form.typed());
    String fund = form.typed().getOrDefault("fund", "");
    List<String> uploaded =
        files.books().stream()
            .filter(file -> file.holdsJournal() && !file.path().equals(own))
            .map(file -> Inputs.nameOf(file.path()))
            .toList();
    EnteredRows rows = EnteredRows.read(desk.folders(), own);
    return visit.page(
        status,
        journalTab(),
        journalTab().name(),
        new Page(
            state(files, rows.rows().isEmpty() && uploaded.isEmpty()),
            files.businessDay() && !files.carried().isEmpty() && !files.hasJournal(),
            DeskTables.isUnfinished(desk.folders(), visit.date()),
            uploaded,
            Arrays.stream(Event.values())
                .map(
                    event ->
                        new DeskFrame.Choice(
                            visit.say(JournalFields.name(event)),
                            visit.link("/journal", "fund", fund, "event", Names.label(event)),
                            event == chosen))
                .toList(),
            Names.label(chosen),
            form.view(),
            RowForm.Listing.of(rows, JournalFields.ALL, visit.language()),
            "/journal/remove",
            visit.findings(
                files.findings().stream()
                    .filter(finding -> finding.origin().place().equals(own))
                    .toList())));
  }

  private static Text state(InspectInputs.DayFiles files, boolean noRows) {
    if (!files.businessDay()) {
      return text("web.no-business-day");
    }
    if (files.carried().isEmpty()) {
      return text("web.none-carried");
    }
    if (!files.hasJournal()) {
      return text("web.carried-need-journal");
    }
    return noRows ? text("web.quiet-day-recorded") : text("web.no-row-is-quiet");
  }

  @PostMapping("/journal")
  @Needs(Role.PREPARER)
  ResponseEntity<String> add(Visit visit, @RequestParam Map<String, String> typed) {
    String event = Names.label(event(typed));
    return form(visit, typed)
        .submit(
            desk,
            visit,
            (rows, values) -> {
              Map<String, Object> row = new LinkedHashMap<>(values);
              row.put("event", event);
              return rows.addToJournal(row);
            })
        .map(refused -> page(visit, refused, HttpStatus.UNPROCESSABLE_CONTENT))
        .orElseGet(
            () ->
                Visit.redirect(
                    visit.link(
                        "/journal", "fund", typed.getOrDefault("fund", ""), "event", event)));
  }

  @PostMapping("/journal/remove")
  @Needs(Role.PREPARER)
  ResponseEntity<String> remove(Visit visit, @RequestParam String id) {
    return visit.after(
        visit.link("/journal"),
        () ->
            RowForm.once(
                desk, visit, id, text("web.row-removed"), rows -> rows.removeFromJournal(id)));
  }

  @PostMapping("/journal/finish")
  @Needs(Role.PREPARER)
  ResponseEntity<String> finish(Visit visit) {
    return visit.after(
        visit.link("/run"),
        () ->
            desk.change(
                visit,
                text("web.journal-finished"),
                inputs -> new EnterRows(inputs).finishJournal()));
  }
}
