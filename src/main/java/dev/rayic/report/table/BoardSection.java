package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of the board's risk report. Each row has the arithmetic behind its figures. */
public final class BoardSection {

  private final Text title;
  private final Text whenEmpty;
  private final List<ReportTable.Heading> headings;
  private final List<ReportTable.Entry> entries = new ArrayList<>();
  private final List<List<Text>> arithmetic = new ArrayList<>();

  /**
   * The title names a sheet too, so it has at most 31 letters. The fund's code leads the headings.
   */
  BoardSection(Text title, Text whenEmpty, ReportTable.Heading... headings) {
    this.title = title;
    this.whenEmpty = whenEmpty;
    this.headings =
        Stream.concat(
                Stream.of(ReportTable.Shape.CODE.named(text("report.fund"))), Stream.of(headings))
            .toList();
  }

  void add(List<Text> steps, ReportTable.Role role, @Nullable Object... cells) {
    entries.add(ReportTable.Entry.of(role, cells));
    arithmetic.add(steps);
  }

  public ReportTable table() {
    return new ReportTable(title, headings, entries);
  }

  public Text whenEmpty() {
    return whenEmpty;
  }

  public List<Text> arithmetic(int row) {
    return arithmetic.get(row);
  }

  /** Null if there are none. */
  static @Nullable Text joined(List<Text> sentences) {
    return sentences.stream().reduce(Text::then).orElse(null);
  }

  /** For a sentence. An amount that is not finite is a question mark. */
  static Object rounded(double number) {
    return Double.isFinite(number) ? Money.round(BigDecimal.valueOf(number)) : "?";
  }
}
