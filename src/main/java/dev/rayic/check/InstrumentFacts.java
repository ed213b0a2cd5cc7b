package dev.rayic.check;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.ledger.Due;
import dev.rayic.ledger.Ledger;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.listed.ShareRule;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the checks need to know of each instrument on the day. It is worked out once, however many
 * funds hold it, and may be asked from several threads.
 */
final class InstrumentFacts {

  private record Held(String id, EarlierTerms since) {}

  private final Map<Held, Optional<Finding>> changedTerms = new ConcurrentHashMap<>();
  private final PortfolioValuer valuer;
  private final Day day;
  private final Map<String, Optional<Instrument>> instruments = new ConcurrentHashMap<>();
  private final Map<List<LocalDate>, Ledger> ledgers = new ConcurrentHashMap<>();
  private final Map<String, List<EquityRow>> rows = new ConcurrentHashMap<>();
  private final Map<String, List<Finding>> findings = new ConcurrentHashMap<>();
  private final TermsCheck terms;
  private final PlausibilityCheck plausibility;

  /** For the funds that share a policy and thresholds. */
  InstrumentFacts(PortfolioValuer valuer, Day day, Settings limits, PlausibleBands bands) {
    this.valuer = valuer;
    this.day = day;
    this.terms = new TermsCheck(day, limits);
    this.plausibility = new PlausibilityCheck(day, limits, bands);
  }

  PlausibilityCheck plausibility() {
    return plausibility;
  }

  /** Empty if it has left the files since the fund held it. */
  Optional<Instrument> instrument(String id) {
    Optional<Instrument> known = instruments.get(id);
    return known != null
        ? known
        : instruments.computeIfAbsent(
            id,
            any ->
                unlessRefused(
                    () -> Optional.of(valuer.instrument(Names.key(id))), Optional.empty()));
  }

  Optional<Price> usualPrice(Fund fund, Instrument instrument) {
    return valuer.usualPrice(fund, instrument);
  }

  /**
   * The earlier rate stands if the currency has none on the day, since nothing that is priced needs
   * it then.
   */
  double rate(Fund fund, Conversion earlier) {
    return unlessRefused(
            () ->
                valuer
                    .priceCache(fund)
                    .rate(earlier.currency(), earlier.selling(), unused -> {})
                    .rate(),
            earlier.rate())
        .doubleValue();
  }

  /** Nearly all funds were last priced on the same day, and so share one. */
  Ledger ledger(LastPricedDay last) {
    return ledgers.computeIfAbsent(
        List.of(last.date(), last.priceDate()),
        any -> new Ledger(day, last.date(), last.priceDate()));
  }

  /** What has left a bond's price since the last priced day. NaN if the terms do not say. */
  double paid(Bond bond, Holding old, LastPricedDay last) {
    return ledger(last)
        .payment(bond, old)
        .map(due -> due instanceof Due.Payment paid ? paid.price().doubleValue() : Double.NaN)
        .orElse(0.0);
  }

  /** A share's rows in the bulletins after a day, oldest first. */
  List<EquityRow> rowsAfter(Identity share, LocalDate after) {
    Supplier<List<EquityRow>> read =
        () ->
            unlessRefused(
                () ->
                    day.calendar().businessDays(after.plusDays(1), day.date()).stream()
                        .flatMap(date -> ShareRule.row(share.key(), date, day).stream())
                        .toList(),
                List.of());
    return after.equals(day.previous())
        ? rows.computeIfAbsent(share.id(), any -> read.get())
        : read.get();
  }

  /** Nearly all funds were last priced by the same run, and so have the same answer. */
  Optional<Finding> changedTerms(LastPricedDay last, Price old, Price now) {
    if (old.identity().kind() == Kind.FORWARD_SETTLED
        || now.identity().kind() == Kind.FORWARD_SETTLED) {
      return new TermChanges(day, last).between(old, now);
    }
    Held held = new Held(now.identity().id(), last.terms());
    Optional<Finding> known = changedTerms.get(held);
    return known != null
        ? known
        : changedTerms.computeIfAbsent(held, any -> new TermChanges(day, last).between(old, now));
  }

  /** What is amiss in an instrument's terms or in the market data behind its price. */
  List<Finding> findings(Price price) {
    if (price.rule().equals(Price.OVERRIDE) || price.identity().kind() == Kind.PROVISION) {
      return List.of();
    }
    List<Finding> known = findings.get(price.identity().id());
    // A pending trade's price is for another date, and does not speak for the funds that hold the
    // instrument.
    return known != null
        ? known
        : price.identity().kind() == Kind.FORWARD_SETTLED
            ? check(price)
            : findings.computeIfAbsent(price.identity().id(), any -> check(price));
  }

  private List<Finding> check(Price price) {
    return instrument(price.identity().id()).stream()
        .flatMap(
            instrument ->
                Stream.concat(
                    instrument instanceof Bond bond
                        ? unlessRefused(() -> terms.check(bond, price), Optional.<Finding>empty())
                            .stream()
                        : Stream.empty(),
                    unlessRefused(() -> plausibility.check(instrument, price), List.<Finding>of())
                        .stream()))
        .map(finding -> finding.about(price.identity().key()))
        .toList();
  }

  /** A fault in data that no price needed must not hold a price back through a check. */
  private static <T> T unlessRefused(Supplier<T> work, T otherwise) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      return otherwise;
    }
  }
}
