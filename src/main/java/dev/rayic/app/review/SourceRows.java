package dev.rayic.app.review;

import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.CompressedFiles;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.market.WrittenRows;
import dev.rayic.ingest.table.Extract;
import dev.rayic.revision.Manifest;
import dev.rayic.store.Archive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a run's inputs, as they stand in the archive. */
public final class SourceRows {

  /**
   * A row that something names.
   *
   * @param path of its file among the run's inputs
   * @param cells those that are filled; none if the archive has lost the file, or the row cannot be
   *     read
   */
  public record Found(Origin origin, String path, List<Cell> cells) {}

  /** The heading is empty if its column has none. */
  public record Cell(String heading, String value) {}

  private final Manifest manifest;
  private final Archive archive;

  public SourceRows(Manifest manifest, Archive archive) {
    this.manifest = manifest;
    this.archive = archive;
  }

  public Optional<String> hash(Origin origin) {
    return file(origin).map(path -> manifest.hashes().get(path));
  }

  /** A text file's line as it is, or else the row's cells under their headings. */
  public Optional<String> row(Origin origin) {
    List<String> found = new ArrayList<>();
    if (origin.row() > 0) {
      open(
          origin,
          content -> {
            if (content.hasSheets() || content.isMarkupSheet()) {
              rows(List.of(origin))
                  .forEach(
                      row ->
                          found.add(
                              row.cells().stream()
                                  .map(cell -> cell.heading() + ": " + cell.value())
                                  .collect(Collectors.joining("; "))));
            } else {
              WrittenRows.line(content, origin.row()).ifPresent(found::add);
            }
          });
    }
    return found.stream().findFirst();
  }

  /**
   * In the order of their files' first mention. An origin that is no row of an input is left out.
   */
  public List<Found> rows(Collection<Origin> origins) {
    Map<Origin, NavigableSet<Integer>> byPlace = new LinkedHashMap<>();
    origins.stream()
        .filter(origin -> origin.row() > 0 && file(origin).isPresent())
        .forEach(
            origin ->
                byPlace.computeIfAbsent(origin.atRow(0), any -> new TreeSet<>()).add(origin.row()));
    return byPlace.entrySet().stream()
        .flatMap(place -> rows(place.getKey(), place.getValue()).stream())
        .toList();
  }

  private List<Found> rows(Origin place, NavigableSet<Integer> numbers) {
    String path = file(place).orElseThrow();
    List<Found> found = new ArrayList<>();
    open(
        place,
        content -> {
          for (Extract table : WrittenRows.of(place, content, numbers)) {
            table
                .entries()
                .forEach(
                    entry ->
                        found.add(
                            new Found(
                                table.source().atRow(entry.row()),
                                path,
                                cells(table.headings(), entry.cells()))));
          }
        });
    Set<Integer> lacking = new TreeSet<>(numbers);
    found.forEach(row -> lacking.remove(row.origin().row()));
    lacking.forEach(number -> found.add(new Found(place.atRow(number), path, List.of())));
    return found;
  }

  private static List<Cell> cells(List<String> headings, List<String> values) {
    return IntStream.range(0, values.size())
        .filter(column -> !values.get(column).isEmpty())
        .mapToObj(
            column ->
                new Cell(column < headings.size() ? headings.get(column) : "", values.get(column)))
        .toList();
  }

  /** The whole of an input. */
  public Optional<byte[]> content(String path) {
    return Optional.ofNullable(manifest.hashes().get(path)).flatMap(archive::get);
  }

  /** Gives the origin's file, or its member of an archive. */
  private void open(Origin origin, Consumer<FileContent> read) {
    String path = file(origin).orElse("");
    try {
      content(path)
          .ifPresent(
              bytes ->
                  CompressedFiles.unpack(
                      new FileContent(bytes),
                      (part, content) -> {
                        if (origin.file().equals(path + part)) {
                          read.accept(content);
                        }
                      }));
    } catch (
        Refusal
            unreadable) { // A finding may name a row of the very file that it refuses. That row has
      // no cells.
    }
  }

  Optional<String> file(Origin origin) {
    return manifest.pathOf(origin.file());
  }
}
