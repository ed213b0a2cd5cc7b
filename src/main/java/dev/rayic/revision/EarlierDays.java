package dev.rayic.revision;

import dev.rayic.check.LastPricedDay;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.fund.Fund;
import dev.rayic.limits.DayLimits;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.Priced;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What the checks and the limits take from each fund's own last priced day. No figure of a price
 * rests on it.
 */
public record EarlierDays(
    Function<Fund, Optional<LastPricedDay>> lastPriced,
    Function<Fund, Optional<LimitReport>> lastLimits)
    implements DayLimits.Earlier {
  public static final EarlierDays NONE =
      new EarlierDays(fund -> Optional.empty(), fund -> Optional.empty());

  @Override
  public Optional<LimitReport> limits(Fund fund) {
    return unlessDamaged(() -> lastLimits.apply(fund));
  }

  @Override
  public Optional<Priced> result(Fund fund) {
    return unlessDamaged(() -> lastPriced.apply(fund).map(LastPricedDay::result));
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
