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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Guide 5.4: metal held is grams times the day's gram price; metal bought or sold forward takes the
 * price of its value date.
 */
public final class MetalRule implements Rule<Metal> {
  private static final String ARTICLE = "Guide 5.4";

  @Override
  public PriceBuilder price(Metal metal, Day day, Trail trail) {
    Optional<GramPrice> inLira = Optional.empty();
    if (metal.bookedInLira()) {
      LocalDate bulletin = SourceArrivals.require(Source.METALS, day, trail);
      inLira = GramPrice.fromLiraSeries(metal.symbol(), bulletin, bulletin, day, trail);
      if (inLira.isEmpty()) {
        trail.warn(
            Code.FALLBACK_PRICE,
            text("valuation.metal-dollar-price-used", metal.symbol().name(), bulletin),
            Origin.NONE);
      }
    }
    return priced(
        inLira.orElseGet(() -> GramPrice.today(metal.symbol(), day, trail)), metal, trail);
  }

  /** {@code ownDeals} are the fund's pending trades in this metal for the same value date. */
  public PriceBuilder forward(
      Metal metal, LocalDate valueDate, List<PendingTrade> ownDeals, Day day, Trail trail) {
    LocalDate bulletin = SourceArrivals.require(Source.METALS, day, trail);
    List<MetalTrade> trades = day.market().on(MetalTrade.class, metal.symbol().name(), bulletin);
    Optional<MetalTrade> nearest =
        (metal.bookedInLira()
                ? MetalTrade.Segment.LIRA_A_KILOGRAM
                : MetalTrade.Segment.DOLLARS_AN_OUNCE)
            .among(trades).stream()
                .filter(trade -> !trade.valueDate().isAfter(valueDate))
                .max(Comparator.comparing(MetalTrade::valueDate));
    if (nearest.isPresent() && nearest.get().valueDate().equals(valueDate)) {
      return forValue(metal, valueDate, trades, day, trail);
    }
    if (valueDate.equals(day.priceDate())) {
      return ownAverage(ownDeals, day, trail).under(ARTICLE);
    }
    if (nearest.isEmpty()) {
      trail.inform(Code.FALLBACK_PRICE, text("valuation.metal-spot-used", valueDate), Origin.NONE);
      return price(metal, day, trail);
    }
    trail.inform(
        Code.FALLBACK_PRICE,
        text("valuation.metal-nearest-value-date", valueDate, nearest.get().valueDate()),
        nearest.get().origin());
    return forValue(metal, nearest.get().valueDate(), trades, day, trail);
  }

  /** The bulletin has a series of the holding's segment for this value date. */
  private static PriceBuilder forValue(
      Metal metal, LocalDate valueDate, List<MetalTrade> trades, Day day, Trail trail) {
    LocalDate bulletin = trades.get(0).date();
    if (metal.bookedInLira()) {
      return priced(
          GramPrice.fromLiraSeries(metal.symbol(), bulletin, valueDate, day, trail).orElseThrow(),
          metal,
          trail);
    }
    OuncePrice ounce =
        Optional.of(valueDate)
            .filter(bulletin::equals)
            .flatMap(spot -> GivenOuncePrice.on(metal.symbol(), spot, day, trail))
            .orElseGet(
                () ->
                    OuncePrice.of(
                        trades.stream().filter(each -> each.valueDate().equals(valueDate)).toList(),
                        day,
                        trail));
    return priced(GramPrice.atTodaysRate(ounce, day, trail), metal, trail);
  }

  private static PriceBuilder priced(GramPrice gram, Metal metal, Trail trail) {
    return gram.priced(metal, trail).under(ARTICLE);
  }

  private static PriceBuilder ownAverage(List<PendingTrade> deals, Day day, Trail trail) {
    BigDecimal lira =
        Money.sum(
            deals,
            deal ->
                deal.currency().isEmpty()
                    ? deal.amount()
                    : deal.amount()
                        .multiply(ExchangeRates.cited(deal.currency(), false, day, trail)));
    BigDecimal price = lira.divide(Money.sum(deals, deal -> deal.quantity().abs()), Money.EXACT);
    Origin origin = deals.get(0).origin();
    trail.inform(Code.FALLBACK_PRICE, text("valuation.metal-own-deals-used", price), origin);
    return PriceBuilder.at(price, origin, day.date());
  }
}
