package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Findings;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.TurkishTerms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A place in a YAML file. The file is parsed but never turned into objects, so tags do nothing and
 * a fund called NO or 007 keeps its code. Faults are gathered, to be reported together.
 */
public final class Yaml {
  public static final String FROM = "from";

  /** A file with more is some other file, and its reading stops. */
  private static final int MOST_FAULTS = 5 * Findings.MOST_LISTED;

  private final String file;
  private final String name;
  private final int row;
  private final @Nullable Node node;
  private final List<Finding> faults;

  private Yaml(String file, String name, int row, @Nullable Node node, List<Finding> faults) {
    this.file = file;
    this.name = name;
    this.row = row;
    this.node = node instanceof ScalarNode scalar && scalar.getValue().isEmpty() ? null : node;
    this.faults = faults;
  }

  public static Yaml read(Inputs inputs, String path) {
    return read(path, () -> inputs.read(path));
  }

  public static Yaml read(String path, byte[] bytes) {
    return read(path, () -> bytes);
  }

  private static Yaml read(String path, Supplier<byte[]> bytes) {
    try {
      Node root = YamlNodes.of(new FileContent(bytes.get()));
      return new Yaml(path, Inputs.nameOf(path), 1, root, new ArrayList<>());
    } catch (Refusal refusal) {
      throw new SetupException(
          refusal.findings().stream().map(finding -> finding.orAt(Origin.of(path))).toList());
    } catch (YAMLException | IllegalArgumentException | ClassCastException e) {
      int line =
          e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
              ? marked.getProblemMark().getLine() + 1
              : 0;
      String problem =
          e instanceof MarkedYAMLException marked ? marked.getProblem() : e.getMessage();
      throw new SetupException(
          List.of(
              Finding.error(
                      Code.BAD_FILE,
                      String.valueOf(problem).contains("character '%'")
                          ? text("setup.leading-percent-sign")
                          : text("setup.invalid-yaml", String.valueOf(problem)))
                  .at(Origin.of(path, line))));
    }
  }

  Yaml withRepeatedSectionsJoined() {
    return node instanceof MappingNode mapping
        ? new Yaml(file, name, row, RepeatedSections.joined(mapping), faults)
        : this;
  }

  /** Its line in the file. */
  int row() {
    return row;
  }

  public String name() {
    return name;
  }

