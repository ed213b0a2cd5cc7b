package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Share;
import dev.rayic.market.Source;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/**
 * Communiqué II-14.2, article 9: shares and whatever else is in Borsa İstanbul's equity bulletin.
 */
public final class ShareRule implements Rule<Share> {
  private static final String ARTICLE = "II-14.2/9";
  public static final int LONG_SUSPENSION_DAYS = 5;

  /** The row in one day's bulletin for a code with or without its suffix. */
  public static Optional<EquityRow> row(String code, LocalDate bulletin, Day day) {
    for (String spelling : Share.spellings(code)) {
      Optional<EquityRow> row = day.market().one(EquityRow.class, spelling, bulletin);
      if (row.isPresent()) {
        return row;
      }
    }
    return Optional.empty();
  }

  /** Its row in the last bulletin up to T. */
  public static Optional<EquityRow> latestRow(String code, Day day) {
    return Optional.ofNullable(day.market().reported(EquityRow.class).floorKey(day.date()))
        .flatMap(bulletin -> row(code, bulletin, day));
  }

  @Override
  public PriceBuilder price(Share share, Day day, Trail trail) {
    LocalDate bulletin = SourceArrivals.require(Source.EQUITY, day, trail);
    return row(share.identity().key(), bulletin, day)
        .flatMap(row -> fromBulletin(row, day, trail))
        .orElseThrow(
            () ->
                new Refusal(Code.NO_PRICE, text("valuation.share-no-price", bulletin, share.id())))
        .under(ARTICLE);
  }

  /** Empty if it has never had a price. */
  static Optional<PriceBuilder> fromBulletin(EquityRow row, Day day, Trail trail) {
    if (!row.corporateAction().isEmpty() && row.date().equals(day.date())) {
      trail.warn(
          Code.CORPORATE_ACTION,
          text("valuation.corporate-action-flagged", row.corporateAction()),
          row.origin());
    }
    if (row.suspended()) {
      warnOfLongSuspension(row, day, trail);
    }
    if (row.price().isEmpty()) {
      return untraded(row, day, trail);
    }
    if (!row.date().equals(day.date()) || row.suspended()) {
      trail.warn(
          Code.STALE_PRICE, text("valuation.share-trading-stopped", row.date()), row.origin());
    }
    return Optional.of(traded(row, trail));
  }

  private static PriceBuilder traded(EquityRow row, Trail trail) {
    BigDecimal price = row.price().orElseThrow();
    if (row.closingSession() != null) {
      trail.step(
          text("valuation.closing-session-price", row.date(), price, row.origin().describe()));
    } else {
      trail.inform(
          Code.FALLBACK_PRICE,
          text("valuation.share-weighted-average-used", row.date(), price),
          row.origin());
    }
    return PriceBuilder.at(price, row);
  }

  /**
   * The last trading day serves only if the exchange still starts from its close; otherwise a trade
   * or an adjustment is not on file.
   */
  private static Optional<PriceBuilder> untraded(EquityRow row, Day day, Trail trail) {
    BigDecimal previousClose = row.previousClose();
    if (previousClose == null) {
      return Optional.empty();
    }
    Optional<EquityRow> last =
        day
            .market()
            .latest(
                EquityRow.class,
                row.key(),
                LocalDate.MIN,
                row.date(),
                each -> each.price().isPresent())
            .stream()
            .filter(each -> each.close() != null && each.close().compareTo(previousClose) == 0)
            .findFirst();
    if (last.isPresent()) {
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.last-trading-day-used", row.date(), last.get().date()),
          last.get().origin());
      return Optional.of(traded(last.get(), trail));
    }
    trail.warn(
        Code.STALE_PRICE,
        text("valuation.share-previous-close-used", row.date(), previousClose),
        row.origin());
    return Optional.of(PriceBuilder.at(previousClose, row));
  }

  /**
   * The first day of the suspension that a row shows, as far back as the bulletins on file go
   * without a gap.
   */
  public static LocalDate suspendedSince(EquityRow row, Day day) {
    LocalDate first = row.date();
    while (day.market()
        .one(EquityRow.class, row.key(), day.calendar().previous(first))
        .filter(EquityRow::suspended)
        .isPresent()) {
      first = day.calendar().previous(first);
    }
    return first;
  }

  /**
   * The price at which a share stood still until it traded again, as {@code reopening} shows it.
   */
  public static Optional<BigDecimal> priceBefore(EquityRow reopening, Day day) {
    BigDecimal start = reopening.previousClose();
    // If the exchange starts from another close, it has adjusted the price for an issue.
    return day.market()
        .latest(EquityRow.class, reopening.key(), reopening.date().minusDays(1))
        .filter(
            last ->
                start == null
                    || (last.price().isEmpty()
                        && last.previousClose() != null
                        && last.previousClose().compareTo(start) == 0))
        .flatMap(last -> fromBulletin(last, day, new Trail()))
        .map(PriceBuilder::amount)
        .or(() -> Optional.ofNullable(start));
  }

  private static void warnOfLongSuspension(EquityRow row, Day day, Trail trail) {
    if (!suspendedSince(row, day)
        .isAfter(day.calendar().minus(row.date(), LONG_SUSPENSION_DAYS - 1))) {
      trail.warn(Code.LONG_SUSPENSION, text("valuation.suspended-needs-write-down"), row.origin());
    }
  }
}
