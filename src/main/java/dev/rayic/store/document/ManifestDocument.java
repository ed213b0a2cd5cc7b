package dev.rayic.store.document;

import dev.rayic.io.Sha256;
import dev.rayic.revision.Manifest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A run's manifest as it is stored: whole, or as what has changed since an earlier run's.
 *
 * @param files those that are new or changed, or all of them if it has no base
 */
public record ManifestDocument(SortedMap<String, String> files, Optional<Base> base) {
  /**
   * The run that it rests on.
   *
   * @param removed the paths that only that run read
   * @param wholeHash that of the manifest which the changes lead to
   */
  public record Base(long runId, List<String> removed, String wholeHash) {}

  public static ManifestDocument whole(Manifest manifest) {
    return new ManifestDocument(manifest.hashes(), Optional.empty());
  }

  /** It is whole if that is no longer. */
  public static ManifestDocument since(long runId, Manifest earlier, Manifest manifest) {
    SortedMap<String, String> files = new TreeMap<>(manifest.hashes());
    files.entrySet().removeIf(file -> file.getValue().equals(earlier.hashes().get(file.getKey())));
    List<String> removed =
        earlier.hashes().keySet().stream()
            .filter(path -> !manifest.hashes().containsKey(path))
            .toList();
    return files.size() + removed.size() < manifest.hashes().size()
        ? new ManifestDocument(
            files, Optional.of(new Base(runId, removed, hash(manifest.hashes()))))
        : whole(manifest);
  }

  /** Turns the files of its base into its own. */
  public void applyTo(Map<String, String> hashes) {
    base.ifPresent(earlier -> earlier.removed().forEach(hashes::remove));
    hashes.putAll(files);
  }

  /** False if one of the manifests that it rests on has been changed. */
  public boolean leadsTo(SortedMap<String, String> hashes) {
    return base.isEmpty() || base.get().wholeHash().equals(hash(hashes));
  }

  private static String hash(SortedMap<String, String> hashes) {
    return Sha256.of(write(new DocumentWriter(64 * hashes.size()), hashes).toBytes());
  }

  private static DocumentWriter write(DocumentWriter out, SortedMap<String, String> hashes) {
    return out.list(
        hashes.entrySet(),
        file -> out.string(file.getKey()).block(HexFormat.of().parseHex(file.getValue())));
  }

  public byte[] encode() {
    DocumentWriter out = write(DocumentWriter.versioned(1024), files);
    base.ifPresent(
        earlier ->
            out.whole(earlier.runId())
                .list(earlier.removed(), out::string)
                .block(HexFormat.of().parseHex(earlier.wholeHash())));
    return out.sealed();
  }

  public static ManifestDocument decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    SortedMap<String, String> files = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      files.put(in.string(), HexFormat.of().formatHex(in.block()));
    }
    return new ManifestDocument(
        files,
        in.position() + Integer.BYTES < bytes.length
            ? Optional.of(
                new Base(in.whole(), in.list(in::string), HexFormat.of().formatHex(in.block())))
            : Optional.empty());
  }
}
