package dev.rayic.ledger;

import dev.rayic.core.StoredAs;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Margin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What only a fund's books and journals have said of its instruments, and so must be carried too.
 *
 * @param isins by the instrument's key
 */
@StoredAs("own-instruments")
public record OwnInstruments(List<Deal> deals, List<Margin> margins, Map<String, String> isins) {

  public static final OwnInstruments NONE = new OwnInstruments(List.of(), List.of(), Map.of());

  /** Those among some keys that are not {@code listed} in instruments/. */
  public static OwnInstruments of(
      Stream<String> keys,
      Function<String, @Nullable Instrument> terms,
      Map<String, String> isins,
      Instruments listed) {
    OwnInstruments own = new OwnInstruments(new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
    keys.distinct()
        .forEach(
            key -> {
              Instrument instrument = terms.apply(key);
              if (instrument instanceof Deal deal && deal.identity().standsInBooks()) {
                own.deals.add(deal);
              } else if (instrument instanceof Margin margin && margin.identity().standsInBooks()) {
                own.margins.add(margin);
              }
              String isin = isins.get(key);
              if (isin != null && listed.isinOf(key).isEmpty()) {
                own.isins.put(key, isin);
              }
            });
    return own;
  }

  public boolean isEmpty() {
    return deals.isEmpty() && margins.isEmpty() && isins.isEmpty();
  }

  /** By key. */
  public Map<String, Instrument> rows() {
    Map<String, Instrument> rows = new HashMap<>();
    Stream.<Instrument>concat(deals.stream(), margins.stream())
        .forEach(own -> rows.put(own.identity().key(), own));
    return rows;
  }

  /** Of several funds, to be added to a day's. */
  public static Instruments together(Collection<OwnInstruments> all) {
    Instruments joined =
        new Instruments(
            new HashMap<>(), Map.of(), List.of(), new HashMap<>(), new HashMap<>(), Map.of());
    for (OwnInstruments own : all) {
      own.rows().forEach(joined.rows()::putIfAbsent);
      own.isins.forEach(
          (key, isin) -> {
            joined.isins().putIfAbsent(key, isin);
            joined.keysByIsin().putIfAbsent(isin, key);
          });
    }
    return joined;
  }
}
