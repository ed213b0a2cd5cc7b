package dev.rayic.store.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Origin;
import dev.rayic.market.ObservationSink;
import dev.rayic.market.observation.Observation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A market file's observations, sorted by topic and key behind a table of offsets. One share is
 * found by binary search, without decoding the eleven thousand other rows of its bulletin.
 */
public final class MarketDocument {
  private final byte[] bytes;
  private final ByteBuffer offsets;
  private final String file;

  public MarketDocument(String file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    this.offsets = ByteBuffer.wrap(bytes);
  }

  private static byte[] entryName(Class<?> kind, String key) {
    return ((char) ('A' + ObservationCodec.number(kind)) + key).getBytes(UTF_8);
  }

  public <O extends Observation> List<O> find(Class<O> kind, String key) {
    byte[] wanted = entryName(kind, key);
    int low = 0;
    int high = offsets.getInt(0) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      DocumentReader in = new DocumentReader(bytes, offsets.getInt(Integer.BYTES * (middle + 1)));
      int order = in.compareBlock(wanted);
      if (order == 0) {
        return decode(in, kind, key);
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle - 1;
    }
    return List.of();
  }

  public List<String> keys(Class<? extends Observation> kind) {
    String prefix = new String(entryName(kind, ""), UTF_8);
    List<String> keys = new ArrayList<>();
    for (int i = 1; i <= offsets.getInt(0); i++) {
      String name = new DocumentReader(bytes, offsets.getInt(Integer.BYTES * i)).string();
      if (name.startsWith(prefix)) {
        keys.add(name.substring(prefix.length()));
      }
    }
    return keys;
  }

  private <O extends Observation> List<O> decode(DocumentReader in, Class<O> kind, String key) {
    int number = ObservationCodec.number(kind);
    int end = in.count() + in.position();
    List<O> found = new ArrayList<>();
    while (in.position() < end) {
      String part = in.string();
      Origin origin = Origin.of(part.isEmpty() ? file : file + part, in.count());
      found.add(kind.cast(ObservationCodec.read(in, number, key, in.date(), origin)));
    }
    return found;
  }

  /** Encodes observations as they come. */
  public static final class Builder implements ObservationSink {
    private final Map<Class<?>, Map<String, DocumentWriter>> member = new HashMap<>();
    private final Map<Class<?>, Map<String, DocumentWriter>> entries = new HashMap<>();

    /** A history has many rows on end of one key. */
    private @Nullable Observation last;

    private DocumentWriter out = new DocumentWriter(0);

    @Override
    public void add(Observation observation) {
      if (last == null
          || last.getClass() != observation.getClass()
          || !last.key().equals(observation.key())) {
        last = observation;
        out =
            member
                .computeIfAbsent(observation.getClass(), any -> new HashMap<>())
                .computeIfAbsent(observation.key(), any -> new DocumentWriter(64));
      }
      ObservationCodec.writeValues(
          out.string(observation.origin().place())
              .whole(observation.origin().row())
              .date(observation.date()),
          observation);
    }

    @Override
    public void endMember(boolean keep) {
      if (keep) {
        member.forEach(
            (kind, keys) ->
                keys.forEach(
                    (key, out) ->
                        entries
                            .computeIfAbsent(kind, any -> new HashMap<>())
                            .merge(key, out, DocumentWriter::append)));
      }
      member.clear();
      last = null;
    }

    public Map<MarketDocumentPart, byte[]> build() {
      return Arrays.stream(MarketDocumentPart.values())
          .collect(Collectors.toMap(part -> part, this::build));
    }

    private byte[] build(MarketDocumentPart part) {
      // In the order of their bytes, which is how they are searched.
      SortedMap<byte[], DocumentWriter> sorted = new TreeMap<>(Arrays::compare);
      entries.forEach(
          (kind, keys) ->
              keys.forEach(
                  (key, out) -> {
                    if (MarketDocumentPart.of(key) == part) {
                      sorted.put(entryName(kind, key), out);
                    }
                  }));
      int start = Integer.BYTES * (sorted.size() + 1);
      ByteBuffer table = ByteBuffer.allocate(start).putInt(sorted.size());
      DocumentWriter document =
          new DocumentWriter(
                  start + sorted.values().stream().mapToInt(values -> values.size() + 32).sum())
              .raw(table.array(), start);
      sorted.forEach(
          (name, values) -> {
            table.putInt(document.size());
            document.block(name).whole(values.size()).append(values);
          });
      return ByteBuffer.wrap(document.toBytes()).put(table.array()).array();
    }
  }
}
