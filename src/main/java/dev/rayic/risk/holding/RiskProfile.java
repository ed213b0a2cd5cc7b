package dev.rayic.risk.holding;

import dev.rayic.core.PartyNames;
import dev.rayic.core.Text;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import java.util.List;
import java.util.function.Supplier;

/**
 * What the risk measures need to know of one price. It is made once, and shared by all funds that
 * hold it.
 */
public final class RiskProfile {

  private final Instrument instrument;
  private final Price price;
  private final Exposure exposure;
  private final double unitValue;
  private final String key;
  private final Supplier<Market> market;
  private final IssuerExposure issuers;
  private final String issuer;
  private final String issuerKey;
  private final List<Text> notes;

  /** The average quantity traded in a day, and the quantity in issue; NaN if unknown. */
  public record Market(double dailyVolume, double issued) {}

  RiskProfile(
      Instrument instrument,
      Price price,
      Exposure exposure,
      Supplier<Market> market,
      IssuerExposure issuers,
      List<Text> notes) {
    this.issuers = issuers;

    this.instrument = instrument;
    this.price = price;
    this.exposure = exposure;
    this.unitValue = price.unitValue().doubleValue();
    this.key = underlyingKey(price.identity().key());
    this.issuer = issuers.own().issuerName().isEmpty() ? key : issuers.own().issuerName();
    this.issuerKey = PartyNames.key(issuer);
    this.market = market;
    this.notes = notes;
  }

  /** THYAO and THYAO.E are one underlying. */
  public static String underlyingKey(String code) {
    return code.endsWith(".E") || code.endsWith(".F") ? code.substring(0, code.length() - 2) : code;
  }

  public Instrument instrument() {
    return instrument;
  }

  /** Of its line, whose kind is not the instrument's for a pending trade or a future's result. */
  public Identity identity() {
    return price.identity();
  }

  /** The name under which derivatives on it are netted. */
  public String key() {
    return key;
  }

  /** Of one unit of quantity, in its own currency. */
  public double unitValue() {
    return unitValue;
  }

  public Exposure exposure() {
    return exposure;
  }

  public Market market() {
    return market.get();
  }

  public IssuerExposure issuers() {
    return issuers;
  }

  /** An instrument that names no issuer is its own. */
  public String issuer() {
    return issuer;
  }

  /** The same for every spelling of the issuer's name. */
  public String issuerKey() {
    return issuerKey;
  }

  /** What stood in for a model's input. */
  public List<Text> notes() {
    return notes;
  }
}
