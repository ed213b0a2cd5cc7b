package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses a YAML file within the limits. Every value stays a text. */
final class YamlNodes {
  private static final int[] NO_TEXT = {};

  private int parsed;
  private int depth;
  private int writtenOut;

  private YamlNodes() {}

  /**
   * Null for a file of only comments. It throws a {@code Refusal} for one beyond a limit, and a
   * {@code YAMLException} for one that is not sound.
   */
  static @Nullable Node of(FileContent content) {
    if (content.size() > InputLimits.bytes(InputLimits.YAML_MB)) {
      throw InputLimits.badFile(text("common.file-too-large", InputLimits.YAML_MB));
    }
    refuseIfALineIsTooLong(content.bytes());
    YamlNodes nodes = new YamlNodes();
    Node root = nodes.compose(content);
    if (root != null) {
      nodes.followAliases(root, 0);
    }
    return root;
  }

  /** The parser's time grows with the square of a line's length. */
  private static void refuseIfALineIsTooLong(byte[] bytes) {
    int length = 0;
    for (byte each : bytes) {
      length = each == '\n' || each == '\r' ? 0 : length + 1;
      if (length > InputLimits.ROW_CHARS) {
        throw InputLimits.badFile(text("setup.yaml-line-too-long", InputLimits.ROW_CHARS));
      }
    }
  }

  private @Nullable Node compose(FileContent content) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit((int) InputLimits.bytes(InputLimits.YAML_MB));
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setTagInspector(tag -> true);
    Resolver allText =
        new Resolver() {
          @Override
          protected void addImplicitResolvers() {
            addImplicitResolver(Tag.MERGE, MERGE, "<");
          }
        };
    StreamReader text =
        new StreamReader(content.reader()) {
          /** The usual mark keeps the text around it, at four bytes for each character. */
          @Override
          public Mark getMark() {
            return new Mark("", getIndex(), getLine(), getColumn(), NO_TEXT, 0);
          }
        };
    return new Composer(
            new ParserImpl(text, options) {
              @Override
              public Event getEvent() {
                return counted(super.getEvent());
              }
            },
            allText,
            options)
        .getSingleNode();
  }

  private Event counted(Event event) {
    depth +=
        event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
    if (depth > InputLimits.YAML_DEPTH) {
      throw tooDeep();
    }
    if (event instanceof NodeEvent && ++parsed > InputLimits.YAML_VALUES) {
      throw InputLimits.badFile(text("setup.yaml-too-many-values", InputLimits.YAML_VALUES));
    }
    return event;
  }

  /** A few lines of aliases can stand for millions of values, or for themselves. */
  private void followAliases(Node node, int level) {
    if (level > InputLimits.YAML_DEPTH) {
      throw tooDeep();
    }
    if (++writtenOut > InputLimits.YAML_VALUES_WRITTEN_OUT) {
      throw InputLimits.badFile(
          text("setup.yaml-too-many-aliases", InputLimits.YAML_VALUES_WRITTEN_OUT));
    }
    if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> followAliases(item, level + 1));
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        followAliases(entry.getKeyNode(), level + 1);
        followAliases(entry.getValueNode(), level + 1);
      }
    }
  }

  private static Refusal tooDeep() {
    return InputLimits.badFile(text("setup.yaml-too-deep", InputLimits.YAML_DEPTH));
  }
}
