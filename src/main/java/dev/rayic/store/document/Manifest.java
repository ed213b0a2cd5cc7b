package dev.rayic.store.document;

import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;

/** The SHA-256 of each file that a run read, by its path. */
public record Manifest(SortedMap<String, String> hashes) {
  private static final int VERSION = 1;

  public byte[] encode() {
    Out out = new Out(1024).whole(VERSION);
    return out.list(
            hashes.entrySet(),
            file -> out.string(file.getKey()).block(HexFormat.of().parseHex(file.getValue())))
        .toBytes();
  }

  public static Manifest decode(byte[] bytes) {
    In in = In.versioned(bytes, VERSION);
    SortedMap<String, String> hashes = new TreeMap<>();
    for (int left = in.count(); left > 0; left--) {
      hashes.put(in.string(), HexFormat.of().formatHex(in.block()));
    }
    return new Manifest(hashes);
  }
}
