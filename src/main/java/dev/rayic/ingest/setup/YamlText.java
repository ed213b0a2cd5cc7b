package dev.rayic.ingest.setup;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes values as YAML. A string is quoted wherever a reader could take it for anything else. */
final class YamlText {
  private static final Resolver TYPES = new Resolver();

  /** A value that stood in the file with no quotation marks, and is written back so. */
  record Bare(String words) {
    @Override
    public String toString() {
      return words;
    }
  }

  private YamlText() {}

  /** On one line, in a form that may stand anywhere. */
  static String inline(Object value) {
    return inside(List.of(value));
  }

  /** The entries of a map or the items of a list, without the brackets. */
  static String inside(Object collection) {
    String written = write(node(collection, true));
    return written.substring(1, written.length() - 1);
  }

  /** A map on lines of its own. Each line but the first is indented. */
  static String block(Object map, int indent) {
    return write(node(map, false)).replace("\n", "\n" + " ".repeat(indent));
  }

  private static String write(Node node) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setWidth(Integer.MAX_VALUE);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    StringWriter written = new StringWriter();
    new org.yaml.snakeyaml.Yaml(options).serialize(node, written);
    return written.toString().strip();
  }

  private static Node node(Object value, boolean flow) {
    if (value instanceof Map<?, ?> map) {
      return new MappingNode(
          Tag.MAP,
          map.entrySet().stream()
              .map(entry -> new NodeTuple(node(entry.getKey(), true), node(entry.getValue(), flow)))
              .toList(),
          flow ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    if (value instanceof List<?> list) {
      return new SequenceNode(
          Tag.SEQ,
          list.stream().map(item -> node(item, true)).toList(),
          flow || list.stream().noneMatch(Map.class::isInstance)
              ? FlowStyle.FLOW
              : FlowStyle.BLOCK);
    }
    String words = YamlValues.words(value);
    Tag tag =
        value instanceof String || words.isEmpty()
            ? Tag.STR
            : TYPES.resolve(NodeId.scalar, words, true);
    // Only double quotation marks keep a line break on one line.
    boolean escaped =
        words
            .codePoints()
            .anyMatch(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xfeff);
    return new ScalarNode(
        tag, words, null, null, escaped ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
  }
}
