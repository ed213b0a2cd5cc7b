package dev.rayic.valuation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Instrument;
import dev.rayic.market.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a rule found, put together piece by piece. {@link #finish} makes it a {@link Price}. */
public final class Priced {
  private final BigDecimal amount;
  private final Origin source;
  private final LocalDate sourceDate;
  private String rule = "";
  private @Nullable Double yield;
  private @Nullable Double accrued;

  private Priced(BigDecimal amount, Origin source, LocalDate sourceDate) {
    this.amount = amount;
    this.source = source;
    this.sourceDate = sourceDate;
  }

  public static Priced at(BigDecimal amount, Origin source, LocalDate sourceDate) {
    return new Priced(amount, source, sourceDate);
  }

  public static Priced at(BigDecimal amount, Observation source) {
    return at(amount, source.origin(), source.date());
  }

  public static Priced at(double amount, Origin source, LocalDate sourceDate) {
    if (!Double.isFinite(amount)) {
      throw new Refusal(
          Code.NO_PRICE,
          text(
              "The inputs give no finite price. Check the instrument's terms and its market data."),
          source);
    }
    return at(BigDecimal.valueOf(amount), source, sourceDate);
  }

  public BigDecimal amount() {
    return amount;
  }

  public Priced under(String article) {
    rule = article;
    return this;
  }

  /** A fraction a year, compounded. */
  public Priced yielding(@Nullable Double fraction) {
    this.yield = fraction;
    return this;
  }

  public Priced accruing(@Nullable Double perHundred) {
    accrued = perHundred;
    return this;
  }

  public Price finish(Instrument instrument, Trail trail) {
    return new Price(
        instrument.identity(),
        instrument.ends().orElse(null),
        amount,
        Price.Scale.of(instrument),
        rule,
        source,
        sourceDate,
        yield,
        accrued,
        trail.steps());
  }
}
