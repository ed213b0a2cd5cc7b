package dev.rayic.batch;

import dev.rayic.check.PriceChecks;
import dev.rayic.core.Lazy;
import dev.rayic.fund.Book;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.limits.DayLimits;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.HeldFundPrices;
import dev.rayic.revision.EarlierDays;
import dev.rayic.risk.DayRisk;
import dev.rayic.risk.holding.RiskProfiles;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.portfolio.Classifier;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The day as the processors see it. Its rules are set up at the first fund, when the market files
 * have been loaded.
 */
public final class PricingContext {
  private static final Logger LOG = LoggerFactory.getLogger(PricingContext.class);

  private final DayInputs inputs;
  private final FundOrder order;
  private final Supplier<PriceChecks> checks;
  private final HeldFundPrices heldPrices;
  private final Supplier<DayPricing> pricing;
  private final Supplier<DayRisk> risk;
  private final Supplier<DayLimits> limits;
  private final Supplier<Classifier> classifier;

  /**
   * Sets up a day.
   *
   * @param priced the keys of the funds to leave as they are
   */
  public PricingContext(
      DayInputs inputs,
      Set<String> priced,
      Supplier<List<CachedMarketFile>> market,
      EarlierDays earlier) {
    StaticData data = inputs.staticData();
    RunRequest request = inputs.request();
    this.inputs = inputs;
    this.order =
        FundOrder.of(request.funds(), data.funds(), inputs.books(), request.date(), priced);
    PriceChecks.Rules rules =
        new PriceChecks.Rules(
            data.config().section(CheckSettings.SECTION),
            data.bands(),
            data.figures(),
            request.accepted(),
            request.waitsForSources());
    this.checks =
        Lazy.of(
            () ->
                new PriceChecks(
                    rules,
                    pricing().day(),
                    pricing().valuer(),
                    inputs.books(),
                    earlier.lastPriced()));
    this.heldPrices =
        new HeldFundPrices(
            key -> data.funds().containsKey(key) && inputs.books().byFund().containsKey(key));
    this.pricing =
        Lazy.of(
            () -> new DayPricing(inputs.day(market.get()), inputs.books(), inputs::earlierBooks));
    this.classifier = Lazy.of(() -> new Classifier(pricing().day(), data.issuers()));
    Supplier<RiskProfiles> profiles =
        Lazy.of(() -> new RiskProfiles(pricing().valuer(), pricing().day(), classifier.get()));
    this.limits =
        Lazy.of(
            () ->
                new DayLimits(
                    profiles.get(),
                    data.figures(),
                    request.date(),
                    earlier,
                    failure -> LOG.error("A fund's limits were not checked", failure)));
    this.risk =
        Lazy.of(
            () ->
                new DayRisk(
                    pricing(),
                    profiles.get(),
                    data.issuers(),
                    data.config().section(RiskRules.SECTION),
                    data::riskTables,
                    failure -> LOG.error("A fund's risk was not measured", failure)));
  }

  public DayInputs inputs() {
    return inputs;
  }

  public FundOrder order() {
    return order;
  }

  @Nullable Book takeBook(String key) {
    // The rules look at all books once, before any has gone.
    pricing();
    return inputs.books().take(key);
  }

  /** Absent for a code in the books that is no fund's. */
  @Nullable Fund fund(FundBook book) {
    return inputs.staticData().funds().get(book.key());
  }

  DayPricing pricing() {
    return pricing.get();
  }

  HeldFundPrices heldPrices() {
    return heldPrices;
  }

  PriceChecks checks() {
    return checks.get();
  }

  DayRisk risk() {
    return risk.get();
  }

  DayLimits limits() {
    return limits.get();
  }

  /** Of every instrument that has been valued. */
  AssetClasses assetClasses() {
    return pricing().valuer().classes(classifier.get());
  }
}
