package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.SheetReading;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Meaning;
import dev.rayic.ingest.table.Header;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.report.html.Shown;
import dev.rayic.settings.AppSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Shows a sheet's first rows, and takes what its headings mean and how it is to be read. */
@RestController
record SheetController(Desk desk) {
  private static final String ROUTE = "/setup/sheet";

  /**
   * A heading's field has this before the heading, so that a page which is out of date speaks of no
   * other column.
   */
  private static final String HEADING = "heading:";

  @Shown("desk/sheet")
  @Help("setup#headings-and-words")
  record Page(
      SheetRows sheet,
      List<DeskFrame.Choice> tables,
      String table,
      @Nullable Text lacking,
      RowForm.View headings,
      RowForm.View others,
      boolean named) {}

  static String link(Visit visit, Origin place) {
    return visit.link(ROUTE, "place", place.place());
  }

  @GetMapping(ROUTE)
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> sheet(Visit visit, @RequestParam Map<String, String> typed) {
    return page(visit, typed, List.of());
  }

  private static SheetReading reading(Folders folders, Map<String, String> typed) {
    return SheetReading.of(
        folders,
        AppSettings.load(folders).input(),
        Origin.of(typed.getOrDefault("place", "")),
        typed.getOrDefault("table", ""));
  }

  /** The unknown ones come first. */
  private static List<FormField> headings(SheetReading reading) {
    return reading.header().stream()
        .flatMap(
            header ->
                header.readAs().entrySet().stream()
                    .sorted(Comparator.comparing(heading -> !heading.getValue().isEmpty()))
                    .map(
                        heading ->
                            FormField.of(
                                    HEADING + heading.getKey(),
                                    Text.verbatim(heading.getKey()),
                                    FormField.Type.CHOICE)
                                .offering(ColumnNames.of(List.of(header.layout())))
                                .hinting(
                                    heading.getValue().isEmpty()
                                        ? text("terms.heading-unknown")
                                        : text(
                                            "terms.heading-now",
                                            ColumnNames.of(heading.getValue())))))
        .toList();
  }

  private static List<FormField> others() {
    return Stream.concat(MeaningFields.STYLES.stream(), MeaningFields.CUSTOMS.stream()).toList();
  }

  private ResponseEntity<String> page(
      Visit visit, Map<String, String> typed, List<Finding> faults) {
    SheetReading reading = reading(desk.folders(), typed);
    Origin place = reading.sheet().origin();
    List<String> missing =
        reading.header().map(Header::missing).orElse(List.of()).stream()
            .map(column -> visit.say(ColumnNames.of(column.name())))
            .toList();
    return visit.page(
        faults.isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT,
        SetupController.setupTab(),
        text("terms.how-is-it-read"),
        new Page(
            SheetRows.of(reading.sheet()),
            reading.tables().entrySet().stream()
                .map(
                    table ->
                        new DeskFrame.Choice(
                            visit.say(table.getValue()),
                            visit.link(ROUTE, "place", place.place(), "table", table.getKey()),
                            table.getKey().equals(reading.table())))
                .toList(),
            reading.table(),
            missing.isEmpty() ? null : text("terms.columns-lacking", String.join(", ", missing)),
            new RowForm(headings(reading), typed, faults).view(),
            new RowForm(others(), typed).view(),
            !reading.sheet().name().isEmpty() && !reading.tables().isEmpty()));
  }

  /** With {@code ignore}, the whole sheet is no part of the books. */
  @PostMapping(ROUTE)
  @Needs(Accounts.Role.PREPARER)
  ResponseEntity<String> say(Visit visit, @RequestParam Map<String, String> typed) {
    return new SetupForm(desk, visit, ROUTE, typed)
        .submit(
            folders ->
                MeaningFields.proposal(
                    visit, folders, meanings(visit, reading(folders, typed), typed)),
            visit.link("/files"),
            faults -> page(visit, typed, faults));
  }

  private static List<Meaning> meanings(
      Visit visit, SheetReading reading, Map<String, String> typed) {
    if (typed.containsKey("ignore") && !reading.sheet().name().isEmpty()) {
      return List.of(new Meaning(MeaningFields.IGNORE_SHEETS, reading.sheet().name(), ""));
    }
    Function<List<FormField>, Stream<Map.Entry<String, String>>> chosen =
        fields -> new RowForm(fields, typed).chosen(visit.language()).entrySet().stream();
    return Stream.of(
            chosen
                .apply(headings(reading))
                .map(
                    heading ->
                        new Meaning(
                            InputMappings.HEADINGS.name(),
                            heading.getKey().substring(HEADING.length()),
                            heading.getValue())),
            chosen
                .apply(MeaningFields.STYLES)
                .map(style -> new Meaning(style.getValue(), reading.filePattern(), "")),
            chosen
                .apply(MeaningFields.CUSTOMS)
                .map(custom -> new Meaning(custom.getKey(), "", custom.getValue())))
        .flatMap(each -> each)
        .toList();
  }
}
