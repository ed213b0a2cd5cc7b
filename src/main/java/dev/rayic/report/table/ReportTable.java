package dev.rayic.report.table;

import dev.rayic.core.Text;
import dev.rayic.valuation.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A titled table. A cell is a string, a {@code Text}, a number, a date, or null for none. */
public record ReportTable(Text title, List<Heading> headings, List<Entry> entries) {

  public ReportTable titled(Text other) {
    return new ReportTable(other, headings, entries);
  }

  public ReportTable and(Entry last) {
    return new ReportTable(
        title, headings, Stream.concat(entries.stream(), Stream.of(last)).toList());
  }

  /** How a column's cells are shown, with their decimals. */
  public enum Shape {
    CODE(0),
    /**
     * A second code. A sheet has it last, where new columns go, and a page beside the first cell.
     */
    BESIDE_FIRST(0),
    /** A code for programs, which a sheet has and a page leaves out. */
    HIDDEN(0),
    NAME(0),
    WORDS(0),
    DATE(0),
    /** A fraction, drawn as a bar that is full at 1. */
    BAR(0),
    WHOLE(0),
    MONEY(2),
    PERCENT(2),
    /** A small figure that two decimals would blur. */
    RATIO(4),
    QUANTITY(2),
    PRICE(6);

    private final int decimals;

    Shape(int decimals) {
      this.decimals = decimals;
    }

    public int decimals() {
      return decimals;
    }

    public boolean hasColumnOnAPage() {
      return this != BESIDE_FIRST && this != HIDDEN;
    }

    public boolean isNumber() {
      return compareTo(WHOLE) >= 0;
    }

    public Heading named(Text name) {
      return new Heading(name, this);
    }
  }

  /** A column. */
  public record Heading(Text name, Shape shape) {}

  /** What a row is. A PART is a detail, a WARNING needs a look, and an ALERT needs action. */
  public enum Role {
    PLAIN,
    PART,
    WARNING,
    ALERT,
    GROUP,
    SUBTOTAL,
    TOTAL
  }

  /**
   * A row.
   *
   * @param line the portfolio line that it shows, if it shows one
   * @param behind what its figure is made of
   */
  public record Entry(Role role, List<@Nullable Object> cells, @Nullable Line line, Behind behind) {
    public static Entry of(Role role, @Nullable Object... cells) {
      return new Entry(role, Arrays.asList(cells), null, Behind.NONE);
    }
  }

  /**
   * The named amounts behind a figure, the largest first, under words that say what they are. A
   * name is a string, a date or a {@code Text}.
   */
  public record Behind(List<Text> words, List<Map.Entry<Object, Double>> parts) {
    public static final Behind NONE = new Behind(List.of(), List.of());
  }
}
