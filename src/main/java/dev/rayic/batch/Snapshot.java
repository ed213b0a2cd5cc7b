package dev.rayic.batch;

import dev.rayic.ingest.file.Inputs;
import dev.rayic.store.Archive;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Notes the hash of every file read through it, and keeps the very bytes that were read until they
 * are archived.
 */
public final class Snapshot implements Inputs {
  private final Inputs source;
  private final Map<String, String> hashes = new ConcurrentHashMap<>();
  private final Map<String, byte[]> unarchived = new ConcurrentHashMap<>();

  public Snapshot(Inputs source) {
    this.source = source;
  }

  Inputs source() {
    return source;
  }

  @Override
  public List<String> list(String folder) {
    return source.list(folder);
  }

  @Override
  public List<String> walk(String folder) {
    return source.walk(folder);
  }

  @Override
  public byte[] read(String path) {
    byte[] bytes = source.read(path);
    String hash = Archive.hash(bytes);
    hashes.put(path, hash);
    unarchived.put(hash, bytes);
    return bytes;
  }

  Map<String, String> hashes() {
    return hashes;
  }

  void archiveTo(Archive archive) {
    unarchived.forEach(archive::put);
    unarchived.clear();
  }
}
