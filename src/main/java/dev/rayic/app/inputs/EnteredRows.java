package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Folders;
import dev.rayic.io.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** A CSV file that a form of the desk writes. Each row has its cells by their headings. */
public record EnteredRows(List<Map<String, String>> rows) {
  public static EnteredRows read(Folders folders, String path) {
    if (!Files.exists(folders.locate(path))) {
      return new EnteredRows(List.of());
    }
    try (CSVParser file =
        CSVFormat.RFC4180
            .builder()
            .setHeader()
            .setIgnoreEmptyLines(true)
            .get()
            .parse(new FileContent(folders.read(path)).reader())) {
      // Excel saves with semicolons, and all of a row would then be taken for one cell.
      if (file.getHeaderNames().size() > 1) {
        return new EnteredRows(file.stream().map(CSVRecord::toMap).toList());
      }
      throw notOurs(path);
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw notOurs(path);
    }
  }

  private static Refusal notOurs(String path) {
    return new Refusal(Code.BAD_FILE, text("app.desk-file-edited"), Origin.of(path));
  }

  /** It names a row by its cells, so that a page which is out of date removes no other. */
  public static String idOf(Map<String, String> row) {
    Map<String, String> filled = new TreeMap<>(row);
    filled.values().removeIf(String::isEmpty);
    return Sha256.of(filled.toString().getBytes(UTF_8));
  }

  Optional<Map<String, String>> find(String id) {
    return rows.stream().filter(row -> idOf(row).equals(id)).findFirst();
  }

  EnteredRows with(Map<String, String> row) {
    return new EnteredRows(Stream.concat(rows.stream(), Stream.of(row)).toList());
  }

  EnteredRows without(Map<String, String> row) {
    List<Map<String, String>> others = new ArrayList<>(rows);
    others.remove(others.lastIndexOf(row));
    return new EnteredRows(others);
  }

  Origin last(String path) {
    return Origin.of(path, rows.size() + 1);
  }

  /** The header has the given columns, and then any other that a row has. */
  byte[] bytes(List<String> first) {
    List<String> header =
        Stream.concat(first.stream(), rows.stream().flatMap(row -> row.keySet().stream()))
            .distinct()
            .toList();
    // The mark makes Excel read the Turkish letters rightly.
    StringBuilder table = new StringBuilder("\uFEFF");
    try (CSVPrinter out = CSVFormat.RFC4180.print(table)) {
      out.printRecord(header);
      for (Map<String, String> row : rows) {
        out.printRecord(header.stream().map(column -> row.getOrDefault(column, "")));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table.toString().getBytes(UTF_8);
  }
}
