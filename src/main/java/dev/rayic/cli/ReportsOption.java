package dev.rayic.cli;

import dev.rayic.report.publish.ReportFormat;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The choice of reports, for the commands that write them. */
final class ReportsOption {
  @Option(
      names = "--reports",
      paramLabel = "csv,html,xlsx",
      split = ",",
      hideParamSyntax = true,
      description = "The reports to write (default: all).")
  List<ReportFormat> formats = new ArrayList<>();
}
