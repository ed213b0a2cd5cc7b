package dev.rayic.ingest.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Joins a section of the settings that is written twice, so that a line which a message shows can
 * be pasted at the end of the file. A single value that is given twice stays so, and is a fault.
 */
final class RepeatedSections {
  private RepeatedSections() {}

  /** It joins sections and their settings, and goes no deeper, since an alias can be endless. */
  static MappingNode joined(MappingNode mapping) {
    return joined(mapping, 2);
  }

  private static MappingNode joined(MappingNode mapping, int levels) {
    if (levels == 0) {
      return mapping;
    }
    List<NodeTuple> entries = new ArrayList<>();
    for (NodeTuple entry : mapping.getValue()) {
      int earlier =
          IntStream.range(0, entries.size())
              .filter(i -> isSameKey(entries.get(i).getKeyNode(), entry.getKeyNode()))
              .findFirst()
              .orElse(-1);
      Optional<Node> both =
          earlier < 0
              ? Optional.empty()
              : join(entries.get(earlier).getValueNode(), entry.getValueNode(), levels - 1);
      both.ifPresentOrElse(
          value -> entries.set(earlier, new NodeTuple(entries.get(earlier).getKeyNode(), value)),
          () -> entries.add(entry));
    }
    return new MappingNode(Tag.MAP, entries, mapping.getFlowStyle());
  }

  private static boolean isSameKey(Node one, Node other) {
    return one instanceof ScalarNode first
        && other instanceof ScalarNode second
        && first.getValue().equals(second.getValue());
  }

  /** Lists are joined only if the first is empty, since a list may be a command's words. */
  private static Optional<Node> join(Node first, Node second, int levels) {
    if (first instanceof MappingNode one && second instanceof MappingNode other) {
      List<NodeTuple> all =
          Stream.concat(one.getValue().stream(), other.getValue().stream()).toList();
      return Optional.of(joined(new MappingNode(Tag.MAP, all, one.getFlowStyle()), levels));
    }
    return first instanceof SequenceNode list && list.getValue().isEmpty()
        ? Optional.of(second)
        : Optional.empty();
  }
}
