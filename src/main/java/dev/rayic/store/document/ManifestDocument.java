package dev.rayic.store.document;

import dev.rayic.revision.Manifest;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;

/** A run's manifest as it is stored. */
public final class ManifestDocument {
  private static final int VERSION = 1;

  private ManifestDocument() {}

  public static byte[] encode(Manifest manifest) {
    DocumentWriter out = new DocumentWriter(1024).whole(VERSION);
    return out.list(
            manifest.hashes().entrySet(),
            file -> out.string(file.getKey()).block(HexFormat.of().parseHex(file.getValue())))
        .toBytes();
  }

  public static Manifest decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes, VERSION);
    SortedMap<String, String> hashes = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      hashes.put(in.string(), HexFormat.of().formatHex(in.block()));
    }
    return new Manifest(hashes);
  }
}
