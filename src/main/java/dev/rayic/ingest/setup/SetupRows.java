package dev.rayic.ingest.setup;

import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Extract;
import dev.rayic.ingest.table.Layout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks out of the set-up what concerns one fund. */
public record SetupRows(Inputs inputs, Settings input) {
  private static final int DEEPEST = 8;

  /** Its entry in funds.yml. What it takes from another entry by an alias is written out. */
  public List<Extract> entry(String key) {
    return Stream.of("funds.yml", "funds.yaml")
        .flatMap(name -> inputs.find("", name).stream())
        .map(
            path ->
                settings(
                    path,
                    Yaml.read(inputs, path).get("funds").entries().stream()
                        .filter(entry -> Names.key(entry.name()).equals(key))))
        .toList();
  }

  /** Some sections of each rayic.yml. */
  public List<Extract> sections(Collection<String> names) {
    return Stream.of(Inputs.CONFIG, Inputs.USER_CONFIG)
        .flatMap(folder -> inputs.find(folder, Folders.SETTINGS_NAME).stream())
        .map(
            path ->
                settings(
                    path,
                    names.stream()
                        .map(Yaml.read(inputs, path).withRepeatedSectionsJoined()::get)
                        .filter(Yaml::isPresent)))
        .toList();
  }

  /** The paths of a policy, and of those that it extends. */
  public List<String> policyFiles(String name) {
    return new Policies(inputs).files(name);
  }

  /**
   * The terms and the coupons of the instruments with these keys, and the rows of these issuers.
   */
  public List<Extract> instruments(Set<String> keys, Set<String> issuers) {
    Layout layout = InstrumentColumns.layout(input.get(Edition.SETTING));
    Set<String> parties =
        issuers.stream()
            .filter(name -> !name.isEmpty())
            .map(PartyNames::key)
            .collect(Collectors.toSet());
    return Stream.of(
            inputs.walk("instruments/").stream()
                .flatMap(
                    path ->
                        Extract.of(
                            inputs,
                            path,
                            input,
                            layout,
                            row -> keys.contains(row.owner(InstrumentColumns.ID)))
                            .stream()),
            Extract.ofStanding(
                inputs,
                "coupons",
                input,
                CouponsReader.LAYOUT,
                row -> keys.contains(row.owner(Columns.INSTRUMENT)))
                .stream(),
            Extract.ofStanding(
                inputs,
                "issuers",
                input,
                IssuersReader.LAYOUT,
                row -> parties.contains(PartyNames.key(row.owner(InstrumentColumns.ISSUER))))
                .stream())
        .flatMap(each -> each)
        .toList();
  }

  private static Extract settings(String path, Stream<Yaml> wanted) {
    List<Extract.Entry> entries = new ArrayList<>();
    wanted.forEach(each -> flatten(each, each.name(), DEEPEST, entries));
    return new Extract(Origin.of(path), List.of("setting", "value"), entries, false);
  }

  private static void flatten(Yaml node, String name, int depth, List<Extract.Entry> entries) {
    List<Yaml> parts =
        depth == 0
            ? List.of()
            : node.isMapping() ? node.entries() : node.isList() ? node.items() : List.of();
    if (parts.isEmpty()) {
      entries.add(new Extract.Entry(node.row(), List.of(name, node.words(""))));
    }
    for (int i = 0; i < parts.size(); i++) {
      flatten(
          parts.get(i),
          name + "." + (node.isList() ? String.valueOf(i + 1) : parts.get(i).name()),
          depth - 1,
          entries);
    }
  }
}
