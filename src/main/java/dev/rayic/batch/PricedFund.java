package dev.rayic.batch;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.risk.DayRisk;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fund with its unit price, or blocked; and with its checks and its risk, once those are done.
 */
public record PricedFund(
    FundBook source,
    FundResult result,
    @Nullable CheckReport checks,
    DayRisk.@Nullable Measured risk) {
  /** Those of its price, and then those of its risk. */
  public List<Finding> findings() {
    return risk == null
        ? result.findings()
        : Stream.concat(result.findings().stream(), risk.findings().stream()).toList();
  }
}
