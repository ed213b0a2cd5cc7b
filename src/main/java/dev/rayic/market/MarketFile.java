package dev.rayic.market;

import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** The observations of one file in the market folder. */
public interface MarketFile {
  String name();

  /**
   * For each kind of observation, the days that the file reports on and its number of rows for
   * each.
   */
  Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage();

  List<UnreadablePart> flaws();

  <O extends Observation> List<O> find(Class<O> topic, String key);

  /** Every key that it has an observation of, on any day. */
  List<String> keys(Class<? extends Observation> topic);
}
