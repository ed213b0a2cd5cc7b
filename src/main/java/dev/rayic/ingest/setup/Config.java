package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.StyleLists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The settings of rayic.yml: the shipped file, with the user's laid over it, and what the data
 * folder's {@link Meaning#FILE} adds.
 */
public record Config(Map<String, Settings> sections) {
  public static final String INPUT = "input";

  /** Each section's name and its valid settings come from the part of the program that uses it. */
  public static Config read(Inputs inputs, Map<String, List<Setting<?>>> valid) {
    Map<String, Settings> sections = new HashMap<>();
    for (String folder : List.of(Inputs.CONFIG, Inputs.USER_CONFIG)) {
      inputs
          .find(folder, Folders.SETTINGS_NAME)
          .ifPresent(
              path -> {
                Yaml root = Yaml.read(inputs, path).withRepeatedSectionsJoined();
                refuseSettingsOutsideTheirSection(root, valid);
                Function<String, Yaml> fields = root.fields(valid.keySet());
                valid.forEach(
                    (name, settings) ->
                        sections.merge(
                            name, fields.apply(name).settings(settings), Settings::with));
                root.finish();
              });
    }
    inputs
        .find("", Meaning.FILE)
        .ifPresent(
            path -> {
              Yaml root = Yaml.read(inputs, path);
              Settings own = root.settings(valid.getOrDefault(INPUT, List.of()));
              sections.merge(
                  INPUT,
                  own.with(new Settings(Map.of(StyleLists.OF_DATA_FOLDER.name(), own))),
                  Settings::joined);
              root.finish();
            });
    return new Config(sections);
  }

  private static void refuseSettingsOutsideTheirSection(
      Yaml root, Map<String, List<Setting<?>>> valid) {
    for (Yaml entry : root.entries()) {
      List<String> homes =
          valid.entrySet().stream()
              .filter(
                  section ->
                      section.getValue().stream()
                          .anyMatch(setting -> setting.name().equals(entry.name())))
              .map(Map.Entry::getKey)
              .sorted()
              .toList();
      if (!homes.isEmpty() && !valid.containsKey(entry.name())) {
        entry.fault(
            text("setup.setting-in-wrong-section", entry.name(), String.join(" / ", homes)));
        root.finish();
      }
    }
  }

  /**
   * One setting from files that have faults elsewhere. Empty if a file that may hold it is no YAML
   * at all.
   */
  public static <T> Optional<T> salvage(Inputs inputs, String section, Setting<T> setting) {
    try {
      return Stream.of(Inputs.USER_CONFIG, Inputs.CONFIG)
          .flatMap(folder -> inputs.find(folder, Folders.SETTINGS_NAME).stream())
          .flatMap(
              path ->
                  Yaml.read(inputs, path)
                      .withRepeatedSectionsJoined()
                      .get(section)
                      .get(setting.name())
                      .parsed(setting.parser())
                      .stream())
          .findFirst();
    } catch (SetupException notYaml) {
      return Optional.empty();
    }
  }

  /** Some sections of files that have faults elsewhere. Empty if those have faults too. */
  public static Optional<Config> salvage(Inputs inputs, Map<String, List<Setting<?>>> wanted) {
    Map<String, Settings> sections = new HashMap<>();
    try {
      for (String folder : List.of(Inputs.CONFIG, Inputs.USER_CONFIG)) {
        inputs
            .find(folder, Folders.SETTINGS_NAME)
            .ifPresent(
                path -> {
                  Yaml root = Yaml.read(inputs, path).withRepeatedSectionsJoined();
                  wanted.forEach(
                      (name, settings) ->
                          sections.merge(name, root.get(name).settings(settings), Settings::with));
                  root.finish();
                });
      }
      return Optional.of(new Config(sections));
    } catch (SetupException faulty) {
      return Optional.empty();
    }
  }

  public Settings section(String name) {
    return sections.getOrDefault(name, Settings.DEFAULTS);
  }
}
