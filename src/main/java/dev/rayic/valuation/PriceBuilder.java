package dev.rayic.valuation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Instrument;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rule found, put together piece by piece. {@link #finish} makes it a {@link Price}. */
public final class PriceBuilder {
  private BigDecimal amount;
  private final Origin source;
  private final LocalDate sourceDate;
  private String rule = "";
  private @Nullable Double yield;
  private @Nullable Double accrued;
  private double due;
  private Price.@Nullable Scale scale;
  private @Nullable Exposure exposure;
  private List<PriceCandidate> candidates = List.of();

  private PriceBuilder(BigDecimal amount, Origin source, LocalDate sourceDate) {
    this.amount = amount;
    this.source = source;
    this.sourceDate = sourceDate;
  }

  public static PriceBuilder at(BigDecimal amount, Origin source, LocalDate sourceDate) {
    return new PriceBuilder(amount, source, sourceDate);
  }

  public static PriceBuilder at(BigDecimal amount, Observation source) {
    return at(amount, source.origin(), source.date());
  }

  public static PriceBuilder at(double amount, Origin source, LocalDate sourceDate) {
    if (!Double.isFinite(amount)) {
      throw new Refusal(Code.NO_PRICE, text("valuation.no-finite-price"), source);
    }
    return at(BigDecimal.valueOf(amount), source, sourceDate);
  }

  public BigDecimal amount() {
    return amount;
  }

  public PriceBuilder rounded(int decimals, Trail trail) {
    amount = amount.setScale(decimals, RoundingMode.HALF_UP);
    trail.step(text("valuation.rounded-by-policy", decimals, amount));
    return this;
  }

  public PriceBuilder under(String article) {
    rule = article;
    return this;
  }

  /** A fraction a year, compounded. */
  public PriceBuilder yielding(@Nullable Double fraction) {
    this.yield = fraction;
    return this;
  }

  public PriceBuilder accruing(@Nullable Double perHundred) {
    accrued = perHundred;
    return this;
  }

  /** So much of the price is paid out by the price date. */
  public PriceBuilder paying(double part) {
    due = part;
    return this;
  }

  /** In place of the instrument's own quoting unit. */
  public PriceBuilder scaled(Price.Scale other) {
    scale = other;
    return this;
  }

  /** In place of {@link Exposure#usual}. */
  public PriceBuilder exposed(Exposure how) {
    exposure = how;
    return this;
  }

  public PriceBuilder chosenFrom(List<PriceCandidate> all) {
    candidates = all;
    return this;
  }

  public Price finish(Instrument instrument, Trail trail) {

    return new Price(
        instrument.identity(),
        instrument.ends().orElse(null),
        amount,
        scale != null ? scale : Price.Scale.of(instrument),
        rule,
        source,
        sourceDate,
        this.yield,
        accrued,
        due,
        trail.steps(),
        candidates,
        exposure != null ? exposure : Exposure.usual(instrument, amount));
  }
}
