package dev.rayic.ingest.setup;

import static java.util.stream.Collectors.joining;

import dev.rayic.ingest.setup.YamlSpan.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cuts and insertions in a YAML text. Each gives the new text, and loses no comment. */
record YamlSplices(String text, YamlSpan root) {
  private static final Pattern COMMENT = Pattern.compile("#.*");

  /** Writes an alias out as the value that it stands for. */
  String writeOut(YamlSpan alias) {
    return splice(alias.start(), alias.end(), YamlText.inline(alias.value()));
  }

  /**
   * Hands an anchor on to its first alias, so that its own node may change. Empty if no alias
   * refers to it.
   */
  Optional<String> handOn(YamlSpan anchored) {
    String anchor = "&" + anchored.name();
    int at = text.indexOf(anchor, anchored.start());
    return root.all()
        .filter(span -> span.name().equals(anchored.name()) && span.start() >= anchored.end())
        .findFirst()
        .filter(span -> span.kind() == Kind.ALIAS)
        .map(
            alias ->
                text.substring(
                        0, at > 0 && text.charAt(at - 1) == ' ' && !startsLine(at) ? at - 1 : at)
                    + text.substring(
                        at
                            + anchor.length()
                            + (startsLine(at) && text.charAt(at + anchor.length()) == ' ' ? 1 : 0),
                        alias.start())
                    + anchor
                    + " "
                    + YamlText.inline(anchored.value())
                    + text.substring(alias.end()));
  }

  /** Gives the part at an index another value. */
  String replace(YamlSpan parent, int index, Object value) {
    YamlSpan old = parent.parts().get(index);
    if (parent.kind() == Kind.LIST) {
      return splice(old.start(), old.end(), YamlText.inline(value));
    }
    YamlSpan key = parent.parts().get(index - 1);
    String lines = YamlText.block(Map.of(key.value(), value), column(key.start()));
    return parent.flow() || (old.flow() && !old.isEmpty()) || !lines.contains("\n")
        ? splice(key.end(), old.end(), ": " + YamlText.inline(value))
        : splice(key.start(), lineEnd(old.end()), lines);
  }

  /** Adds an entry after a mapping's last, or an item after a list's. */
  String add(YamlSpan parent, String key, Object value) {
    boolean list = parent.kind() == Kind.LIST;
    List<YamlSpan> parts = parent.parts();
    if (parent.flow()) {
      int at = parts.isEmpty() ? parent.end() - 1 : parts.get(parts.size() - 1).end();
      return splice(
          at,
          at,
          (parts.isEmpty() ? "" : ", ")
              + YamlText.inside(list ? List.of(value) : Map.of(key, value)));
    }
    int indent =
        column(list ? text.lastIndexOf('-', parts.get(0).start() - 1) : parts.get(0).start());
    int at = afterItsComments(lineEnd(parent.end()), indent);
    return splice(
        at,
        at,
        "\n"
            + " ".repeat(indent)
            + (list ? "- " + YamlText.inline(value) : YamlText.block(Map.of(key, value), indent)));
  }

  /** Comments that are indented under the last entry stay with it. */
  private int afterItsComments(int end, int indent) {
    Matcher comments =
        Pattern.compile("(?:\\n {" + (indent + 1) + ",}#.*)*+")
            .matcher(text)
            .region(end, text.length());
    return comments.lookingAt() ? comments.end() : end;
  }

  /** Takes out the item, or the entry, whose value is at an index. */
  String remove(YamlSpan parent, int index) {
    List<YamlSpan> parts = parent.parts();
    int first = parent.kind() == Kind.LIST ? index : index - 1;
    int start = parts.get(first).start();
    int end = parts.get(index).end();
    if (!parent.flow() && (parent.kind() == Kind.LIST || startsLine(start))) {
      int line = lineStart(parent.kind() == Kind.LIST ? text.lastIndexOf('-', start - 1) : start);
      return splice(line, Math.min(text.length(), lineEnd(end) + 1), "");
    }
    if (index + 1 < parts.size()) {
      return splice(start, parts.get(index + 1).start(), "");
    }
    return first > 0
        ? splice(parts.get(first - 1).end(), end, "")
        : splice(start, parent.flow() ? parent.end() - 1 : end, "");
  }

  /** The comments in what is cut out go on lines of their own above it. */
  private String splice(int from, int to, String words) {
    StringBuilder cut = new StringBuilder(text.substring(from, to));
    root.all()
        .filter(
            span ->
                span.parts().isEmpty() && !span.flow() && span.start() >= from && span.end() <= to)
        .forEach(
            span ->
                cut.replace(
                    span.start() - from, span.end() - from, " ".repeat(span.end() - span.start())));
    int line = lineStart(from);
    String indent = text.substring(line, lineEnd(line)).replaceFirst("\\S.*", "");
    return text.substring(0, line)
        + COMMENT
            .matcher(cut)
            .results()
            .map(MatchResult::group)
            .map(comment -> indent + comment + "\n")
            .collect(joining())
        + text.substring(line, from)
        + words
        + text.substring(to);
  }

  private boolean startsLine(int at) {
    return text.substring(lineStart(at), at).isBlank();
  }

  private int column(int at) {
    return at - lineStart(at);
  }

  private int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  private int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }
}
