package dev.rayic.report.table;

import static dev.rayic.core.Text.text;
import static dev.rayic.report.table.BoardSection.joined;
import static dev.rayic.report.table.BoardSection.rounded;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.correction.PriceError;
import dev.rayic.limits.LimitReport;
import dev.rayic.period.BreachSpell;
import dev.rayic.period.FundRisk;
import dev.rayic.period.RiskDay;
import dev.rayic.period.RiskPeak;
import dev.rayic.period.RiskTally;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.risk.figure.Measure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The board's tables of what happened in a period: breaches, board's prices, corrections, and what
 * is lacking.
 */
public final class BoardEvents {

  private static final int LINES_SHOWN = 10;
  private static final Text NONE = text("board.none-found");

  private final BoardSection breaches =
      new BoardSection(
          text("board.breaches"),
          NONE,
          Shape.NAME.named(text("report.limit")),
          Shape.DATE.named(text("board.first-day")),
          Shape.DATE.named(text("board.kept-again")),
          Shape.PERCENT.named(text("board.worst")),
          Shape.PERCENT.named(text("report.allowed")),
          Shape.CODE.named(text("report.status")),
          Shape.WORDS.named(text("report.note")));
  private final BoardSection prices =
      new BoardSection(
          text("board.prices"),
          NONE,
          Shape.CODE.named(text("report.instrument")),
          Shape.PRICE.named(text("board.price")),
          Shape.CODE.named(text("board.currency")),
          Shape.MONEY.named(text("report.value-tl")),
          Shape.WORDS.named(text("board.days")),
          Shape.WORDS.named(text("report.reason")));
  private final BoardSection corrections =
      new BoardSection(
          text("board.corrections"),
          NONE,
          Shape.DATE.named(text("report.date")),
          Shape.PRICE.named(text("board.old-price")),
          Shape.PRICE.named(text("board.new-price")),
          Shape.PERCENT.named(text("board.error-bp")),
          Shape.CODE.named(text("report.status")),
          Shape.CODE.named(text("report.by")),
          Shape.WORDS.named(text("report.reason")));
  private final BoardSection cautions =
      new BoardSection(
          text("board.cautions"),
          text("board.all-days-stand"),
          Shape.CODE.named(text("report.status")),
          Shape.WORDS.named(text("report.note")));
  private int funds;
  private int open;
  private int incomplete;

  public List<BoardSection> sections() {
    return List.of(breaches, prices, corrections, cautions);
  }

  public Text summary() {
    return text("board.summary", funds, breaches.table().entries().size(), open, incomplete);
  }

  public boolean needsAttention() {
    return open + incomplete > 0;
  }

  public void add(FundRisk fund, Optional<Text> caveat) {
    funds++;
    fund.tally().breaches().forEach(spell -> add(fund, spell));
    fund.tally().boardPrices().forEach(price -> add(fund, price));
    fund.corrections().forEach(change -> add(fund, change));
    List<Text> gaps = new ArrayList<>(fund.gaps());
    Stream.of(Measure.values())
        .flatMap(measure -> fund.tally().peak(measure).flatMap(RiskPeak::whyPartial).stream())
        .distinct()
        .forEach(gaps::add);
    if (!gaps.isEmpty()) {
      incomplete++;
      cautions.add(
          List.of(),
          Role.WARNING,
          fund.code(),
          LimitsTable.status(LimitReport.Status.INCOMPLETE),
          joined(gaps));
    }
    caveat.ifPresent(words -> cautions.add(List.of(), Role.PLAIN, fund.code(), null, words));
  }

  private void add(FundRisk fund, BreachSpell spell) {
    boolean ended = spell.end().isPresent();
    open += ended ? 0 : 1;
    List<Text> notes = new ArrayList<>();
    LimitReport.Row row = spell.latest().row();
    LimitReport.Breach cure = row == null ? null : row.breach();
    if (cure != null) {
      notes.add(cure.active() ? text("board.active") : text("board.passive", cure.deadline()));
    }
    notes.addAll(spell.doubts(fund.days(), fund.last()));
    List<Text> steps =
        new ArrayList<>(
            Stream.of(spell.worst(), spell.latest())
                .distinct()
                .map(BoardEvents::arithmetic)
                .toList());
    steps.add(text("board.days-in-breach", spell.first(), spell.latest().date(), spell.days()));
    steps.addAll(largestLines(spell.worst()));
    Text status =
        ended
            ? text("board.ended")
            : spell.latest().date().equals(fund.last())
                ? text("board.open")
                : LimitsTable.status(LimitReport.Status.INCOMPLETE);
    breaches.add(
        steps,
        ended ? Role.PLAIN : Role.ALERT,
        fund.code(),
        spell.worst().name(),
        spell.first(),
        spell.end().orElse(null),
        spell.worst().level(),
        spell.worst().limit(),
        status,
        joined(notes));
  }

  private static List<Text> largestLines(RiskDay.Excess worst) {
    ReportTable.Behind behind =
        worst.row() != null
            ? LimitsTable.behind(worst.row())
            : RiskCauses.behind(requireNonNull(worst.figure()));
    List<Text> lines =
        behind.parts().stream()
            .limit(LINES_SHOWN)
            .map(part -> text("{0}: {1}", part.getKey(), rounded(part.getValue())))
            .collect(Collectors.toCollection(ArrayList::new));
    if (behind.parts().size() > LINES_SHOWN) {
      lines.add(text("report.more-lines", behind.parts().size() - LINES_SHOWN));
    }
    return Stream.of(
            Stream.of(text("board.behind-worst-day", worst.date())),
            behind.words().stream(),
            lines.stream())
        .flatMap(words -> words)
        .toList();
  }

  /**
   * Its rows' arithmetic and lines are printed, where the other tables' are only for the screen.
   */
  public boolean isOfBreaches(BoardSection section) {
    return section.equals(breaches);
  }

  private static Text arithmetic(RiskDay.Excess excess) {
    return excess.inPercent()
        ? text(
            "board.excess-step",
            excess.date(),
            rounded(excess.amount()),
            rounded(excess.level()),
            rounded(excess.limit()))
        : text(
            "board.count-excess-step",
            excess.date(),
            rounded(excess.level()),
            rounded(excess.limit()));
  }

  private void add(FundRisk fund, RiskTally.BoardPrice price) {
    Text step =
        text(
            "board.price-step",
            price.days().get(price.days().size() - 1),
            price.value(),
            price.totalValue());
    prices.add(
        List.of(step),
        Role.PLAIN,
        fund.code(),
        price.instrument(),
        price.price(),
        price.currency(),
        price.value(),
        fund.list(price.days()),
        price.why());
  }

  private void add(FundRisk fund, FundRisk.Repricing change) {
    BigDecimal old = change.old().unitPrice().orElseThrow();
    BigDecimal now = change.now().unitPrice().orElseThrow();
    Optional<BigDecimal> error = new PriceError(old, now).basisPoints();
    List<Text> steps =
        error.stream()
            .map(
                bp ->
                    text(
                        "board.error-step",
                        change.old().number(),
                        change.now().number(),
                        old,
                        now,
                        bp))
            .toList();
    corrections.add(
        steps,
        change.waits() ? Role.WARNING : Role.PLAIN,
        fund.code(),
        change.now().date(),
        old,
        now,
        error.orElse(null),
        change.waits() ? text("board.waits") : text("board.corrected"),
        change.now().run().by(),
        change.now().run().reason());
  }
}
