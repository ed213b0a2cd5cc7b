package dev.rayic.report.console;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Prints sentences and aligned tables in the user's language. */
public final class ConsolePrinter {
  /** A user's text must not move the cursor or change colours. */
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private final PrintWriter out;
  private final Language language;

  public ConsolePrinter(PrintWriter out, Language language) {
    this.out = out;
    this.language = language;
  }

  public Language language() {
    return language;
  }

  public void say(Text text) {
    say(0, text);
  }

  public void say(int indent, Text text) {
    line(" ".repeat(indent) + language.say(text));
  }

  public void gap() {
    line("");
  }

  private void line(String line) {
    out.println(CONTROLS.matcher(line).replaceAll(" ").stripTrailing());
    out.flush();
  }

  /** Each letter of {@code align} is l or r, for one column. */
  public void table(int indent, String align, List<Text> header, List<List<String>> rows) {
    List<List<String>> all = new ArrayList<>(rows);
    all.add(0, header.stream().map(language::say).toList());
    int[] widths =
        IntStream.range(0, header.size())
            .map(column -> all.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> row : all) {
      StringBuilder line = new StringBuilder(" ".repeat(indent));
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append(
                align.charAt(column) == 'r' ? padding + row.get(column) : row.get(column) + padding)
            .append("  ");
      }
      line(line.toString());
    }
  }
}
