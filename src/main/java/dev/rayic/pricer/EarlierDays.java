package dev.rayic.pricer;

import dev.rayic.check.EarlierTerms;
import dev.rayic.check.LastPricedDay;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.limits.DayLimits;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.Priced;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.NothingStored;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * What the ledger, the checks and the limits of one day take from each fund's history.
 *
 * @param termsOfRun gives the instruments as a stored run read them
 * @param booksOfRun gives the supplied books as a stored run read them
 */
public record EarlierDays(
    FundHistory history, LongFunction<EarlierTerms> termsOfRun, LongFunction<Books> booksOfRun) {

  public static final EarlierDays NONE =
      new EarlierDays(
          FundHistory.ofMarket(new NothingStored()),
          run -> new EarlierTerms(Map::of, Map::of),
          run -> {
            throw new IllegalArgumentException("No run is stored.");
          });

  /** {@code read} has the figures of any revision that the caller has read already. */
  Optional<LastPricedDay> lastPriced(Fund fund, LocalDate date, Map<Revision, Priced> read) {
    return history
        .before(fund.code(), date)
        .map(
            last ->
                new LastPricedDay(
                    last.date(),
                    last.run().priceDate(),
                    read.containsKey(last) ? read.get(last) : history.books(last),
                    termsOfRun.apply(last.lastRunId())));
  }

  public DayLimits.Earlier forLimits(LocalDate date) {
    return new DayLimits.Earlier() {
      @Override
      public Optional<LimitReport.Breach> breach(Fund fund, LimitReport.Row limit) {
        return unlessDamaged(() -> history.breachBefore(fund.code(), date, limit));
      }

      @Override
      public Optional<Priced> result(Fund fund) {
        return unlessDamaged(() -> history.before(fund.code(), date).map(history::books));
      }
    };
  }

  /** The checks warn of the damage. */
  private static <T> Optional<T> unlessDamaged(Supplier<Optional<T>> read) {
    try {
      return read.get();
    } catch (DamagedStoreException e) {
      return Optional.empty();
    }
  }
}