  public boolean isPresent() {
    return node != null;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  public void fault(Text message) {
    faults.add(Finding.error(Code.BAD_SETTING, message).at(Origin.of(file, row)));
    if (faults.size() == MOST_FAULTS) {
      faults.add(
          Finding.error(Code.BAD_FILE, text("setup.yaml-too-many-faults", MOST_FAULTS))
              .at(Origin.of(file)));
      finish();
    }
  }

  /** Ends the reading of the file: throws all its faults, if it has any. */
  public void finish() {
    if (!faults.isEmpty()) {
      throw new SetupException(
          faults.stream().distinct().sorted(Comparator.comparing(Finding::origin)).toList());
    }
  }

  public String words(String ifAbsent) {
    if (node instanceof ScalarNode scalar && scalar.getValue().length() <= InputLimits.CELL_CHARS) {
      return scalar.getValue().strip();
    }
    if (node != null) {
      fault(text("setup.needs-single-value", name, InputLimits.CELL_CHARS));
    }
    return ifAbsent;
  }

  private String asLines() {
    return entries().stream()
        .map(
            entry ->
                entry.name.replaceAll("\\s", " ")
                    + "\t"
                    + entry.items().stream()
                        .map(item -> item.words("").replaceAll("\\s", " "))
                        .collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n"));
  }

  /** A value as a message may repeat it. */
  private String shown(String written) {
    return Names.fold(name).equals(Setting.SECRET)
        ? "…"
        : written
            .replaceAll("(?i)(password=)[^&]*", "$1…")
            .replaceAll("(://[^:/@]*:).*@", "$1…@")
            .replace("\n", ", ")
            .replace('\t', ' ');
  }

  /** The value by a parser that throws a {@code Refusal} saying what it expected. */
  public <T> Optional<T> parsed(Function<String, T> parser) {
    return parsed(parser, false);
  }

  private <T> Optional<T> parsed(Function<String, T> parser, boolean mayBeMapping) {
    if (node == null) {
      return Optional.empty();
    }
    String written =
        isList()
            ? items().stream().map(item -> item.words("")).collect(Collectors.joining("\n"))
            : mayBeMapping && isMapping() ? asLines() : words("");
    try {
      return Optional.of(parser.apply(written));
    } catch (Refusal refusal) {
      fault(text("common.setting-must-be", name, shown(written), refusal.reason()));
      return Optional.empty();
    }
  }

  public List<Yaml> items() {
    if (node instanceof SequenceNode list) {
      return list.getValue().stream()
          .map(item -> new Yaml(file, name, item.getStartMark().getLine() + 1, item, faults))
          .toList();
    }
    return node == null ? List.of() : List.of(this);
  }

  /** The entries of a mapping whose keys are the user's own. */
  public List<Yaml> entries() {
    Map<String, Yaml> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      Map<String, Yaml> merged = new LinkedHashMap<>();
      for (NodeTuple entry : mapping.getValue()) {
        Yaml child = child(entry);
        if (entry.getKeyNode().getTag().equals(Tag.MERGE)
            && entry.getValueNode() instanceof MappingNode base) {
          base.getValue().stream()
              .map(this::child)
              .forEach(each -> merged.put(Names.key(each.name), each));
        } else {
          Yaml first = entries.putIfAbsent(Names.key(child.name), child);
          if (first != null) {
            child.fault(text("setup.duplicate-key", child.name, first.row));
          }
        }
      }
      merged.forEach(entries::putIfAbsent);
    } else if (node != null) {
      fault(text("setup.needs-indented-lines", name));
    }
    return List.copyOf(entries.values());
  }

  private Yaml child(NodeTuple entry) {
    Node key = entry.getKeyNode();
    return new Yaml(
        file,
        key instanceof ScalarNode scalar ? scalar.getValue().strip() : "?",
        key.getStartMark().getLine() + 1,
        entry.getValueNode(),
        faults);
  }

  /**
   * Looks up a mapping whose keys are fixed. Any other key is a fault that names the nearest valid
   * one.
   */
  public Function<String, Yaml> fields(Collection<String> valid) {
    Map<String, Yaml> found = new HashMap<>();
    for (Yaml entry : entries()) {
      Optional<String> known =
          valid.contains(entry.name)
              ? Optional.of(entry.name)
              : valid.stream()
                  .filter(each -> Names.fold(each).equals(Names.fold(entry.name)))
                  .findFirst();
      known.ifPresentOrElse(
          key -> found.put(key, entry),
          () ->
              entry.fault(
                  text("setup.unknown-setting", entry.name, Names.nearest(entry.name, valid))));
    }
    return key -> found.getOrDefault(key, new Yaml(file, key, row, null, faults));
  }

  public Settings settings(List<Setting<?>> valid, String... otherKeys) {
    if (node == null) {
      return Settings.DEFAULTS;
    }
    Function<String, Yaml> fields =
        fields(Stream.concat(valid.stream().map(Setting::name), Arrays.stream(otherKeys)).toList());
    Map<String, Object> values = new HashMap<>();
    valid.forEach(
        setting ->
            fields
                .apply(setting.name())
                .parsed(setting.parser(), setting.standard() instanceof Map)
                .ifPresent(value -> values.put(setting.name(), value)));
    return new Settings(Map.copyOf(values));
  }

  /** One entry of a mapping, whatever else it holds. */
  public Yaml get(String key) {
    return find(key).orElse(new Yaml(file, key, row, null, faults));
  }

  public Optional<LocalDate> date() {
    return parsed(
        written ->
            Setting.parseDate(written)
                .orElseThrow(() -> Setting.expected(text("setup.expected-date"))));
  }

  public <E extends Enum<E>> Optional<E> constant(Class<E> type) {
    return parsed(
        written ->
            TurkishTerms.parse(type, written)
                .orElseThrow(
                    () -> Setting.expected(text("common.expected-one-of", Names.labels(type)))));
  }

  /**
   * The entries of a list by their from dates. Anything else is one entry, which has always held.
   */
  public NavigableMap<LocalDate, Yaml> dated() {
    NavigableMap<LocalDate, Yaml> byStart = new TreeMap<>();
    for (Yaml item : isList() ? items() : List.<Yaml>of()) {
      if (!item.get(FROM).isPresent()
          || byStart.put(item.get(FROM).date().orElse(LocalDate.MIN), item) != null) {
        item.fault(text("setup.entry-needs-from-date", name));
      }
    }
    if (byStart.isEmpty()) {
      byStart.put(LocalDate.MIN, isList() ? new Yaml(file, name, row, null, faults) : this);
    }
    return byStart;
  }

  /** Whether a mapping has a key, even with nothing under it. */
  public boolean has(String key) {
    return find(key).isPresent();
  }

  private Optional<Yaml> find(String key) {
    return entries().stream()
        .filter(entry -> Names.fold(entry.name).equals(Names.fold(key)))
        .findFirst();
  }
}
