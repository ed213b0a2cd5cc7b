package dev.rayic.testing;

import dev.rayic.ingest.file.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The shipped sample data. */
public final class SampleData {
  private SampleData() {}

  public static TestDataFolder inputs(String day) {
    Folders folders = new Folders(Path.of("sample-data"), Path.of("config"), null);
    TestDataFolder inputs = new TestDataFolder(day);
    folders.walk("").forEach(path -> inputs.file(path, folders.read(path)));
    return inputs;
  }

  public static List<String> days() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("sample-data/books"))) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }
}
