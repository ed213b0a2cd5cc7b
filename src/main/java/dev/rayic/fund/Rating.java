package dev.rayic.fund;

import dev.rayic.core.Names;
import java.util.List;
import java.util.Optional;

/**
 * A long-term credit rating (derecelendirme notu), on any of the agencies' scales. A lower rank is
 * better.
 */
public record Rating(int rank) implements Comparable<Rating> {
  private static final List<String> GRADES =
      List.of(
          "AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC C D"
              .split(" ", -1));
  private static final List<String> MOODYS =
      List.of(
          "AAA AA1 AA2 AA3 A1 A2 A3 BAA1 BAA2 BAA3 BA1 BA2 BA3 B1 B2 B3 CAA1 CAA2 CAA3 CA"
              .split(" ", -1));

  /** A national scale's mark, as in AA+ (tr), trAA+ or Aa1.tr, is passed over. */
  public static Optional<Rating> parse(String written) {
    String grade =
        Names.key(written)
            .replace('−', '-')
            .replace('–', '-')
            .replaceAll("\\(?(TRK|TUR|TR)\\)?|[ .]", "")
            .replaceFirst("^[RS]D$", "D");
    return Optional.of(Math.max(GRADES.indexOf(grade), MOODYS.indexOf(grade)))
        .filter(rank -> rank >= 0)
        .map(Rating::new);
  }

  public boolean isBelow(Rating floor) {
    return rank > floor.rank;
  }

  @Override
  public int compareTo(Rating other) {
    return Integer.compare(rank, other.rank);
  }

  @Override
  public String toString() {
    return GRADES.get(rank);
  }
}
