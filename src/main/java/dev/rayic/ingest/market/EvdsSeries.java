package dev.rayic.ingest.market;

import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** EVDS's names for TCMB's rates, such as TP DK USD A YTL: A is buying and S selling. */
record EvdsSeries(String currency, boolean selling) {
  /** Matches a folded header. */
  static final Pattern NAME = Pattern.compile("tpdk([a-z]{3})([as])(?:ytl)?");

  /** EVDS has no Unit, and gives these for 100 as the bulletin does. */
  private static final Set<String> PER_HUNDRED = Set.of("JPY", "IRR");

  static Optional<EvdsSeries> of(String header) {
    Matcher name = NAME.matcher(Names.fold(header));
    return name.matches()
        ? Optional.of(new EvdsSeries(Names.key(name.group(1)), name.group(2).equals("s")))
        : Optional.empty();
  }

  static void emit(
      Map<EvdsSeries, BigDecimal> values,
      LocalDate date,
      Origin origin,
      Consumer<Observation> out) {
    values.forEach(
        (series, buying) -> {
          if (!series.selling()) {
            BigDecimal selling = values.get(new EvdsSeries(series.currency(), true));
            int shift = PER_HUNDRED.contains(series.currency()) ? 2 : 0;
            out.accept(
                new EvdsRate(
                    series.currency(),
                    date,
                    origin,
                    buying.movePointLeft(shift),
                    selling == null ? null : selling.movePointLeft(shift)));
          }
        });
  }
}
