package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.review.ExplainFund;
import dev.rayic.app.review.SourceRows;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.Config;
import dev.rayic.nav.FundResult;
import dev.rayic.report.console.ExplainView;
import dev.rayic.report.console.FindingsView;
import dev.rayic.valuation.Line;
import dev.rayic.workspace.Workspace;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show how a fund's price, or one of its lines, came about.")
final class ExplainCommand extends StoredDayCommand {
  @Option(names = "--fund", paramLabel = "CODE", required = true, description = "The fund.")
  private String fund = "";

  @Option(
      names = "--revision",
      paramLabel = "N",
      description = "An earlier revision (default: the latest).")
  private @Nullable Integer number;

  @Option(names = "--inputs", description = "Also list every input file with its SHA-256.")
  private boolean listInputs;

  @Parameters(
      paramLabel = "INSTRUMENT",
      arity = "0..1",
      description = "The line to explain in full.")
  private @Nullable String instrument;

  @Override
  int run(Workspace workspace, Config config) {
    ExplainFund explained = ExplainFund.run(workspace, day(), fund, number);
    FundResult result = explained.result();
    List<Line> lots =
        instrument == null || result.isBlocked() ? List.of() : explained.lots(instrument);
    ExplainView view = new ExplainView(console());
    view.heading(explained.revision());
    if (lots.isEmpty()) {
      result.priced().ifPresent(view::fund);
      FindingsView.print(console(), result.findings(), Integer.MAX_VALUE);
    } else {
      SourceRows rows = explained.rows();
      view.lots(
          lots,
          explained.carried(),
          origin ->
              Stream.concat(
                      rows.row(origin).map(Text::verbatim).stream(),
                      rows.hash(origin).map(hash -> text("app.file-checksum", hash)).stream())
                  .toList());
      FindingsView.print(
          console(),
          result.findings().stream()
              .filter(finding -> finding.instrument().equals(lots.get(0).price().identity().key()))
              .toList(),
          Integer.MAX_VALUE);
    }
    if (listInputs) {
      explained
          .manifest()
          .hashes()
          .forEach((path, hash) -> console().say(text("{0}  {1}", hash, path)));
    }
    return ExitCode.DONE;
  }
}
