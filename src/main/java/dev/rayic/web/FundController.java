package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.review.CompareRevisions;
import dev.rayic.app.review.ReviewDay;
import dev.rayic.check.PriceChecks;
import dev.rayic.core.Finding;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.market.Source;
import dev.rayic.nav.FundResult;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.Labels;
import dev.rayic.report.html.FundView;
import dev.rayic.report.table.ComparisonTables;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A fund's page, as the report has it, with what can be done about it. */
@RestController
class FundController {
  private final Desk desk;

  FundController(Desk desk) {
    this.desk = desk;
  }

  /** {@code against} is an earlier revision to compare with. */
  @GetMapping("/fund")
  ResponseEntity<String> fund(
      Visit visit,
      @RequestParam String fund,
      @RequestParam @Nullable Integer revision,
      @RequestParam @Nullable Integer against) {
    LocalDate date = visit.date();
    return desk.workspace.use(
        open -> {
          ReviewDay.FundReview review =
              desk.review.fund(open, visit.operator(), date, fund, revision);
          Revision shown = review.day().revision();
          FundResult result = review.day().result();
          boolean latest = shown.equals(review.revisions().get(review.revisions().size() - 1));
          Map<String, Object> model =
              new HashMap<>(Map.of("report", FundView.of(review.day(), visit.tables())));
          model.putAll(
              Map.of(
                  "heading",
                  shown.fund() + " · " + shown.name(),
                  "day",
                  visit.say(Labels.day(shown.run())),
                  "fund",
                  shown.fund(),
                  "number",
                  shown.number(),
                  "seen",
                  shown.lastRunId(),
                  "latest",
                  latest,
                  "runLink",
                  visit.link("/run", "fund", shown.fund()),
                  "historyLink",
                  visit.link("/history", "fund", shown.fund()),
                  "halfDay",
                  shown.run().halfDay(),
                  "missing",
                  shown.run().allowedMissing().stream().map(Source::name).toList()));
          model.put(
              "instruments",
              Stream.concat(
                      result.findings().stream().map(Finding::instrument),
                      result.lines().stream().map(Line::instrument))
                  .filter(code -> !code.isEmpty())
                  .distinct()
                  .toList());
          model.put(
              "acceptable",
              result.findings().stream()
                  .filter(PriceChecks::mayBeAccepted)
                  .map(Finding::code)
                  .distinct()
                  .map(
                      code ->
                          Map.of("code", code.name(), "name", visit.say(FindingTitles.of(code))))
                  .toList());
          model.put(
              "anyAcceptable", result.findings().stream().anyMatch(PriceChecks::mayBeAccepted));
          model.put(
              "approval",
              review
                  .approvals()
                  .status(shown)
                  .map(status -> approval(visit, review, status))
                  .stream()
                  .toList());
          model.put(
              "others",
              review.revisions().stream()
                  .filter(other -> other.number() != shown.number())
                  .map(
                      other ->
                          Map.of(
                              "number",
                              other.number(),
                              "link",
                              visit.link("/fund", "fund", fund, "revision", other.number()),
                              "compare",
                              visit.link(
                                  "/fund",
                                  "fund",
                                  fund,
                                  "revision",
                                  shown.number(),
                                  "against",
                                  other.number())))
                  .toList());
          model.put(
              "comparison",
              against == null
                  ? List.of()
                  : CompareRevisions.run(
                          open,
                          date,
                          fund,
                          Math.min(against, shown.number()),
                          Math.max(against, shown.number()))
                      .map(compared -> comparison(visit, compared))
                      .stream()
                      .toList());
          return visit.page("fund", Text.verbatim(shown.fund()), model);
        });
  }

  private static Map<String, Object> approval(
      Visit visit, ReviewDay.FundReview review, Approvals.Status status) {
    return Map.of(
        "status",
        visit.say(Labels.of(status)),
        "style",
        status == Approvals.Status.APPROVED
            ? "good"
            : status == Approvals.Status.REJECTED ? "bad" : "warn",
        "approved",
        status == Approvals.Status.APPROVED,
        "rejected",
        status == Approvals.Status.REJECTED,
        "decisions",
        review.approvals().of(review.day().revision()).stream()
            .map(decision -> visit.say(Labels.decision(decision, visit.language())))
            .toList(),
        "barred",
        Stream.ofNullable(review.barred())
            .filter(any -> status != Approvals.Status.APPROVED)
            .map(visit::say)
            .toList(),
        "warned",
        !review.day().attention().isEmpty());
  }

  private Map<String, Object> comparison(Visit visit, CompareRevisions compared) {
    return Map.of(
        "table",
        visit
            .tables()
            .of(
                ComparisonTables.of(compared.difference(), 100)
                    .titled(
                        text(
                            "web.revision-to-revision",
                            compared.earlier().number(),
                            compared.later().number()))),
        "remarks",
        Stream.concat(compared.materiality(desk.config).stream(), compared.changedInputs().stream())
            .map(visit::say)
            .toList());
  }

  @PostMapping("/fund/price")
  ResponseEntity<String> boardPrice(
      Visit visit,
      @RequestParam String fund,
      @RequestParam String instrument,
      @RequestParam String price,
      @RequestParam String reason,
      @RequestParam(defaultValue = "") String decision) {
    BigDecimal figure =
        price.isBlank()
            ? null
            : visit
                .language()
                .parse(price.strip())
                .orElseThrow(
                    () ->
                        new SetupException(
                            text("web.not-a-price", price, new BigDecimal("1234.56"))));
    desk.change(visit, inputs -> inputs.boardPrice(fund, instrument, figure, reason, decision));
    visit.tell(
        "good",
        figure == null
            ? text("web.board-price-taken-back", instrument)
            : text("web.board-price-entered", instrument, figure));
    return Visit.redirect(visit.link("/run", "fund", fund));
  }
}
