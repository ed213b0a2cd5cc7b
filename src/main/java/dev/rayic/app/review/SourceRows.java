package dev.rayic.app.review;

import dev.rayic.core.Origin;
import dev.rayic.ingest.file.CompressedFiles;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.revision.Manifest;
import dev.rayic.store.Archive;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows of a run's inputs, as they stand in the archive. */
public final class SourceRows {
  private static final int SHOWN_CHARS = 600;

  private final Manifest manifest;
  private final Archive archive;

  public SourceRows(Manifest manifest, Archive archive) {
    this.manifest = manifest;
    this.archive = archive;
  }

  public Optional<String> hash(Origin origin) {
    return file(origin).map(path -> manifest.hashes().get(path));
  }

  /** Empty for a workbook, whose rows are not text. */
  public Optional<String> row(Origin origin) {
    List<String> found = new ArrayList<>();
    file(origin)
        .filter(any -> origin.row() > 0)
        .ifPresent(
            file ->
                hash(origin)
                    .flatMap(archive::get)
                    .ifPresent(
                        bytes ->
                            CompressedFiles.unpack(
                                new FileContent(bytes),
                                (part, content) -> {
                                  if (origin.place().equals(file + part)
                                      && !content.hasSheets()
                                      && !content.isMarkupSheet()) {
                                    new BufferedReader(content.reader())
                                        .lines()
                                        .skip(origin.row() - 1L)
                                        .limit(1)
                                        .forEach(found::add);
                                  }
                                })));
    return found.stream()
        .findFirst()
        .map(row -> row.length() > SHOWN_CHARS ? row.substring(0, SHOWN_CHARS) + "…" : row);
  }

  private Optional<String> file(Origin origin) {
    return manifest.pathOf(origin.file());
  }
}
