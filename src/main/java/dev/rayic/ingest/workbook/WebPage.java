package dev.rayic.ingest.workbook;

import static dev.rayic.core.Text.text;

import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import java.util.Iterator;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/**
 * An HTML page, parsed within the limits. No script of it runs, and nothing it names is fetched.
 */
public final class WebPage {
  private static final int MOST_ELEMENTS = 300_000;

  private final Document document;
  private final PageStyles styles;
  private final boolean savedByExcel;

  public WebPage(FileContent content) {
    WorkbookFaults.refuseIfTooLarge(content);
    refuseIfATextIsTooLong(content.bytes());
    String markup = content.markup();
    if (markup.chars().filter(c -> c == '<').count() > 2L * MOST_ELEMENTS) {
      throw WorkbookFaults.tooManyCells();
    }
    refuseIfCutOff(markup.toLowerCase(Locale.ROOT));
    document = parse(markup);
    styles = new PageStyles(document);
    savedByExcel = document.selectFirst("meta[content=Excel.Sheet]") != null;
  }

  /**
   * The parser makes several copies of a text. A page's picture or script may be long too, and so
   * the bound is a wide one.
   */
  private static void refuseIfATextIsTooLong(byte[] page) {
    int run = 0;
    for (byte each : page) {
      run = each == '<' ? 0 : run + 1;
      if (run > 20 * InputLimits.ROW_CHARS) {
        throw WorkbookFaults.rowTooLong();
      }
    }
  }

  /** A browser would show the rows that have come, with no word of the others. */
  private static void refuseIfCutOff(String markup) {
    int lastCell = Math.max(markup.lastIndexOf("<td"), markup.lastIndexOf("<tr"));
    if (lastCell >= 0
        && markup.indexOf("</table", lastCell) < 0
        && markup.indexOf("</body", lastCell) < 0
        && markup.indexOf("</html", lastCell) < 0) {
      throw InputLimits.badFile(text("table.html-table-cut-off"));
    }
  }

  private static Document parse(String markup) {
    try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(markup, "")) {
      int count = 0;
      for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); elements.next()) {
        if (++count > MOST_ELEMENTS) {
          throw WorkbookFaults.tooManyCells();
        }
      }
      return parser.document();
    }
  }

  public Element body() {
    return document.body();
  }

  public PageStyles styles() {
    return styles;
  }

  /** A cell's text as it is shown. Its lines stay apart, so that two numbers never become one. */
  public String shown(Node node) {
    StringBuilder text = new StringBuilder();
    append(node, text);
    return tidy(text);
  }

  public static String tidy(CharSequence text) {
    return EscapedText.decodeControls(text.toString().replace('\u00A0', ' ')).strip();
  }

  /** Adds what a node shows to a text. */
  public void append(Node node, StringBuilder text) {
    if (node instanceof TextNode words) {
      text.append(words.text());
    } else if (node instanceof Element element) {
      boolean apart = element.nameIs("br") || element.isBlock();
      // A footnote's mark must not become a digit of the number before it.
      text.append(apart ? "\n" : element.nameIs("sup") ? "^" : "");
      if (element.nameIs("input") && element.attr("type").matches("(?i)|text|number|date")) {
        text.append(element.attr("value"));
      }
      for (Node child : element.childNodes()) {
        if (!(child instanceof Element inner && isUnseen(inner))) {
          append(child, text);
        }
      }
      text.append(apart ? "\n" : "");
    }
  }

  /**
   * Excel hides the end of a text that overflows its cell, where a portal hides a key to sort by.
   */
  private boolean isUnseen(Element element) {
    return element.nameIs("option")
        ? !element.hasAttr("selected")
        : !savedByExcel && styles.isHidden(element);
  }
}
