package dev.rayic.report;

import dev.rayic.core.Text;

/** Hears how far a long piece of work has come. It may be told from several threads. */
public interface Progress {
  Progress NONE = (what, total) -> () -> {};

  /** Starts a piece of work of so many items. Run the result once for each item done. */
  Runnable start(Text what, int total);
}
