package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.inputs.SetupEntries;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.PlainEntry;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Lists a table of the set-up, with what is wrong in it. */
@RestController
record SetupTableController(Desk desk) {
  private static final int MOST_ROWS = 200;

  @Shown("desk/setup-table")
  @Help("setup#instruments-and-issuers")
  record Page(
      Text hint,
      String path,
      String search,
      DeskFrame.Link add,
      List<TableViews.TableView> findings,
      List<RowForm.Cell> headings,
      List<Line> lines,
      @Nullable Text cut) {}

  /** Only a provision or a price that still stands has an {@code end}. */
  record Line(List<RowForm.Cell> cells, Text source, String open, @Nullable String end) {}

  @GetMapping({
    "/setup/instruments",
    "/setup/coupons",
    "/setup/issuers",
    "/setup/provisions",
    "/setup/overrides"
  })
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> list(
      Visit visit, HttpServletRequest request, @RequestParam(defaultValue = "") String search) {
    SetupTable table = SetupRowController.table(Inputs.nameOf(request.getServletPath()));
    SetupEntries entries = new SetupEntries(desk.folders(), table, visit.date());
    List<PlainEntry> all = entries.all();
    List<PlainEntry> found = all.stream().filter(entry -> matches(entry, search)).toList();
    List<FormField> columns =
        (table == SetupTable.INSTRUMENTS ? InstrumentFields.BRIEF : SetupFields.of(table))
            .stream()
                .filter(
                    field ->
                        field.required()
                            || field.name().equals("fund")
                            || found.stream().anyMatch(entry -> !entry.get(field.name()).isEmpty()))
                .toList();
    SetupSection section = SetupFields.section(table);
    return visit.page(
        HttpStatus.OK,
        SetupController.setupTab(),
        section.name(),
        new Page(
            section.hint(),
            section.path(),
            search,
            new DeskFrame.Link(
                visit.say(SetupFields.adding(table)), SetupRowController.link(visit, table)),
            visit.findings(entries.findings(() -> desk.files(visit.date()))),
            columns.stream()
                .map(field -> new RowForm.Cell(visit.say(field.label()), field.isNumeric()))
                .toList(),
            found.stream()
                .limit(MOST_ROWS)
                .map(entry -> line(visit, table, entry, columns, all))
                .toList(),
            found.size() > MOST_ROWS ? text("terms.first-rows", MOST_ROWS, found.size()) : null));
  }

  private static boolean matches(PlainEntry entry, String search) {
    return Names.search(search).test(String.join(" ", entry.cells().values()));
  }

  private static Line line(
      Visit visit,
      SetupTable table,
      PlainEntry entry,
      List<FormField> columns,
      List<PlainEntry> all) {
    return new Line(
        columns.stream()
            .map(
                field ->
                    new RowForm.Cell(
                        SetupFields.show(field, entry.get(field.name()), visit.language()),
                        field.isNumeric()))
            .toList(),
        entry.origin().describe(),
        SetupRowController.link(visit, table, SetupRowController.ENTRY, SetupEntries.idOf(entry)),
        switch (table) {
          case PROVISIONS ->
              isOpen(entry, all)
                  ? SetupRowController.link(
                      visit,
                      table,
                      "fund",
                      entry.get("fund"),
                      "instrument",
                      entry.get("instrument"),
                      "pct",
                      "0")
                  : null;
          case OVERRIDES ->
              entry.get("to").isEmpty()
                  ? SetupRowController.link(
                      visit,
                      table,
                      SetupRowController.ENTRY,
                      SetupEntries.idOf(entry),
                      "to",
                      visit.language().date(visit.date()))
                  : null;
          default -> null;
        });
  }

  /** Whether it writes something down, and no later row has taken its place. */
  private static boolean isOpen(PlainEntry provision, List<PlainEntry> all) {
    return !provision.get("pct").matches("%?0")
        && all.stream()
            .noneMatch(
                later ->
                    later.get("from").compareTo(provision.get("from")) > 0
                        && Names.key(later.get("instrument"))
                            .equals(Names.key(provision.get("instrument")))
                        && (later.get("fund").isEmpty()
                            || Names.key(later.get("fund"))
                                .equals(Names.key(provision.get("fund")))));
  }
}
