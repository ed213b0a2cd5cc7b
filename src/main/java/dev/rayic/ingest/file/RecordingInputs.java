package dev.rayic.ingest.file;

import static java.util.Objects.requireNonNull;

import dev.rayic.io.BackgroundTask;
import dev.rayic.io.Sha256;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Notes the hash of every file read through it, and keeps the very bytes that were read until they
 * are archived.
 */
public final class RecordingInputs implements Inputs {

  private final Inputs source;

  private final Map<String, Supplier<String>> hashes = new ConcurrentHashMap<>();
  private final Map<String, byte[]> unarchived = new ConcurrentHashMap<>();

  private @Nullable RuntimeException failure;

  public RecordingInputs(Inputs source) {
    this.source = source;
  }

  public Inputs source() {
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
    // It is hashed by the thread that archives it, so that its reader need not wait.
    hashes.put(path, new BackgroundTask<>(() -> Sha256.of(bytes)));
    unarchived.put(path, bytes);
    return bytes;
  }

  public Map<String, String> hashes() {
    return hashes.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue().get()));
  }

  /**
   * Hands over the files that have been read since the last call, each with its hash, and lets go
   * of them. Once a call has failed, every later one does, since a copy that looks whole may not be
   * on the disk.
   */
  public synchronized void handOver(BiConsumer<String, byte[]> archive) {
    if (failure != null) {
      throw failure;
    }
    try {
      // Another thread may still be reading further files.
      unarchived.forEach(
          (path, bytes) -> {
            archive.accept(requireNonNull(hashes.get(path)).get(), bytes);
            unarchived.remove(path, bytes);
          });
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }
}
