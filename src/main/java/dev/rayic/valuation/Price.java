package dev.rayic.valuation;

import dev.rayic.core.Origin;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instrument's price with its trail. Every line of every fund that holds it under the same
 * policy shares this one object.
 *
 * @param amount in the instrument's currency and quoting unit; dirty for debt
 * @param rule the article applied
 * @param due the part of the amount that is paid out by the price date
 */
public record Price(
    Identity identity,
    @Nullable LocalDate maturity,
    BigDecimal amount,
    Scale scale,
    String rule,
    Origin source,
    LocalDate sourceDate,
    @Nullable Double yield,
    @Nullable Double accrued,
    double due,
    List<Step> steps,
    List<PriceCandidate> candidates,
    Exposure exposure) {
  /** The source of a price that the same run gave to another fund of ours. */
  public static final String THIS_RUN = "this run";

  /** The rule of a price that a board decision set. */
  public static final String OVERRIDE = "override";

  /**
   * One unit of quantity is worth (price − offset) × multiplier. The offset is a forward's strike.
   */
  public record Scale(BigDecimal multiplier, BigDecimal offset) {
    /** A future is settled each day, so its own line is worth nothing. */
    public static Scale of(Instrument instrument) {
      return new Scale(
          instrument.kind() == Kind.FUTURE ? BigDecimal.ZERO : instrument.multiplier(),
          BigDecimal.ZERO);
    }
  }

  public Terms terms() {
    return Terms.of(identity, maturity);
  }

  /** The same price on a line of another kind. */
  public Price as(Kind kind) {
    return new Price(
        identity.as(kind),
        maturity,
        amount,
        scale,
        rule,
        source,
        sourceDate,
        this.yield,
        accrued,
        due,
        steps,
        candidates,
        exposure);
  }

  /** The value of one unit of quantity, in the instrument's currency, not rounded. */
  public BigDecimal unitValue() {
    return (scale.offset().signum() == 0 ? amount : amount.subtract(scale.offset()))
        .multiply(scale.multiplier());
  }

  /** Whether it is the price that the same run gave a fund of ours. */
  public boolean isFromThisRun() {
    return source.file().equals(THIS_RUN);
  }
}
