package dev.rayic.ingest.file;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The inputs as they would be if one file were written. */
public record DraftInputs(Inputs source, String path, Supplier<byte[]> content) implements Inputs {
  @Override
  public List<String> list(String folder) {
    return with(source.list(folder), path.equals(folder + Inputs.nameOf(path)));
  }

  @Override
  public List<String> walk(String folder) {
    return with(source.walk(folder), path.startsWith(folder));
  }

  private List<String> with(List<String> files, boolean belongs) {
    return belongs
        ? Stream.concat(files.stream(), Stream.of(path)).distinct().sorted().toList()
        : files;
  }

  @Override
  public byte[] read(String file) {
    return file.equals(path) ? content.get() : source.read(file);
  }
}
