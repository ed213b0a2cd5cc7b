package dev.rayic.market;

import dev.rayic.market.observation.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A file's observations as plain objects, for a file that is read once and not stored. */
public final class ObservationList implements ObservationSink {
  private final List<Observation> all = new ArrayList<>();
  private int kept;

  @Override
  public void add(Observation observation) {
    all.add(observation);
  }

  @Override
  public void endMember(boolean keep) {
    if (!keep) {
      all.subList(kept, all.size()).clear();
    }
    kept = all.size();
  }

  public <O extends Observation> Stream<O> of(Class<O> type) {
    return all.stream().filter(type::isInstance).map(type::cast);
  }
}
