package dev.rayic.ingest.file;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.io.Sha256;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/**
 * An upload that would displace other files, and waits in the data folder for someone's word. Each
 * is one hidden file: these fields, and then its content.
 *
 * @param date the valuation day that the uploader was working on
 * @param path the one that it would get
 * @param hash of its content
 * @param twins the files of other names that it would displace
 */
public record WaitingUpload(
    LocalDate date, String path, String by, String hash, List<String> twins) {
  public static final String FOLDER = ".waiting/";

  /** Where the upload for a path waits. A later one takes the place of an earlier. */
  public static String placeOf(String path) {
    return FOLDER + Sha256.of(path.getBytes(UTF_8));
  }

  /** Those that a run of the day would read. An archive has none. */
  public static List<WaitingUpload> of(Inputs inputs, LocalDate day) {
    if (!(inputs instanceof Folders folders)) {
      return List.of();
    }
    return folders.list(FOLDER).stream()
        .flatMap(place -> read(folders.locate(place)).stream())
        .filter(upload -> upload.date.equals(day) || !upload.path.startsWith("books/"))
        .sorted(Comparator.comparing(WaitingUpload::path))
        .toList();
  }

  private static Optional<WaitingUpload> read(Path file) {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      return Optional.of(readFields(in));
    } catch (IOException | DateTimeParseException answeredMeanwhileOrNotOurs) {
      return Optional.empty();
    }
  }

  private static WaitingUpload readFields(DataInputStream in) throws IOException {
    return new WaitingUpload(
        LocalDate.parse(in.readUTF()),
        in.readUTF(),
        in.readUTF(),
        in.readUTF(),
        in.readUTF().lines().toList());
  }

  public void write(OutputStream file, byte[] content) throws IOException {
    DataOutputStream out = new DataOutputStream(file);
    for (String field : List.of(date.toString(), path, by, hash, String.join("\n", twins))) {
      out.writeUTF(field);
    }
    IOUtils.writeChunked(content, out);
  }

  public byte[] content(Folders folders) throws IOException {
    try (DataInputStream in =
        new DataInputStream(Files.newInputStream(folders.locate(placeOf(path))))) {
      readFields(in);
      return Folders.readSized(in, in.available());
    }
  }

  /**
   * Market files and instruments that disagree block a run, but two sets of books would be added
   * up.
   */
  public boolean mayStandBeside() {
    return twins.isEmpty() && (path.startsWith("market/") || path.startsWith("instruments/"));
  }

  public Finding warning() {
    return Finding.warning(Code.UPLOAD_WAITING, text("books.upload-waiting", by))
        .at(Origin.of(path));
  }
}
