package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.review.CompareRevisions;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.app.review.ShowSources;
import dev.rayic.check.PriceChecks;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.market.Source;
import dev.rayic.nav.FundResult;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.Labels;
import dev.rayic.report.html.FundView;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.report.table.ComparisonTables;
import dev.rayic.revision.CitedRows;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.Standing;
import dev.rayic.valuation.Line;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A fund's page, as the report has it, with what can be done about it. */
@RestController
record FundController(Desk desk) {

  /** {@code seen} says what the page showed, so that a decision on a stale page is refused. */
  @Shown("desk/fund")
  @Help("desk#a-funds-page")
  record Page(
      FundView report,
      Text day,
      String fund,
      int number,
      String seen,
      boolean latest,
      Text released,
      @Nullable Text outdated,
      @Nullable ApprovalCard approval,
      @Nullable Accept accept,
      List<String> instruments,
      List<DeskFrame.Link> remedies,
      String runLink,
      String historyLink,
      String evidenceLink,
      @Nullable String booksLink,
      List<DeskFrame.Link> rowLinks,
      List<Other> others,
      @Nullable Comparison comparison) {
    static Page of(Visit visit, ReviewDay.FundReview review, @Nullable Comparison comparison) {
      Revision shown = review.day().revision();
      FundResult result = review.day().result();
      Standing day = review.day().standing();
      return new Page(
          FundView.of(
              review.day(),
              visit
                  .tables()
                  .linking(
                      line ->
                          SourcesController.link(
                              visit, shown, ShowSources.Part.LINE, line.instrument()))),
          Labels.day(shown.run()),
          shown.fund(),
          shown.number(),
          review.seen().showing(review.outdated()).field(),
          shown.number() == day.latest().number(),
          whatIsReleased(visit, day),
          review.outdated(),
          day.status(shown).map(status -> ApprovalCard.of(visit, review, status)).orElse(null),
          Accept.of(result, shown.run()),
          Stream.concat(
                  result.findings().stream().map(Finding::instrument),
                  result.lines().stream().map(Line::instrument))
              .filter(code -> !code.isEmpty())
              .distinct()
              .toList(),
          Remedies.of(visit, shown.fund(), result.findings()),
          visit.link("/run", "fund", shown.fund()),
          visit.link("/history", "fund", shown.fund()),
          visit.link("/fund/evidence", "fund", shown.fund(), "revision", shown.number()),
          review.day().hasLedger()
              ? visit.link("/fund/books", "fund", shown.fund(), "revision", shown.number())
              : null,
          sources(visit, shown, result),
          day.revisions().stream()
              .map(Revision::number)
              .filter(other -> other != shown.number())
              .map(other -> Other.of(visit, shown, other))
              .toList(),
          comparison);
    }
  }

  /** A line's rows are reached from its explanation. */
  private static List<DeskFrame.Link> sources(Visit visit, Revision shown, FundResult result) {
    Map<ShowSources.Part, Text> parts = new EnumMap<>(ShowSources.Part.class);
    if (!result.isBlocked()) {
      parts.put(ShowSources.Part.BALANCES, text("web.rows-of-balances"));
    }
    if (CitedRows.ofFindings(result.findings()).stream().anyMatch(row -> row.row() > 0)) {
      parts.put(ShowSources.Part.FINDINGS, text("web.rows-of-findings"));
    }
    return parts.entrySet().stream()
        .map(
            part ->
                new DeskFrame.Link(
                    visit.say(part.getValue()),
                    SourcesController.link(visit, shown, part.getKey(), "")))
        .toList();
  }

  private static Text whatIsReleased(Visit visit, Standing day) {
    return day.released()
        .map(
            out ->
                day.lastDecision(out)
                    .map(
                        approval ->
                            text(
                                "web.released-and-approved",
                                out.number(),
                                approval.by(),
                                visit.language().time(approval.at())))
                    .orElse(text("web.released-without-approval", out.number())))
        .orElse(text("web.none-released"));
  }

  /** The form that accepts findings, and runs the fund again with the options of its last run. */
  record Accept(List<Acceptable> acceptable, boolean halfDay, List<String> missing) {
    static @Nullable Accept of(FundResult result, RunRecord run) {
      List<Acceptable> acceptable =
          result.findings().stream()
              .filter(PriceChecks::mayBeAccepted)
              .map(
                  finding ->
                      new Acceptable(finding.code().name(), FindingTitles.of(finding.code())))
              .distinct()
              .toList();
      return acceptable.isEmpty()
          ? null
          : new Accept(
              acceptable, run.halfDay(), run.allowedMissing().stream().map(Source::name).toList());
    }
  }

  record Acceptable(String code, Text name) {}

  /** Another revision of the day. */
  record Other(int number, String link, String compare) {
    static Other of(Visit visit, Revision shown, int number) {
      return new Other(
          number,
          visit.link("/fund", "fund", shown.fund(), "revision", number),
          visit.link("/fund", "fund", shown.fund(), "revision", shown.number(), "against", number));
    }
  }

  record Comparison(TableView table, List<Text> remarks) {}

  /** {@code against} is an earlier revision to compare with. */
  @GetMapping("/fund")
  @Needs(Role.VIEWER)
  ResponseEntity<String> fund(
      Visit visit,
      @RequestParam String fund,
      @RequestParam @Nullable Integer revision,
      @RequestParam @Nullable Integer against) {
    LocalDate date = visit.date();
    Page page =
        desk.workspace.read(
            open -> {
              ReviewDay.FundReview review =
                  desk.review.fund(open, desk.folders(), visit.operator(), date, fund, revision);
              int shown = review.day().revision().number();
              Optional<CompareRevisions> compared =
                  against == null
                      ? Optional.empty()
                      : CompareRevisions.run(
                          open, date, fund, Math.min(against, shown), Math.max(against, shown));
              return Page.of(
                  visit, review, compared.map(both -> comparison(visit, both)).orElse(null));
            });
    return visit.page(
        text("web.fund-day-revision", page.report().heading(), date, page.number()), page);
  }

  private Comparison comparison(Visit visit, CompareRevisions compared) {
    Text title =
        text("web.revision-to-revision", compared.earlier().number(), compared.later().number());
    LongList list = visit.longList(100);
    return new Comparison(
        list.of(
            visit
                .tables()
                .of(ComparisonTables.of(compared.difference(), list.most()).titled(title)),
            compared.difference().lines().size()),
        Stream.concat(compared.materiality(desk.config).stream(), compared.changedInputs().stream())
            .toList());
  }
}
