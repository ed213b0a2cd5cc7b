package dev.rayic.market;

import dev.rayic.market.observation.Observation;

/**
 * Takes a market file's observations as they are read, so that a large file never stands in memory
 * as objects.
 */
public interface ObservationSink {
  /** For a reading that wants only the file's summary. */
  ObservationSink NOWHERE =
      new ObservationSink() {
        @Override
        public void add(Observation observation) {}

        @Override
        public void endMember(boolean keep) {}
      };

  void add(Observation observation);

  /**
   * Keeps what was added since the last member of the archive ended, or drops it if this member
   * could not be read.
   */
  void endMember(boolean keep);
}
