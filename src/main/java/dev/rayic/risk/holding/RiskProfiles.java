package dev.rayic.risk.holding;

import dev.rayic.core.Currencies;
import dev.rayic.core.Lazy;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.portfolio.Classifier;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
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
  private final Classifier classifier;

  private final Map<Same, RiskProfile> known = new ConcurrentHashMap<>();

  public RiskProfiles(PortfolioValuer valuer, Day day, Classifier classifier) {
    this.classifier = classifier;
    this.valuer = valuer;
    this.day = day;
    this.volumes = new Volumes(day);
  }

  public RiskPortfolio of(Fund fund, Priced result, Settings limits) {
    Map<RiskProfile, RiskPosition> holdings = new LinkedHashMap<>(2 * result.lines().size());
    List<Line> provisions = Line.provisions(result.lines());
    for (Line line : result.lines().subList(0, result.lines().size() - provisions.size())) {
      Same price = new Same(line.price());
      RiskProfile profile = known.get(price);
      profile =
          profile != null
              ? profile
              : known.computeIfAbsent(price, any -> profile(fund, line.price()));
      double quantity = line.quantity().doubleValue();
      holdings.merge(
          profile,
          new RiskPosition(
              profile,
              quantity,
              quantity * line.conversion().rate().doubleValue(),
              line.value().doubleValue()),
          RiskPosition::plus);
    }
    for (Line provision : provisions) {
      double gross =
          holdings.values().stream()
              .filter(holding -> holding.name().equals(provision.instrument()))
              .mapToDouble(RiskPosition::value)
              .sum();
      // Guide 12.4(b): what counts is the net value.
      holdings.replaceAll(
          (profile, holding) ->
              gross != 0 && holding.name().equals(provision.instrument())
                  ? holding.worth(1 + provision.value().doubleValue() / gross)
                  : holding);
    }
    SortedMap<String, Double> money = new TreeMap<>();
    for (BalanceLine line : result.balances()) {
      money.merge(
          Currencies.whole(line.balance().currency()),
          line.signedValue().doubleValue(),
          Double::sum);
    }
    return new RiskPortfolio(
        List.copyOf(holdings.values()), money, result.totals().totalValue().doubleValue(), limits);
  }

  /** For a price of an earlier day. Empty if its instrument has left the files. */
  public Optional<RiskProfile> ofSold(Fund fund, Price price) {
    try {
      return Optional.of(profile(fund, price));
    } catch (Refusal unknown) {
      return Optional.empty();
    }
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
        instrument,
        price,
        exposure,
        Lazy.of(() -> volumes.of(instrument)),
        price.identity().kind() == Kind.MARGIN
            ? IssuerExposure.none(AssetClass.MARGIN)
            : IssuerExposure.of(instrument, valuer, classifier),
        models.notes());
  }
}
