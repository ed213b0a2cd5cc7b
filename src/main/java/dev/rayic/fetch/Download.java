package dev.rayic.fetch;

import dev.rayic.core.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How a request for one file ended. */
public sealed interface Download {
  /** The server's file, and when it says that it last changed. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Received(byte[] bytes, @Nullable Instant changed) implements Download {}

  /** The server has no such file. */
  record Absent() implements Download {}

  /** It could not be had, after every retry. */
  record Failed(Text why) implements Download {}
}
