package dev.rayic.instrument;

import dev.rayic.core.Tenor;
import dev.rayic.pricing.option.Payoff;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An over-the-counter option. Its quantity is in the underlying, negative if sold.
 *
 * @param payoff for an Asian option, the call or put on its average
 * @param knocked whether the user says that its level has been reached
 */
public record OtcOption(
    Identity identity,
    String underlying,
    LocalDate maturity,
    String curve,
    Style style,
    Payoff payoff,
    boolean knocked,
    @Nullable Averaging averaging,
    Model model)
    implements Contract {

  /** The style column. */
  public enum Style {
    EUROPEAN,
    AMERICAN,
    DIGITAL,
    ASSET_DIGITAL,
    BARRIER,
    ASIAN
  }

  /** The model column. */
  public enum Model {
    BLACK_SCHOLES,
    BINOMIAL,
    MONTE_CARLO
  }

  /** Fixings from a start to maturity: each business day, or a period apart. */
  public record Averaging(LocalDate start, @Nullable Tenor period, boolean geometric) {}

  public Optional<Payoff.Level> level() {
    return payoff.watched();
  }

  @Override
  public void addTo(Terms terms) {
    terms.put("underlying", underlying);
    terms.put("maturity", maturity);
    terms.put("curve", curve);
    terms.put("style", style);
    terms.put("model", model);
    terms.put("knocked", knocked);
    if (averaging != null) {
      terms.put("start", averaging.start());
      terms.put("period", averaging.period());
      terms.put("average", averaging.geometric() ? "geometric" : "arithmetic");
    }
    payoff.listTerms(terms::put);
  }
}
