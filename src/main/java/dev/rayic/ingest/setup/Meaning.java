package dev.rayic.ingest.setup;

import dev.rayic.core.Names;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.InputMappings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One thing that the user has said of how their tables are to be read: an entry of a setting of the
 * input section.
 *
 * @param theirs the heading, the word, the sheet or the files that it is about; empty for a setting
 *     of one value
 * @param ours what that means; empty for a setting that is a list
 */
public record Meaning(String setting, String theirs, String ours) {
  /** The file at the top of the data folder that the desk keeps them in. It adds to rayic.yml. */
  public static final String FILE = "meanings.yml";

  /** Those of {@link #FILE}. */
  public static List<Meaning> ofDataFolder(Inputs inputs) {
    return inputs.find("", FILE).map(path -> in(Yaml.read(inputs, path))).orElse(List.of());
  }

  /** Those of rayic.yml that are about something. */
  public static List<Meaning> ofSettings(Inputs inputs) {
    Map<String, List<Meaning>> bySetting = new LinkedHashMap<>();
    for (String folder : List.of(Inputs.CONFIG, Inputs.USER_CONFIG)) {
      inputs
          .find(folder, Folders.SETTINGS_NAME)
          .ifPresent(
              path ->
                  Yaml.read(inputs, path)
                      .withRepeatedSectionsJoined()
                      .get(Config.INPUT)
                      .entries()
                      .forEach(setting -> bySetting.put(setting.name(), of(setting).toList())));
    }
    return bySetting.values().stream()
        .flatMap(List::stream)
        .filter(meaning -> !meaning.theirs.isEmpty())
        .toList();
  }

  private static List<Meaning> in(Yaml section) {
    return section.entries().stream().flatMap(Meaning::of).toList();
  }

  private static Stream<Meaning> of(Yaml setting) {
    if (setting.isMapping()) {
      return setting.entries().stream()
          .map(entry -> new Meaning(setting.name(), entry.name(), entry.words("")));
    }
    return setting.items().stream()
        .map(
            item ->
                setting.isList()
                    ? new Meaning(setting.name(), item.words(""), "")
                    : new Meaning(setting.name(), "", item.words("")));
  }

  /** Whether both answer one question, so that only one of them can stand. */
  public boolean isAboutTheSameAs(Meaning other) {
    UnaryOperator<String> key =
        setting.equals(InputMappings.HEADINGS.name()) ? InputMappings::headingKey : Names::key;
    return question().equals(other.question()) && key.apply(theirs).equals(key.apply(other.theirs));
  }

  /** Two lists answer how numbers are written, and two how dates are. */
  private String question() {
    return setting.replaceFirst("-(comma|point)$|^(day|month)-", "");
  }
}
