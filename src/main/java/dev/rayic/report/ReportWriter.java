package dev.rayic.report;

import dev.rayic.core.Finding;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes a report into a folder. It is given the funds in order. */
public interface ReportWriter extends Closeable {
  void fund(FundDay fund) throws IOException;

  default void funds(List<FundDay> funds) throws IOException {
    for (FundDay fund : funds) {
      fund(fund);
    }
  }

  /** Ends the report with the findings that belong to no fund in it. */
  default void finish(List<Finding> otherFindings) throws IOException {}

  @Override
  default void close() throws IOException {}
}
