package dev.rayic.nav;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.valuation.portfolio.OwnPrices;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The unit prices that a run has given so far, for the funds-of-funds of its later waves. It may be
 * used from several threads.
 */
public final class HeldFundPrices {
  private record Entry(int wave, String fund, @Nullable BigDecimal unitPrice) {}

  private final Predicate<String> isInRun;
  private final Map<String, Entry> entries = new ConcurrentHashMap<>();

  /** {@code isInRun} tells a fund of ours that has books on the day. */
  public HeldFundPrices(Predicate<String> isInRun) {
    this.isInRun = isInRun;
  }

  public void add(String key, int wave, FundResult result) {
    entries.put(
        key,
        new Entry(
            wave,
            result.fund(),
            result.priced().map(priced -> priced.totals().unitPrice()).orElse(null)));
  }

  /** A wave sees none of its own prices, so that no result depends on which thread came first. */
  public OwnPrices before(int wave) {
    return key -> isInRun.test(key) ? Optional.of(unitPrice(key, wave)) : Optional.empty();
  }

  private BigDecimal unitPrice(String key, int wave) {
    Entry held = entries.get(key);
    if (held == null || held.wave() >= wave) {
      throw new Refusal(Code.FUND_CYCLE, text("valuation.funds-hold-in-circle", key));
    }
    if (held.unitPrice() == null) {
      throw new Refusal(Code.HELD_FUND_BLOCKED, text("valuation.held-fund-blocked", held.fund()));
    }
    return held.unitPrice();
  }
}
