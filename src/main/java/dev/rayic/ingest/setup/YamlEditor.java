package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.setup.YamlSpan.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * Changes single values of a YAML file, and leaves the rest of its text as it is, comments
 * included. A change never reaches another entry through an anchor.
 *
 * <p>A path has keys, in any letter case, and the numbers of a list's items, from 0. A value is a
 * string, a number, a date, a boolean, or a list or a map of them. A string always stays text.
 */
public final class YamlEditor {
  private final String path;
  private final String text;
  private final String mark;
  private final String lineBreak;
  private final @Nullable YamlSpan root;

  private YamlEditor(String path, String text, String mark, String lineBreak) {
    this.path = path;
    this.text = text;
    this.mark = mark;
    this.lineBreak = lineBreak;
    try {
      this.root = YamlSpan.parse(text).orElse(null);
    } catch (YAMLException unsound) {
      throw notEditable();
    }
  }

  /** {@code path} names the file in messages. No bytes are a new file. */
  public static YamlEditor of(String path, byte[] bytes) {
    // The reader of a run says best what is wrong in a file.
    Yaml.read(path, bytes).finish();
    String text = Uncheck.get(() -> IOUtils.toString(new FileContent(bytes).reader()));
    return new YamlEditor(
        path,
        text.replace("\r\n", "\n"),
        new String(bytes, UTF_8).startsWith("\uFEFF") ? "\uFEFF" : "",
        text.contains("\r\n") ? "\r\n" : "\n");
  }

  /** In UTF-8, with the line breaks that the file had. */
  public byte[] bytes() {
    return (mark + text.replace("\n", lineBreak)).getBytes(UTF_8);
  }

  /**
   * A map, a list, or a single value whose {@code toString} is its text. It may be set elsewhere.
   */
  public Optional<Object> get(List<String> at) {
    return YamlValues.at(value(), at);
  }

  /** It makes the mappings on the way that are not there yet. */
  public YamlEditor set(List<String> at, Object value) {
    return get(at).map(YamlValues::meaning).equals(Optional.of(YamlValues.meaning(value)))
        ? this
        : edit(at, value);
  }

  /** Adds an item to a list. A single value that is there becomes the list's first. */
  public YamlEditor add(List<String> at, Object item) {
    Object old = get(at).orElse("");
    return old instanceof List<?> list
        ? set(Stream.concat(at.stream(), Stream.of(String.valueOf(list.size()))).toList(), item)
        : set(at, YamlValues.meaning(old).equals("") ? List.of(item) : List.of(old, item));
  }

  public YamlEditor remove(List<String> at) {
    return get(at).isEmpty() ? this : edit(at, null);
  }

  private Object value() {
    return root == null ? "" : root.value();
  }

  /**
   * It goes step by step, until the file says just what is wanted. Any other outcome is refused.
   */
  private YamlEditor edit(List<String> at, @Nullable Object value) {
    Object wanted = YamlValues.meaning(YamlValues.with(value(), at, value));
    YamlEditor edited = this;
    for (long steps = 20 + text.chars().filter(c -> c == '&').count(); steps > 0; steps--) {
      edited = new YamlEditor(path, edited.step(at, value), mark, lineBreak);
      if (YamlValues.meaning(edited.value()).equals(wanted)) {
        return edited;
      }
    }
    throw notEditable();
  }

  private String step(List<String> at, @Nullable Object value) {
    if (root == null || (root.isEmpty() && !root.flow())) {
      return text
          + (text.isEmpty() || text.endsWith("\n") ? "" : "\n")
          + YamlText.block(YamlValues.with("", at, value), 0)
          + "\n";
    }
    return step(new YamlSplices(text, root), root, at, value);
  }

  private String step(
      YamlSplices splices, YamlSpan parent, List<String> at, @Nullable Object value) {
    if (parent.kind() == Kind.ALIAS) {
      return splices.writeOut(parent);
    }
    return unshared(splices, Stream.of(parent))
        .orElseGet(
            () ->
                parent.indexOf(at.get(0)) < 0
                    ? absent(splices, parent, at, value)
                    : present(splices, parent, at, value));
  }

  private String present(
      YamlSplices splices, YamlSpan parent, List<String> at, @Nullable Object value) {
    int index = parent.indexOf(at.get(0));
    YamlSpan old = parent.parts().get(index);
    List<String> rest = at.subList(1, at.size());
    if (!rest.isEmpty() && old.kind() != Kind.SCALAR && !old.isEmpty()) {
      return step(splices, old, rest, value);
    }
    return unshared(splices, old.all())
        .orElseGet(
            () ->
                value == null
                    ? splices.remove(parent, index)
                    : splices.replace(parent, index, YamlValues.with(old.value(), rest, value)));
  }

  /**
   * The key is new, or comes from a merge. An entry of the mapping's own wins over a merged one.
   */
  private String absent(
      YamlSplices splices, YamlSpan parent, List<String> at, @Nullable Object value) {
    if (value == null && at.size() == 1 && parent.indexOf("<<") >= 0) {
      return step(splices, parent.parts().get(parent.indexOf("<<")), at, null);
    }
    if (parent.kind() == Kind.SCALAR || (value == null && at.size() == 1)) {
      throw notEditable();
    }
    String key = parent.value() instanceof Map<?, ?> map ? YamlValues.spelling(map, at.get(0)) : "";
    Object merged = YamlValues.at(parent.value(), at.subList(0, 1)).orElse("");
    return splices.add(parent, key, YamlValues.with(merged, at.subList(1, at.size()), value));
  }

  /** The text in which one of these nodes is no longer shared. Empty if none is. */
  private static Optional<String> unshared(YamlSplices splices, Stream<YamlSpan> changing) {
    return changing
        .filter(span -> span.kind() != Kind.ALIAS && !span.name().isEmpty())
        .flatMap(span -> splices.handOn(span).stream())
        .findFirst();
  }

  private Refusal notEditable() {
    return new Refusal(Code.BAD_FILE, text("setup.yaml-not-editable"), Origin.of(path));
  }
}
