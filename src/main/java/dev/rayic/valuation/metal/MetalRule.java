package dev.rayic.valuation.metal;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.fund.PendingTrade;
import dev.rayic.instrument.Metal;
import dev.rayic.market.Source;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Guide 5.4: metal held is grams times the day's gram price; metal bought or sold forward takes the
 * price of its value date.
 */
public final class MetalRule implements Rule<Metal> {
  private static final String ARTICLE = "Guide 5.4";

  @Override
  public PriceBuilder price(Metal metal, Day day, Trail trail) {
    return GramPrice.today(metal.symbol(), day, trail).priced(metal, trail).under(ARTICLE);
  }

  /** {@code ownDeals} are the fund's pending trades in this metal for the same value date. */
  public PriceBuilder forward(
      Metal metal, LocalDate valueDate, List<PendingTrade> ownDeals, Day day, Trail trail) {
    LocalDate bulletin = SourceArrivals.require(Source.METALS, day, trail);
    NavigableMap<LocalDate, List<MetalTrade>> byValueDate =
        OuncePrice.in(
                MetalTrade.Segment.DOLLARS_AN_OUNCE,
                day.market().on(MetalTrade.class, metal.symbol().name(), bulletin))
            .stream()
            .collect(
                Collectors.groupingBy(MetalTrade::valueDate, TreeMap::new, Collectors.toList()));
    Map.Entry<LocalDate, List<MetalTrade>> nearest = byValueDate.floorEntry(valueDate);
    if (nearest != null && nearest.getKey().equals(valueDate)) {
      return GramPrice.atTodaysRate(OuncePrice.of(nearest.getValue(), day, trail), day, trail)
          .priced(metal, trail)
          .under(ARTICLE);
    }
    if (valueDate.equals(day.priceDate())) {
      return ownAverage(ownDeals, day, trail).under(ARTICLE);
    }
    if (nearest == null) {
      trail.inform(
          Code.FALLBACK_PRICE,
          text(
              "The bulletin has no price for value {0} or before. The spot price is used.",
              valueDate),
          Origin.NONE);
      return price(metal, day, trail);
    }
    trail.inform(
        Code.FALLBACK_PRICE,
        text(
            "The bulletin has no price for value {0}. That for {1}, the nearest before it, is used.",
            valueDate, nearest.getKey()),
        nearest.getValue().get(0).origin());
    return GramPrice.atTodaysRate(OuncePrice.of(nearest.getValue(), day, trail), day, trail)
        .priced(metal, trail)
        .under(ARTICLE);
  }

  private static PriceBuilder ownAverage(List<PendingTrade> deals, Day day, Trail trail) {
    BigDecimal lira =
        Money.sum(
            deals,
            deal ->
                deal.currency().isEmpty()
                    ? deal.amount()
                    : deal.amount()
                        .multiply(ExchangeRates.of(deal.currency(), false, day, trail).rate()));
    BigDecimal price = lira.divide(Money.sum(deals, deal -> deal.quantity().abs()), Money.EXACT);
    Origin origin = deals.get(0).origin();
    trail.inform(
        Code.FALLBACK_PRICE,
        text(
            "The bulletin has no price for the next business day. The weighted average of the fund's own deals, {0}, is used.",
            price),
        origin);
    return PriceBuilder.at(price, origin, day.date());
  }
}
