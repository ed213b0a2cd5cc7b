package dev.rayic.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The home folders that releases have written, in src/test/resources/stored. */
public final class StoredHomes {
  private StoredHomes() {}

  public static void unpack(String name, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(Path.of("src/test/resources/stored", name + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Files.createDirectories(folder.resolve(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
      }
    }
  }
}
