package dev.rayic.store.document;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The rows that an entry of the chain lists. */
public final class ChainDocument {
  /** The fund is empty if the row is of no one fund. */
  public record Row(String table, String fund, ByteBuffer hash) {}

  private ChainDocument() {}

  public static byte[] encode(List<Row> rows) {
    Map<String, List<Row>> byTable =
        rows.stream().collect(Collectors.groupingBy(Row::table, TreeMap::new, Collectors.toList()));
    DocumentWriter out = DocumentWriter.versioned(256 + 48 * rows.size());
    return out.list(
            byTable.entrySet(),
            table ->
                out.string(table.getKey())
                    .list(
                        table.getValue(), row -> out.string(row.fund()).block(row.hash().array())))
        .sealed();
  }

  public static List<Row> decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    List<Row> rows = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      String table = in.string();
      rows.addAll(in.list(() -> new Row(table, in.string(), ByteBuffer.wrap(in.block()))));
    }
    return rows;
  }
}
