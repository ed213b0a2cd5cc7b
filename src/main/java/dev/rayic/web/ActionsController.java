package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.EnteredRows;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.CorporateAction;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.report.html.Shown;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * The corporate actions that are entered at the desk. They serve every day and every carried fund.
 */
@RestController
record ActionsController(Desk desk) {
  private static final FormField KIND =
      FormField.of("kind", text("report.kind"), FormField.Type.CHOICE)
          .offering(
              JournalFields.choices(
                  Arrays.stream(CorporateAction.Type.values()), ActionsController::name));
  private static final FormField EX_DATE =
      FormField.of("date", text("web.ex-date"), FormField.Type.DATE).needed();
  private static final FormField PER_SHARE =
      FormField.of("per_share", text("web.per-share"), FormField.Type.RATE).needed();
  private static final FormField PCT =
      FormField.of("pct", text("web.new-shares"), FormField.Type.RATE)
          .needed()
          .hinting(text("web.new-shares-hint"));
  private static final FormField PAY_DATE =
      FormField.of("pay_date", text("web.pay-date"), FormField.Type.DATE)
          .hinting(text("web.pay-date-hint"));
  private static final List<FormField> ALL =
      List.of(
          JournalFields.INSTRUMENT,
          EX_DATE,
          KIND,
          PER_SHARE,
          PCT,
          PAY_DATE,
          JournalFields.DESCRIPTION);

  /** {@code files} are the user's own, which are read too. */
  @Shown("desk/actions")
  @Help("journal#corporate-actions")
  record Page(
      List<String> files,
      List<DeskFrame.Choice> choices,
      String kind,
      RowForm.View form,
      RowForm.@Nullable Listing listing,
      String removeRoute) {}

  static Text name(CorporateAction.Type kind) {
    return switch (kind) {
      case DIVIDEND -> text("web.action-dividend");
      case BONUS -> text("web.action-bonus");
      case SPLIT -> text("web.action-split");
      case JOURNAL -> text("web.action-journal");
    };
  }

  private static CorporateAction.Type kind(Map<String, String> typed) {
    return Names.constant(CorporateAction.Type.class, typed.getOrDefault("kind", "dividend"))
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.BAD_REQUEST));
  }

  private static RowForm form(Map<String, String> typed) {
    List<FormField> figures =
        switch (kind(typed)) {
          case DIVIDEND -> List.of(PER_SHARE, PAY_DATE);
          case BONUS, SPLIT -> List.of(PCT);
          case JOURNAL -> List.of();
        };
    return new RowForm(
        Stream.of(
                List.of(JournalFields.INSTRUMENT, EX_DATE),
                figures,
                List.of(JournalFields.DESCRIPTION))
            .flatMap(List::stream)
            .toList(),
        typed);
  }

  @GetMapping("/actions")
  @Needs(Role.VIEWER)
  ResponseEntity<String> actions(Visit visit, @RequestParam Map<String, String> typed) {
    Map<String, String> values = new HashMap<>(typed);
    values.putIfAbsent("ex_date", visit.language().date(visit.date()));
    return page(visit, form(values), HttpStatus.OK);
  }

  private ResponseEntity<String> page(Visit visit, RowForm form, HttpStatus status) {
    CorporateAction.Type chosen = kind(form.typed());
    String share = form.typed().getOrDefault("instrument", "");
    return visit.page(
        status,
        JournalController.journalTab(),
        text("web.corporate-actions"),
        new Page(
            desk.folders().list("").stream()
                .filter(path -> DeskTables.isActions(path) && !path.equals(DeskTables.ACTIONS))
                .toList(),
            Arrays.stream(CorporateAction.Type.values())
                .map(
                    kind ->
                        new DeskFrame.Choice(
                            visit.say(name(kind)),
                            visit.link("/actions", "instrument", share, "kind", Names.label(kind)),
                            kind == chosen))
                .toList(),
            Names.label(chosen),
            form.view(),
            RowForm.Listing.of(
                EnteredRows.read(desk.folders(), DeskTables.ACTIONS), ALL, visit.language()),
            "/actions/remove"));
  }

  @PostMapping("/actions")
  @Needs(Role.PREPARER)
  ResponseEntity<String> add(Visit visit, @RequestParam Map<String, String> typed) {
    return form(typed)
        .submit(
            desk,
            visit,
            (rows, values) -> {
              Map<String, Object> row = new LinkedHashMap<>(values);
              row.put("kind", Names.label(kind(typed)));
              return rows.addAction(row);
            })
        .map(refused -> page(visit, refused, HttpStatus.UNPROCESSABLE_CONTENT))
        .orElseGet(() -> Visit.redirect(visit.link("/actions")));
  }

  @PostMapping("/actions/remove")
  @Needs(Role.PREPARER)
  ResponseEntity<String> remove(Visit visit, @RequestParam String id) {
    return visit.after(
        visit.link("/actions"),
        () ->
            RowForm.once(desk, visit, id, text("web.row-removed"), rows -> rows.removeAction(id)));
  }
}
