package dev.rayic.report.table;

import static dev.rayic.core.Text.text;
import static java.util.Comparator.comparing;

import dev.rayic.core.Finding;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Errors, warnings and notes. A page and a sheet have the gravest first. */
public final class FindingsTable {
  private static final ReportColumns<Finding> COLUMNS =
      new ReportColumns<Finding>()
          .csv("instrument", Finding::instrument)
          .csv("severity", Finding::severity)
          .shown(
              Shape.CODE.named(text("report.severity")), finding -> Labels.of(finding.severity()))
          .column("code", Shape.HIDDEN.named(text("report.code")), Finding::code)
          .shown(Shape.CODE.named(text("report.instrument")), Finding::instrument)
          .column("message", Shape.WORDS.named(text("report.message")), Finding::message)
          .csv("file", finding -> finding.origin().place())
          .csv("row", finding -> finding.origin().row() == 0 ? null : finding.origin().row())
          .shown(Shape.WORDS.named(text("report.source")), finding -> finding.origin().describe())
          .shown(
              Shape.BESIDE_FIRST.named(text("report.subject")),
              finding -> FindingTitles.of(finding.code()))
          .role(
              finding ->
                  switch (finding.severity()) {
                    case ERROR -> Role.ALERT;
                    case WARNING -> Role.WARNING;
                    case INFO -> Role.PART;
                  });

  public static final ReportSection SECTION =
      ReportSection.csv(
              "findings",
              COLUMNS.header(),
              () ->
                  (file, start, fund) ->
                      write(file, fund.revision().date(), fund.result().findings()))
          .withPlaced(fund -> Optional.of(of(fund.result().findings())));

  private FindingsTable() {}

  /** Each row names the fund as its finding does, since some belong to no fund of the report. */
  public static void write(CsvBuffer file, LocalDate date, List<Finding> findings) {
    findings.forEach(finding -> COLUMNS.write(file.date(date).words(finding.fund()), finding));
  }

  public static ReportTable of(List<Finding> findings) {
    return COLUMNS.table(
        text("report.findings"), findings.stream().sorted(comparing(Finding::severity)).toList());
  }

  /** For a list that is not one fund's: each message starts with its fund. */
  public static ReportTable ofAll(List<Finding> findings) {
    return of(
        findings.stream()
            .map(
                finding ->
                    finding.fund().isEmpty()
                        ? finding
                        : finding.saying(text("{0}: {1}", finding.fund(), finding.message())))
            .toList());
  }
}
