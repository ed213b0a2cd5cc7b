package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.correction.ReviewCorrection;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.core.Names;
import dev.rayic.correction.CorrectionRecord;
import dev.rayic.correction.SignOff;
import dev.rayic.report.html.MemoPage;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.publish.CorrectionReports;
import dev.rayic.report.table.CorrectionTables;
import dev.rayic.report.table.ReportColumns;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.web.DeskFrame.Link;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The corrections on record, each with its memo and its files. */
@RestController
record CorrectionsController(Desk desk) {
  /** A correction's files have all the rows. */
  static final int MOST_ROWS = 500;

  private static final int LISTED = 20;

  @Shown("desk/corrections")
  @Help("corrections#at-the-desk")
  record ListPage(List<TableView> list, @Nullable String older, String seen) {}

  @Shown("desk/correction")
  @Help("corrections#the-reports")
  record Page(
      List<Link> downloads, MemoPage.View memo, List<TableView> orders, @Nullable Decide decide) {}

  /** The form that decides on all of a correction's prices. */
  record Decide(int number, String seen, boolean pending) {}

  @Bean
  static Tab correctionsTab() {
    return new Tab(50, "/corrections", text("correction.tab"));
  }

  @GetMapping("/corrections")
  @Needs(Role.VIEWER)
  ResponseEntity<String> list(Visit visit, @RequestParam Optional<Integer> last) {
    String seen = ApprovalController.seenField(visit, desk.workspace.read(ReviewDay::lastRunId));
    List<ReviewCorrection> listed =
        desk.workspace.read(
            open -> ReviewCorrection.upTo(open, last.orElse(Integer.MAX_VALUE), LISTED));
    if (listed.isEmpty()) {
      return visit.page(correctionsTab(), new ListPage(List.of(), null, seen));
    }
    int oldest = listed.get(listed.size() - 1).record().number();
    TableView table =
        visit.table(
            table(visit, listed),
            row -> visit.link("/correction", "number", requireNonNull(row.cells().get(1))));
    return visit.page(
        correctionsTab(),
        new ListPage(
            List.of(table),
            oldest > 1 ? visit.link("/corrections", "last", oldest - 1) : null,
            seen));
  }

  private static ReportTable table(Visit visit, List<ReviewCorrection> listed) {
    return new ReportColumns<ReviewCorrection>()
        .shown(
            Shape.CODE.named(text("correction.correction")),
            each -> MemoPage.titleOf(each.record()))
        .shown(Shape.HIDDEN.named(text("correction.correction")), each -> each.record().number())
        .shown(
            Shape.DATE.named(text("correction.first-day")),
            each -> each.record().assessment().days().first())
        .shown(
            Shape.DATE.named(text("correction.to")),
            each -> each.record().assessment().days().last())
        .shown(
            Shape.WORDS.named(text("web.funds")),
            each -> Names.few(each.record().assessment().funds()))
        .shown(Shape.WORDS.named(text("correction.cause")), each -> each.record().reason())
        .shown(Shape.CODE.named(text("report.by")), each -> each.record().by())
        .shown(
            Shape.CODE.named(text("report.stored-at")),
            each -> visit.language().time(each.record().at()))
        .shown(Shape.WORDS.named(text("report.status")), each -> status(visit, each.signOff()))
        .role(
            each ->
                each.signOff().anyFallen()
                    ? ReportTable.Role.ALERT
                    : each.signOff().pending() > 0
                        ? ReportTable.Role.WARNING
                        : ReportTable.Role.PLAIN)
        .table(text("correction.on-record"), listed);
  }

  private static String status(Visit visit, SignOff signOff) {
    return CorrectionTables.signOff(signOff, visit.language()).stream()
        .map(visit::say)
        .collect(Collectors.joining(" "));
  }

  @GetMapping("/correction")
  @Needs(Role.VIEWER)
  ResponseEntity<String> show(Visit visit, @RequestParam int number) {
    String seen = ApprovalController.seenField(visit, desk.workspace.read(ReviewDay::lastRunId));
    ReviewCorrection correction = desk.workspace.read(open -> ReviewCorrection.run(open, number));
    CorrectionRecord record = correction.record();
    List<Link> downloads =
        CorrectionReports.files(record, correction.signOff()).keySet().stream()
            .map(
                name ->
                    new Link(
                        name, visit.link("/correction/download", "number", number, "name", name)))
            .toList();
    return visit.page(
        MemoPage.titleOf(record),
        new Page(
            downloads,
            MemoPage.View.of(record, correction.signOff(), visit.language(), MOST_ROWS),
            visit.tables().unlessEmpty(CorrectionTables.orders(record.assessment(), MOST_ROWS)),
            correction.signOff().required()
                ? new Decide(number, seen, correction.signOff().pending() > 0)
                : null));
  }

  /** It is made from the database, so a memo is never behind a decision. */
  @GetMapping("/correction/download")
  @Needs(Role.VIEWER)
  ResponseEntity<byte[]> download(@RequestParam int number, @RequestParam String name)
      throws IOException {
    ReviewCorrection correction = desk.workspace.read(open -> ReviewCorrection.run(open, number));
    IOConsumer<OutputStream> file =
        CorrectionReports.files(correction.record(), correction.signOff()).get(name);
    if (file == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    file.accept(content);
    return Visit.attachment("correction-" + number + "-" + name, content.toByteArray());
  }
}
