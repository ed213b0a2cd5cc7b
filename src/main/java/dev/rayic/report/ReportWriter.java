package dev.rayic.report;

import dev.rayic.core.Finding;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes a report into a folder. Several threads share its funds, a few at a time. */
public interface ReportWriter extends Closeable {
  /** One thread's share of the writing. */
  interface Drafter {
    /** Does what can be done in any order. */
    void draft(FundDay fund) throws IOException;

    /**
     * Does the rest for the funds drafted since the last call. It is run in the order of the funds,
     * by one thread at a time.
     */
    default void append() throws IOException {}
  }

  Drafter drafter() throws IOException;

  /** Ends the report with the findings that belong to no fund in it. */
  default void finish(List<Finding> otherFindings) throws IOException {}

  @Override
  default void close() throws IOException {}
}
