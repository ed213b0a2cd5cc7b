package dev.rayic.instrument;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A share, ETF, right, warrant or certificate on Borsa İstanbul. */
public record Share(Identity identity, @Nullable Warrant warrant) implements Instrument {
  /**
   * What the bulletin may add to a code. THYAO.AOF is a pseudo-instrument, and is not among them.
   */
  private static final List<String> SUFFIXES = List.of(".E", ".F", ".F1", ".F2", ".S1", ".V", ".C");

  @Override
  public String underlying() {
    return warrant == null ? "" : warrant.underlying();
  }

  /** The code itself, and then the same without its suffix or with each that it could have. */
  public static List<String> spellings(String code) {
    int dot = code.lastIndexOf('.');
    if (dot >= 0) {
      return SUFFIXES.contains(code.substring(dot))
          ? List.of(code, code.substring(0, dot))
          : List.of(code);
    }
    return Stream.concat(Stream.of(code), SUFFIXES.stream().map(suffix -> code + suffix)).toList();
  }

  /**
   * Whether {@code other} is among the spellings of a code. Nearly all pairs differ in their first
   * letters.
   */
  public static boolean isSpeltAs(String code, String other) {
    return (code.startsWith(other) || other.startsWith(code)) && spellings(code).contains(other);
  }
}
