package dev.rayic.ingest.setup;

import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The settings of rayic.yml: the shipped file, with the user's laid over it. */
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
                Yaml root = Yaml.read(inputs, path);
                Function<String, Yaml> fields = root.fields(valid.keySet());
                valid.forEach(
                    (name, settings) ->
                        sections.merge(
                            name, fields.apply(name).settings(settings), Settings::with));
                root.finish();
              });
    }
    return new Config(sections);
  }

  public Settings section(String name) {
    return sections.getOrDefault(name, Settings.DEFAULTS);
  }
}
