package dev.rayic.report.html;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.report.Voice;
import dev.rayic.report.table.PageCell;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Shape;
import org.jspecify.annotations.Nullable;

/** What a page writes in a cell, and the class that styles it. */
record CellWording(Voice voice) {
  /** A longer code, such as an issuer's name, may be broken over lines. */
  private static final int LONGEST_UNBROKEN = 24;

  String name(ReportTable table, Entry entry) {
    int last = entry.cells().size() - 1;
    String first = shown(entry.cells().get(0), table.headings().get(0).shape());
    String beside =
        table.headings().get(last).shape() == Shape.BESIDE_FIRST
            ? shown(entry.cells().get(last), Shape.CODE)
            : "";
    return beside.isEmpty() || beside.equals(entry.cells().get(0)) ? first : first + " · " + beside;
  }

  String bar(double fraction) {
    return Double.isFinite(fraction)
        ? "<svg class=\"use\" aria-hidden=\"true\"><rect height=\"10\" width=\""
            + Math.round(100 * Math.max(0, Math.min(1, fraction)))
            + "%\"/></svg>"
            + voice.say(text("common.percent", Math.round(100 * fraction)))
        : "";
  }

  static String style(Shape shape, String content) {
    String style = style(shape);
    return style.equals("c") && shape != Shape.BAR && content.length() > LONGEST_UNBROKEN
        ? "l"
        : style;
  }

  static String style(Shape shape) {
    return shape.isNumber() ? "n" : shape == Shape.WORDS ? "w" : "c";
  }

  String shown(@Nullable Object value, Shape shape) {
    return value instanceof Text words
        ? voice.briefly(words)
        : new PageCell(voice.language(), shape).format(value);
  }
}
