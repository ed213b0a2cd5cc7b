package dev.rayic.pricer;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Finding;
import dev.rayic.core.Findings;
import dev.rayic.limits.DayLimits;
import dev.rayic.nav.FundResult;
import dev.rayic.risk.DayRisk;
import java.util.List;
import java.util.Optional;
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
    DayRisk.@Nullable Measured risk,
    List<Record> sections) {
  public static PricedFund of(FundBook source, FundResult result, @Nullable CheckReport checks) {
    return new PricedFund(source, result, checks, null, null, List.of());
  }

  public PricedFund with(DayLimits.@Nullable Checked checked, DayRisk.@Nullable Measured measured) {
    return new PricedFund(source, result, checks, checked, measured, sections);
  }

  /** Adds a record that is {@link StoredAs} a section of its own. */
  public PricedFund with(Record section) {
    return new PricedFund(
        source,
        result,
        checks,
        limits,
        risk,
        Stream.concat(sections.stream(), Stream.of(section)).toList());
  }

  /** Those of its price, and then those of its limits and its risk. */
  public List<Finding> findings() {
    return limits == null && risk == null
        ? result.findings()
        : Stream.concat(result.findings().stream(), afterThePrice().stream()).toList();
  }

  public List<Finding> afterThePrice() {
    return Findings.capped(
        Stream.concat(
                limits == null ? Stream.<Finding>empty() : limits.findings().stream(),
                risk == null ? Stream.<Finding>empty() : risk.findings().stream())
            .toList());
  }

  public <T extends Record> Optional<T> section(Class<T> type) {
    return sections.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  PricedFund noting(List<Finding> more) {
    return more.isEmpty()
        ? this
        : new PricedFund(
            source,
            result.withFindings(
                FundResult.ordered(
                    result.fund(),
                    Stream.concat(result.findings().stream(), more.stream()).toList())),
            checks,
            limits,
            risk,
            sections);
  }
}
