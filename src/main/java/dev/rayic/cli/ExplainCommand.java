package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.SourceRows;
import dev.rayic.batch.Workspace;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.Config;
import dev.rayic.instrument.Share;
import dev.rayic.nav.FundResult;
import dev.rayic.report.console.ExplainView;
import dev.rayic.report.console.FindingsView;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.store.Archive;
import dev.rayic.store.PriceReader;
import dev.rayic.valuation.Line;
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
    PriceReader prices = workspace.prices();
    Revision revision = pick(revisions(prices, day(), fund), number);
    FundResult result = number == null ? prices.result(revision) : prices.asFirstStored(revision);
    Manifest manifest = prices.manifest(revision.runId());
    List<Line> lots = instrument == null || !result.priced() ? List.of() : lots(result, instrument);
    ExplainView view = new ExplainView(screen());
    view.heading(revision);
    if (lots.isEmpty()) {
      view.fund(result);
      FindingsView.print(screen(), result.findings(), Integer.MAX_VALUE);
    } else {
      SourceRows rows = new SourceRows(manifest, new Archive(home()));
      view.lots(
          lots,
          origin ->
              Stream.concat(
                      rows.row(origin).map(Text::verbatim).stream(),
                      rows
                          .hash(origin)
                          .map(hash -> text("SHA-256 of the file: {0}", hash))
                          .stream())
                  .toList());
      FindingsView.print(
          screen(),
          result.findings().stream()
              .filter(finding -> finding.instrument().equals(lots.get(0).price().identity().key()))
              .toList(),
          Integer.MAX_VALUE);
    }
    if (listInputs) {
      manifest.hashes().forEach((path, hash) -> screen().say(text("{0}  {1}", hash, path)));
    }
    return Exit.DONE;
  }

  private static List<Line> lots(FundResult result, String code) {
    List<String> spellings = Share.spellings(Names.key(code));
    List<Line> lots =
        result.lines().stream()
            .filter(line -> spellings.contains(line.price().identity().key()))
            .toList();
    if (lots.isEmpty()) {
      throw new SetupException(
          text(
              "{0} holds no {1}. Did you mean {2}?",
              result.fund(),
              code,
              Names.nearest(code, result.lines().stream().map(Line::instrument).toList())));
    }
    return lots;
  }
}
