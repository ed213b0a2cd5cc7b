package dev.rayic.ingest.table;

import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.workbook.WebPage;
import dev.rayic.ingest.workbook.WorkbookFaults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Lays a web page out on one sheet, as Excel does: each line of text is a row, and so is each row
 * of a table. A title above a table therefore counts, as in any workbook.
 */
final class HtmlSheet {
  /** HTML's own limit on a cell's span. */
  private static final int MOST_COLUMNS = 1000;

  /** A parsed page takes many times its size, and a small heap has room for one. */
  private static final Object ONE_AT_A_TIME = new Object();

  private final WebPage page;
  private final HeldSheet.Builder sheet;
  private final RowBuilder row;
  private final StringBuilder line = new StringBuilder();

  private HtmlSheet(WebPage page, NumberAndDateStyle style) {
    this.page = page;
    this.sheet = new HeldSheet.Builder(style, false, 0);
    this.row = sheet.row();
  }

  static Grid read(FileContent content, NumberAndDateStyle style) {
    synchronized (ONE_AT_A_TIME) {
      WebPage page = new WebPage(content);
      if (page.body().selectFirst("td, th") == null) {
        throw InputLimits.badFile(FileContent.errorPage());
      }
      HtmlSheet reader = new HtmlSheet(page, style);
      reader.flow(page.body(), false);
      return reader.sheet.build("", false);
    }
  }

  /** Reads what stands outside a table's cells. */
  private void flow(Element element, boolean hiddenAbove) {
    boolean hidden = hiddenAbove || page.styles().isHidden(element);
    endLine(hiddenAbove);
    if (element.nameIs("table")) {
      table(element, hidden);
      return;
    }
    for (Node child : element.childNodes()) {
      if (child instanceof Element inner
          && (inner.isBlock() || inner.nameIs("br") || inner.selectFirst("table") != null)) {
        flow(inner, hidden);
      } else {
        page.append(child, line);
      }
    }
    endLine(hidden);
  }

  private void endLine(boolean hidden) {
    String text = WebPage.tidy(line);
    line.setLength(0);
    if (!text.isEmpty() && !hidden) {
      row.start(row.row() + 1);
      row.text(0, text);
      sheet.endRow();
    }
  }

  private void table(Element table, boolean hidden) {
    List<Element> parts = new ArrayList<>(table.children());
    parts.sort(Comparator.comparing(part -> part.nameIs("tfoot")));
    for (Element part : parts) {
      if (part.nameIs("caption")) {
        flow(part, hidden);
      } else {
        rows(
            part.children().stream().filter(child -> child.nameIs("tr")).toList(),
            hidden || page.styles().isHidden(part));
      }
    }
  }

  /** A cell that spans rows keeps its columns in them, and their own cells move aside. */
  private void rows(List<Element> rows, boolean hiddenAbove) {
    Map<Integer, Integer> takenUntil = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      boolean hidden = hiddenAbove || page.styles().isHidden(rows.get(i));
      List<Element> cells =
          rows.get(i).children().stream()
              .filter(cell -> cell.nameIs("td") || cell.nameIs("th"))
              .toList();
      List<Element> frames = cells.stream().filter(HtmlSheet::framesATable).toList();
      if (frames.isEmpty() || frames.size() < cells.size()) {
        row.start(row.row() + 1);
        place(cells, takenUntil, i, rows.size() - i);
        if (hidden) {
          sheet.layout().hide(row.row(), false);
        }
        sheet.endRow();
      }
      frames.forEach(frame -> flow(frame, hidden));
    }
  }

  private void place(List<Element> cells, Map<Integer, Integer> takenUntil, int index, int left) {
    int column = 0;
    for (Element cell : cells) {
      while (takenUntil.getOrDefault(column, 0) > index) {
        column++;
      }
      int down = span(cell, "rowspan");
      down = down == 0 ? left : Math.min(down, left);
      int end = column + Math.max(1, span(cell, "colspan"));
      if (column >= MOST_COLUMNS) {
        throw WorkbookFaults.tooManyCells();
      }
      if (!framesATable(cell)) {
        HtmlCell.put(page.shown(cell), cell, page.styles().format(cell), column, row);
        sheet.layout().merge(column, row.row(), row.row() + down - 1);
      }
      for (int taken = column; down > 1 && taken < Math.min(end, MOST_COLUMNS); taken++) {
        takenUntil.put(taken, index + down);
      }
      column = end;
    }
  }

  private static int span(Element cell, String attribute) {
    String written = cell.attr(attribute).strip();
    return written.matches("\\d{1,6}") ? Integer.parseInt(written) : 1;
  }

  /** Pages are often laid out with tables around the one that holds the data. */
  private static boolean framesATable(Element cell) {
    return cell.childrenSize() > 0
        && cell.select("table td, table th").stream().filter(inner -> !inner.equals(cell)).count()
            > 1;
  }
}
