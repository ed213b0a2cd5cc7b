package dev.rayic.ingest.workbook;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * What a web page's styles say about a cell: its number format, and whether it is hidden. Like
 * Excel, it heeds an element's own style and the rules for its class or its tag.
 */
public final class PageStyles {
  private static final Pattern FORMAT =
      Pattern.compile(
          "(?i)mso-number-format\\s*+:\\s*+(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|'((?:[^'\\\\]|\\\\.)*+)'|((?:[^;\\\\]|\\\\.)*+))");
  private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*+:\\s*+none");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{4})|(.))");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->");

  /** The declarations of each selector. */
  private final Map<String, String> rules = new HashMap<>();

  public PageStyles(Document page) {
    for (Element sheet : page.getElementsByTag("style")) {
      if (!sheet.attr("media").equalsIgnoreCase("print")) {
        read(COMMENT.matcher(sheet.data()).replaceAll(""));
      }
    }
  }

  /** A rule inside another, such as one for printing, is passed over. */
  private void read(String sheet) {
    int depth = 0;
    int start = 0;
    String selectors = "";
    for (int i = 0; i < sheet.length(); i++) {
      if (sheet.charAt(i) == '{' && depth++ == 0) {
        selectors = sheet.substring(start, i);
        start = i + 1;
      } else if (sheet.charAt(i) == '}' && depth > 0 && --depth == 0) {
        String declarations = sheet.substring(start, i);
        if (FORMAT.matcher(declarations).find() || HIDDEN.matcher(declarations).find()) {
          for (String selector : selectors.split(",", 100)) {
            rules.put(selector.strip().toLowerCase(Locale.ROOT), declarations);
          }
        }
        start = i + 1;
      }
    }
  }

  public boolean isHidden(Element element) {
    return element.hasAttr("hidden") || HIDDEN.matcher(declarations(element)).find();
  }

  /** Excel's format code, or an empty one. */
  public String format(Element cell) {
    Matcher found = FORMAT.matcher(declarations(cell));
    if (!found.find()) {
      return "";
    }
    String code = found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3);
    return NumberFormats.named(
        ESCAPE
            .matcher(code.strip())
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group(1) == null
                            ? escape.group(2)
                            : Character.toString(Integer.parseInt(escape.group(1), 16)))));
  }

  /** The weightiest come first. */
  private String declarations(Element element) {
    if (rules.isEmpty()) {
      return element.attr("style");
    }
    StringBuilder all = new StringBuilder(element.attr("style"));
    for (String name : element.classNames()) {
      String selector = "." + name.toLowerCase(Locale.ROOT);
      all.append(';').append(rules.getOrDefault(element.normalName() + selector, ""));
      all.append(';').append(rules.getOrDefault(selector, ""));
    }
    return all.append(';').append(rules.getOrDefault(element.normalName(), "")).toString();
  }
}
