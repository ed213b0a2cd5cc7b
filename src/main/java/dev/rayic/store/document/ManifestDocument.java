package dev.rayic.store.document;

import dev.rayic.revision.Manifest;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;

/** A run's manifest as it is stored. */
public final class ManifestDocument {

  private ManifestDocument() {}

  public static byte[] encode(Manifest manifest) {
    DocumentWriter out = DocumentWriter.versioned(1024);
    return out.list(
            manifest.hashes().entrySet(),
            file -> out.string(file.getKey()).block(HexFormat.of().parseHex(file.getValue())))
        .sealed();
  }

  public static Manifest decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    SortedMap<String, String> hashes = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      hashes.put(in.string(), HexFormat.of().formatHex(in.block()));
    }
    return new Manifest(hashes);
  }
}
