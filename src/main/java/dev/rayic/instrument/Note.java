package dev.rayic.instrument;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A structured, loan participation or credit-linked note. Its price is for {@code pricePer} of
 * nominal. An underlying marks an embedded derivative (saklı türev).
 *
 * @param exchange the foreign one on which it is listed, if its row names it
 */
public record Note(
    Identity identity,
    boolean listed,
    @Nullable Exchange exchange,
    @Nullable LocalDate issueDate,
    @Nullable BigDecimal issuePrice,
    @Nullable LocalDate maturity,
    BigDecimal pricePer,
    String underlying)
    implements Instrument {

  @Override
  public Optional<LocalDate> ends() {
    return Optional.ofNullable(maturity);
  }

  @Override
  public BigDecimal multiplier() {
    return BigDecimal.ONE.divide(pricePer, Money.EXACT);
  }

  @Override
  public void addTo(Terms terms) {
    terms.put("listed", listed);
    terms.put("exchange", exchange == null ? null : exchange.mic());
    terms.put("issue_date", issueDate);
    terms.put("issue_price", issuePrice);
    terms.put("maturity", maturity);
    terms.put("price_per", pricePer);
  }
}
