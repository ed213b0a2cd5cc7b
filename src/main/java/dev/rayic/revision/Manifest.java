package dev.rayic.revision;

import java.util.Optional;
import java.util.SortedMap;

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
}
