package dev.rayic.testing;

import dev.rayic.ingest.file.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The shipped sample data. */
public final class Sample {
  private Sample() {}

  public static Desk desk(String day) {
    Folders folders = new Folders(Path.of("sample-data"), Path.of("config"), null);
    Desk desk = new Desk(day);
    folders.walk("").forEach(path -> desk.file(path, folders.read(path)));
    return desk;
  }

  public static List<String> days() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("sample-data/books"))) {
      return folders.map(folder -> folder.getFileName().toString()).sorted().toList();
    }
  }
}
