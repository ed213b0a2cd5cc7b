package dev.rayic.valuation.portfolio;

import dev.rayic.instrument.Identity;
import dev.rayic.valuation.Line;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects a fund's lines and puts them in {@link Line#ORDER}. A market has millions, so most
 * comparisons are decided by two numbers, without reading the instruments' codes again.
 */
final class LineSorter {
  /**
   * The kind and the first fifteen characters of the code, a byte for each. Keys that differ are in
   * their lines' order.
   */
  record Key(long high, long low) {
    private static final int LAST_ASCII = 127;

    @SuppressWarnings("EnumOrdinal") // Kinds sort in the order in which they are declared.
    static Key of(Identity identity) {
      byte[] bytes = new byte[2 * Long.BYTES];
      bytes[0] = (byte) identity.kind().ordinal();
      String id = identity.id();
      for (int i = 0; i < Math.min(id.length(), bytes.length - 1); i++) {
        bytes[i + 1] = (byte) Math.min(id.charAt(i), LAST_ASCII);
        if (id.charAt(i) >= LAST_ASCII) {
          break;
        }
      }
      ByteBuffer packed = ByteBuffer.wrap(bytes);
      return new Key(packed.getLong(), packed.getLong());
    }
  }

  private record Entry(long high, long low, Line line) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return high != other.high
          ? Long.compare(high, other.high)
          : low != other.low ? Long.compare(low, other.low) : Line.ORDER.compare(line, other.line);
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(Line line) {
    Key key = Key.of(line.price().identity());
    add(line, key.high(), key.low());
  }

  /** With the two numbers of its {@link Key}. */
  void add(Line line, long high, long low) {
    entries.add(new Entry(high, low, line));
  }

  Line lastAdded() {
    return entries.get(entries.size() - 1).line();
  }

  List<Line> sorted() {
    entries.sort(null);
    List<Line> lines = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      lines.add(entry.line());
    }
    return lines;
  }
}
