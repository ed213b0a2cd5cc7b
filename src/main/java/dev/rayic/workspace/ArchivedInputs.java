package dev.rayic.workspace;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.revision.Manifest;
import dev.rayic.store.Archive;
import java.util.List;
import java.util.Map;

/** The files of one run, from the archive. */
public record ArchivedInputs(Manifest manifest, Archive archive) implements Inputs {

  /** The files that are gone from the archive, or no longer have their hash. */
  public List<String> lost() {
    return manifest.hashes().entrySet().stream()
        .filter(file -> archive.get(file.getValue()).isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public List<String> list(String folder) {
    return walk(folder).stream().filter(path -> path.indexOf('/', folder.length()) < 0).toList();
  }

  @Override
  public List<String> walk(String folder) {
    return manifest.hashes().keySet().stream().filter(path -> path.startsWith(folder)).toList();
  }

  @Override
  public byte[] read(String path) {
    return archive
        .get(requireNonNull(manifest.hashes().get(path)))
        .orElseThrow(
            () -> new DamagedStoreException(text("check.archived-copy-damaged", path), null));
  }
}
