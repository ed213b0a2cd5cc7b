package dev.rayic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Makes archives for tests. */
public final class TestArchives {
  private TestArchives() {}

  public static byte[] zip(String name, byte[] content) throws IOException {
    return zip(Map.of(name, content));
  }

  public static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(content);
    }
    return bytes.toByteArray();
  }

  /** One sheet of an .xlsx workbook. */
  public static byte[] workbook(List<List<Object>> rows) {
    TestWorkbook book = new TestWorkbook().sheet("Sayfa1");
    rows.forEach(row -> book.row(row.toArray()));
    return book.as("xlsx");
  }

  /** A copy of a zip, with a change to the text of one member. */
  public static byte[] edited(byte[] zip, String member, UnaryOperator<String> change)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.apache.commons.compress.archivers.zip.ZipFile in =
            org.apache.commons.compress.archivers.zip.ZipFile.builder().setByteArray(zip).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        byte[] content = in.getInputStream(entry).readAllBytes();
        out.write(
            entry.getName().equals(member)
                ? change.apply(new String(content, UTF_8)).getBytes(UTF_8)
                : content);
      }
    }
    return bytes.toByteArray();
  }
}
