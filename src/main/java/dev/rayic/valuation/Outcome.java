package dev.rayic.valuation;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A result with what the accountant should know about it, or the reasons why there is none. */
public sealed interface Outcome<T> {
  List<Finding> findings();

  /** The work was done. */
  record Done<T>(T value, List<Finding> findings) implements Outcome<T> {}

  /** The work was refused. */
  record Failed<T>(List<Finding> findings) implements Outcome<T> {}

  static <T> Outcome<T> of(Function<Trail, T> work) {
    Trail trail = new Trail();
    try {
      return new Done<>(work.apply(trail), trail.findings());
    } catch (Refusal refusal) {
      // A short bulletin is the likely reason why a price is not in it.
      return new Failed<>(
          Stream.concat(
                  refusal.findings().stream(),
                  trail.findings().stream()
                      .filter(finding -> finding.code() == Code.SHORT_BULLETIN))
              .toList());
    }
  }

  /** Hands over the findings and gives the value, or passes the refusal on. */
  default T use(Consumer<Finding> noted) {
    if (this instanceof Done<T> done) {
      done.findings().forEach(noted);
      return done.value();
    }
    throw new Refusal(findings());
  }
}
