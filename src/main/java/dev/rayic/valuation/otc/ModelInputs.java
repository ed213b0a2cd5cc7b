package dev.rayic.valuation.otc;

import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Fetches a model's inputs, and reports all that are missing rather than the first. */
final class ModelInputs {
  private final List<Finding> missing = new ArrayList<>();

  /** The input, to be taken only after {@link #check}. */
  <T> Supplier<T> add(Supplier<T> fetch) {
    try {
      T input = fetch.get();
      return () -> input;
    } catch (Refusal refusal) {
      missing.addAll(refusal.findings());
      return () -> {
        throw refusal;
      };
    }
  }

  void check() {
    if (!missing.isEmpty()) {
      throw new Refusal(missing.stream().distinct().toList());
    }
  }
}
