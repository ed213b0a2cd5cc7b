package dev.rayic.report;

import dev.rayic.period.FundPeriod;
import java.io.Closeable;
import java.io.IOException;

/**
 * One report of a period. It is given the funds one by one, in the order of their codes, and keeps
 * none of them.
 */
public interface PeriodWriter extends Closeable {

  void add(FundPeriod fund) throws IOException;

  /** Its files are whole only after this. */
  void finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
