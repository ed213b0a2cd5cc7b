package dev.rayic.batch;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Finding;
import dev.rayic.limits.DayLimits;
import dev.rayic.nav.FundResult;
import dev.rayic.risk.DayRisk;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fund with its unit price, or blocked; and with its checks, its limits and its risk, once those
 * are done.
 */
public record PricedFund(
    FundBook source,
    FundResult result,
    @Nullable CheckReport checks,
    DayLimits.@Nullable Checked limits,
    DayRisk.@Nullable Measured risk) {
  /** Those of its price, and then those of its limits and its risk. */
  public List<Finding> findings() {
    return limits == null && risk == null
        ? result.findings()
        : Stream.concat(result.findings().stream(), afterThePrice().stream()).toList();
  }

  public List<Finding> afterThePrice() {
    return Stream.concat(
            limits == null ? Stream.empty() : limits.findings().stream(),
            risk == null ? Stream.empty() : risk.findings().stream())
        .toList();
  }
}
