package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.instrument.Kind;
import dev.rayic.report.Labels;
import dev.rayic.report.Voice;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Step;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a click on a table's row opens. A price's explanation is rendered once, however many lines
 * share it. An instance serves one thread.
 */
public final class Explanations {
  /** Enough to follow a price's arithmetic to the kuruş. */
  static final int STEP_DECIMALS = 8;

  private static final int PARTS_SHOWN = 10;

  private static final int EXPLANATIONS_KEPT = 10_000;

  /** What a click on a row opens. */
  record Why(
      String explanation,
      List<String> arithmetic,
      @Nullable Rest rest,
      boolean carried,
      @Nullable String sources) {
    static @Nullable Why of(List<String> arithmetic, @Nullable Rest rest) {
      return arithmetic.isEmpty() ? null : new Why("", arithmetic, rest, false, null);
    }
  }

  /** The smaller lines behind a figure, under their count. */
  record Rest(String count, List<String> lines) {}

  /** A line's explanation as HTML, and its sums. */
  public record LineView(String explanation, List<String> arithmetic) {}

  record StepView(String text, boolean tabled, List<String> headings, List<List<String>> rows) {}

  @Shown("price")
  record PriceView(
      String article, String source, List<StepView> steps, Text price, List<String> formula) {}

  private final IdentityHashMap<Price, String> explanations = new IdentityHashMap<>();

  private final Voice voice;
  private final CellWording cells;
  private final @Nullable SharedExplanations shared;

  /** With {@code shared}, a line links to its explanation there. */
  Explanations(Voice voice, @Nullable SharedExplanations shared) {
    this.voice = voice;
    this.cells = new CellWording(voice);
    this.shared = shared;
  }

  /** {@code sources} gives the link to a line's source rows. */
  @Nullable Why why(Entry entry, boolean carried, Function<Line, @Nullable String> sources) {
    Line line = entry.line();
    if (line == null) {
      return why(entry);
    }
    if (isShared(line)) {
      return null;
    }
    LineView explained = of(line, carried);
    return new Why(
        explained.explanation(), explained.arithmetic(), null, carried, sources.apply(line));
  }

  /** The pages of a large report leave the smaller lines to the desk. */
  private @Nullable Why why(Entry entry) {
    if (entry.behind().equals(ReportTable.Behind.NONE)) {
      return null;
    }
    List<Map.Entry<Object, Double>> parts = entry.behind().parts();
    List<String> shown = new ArrayList<>(sums(entry.behind().words()));
    parts.stream().limit(PARTS_SHOWN).map(this::part).forEach(shown::add);
    Rest rest = null;
    if (parts.size() > PARTS_SHOWN) {
      List<Map.Entry<Object, Double>> smaller = parts.subList(PARTS_SHOWN, parts.size());
      rest =
          new Rest(
              voice.say(text("report.more-lines", smaller.size())),
              shared == null
                  ? smaller.stream().map(this::part).toList()
                  : List.of(voice.say(text("report.rest-at-the-desk"))));
    }
    return Why.of(shown, rest);
  }

  private String part(Map.Entry<Object, Double> part) {
    return cells.shown(part.getKey(), Shape.CODE)
        + ": "
        + voice.language().number(part.getValue(), 2);
  }

  public LineView of(Line line, boolean carried) {
    return new LineView(explained(line), sums(Labels.arithmetic(line, carried)));
  }

  /** A provision or a pending trade is one fund's own. */
  boolean isShared(@Nullable Line line) {
    return shared != null
        && line != null
        && line.kind() != Kind.PROVISION
        && line.kind() != Kind.FORWARD_SETTLED;
  }

  /** How a line's price came about, or a link to that, as HTML. */
  String explained(Line line) {
    if (explanations.size() > EXPLANATIONS_KEPT) {
      explanations.clear();
    }
    return isShared(line)
        ? "<p><a href=\""
            + link(line)
            + "\">"
            + Templates.escape(voice.say(text("report.how-price-came-about")))
            + "</a>"
        : explanations.computeIfAbsent(line.price(), price -> explanation(price, List.of()));
  }

  String link(Line line) {
    String known = requireNonNull(shared).linkOf(line);
    return known != null
        ? known
        : shared.add(line, explanation(line.price(), Labels.formula(line)));
  }

  private List<String> sums(List<Text> arithmetic) {
    return arithmetic.stream().map(sum -> voice.say(sum, STEP_DECIMALS)).toList();
  }

  List<StepView> steps(List<Step> steps) {
    return steps.stream()
        .map(
            step ->
                new StepView(
                    voice.say(step.text(), STEP_DECIMALS),
                    !step.table().isEmpty(),
                    step.table().isEmpty()
                        ? List.of()
                        : Labels.FLOW_COLUMNS.stream().map(voice::say).toList(),
                    step.table().stream().map(row -> Labels.cells(row, voice.language())).toList()))
        .toList();
  }

  private String explanation(Price price, List<Text> formula) {
    return Templates.html(
        new PriceView(
            voice.say(text("report.article-line", Labels.article(price.rule()))),
            voice.say(text("report.source-dated", price.source().describe(), price.sourceDate())),
            steps(price.steps()),
            Labels.price(price),
            sums(formula)),
        voice);
  }
}
