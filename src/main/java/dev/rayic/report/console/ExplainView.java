package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.nav.Priced;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.revision.Revision;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Step;
import java.util.List;
import java.util.function.Function;

/** How a fund's price, or one of its lines, came about. */
public final class ExplainView {
  private final ConsolePrinter console;
  private final Language language;

  public ExplainView(ConsolePrinter console) {
    this.console = console;
    this.language = console.language();
  }

  public void heading(Revision revision) {

    console.say(text("{0}  {1}", revision.fund(), revision.name()));
    console.say(Labels.day(revision.run()));
    console.say(Labels.record(revision, language));
    console.gap();
  }

  public void fund(Priced result) {
    if (!result.lines().isEmpty()) {
      console.table(
          0,
          "llrrrll",
          List.of(
              text("report.instrument"),
              text("report.kind"),
              text("report.quantity"),
              text("report.price"),
              text("report.value-tl"),
              text("report.article"),
              text("report.source")),
          Line.asShown(result.lines()).stream().map(this::row).toList());
      console.gap();
    }
    result.balances().forEach(line -> console.say(Labels.arithmetic(line)));
    steps(result.steps(), 0);
  }

  private List<String> row(Line line) {
    Price price = line.price();
    return List.of(
        line.instrument(),
        line.kind().label(),
        language.number(line.quantity()),
        language.number(price.amount(), 6),
        language.number(line.value()),
        price.rule(),
        language.say(price.source().describe()));
  }

  /** {@code source} gives what the archive holds about a place: its row, and its file's hash. */
  public void lots(List<Line> lots, boolean carried, Function<Origin, List<Text>> source) {
    Price shown = null;
    for (Line line : lots) {
      Price price = line.price();
      if (shown == null
          || !price.steps().equals(shown.steps())
          || line.kind() != shown.identity().kind()) {
        console.say(
            text(
                "{0} ({1})  {2}",
                line.instrument(),
                line.kind(),
                (price.identity().name()
                        + (price.identity().isin().equals(line.instrument())
                            ? ""
                            : " " + price.identity().isin()))
                    .strip()));
        console.say(2, text("report.article-line", Labels.article(price.rule())));
        console.say(2, text("report.source-dated", price.source().describe(), price.sourceDate()));
        source.apply(price.source()).forEach(detail -> console.say(4, detail));
        steps(price.steps(), 2);
        console.say(2, Labels.price(price));
        shown = price;
      }
      Labels.arithmetic(line, carried).forEach(sum -> console.say(2, sum));
      console.gap();
    }
  }

  private void steps(List<Step> steps, int indent) {
    for (int i = 0; i < steps.size(); i++) {
      console.say(indent, text("{0}. {1}", i + 1, steps.get(i).text()));
      if (!steps.get(i).table().isEmpty()) {
        console.table(
            indent + 3,
            "lrrrrr",
            Labels.FLOW_COLUMNS,
            steps.get(i).table().stream().map(row -> Labels.cells(row, language)).toList());
      }
    }
  }
}
