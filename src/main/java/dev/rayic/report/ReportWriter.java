package dev.rayic.report;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.store.Revision;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes one format into a folder. It is given the funds one at a time, in order. */
public interface ReportWriter extends Closeable {
  void fund(Revision revision, FundResult result) throws IOException;

  /** Ends the report with the findings that belong to no fund in it. */
  void finish(List<Finding> otherFindings) throws IOException;
}
