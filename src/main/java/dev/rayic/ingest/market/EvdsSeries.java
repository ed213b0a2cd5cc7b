package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

  /**
   * The series that an export has cut to two decimals, where TCMB gives four. One or two values may
   * end in zeros by chance, so a series that short is judged by the others.
   */
  static Set<EvdsSeries> rounded(
      List<Map<EvdsSeries, BigDecimal>> rows,
      Origin file,
      Edition edition,
      MarketFileCollector collector) {
    Map<EvdsSeries, IntSummaryStatistics> decimals =
        rows.stream()
            .flatMap(row -> row.entrySet().stream())
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.summarizingInt(rate -> rate.getValue().scale())));
    boolean anyWhole = decimals.values().stream().anyMatch(series -> series.getMax() > 2);
    decimals
        .values()
        .removeIf(
            series ->
                series.getMax() > 2
                    || (anyWhole && series.getCount() < 3)
                    || !edition.has(Correction.DEGRADED_FILES));
    if (!decimals.isEmpty()) {
      collector.withhold(
          FxRate.class,
          Finding.warning(
                  Code.BAD_FILE,
                  text(
                      "market.evds-two-decimals",
                      Names.few(
                          decimals.keySet().stream()
                              .map(EvdsSeries::currency)
                              .distinct()
                              .sorted()
                              .toList())))
              .at(file));
    }
    return decimals.keySet();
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
