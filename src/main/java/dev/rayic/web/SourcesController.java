package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.review.ShowSources;
import dev.rayic.app.review.SourceRows;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.report.html.Explanations;
import dev.rayic.report.html.Shown;
import dev.rayic.revision.Revision;
import dev.rayic.workspace.Workspace;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The rows of the books and of the market files that a fund's page names, as the run read them. */
@RestController
record SourcesController(Desk desk) {

  @Shown("desk/source-rows")
  @Help("desk#finding-things-out")
  record Page(String back, List<Explanations.LineView> lots, List<Row> rows) {}

  record Row(Text place, String file, List<SourceRows.Cell> cells) {}

  /** What the page and its files are asked for with. */
  record Asked(
      @Nullable String fund,
      @Nullable Integer revision,
      ShowSources.@Nullable Part part,
      @Nullable String instrument) {
    ShowSources in(Workspace open, LocalDate date) {
      return ShowSources.of(
          open,
          date,
          Objects.toString(fund, ""),
          revision,
          shownPart(),
          Objects.toString(instrument, ""));
    }

    private ShowSources.Part shownPart() {
      return Objects.requireNonNullElse(part, ShowSources.Part.LINE);
    }
  }

  static String link(Visit visit, Revision revision, ShowSources.Part part, String instrument) {
    return link("/fund/sources", visit, revision, part, instrument);
  }

  private static String link(
      String route, Visit visit, Revision revision, ShowSources.Part part, String instrument) {
    return visit.link(
        route,
        "fund",
        revision.fund(),
        "revision",
        revision.number(),
        "part",
        part,
        "instrument",
        instrument);
  }

  @GetMapping("/fund/sources")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> rows(Visit visit, Asked asked) {
    ShowSources sources = desk.workspace.read(open -> asked.in(open, visit.date()));
    Revision revision = sources.revision();
    String instrument = sources.lots().isEmpty() ? "" : sources.lots().get(0).instrument();
    String file =
        link("/fund/source-file", visit, revision, asked.shownPart(), instrument) + "&path=";
    Explanations explanations = visit.tables().explanations();
    return visit.page(
        text(
            "web.source-rows-of",
            instrument.isEmpty() ? revision.fund() : revision.fund() + " · " + instrument,
            revision.date()),
        new Page(
            visit.link("/fund", "fund", revision.fund(), "revision", revision.number()),
            sources.lots().stream().map(lot -> explanations.of(lot, sources.carried())).toList(),
            sources.rows().stream()
                .map(
                    row ->
                        new Row(
                            row.origin().describe(),
                            file + URLEncoder.encode(row.path(), StandardCharsets.UTF_8),
                            row.cells()))
                .toList()));
  }

  @GetMapping("/fund/source-file")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<byte[]> file(Visit visit, Asked asked, @RequestParam String path) {
    return Visit.attachment(
        Inputs.nameOf(path), desk.workspace.read(open -> asked.in(open, visit.date())).file(path));
  }
}
