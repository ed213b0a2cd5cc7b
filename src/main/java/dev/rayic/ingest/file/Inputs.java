package dev.rayic.ingest.file;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A run's input files, under paths such as {@code books/2025-01-24/units.csv}. The shipped settings
 * are under {@code config/}, and those beside a {@code --config} file under {@code user-config/}.
 */
public interface Inputs {
  String CONFIG = "config/";
  String USER_CONFIG = "user-config/";

  /** The files directly in a folder ("" or ending in a slash), sorted. */
  List<String> list(String folder);

  /** The files in a folder and all below it, sorted. */
  List<String> walk(String folder);

  /** Throws a {@code Refusal} if the file cannot be read. */
  byte[] read(String path);

  static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The one file of a folder with one of the names, in any letter case. */
  default Optional<String> find(String folder, String... names) {
    List<String> found =
        list(folder).stream()
            .filter(
                path ->
                    Arrays.stream(names)
                        .anyMatch(name -> Names.key(name).equals(Names.key(nameOf(path)))))
            .toList();
    if (found.size() > 1) {
      throw new Refusal(
          Code.BAD_FILE,
          text("table.both-files-present", found.get(0), found.get(1)),
          Origin.of(found.get(1)));
    }
    return found.stream().findFirst();
  }

  default Optional<String> table(String folder, String name) {
    return find(folder, name + ".csv", name + ".xlsx").or(() -> find(folder, name + ".xls"));
  }
}
