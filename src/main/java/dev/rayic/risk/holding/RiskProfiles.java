package dev.rayic.risk.holding;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Currencies;
import dev.rayic.core.Settings;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.FundResult;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Turns funds' lines into holdings. It may be called from several threads. */
public final class RiskProfiles {
  /** A price's own equals would compare its whole trail. */
  private static final class Same {
    private final Price price;

    Same(Price price) {
      this.price = price;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Same same && same.price == price;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(price);
    }
  }

  private final PortfolioValuer valuer;
  private final Day day;
  private final Volumes volumes;
  private final AtomicInteger numbers = new AtomicInteger();
  private final Map<Same, RiskProfile> known = new ConcurrentHashMap<>();

  public RiskProfiles(PortfolioValuer valuer, Day day) {
    this.valuer = valuer;
    this.day = day;
    this.volumes = new Volumes(day);
  }

  public Holdings of(Fund fund, FundResult result, Settings limits) {
    Map<RiskProfile, Holding> holdings = new LinkedHashMap<>(2 * result.lines().size());
    for (Line line : result.lines()) {
      Same price = new Same(line.price());
      RiskProfile profile = known.get(price);
      profile =
          profile != null
              ? profile
              : known.computeIfAbsent(price, any -> profile(fund, line.price()));
      double quantity = line.quantity().doubleValue();
      holdings.merge(
          profile,
          new Holding(
              profile,
              quantity,
              quantity * line.conversion().rate().doubleValue(),
              line.value().doubleValue()),
          Holding::plus);
    }
    SortedMap<String, Double> money = new TreeMap<>();
    for (BalanceLine line : result.balances()) {
      money.merge(
          Currencies.whole(line.balance().currency()),
          line.signedValue().doubleValue(),
          Double::sum);
    }
    return new Holdings(
        List.copyOf(holdings.values()),
        money,
        requireNonNull(result.totals()).totalValue().doubleValue(),
        limits);
  }

  private RiskProfile profile(Fund fund, Price price) {
    Instrument instrument = valuer.instrument(price.identity().key());
    ListedModels models = new ListedModels(key -> valuer.underlying(fund, key), day);
    // A future's margin line is a result already made.
    Exposure exposure =
        price.identity().kind() == Kind.MARGIN
            ? price.exposure()
            : models.exposure(instrument, price);
    return new RiskProfile(
        numbers.getAndIncrement(),
        instrument,
        price,
        exposure,
        volumes.of(instrument),
        models.notes());
  }
}
