package dev.rayic.fund;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/**
 * A fund as funds.yml describes it.
 *
 * @param policies the policy that starts on each date
 * @param classes the currency of each share class (pay grubu)
 * @param fees those that start on each date
 * @param mandate absent if its portfolio limits are not checked
 * @param materialityBp from where on an error in its price is material, if it does not follow
 *     rayic.yml
 * @param carriedFrom the days whose supplied books the ledger starts from
 */
public record Fund(
    String code,
    String name,
    Type type,
    NavigableMap<LocalDate, Policy> policies,
    Map<String, String> classes,
    NavigableMap<LocalDate, FeeRates> fees,
    Settings checks,
    @Nullable RiskRules risk,
    @Nullable Mandate mandate,
    @Nullable LocalDate launched,
    @Nullable BigDecimal materialityBp,
    NavigableSet<LocalDate> carriedFrom,
    PeriodTerms periodTerms) {
  /** A fund-of-funds takes its holdings' prices of the same day. */
  public enum Type {
    STANDARD,
    FUND_OF_FUNDS,
    HEDGE
  }

  public Policy policyOn(LocalDate day) {
    Map.Entry<LocalDate, Policy> entry = policies.floorEntry(day);
    if (entry == null) {
      throw new Refusal(
          Code.BAD_SETTING, text("common.no-policy-before", code, policies.firstKey()));
    }
    return entry.getValue();
  }

  public FeeRates feesOn(LocalDate day) {
    Map.Entry<LocalDate, FeeRates> entry = fees.floorEntry(day);
    if (entry == null) {
      throw new Refusal(Code.BAD_SETTING, text("common.no-fees-before", code, fees.firstKey()));
    }
    return entry.getValue();
  }

  /** Whether the ledger makes its books of a day, which are otherwise supplied. */
  public boolean isCarriedOn(LocalDate day) {
    return carriedFrom.lower(day) != null && !opensOn(day);
  }

  public boolean opensOn(LocalDate day) {
    return carriedFrom.contains(day);
  }
}
