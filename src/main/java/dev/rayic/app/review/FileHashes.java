package dev.rayic.app.review;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.Folders;
import dev.rayic.io.FileStamp;
import dev.rayic.io.Sha256;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Hashes a file again only when it has changed. Several threads may ask. */
final class FileHashes {
  private static final int MOST_KEPT = 1000;

  private record Known(FileStamp stamp, String hash) {}

  private final Map<String, Known> known = new ConcurrentHashMap<>();

  /** Empty for a file that cannot be read. */
  String of(Folders folders, String path) {
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    FileStamp stamp = folders.stamp(path);
    return known
        .compute(
            path,
            (same, last) ->
                last != null && last.stamp().equals(stamp)
                    ? last
                    : new Known(stamp, read(folders, path)))
        .hash();
  }

  private static String read(Folders folders, String path) {
    try {
      return Sha256.of(folders.read(path));
    } catch (Refusal unreadable) {
      return "";
    }
  }
}
