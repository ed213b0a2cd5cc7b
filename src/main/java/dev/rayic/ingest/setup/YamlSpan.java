package dev.rayic.ingest.setup;

import dev.rayic.core.Names;
import dev.rayic.ingest.file.InputLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * A node of a YAML text, and the characters that it takes. SnakeYAML's own nodes cannot serve an
 * editor, since they do not say where an alias stands.
 *
 * @param name the anchor that it carries, or that an alias refers to; else empty
 * @param parts a list's items, or a mapping's keys and values by turns
 * @param value a string, a {@link YamlText.Bare}, a list or a map, with aliases and merges resolved
 * @param size the number of nodes that the value has when it is written out
 */
record YamlSpan(
    Kind kind,
    int start,
    int end,
    boolean flow,
    String name,
    List<YamlSpan> parts,
    Object value,
    long size) {

  enum Kind {
    SCALAR,
    ALIAS,
    LIST,
    MAPPING
  }

  /**
   * Empty for a text of only comments. It throws a {@code YAMLException} for one that is not sound.
   */
  static Optional<YamlSpan> parse(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit((int) InputLimits.bytes(InputLimits.YAML_MB));
    Parser parser = new ParserImpl(new StreamReader(text), options);
    parser.getEvent();
    return parser.getEvent() instanceof DocumentStartEvent
        ? Optional.of(new Reading(text, parser).next(0))
        : Optional.empty();
  }

  /** This node and all inside it, in the order of the text. */
  Stream<YamlSpan> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(YamlSpan::all));
  }

  boolean isMerge() {
    return value.equals(new YamlText.Bare("<<"));
  }

  boolean isEmpty() {
    return kind == Kind.SCALAR ? value.toString().isEmpty() : kind != Kind.ALIAS && parts.isEmpty();
  }

  /**
   * Where in {@code parts} the value of a key, or the item of a number, is. It is -1 if not there.
   */
  int indexOf(String step) {
    if (kind == Kind.LIST) {
      return step.matches("\\d{1,9}") && Integer.parseInt(step) < parts.size()
          ? Integer.parseInt(step)
          : -1;
    }
    return IntStream.iterate(1, at -> at < parts.size(), at -> at + 2)
        .filter(at -> Names.key(parts.get(at - 1).value.toString()).equals(Names.key(step)))
        .findFirst()
        .orElse(-1);
  }

  private static final class Reading {
    private final String text;
    private final Parser parser;
    private final Map<String, YamlSpan> anchors = new HashMap<>();
    private int chars;
    private int codePoints;

    Reading(String text, Parser parser) {
      this.text = text;
      this.parser = parser;
    }

    YamlSpan next(int depth) {
      NodeEvent event = (NodeEvent) parser.getEvent();
      String name = Objects.toString(event.getAnchor(), "");
      int start = offset(event.getStartMark());
      int end = offset(event.getEndMark());
      if (event instanceof AliasEvent) {
        YamlSpan target = anchors.get(name);
        if (target == null) {
          throw new YAMLException("*" + name);
        }
        return new YamlSpan(
            Kind.ALIAS, start, end, false, name, List.of(), target.value, target.size);
      }
      YamlSpan span =
          event instanceof ScalarEvent scalar
              // The end of a block of text lies after its last line break.
              ? new YamlSpan(
                  Kind.SCALAR,
                  start,
                  start + text.substring(start, end).stripTrailing().length(),
                  false,
                  name,
                  List.of(),
                  scalar.isPlain() ? new YamlText.Bare(scalar.getValue()) : scalar.getValue(),
                  1)
              : collection((CollectionStartEvent) event, start, name, depth);
      anchors.put(name, span);
      return span;
    }

    private YamlSpan collection(CollectionStartEvent event, int start, String name, int depth) {
      List<YamlSpan> parts = new ArrayList<>();
      while (depth <= InputLimits.YAML_DEPTH
          && !(parser.peekEvent() instanceof CollectionEndEvent)) {
        parts.add(next(depth + 1));
      }
      long size = 1 + parts.stream().mapToLong(YamlSpan::size).sum();
      if (depth > InputLimits.YAML_DEPTH || size > InputLimits.YAML_VALUES_WRITTEN_OUT) {
        throw new YAMLException("too large");
      }
      Mark closed = parser.getEvent().getEndMark();
      boolean list = event instanceof SequenceStartEvent;
      return new YamlSpan(
          list ? Kind.LIST : Kind.MAPPING,
          start,
          event.isFlow() ? offset(closed) : parts.get(parts.size() - 1).end,
          event.isFlow(),
          name,
          parts,
          list ? parts.stream().map(YamlSpan::value).toList() : entries(parts),
          size);
    }

    private static Map<String, Object> entries(List<YamlSpan> parts) {
      Map<String, Object> own = new LinkedHashMap<>();
      Map<String, Object> merged = new LinkedHashMap<>();
      for (int at = 0; at < parts.size(); at += 2) {
        if (parts.get(at).isMerge() && parts.get(at + 1).value instanceof Map<?, ?> base) {
          base.forEach((key, value) -> merged.put(key.toString(), value));
        } else {
          own.putIfAbsent(parts.get(at).value.toString(), parts.get(at + 1).value);
        }
      }
      merged.forEach((key, value) -> own.putIfAbsent(YamlValues.spelling(own, key), value));
      return own;
    }

    /** A mark counts code points, and a string counts chars. */
    private int offset(Mark mark) {
      chars = text.offsetByCodePoints(chars, mark.getIndex() - codePoints);
      codePoints = mark.getIndex();
      return chars;
    }
  }
}
