package dev.rayic.risk.figure;

import dev.rayic.core.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;

/**
 * What lies behind a breach. A figure within its limit has none, since a market's would fill the
 * store.
 *
 * @param scenario the sizes of a stress scenario; empty for any other measure
 */
public record Cause(Text scenario, List<Part> parts) {
  public static final Cause NONE = new Cause(Text.verbatim(""), List.of());

  /** One line's amount. */
  public record Part(String name, double amount) {}

  /** Gives the amounts of a measure's lines. A name may come more than once. */
  public interface Lines {
    void each(ObjDoubleConsumer<String> part);
  }

  /** A line with no amount is left out. */
  public static Cause of(Lines lines) {
    Map<String, Double> sums = new LinkedHashMap<>();
    lines.each((name, amount) -> sums.merge(name, amount, Double::sum));
    return new Cause(
        NONE.scenario,
        sums.entrySet().stream()
            .filter(sum -> Math.abs(sum.getValue()) >= 0.005)
            .map(sum -> new Part(sum.getKey(), sum.getValue()))
            .toList());
  }

  public Cause in(Text sizes) {
    return new Cause(sizes, parts);
  }
}
