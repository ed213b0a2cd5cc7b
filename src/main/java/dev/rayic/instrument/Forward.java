package dev.rayic.instrument;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A forward, or the far leg of an FX swap. Its quantity is in the underlying, negative if sold. */
public record Forward(
    Identity identity, String underlying, BigDecimal strike, LocalDate maturity, String curve)
    implements Contract {

  @Override
  public void addTo(Terms terms) {
    terms.put("underlying", underlying);
    terms.put("maturity", maturity);
    terms.put("curve", curve);
    terms.put("strike", strike);
  }
}
