package dev.rayic.revision;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** The SHA-256 of each file that a run read, by its path. */
public record Manifest(SortedMap<String, String> hashes) {
  /** The file that an origin's file is, or is a member of. */
  public Optional<String> pathOf(String file) {
    for (int end = file.length(); end > 0; end = file.lastIndexOf('!', end - 1)) {
      if (hashes.containsKey(file.substring(0, end))) {
        return Optional.of(file.substring(0, end));
      }
    }
    return Optional.empty();
  }

  /** A file that differs between two runs. Its hash is empty in a run that did not read it. */
  public record Change(String path, String before, String after) {
    public Text describe() {
      return before.isEmpty()
          ? text("app.input-added", path)
          : after.isEmpty() ? text("app.input-removed", path) : text("app.input-changed", path);
    }
  }

  /**
   * How a later run of a day differs, in the order of the paths. Another day's books are left out,
   * since they are read only when a check needs them.
   */
  public List<Change> changesTo(Manifest later, LocalDate date) {
    return Stream.concat(hashes.keySet().stream(), later.hashes.keySet().stream())
        .distinct()
        .sorted()
        .filter(path -> !path.startsWith("books/") || path.startsWith("books/" + date + "/"))
        .map(
            path ->
                new Change(
                    path, hashes.getOrDefault(path, ""), later.hashes.getOrDefault(path, "")))
        .filter(change -> !change.before().equals(change.after()))
        .toList();
  }
}
