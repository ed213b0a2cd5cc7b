package dev.rayic.check;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.SourceArrivals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The checks before a price goes out. They compare with what was last published, and so may hold a
 * price back, but they never change a figure.
 *
 * @param defaults the thresholds of a fund that sets none
 * @param accepted warnings that the user lets through, though they are set to block
 * @param waitsForSources whether a half day's late file holds the price back, where otherwise the
 *     latest on file stands in
 * @param previous a fund's result on the last day run before this one
 */
public record PriceChecks(
    Settings defaults,
    Set<Code> accepted,
    boolean waitsForSources,
    Function<String, Optional<FundResult>> previous) {

  /** Premiums and values near zero move by large percentages on any ordinary day. */
  private static final Set<Kind> JUMPY =
      EnumSet.of(
          Kind.LISTED_OPTION,
          Kind.OPTION,
          Kind.RATE_SWAP,
          Kind.CROSS_CURRENCY_SWAP,
          Kind.FRA,
          Kind.MARGIN,
          Kind.FORWARD_SETTLED);

  public FundResult apply(Fund fund, FundResult result, Day day) {
    Totals totals = result.totals();
    if (totals == null) {
      return result;
    }
    Settings limits = defaults.with(fund.checks());
    List<Finding> findings = new ArrayList<>(result.findings());
    if (totals.unitPrice().signum() <= 0) {
      findings.add(
          Finding.warning(
              Code.NEGATIVE_TOTAL,
              text(
                  "The total value is {0}, and the unit price {1}. Check the signs in the books, the units, and that no holding is missing.",
                  totals.totalValue(), totals.unitPrice())));
    }
    findings.addAll(oldPrices(result, limits.get(CheckSettings.STALE_DAYS), day));
    previous(fund, findings)
        .ifPresent(
            before -> {
              if (before.totals() != null) {
                movePct(
                        before.totals().unitPrice(),
                        totals.unitPrice(),
                        limits.get(CheckSettings.UNIT_PRICE_MOVE_PCT))
                    .ifPresent(
                        move ->
                            findings.add(
                                Finding.warning(
                                    Code.PRICE_MOVE,
                                    text(
                                        "The unit price moved by {0}%, from {1} to {2}. Check the units, the balances and the largest lines.",
                                        move,
                                        requireNonNull(before.totals()).unitPrice(),
                                        totals.unitPrice()))));
                findings.addAll(jumps(before, result, limits.get(CheckSettings.LINE_JUMP_PCT)));
              }
            });
    findings.replaceAll(
        finding ->
            finding.severity() == Severity.WARNING
                    && (finding.code() == Code.NEGATIVE_TOTAL
                        || limits.get(CheckSettings.BLOCK).contains(finding.code()))
                ? enforce(finding)
                : finding);
    if (waitsForSources) {
      findings.replaceAll(
          finding -> SourceArrivals.mayOnlyBeLate(finding, day) ? awaited(finding) : finding);
    }
    return Finding.anyBlocks(findings)
        ? FundResult.blocked(result.fund(), result.name(), findings)
        : result.withFindings(FundResult.ordered(result.fund(), findings));
  }

  /** Tonight's price does not rest on an earlier one, so damage there only warns. */
  private Optional<FundResult> previous(Fund fund, List<Finding> findings) {
    try {
      return previous.apply(Names.key(fund.code()));
    } catch (DamagedStoreException e) {
      findings.add(
          Finding.warning(
              Code.BAD_FILE,
              text("The price was not compared with the last one. {0}", e.reason())));
      return Optional.empty();
    }
  }

  private static Finding awaited(Finding fallback) {
    return Finding.error(
        Code.SOURCE_MISSING,
        text(
            "The file may only be late, so the scheduler waits for it. Add it to market/. If it has not come by the cut-off, this applies: {0}",
            fallback.message()));
  }

  private Finding enforce(Finding finding) {
    return accepted.contains(finding.code())
        ? finding.saying(text("{0} It was let through with --accept.", finding.message()))
        : finding
            .saying(
                text(
                    "{0} This warning is set to block; if all is right, run with --accept {1} --reason TEXT.",
                    finding.message(), finding.code().name()))
            .as(Severity.ERROR);
  }

  private static List<Finding> oldPrices(FundResult result, int mostDays, Day day) {
    Set<String> stale =
        result.findings().stream()
            .filter(finding -> finding.code() == Code.STALE_PRICE)
            .map(Finding::instrument)
            .collect(Collectors.toSet());
    if (stale.isEmpty()) {
      return List.of();
    }
    LocalDate oldest = day.calendar().minus(day.date(), mostDays);
    return result.lines().stream()
        .map(Line::price)
        .filter(
            price -> price.sourceDate().isBefore(oldest) && stale.contains(price.identity().key()))
        .map(
            price ->
                about(
                    price,
                    Code.OLD_PRICE,
                    text(
                        "The price is of {0}, over {1} business days old. Supply a newer one, or enter the board's in overrides.csv.",
                        price.sourceDate(), mostDays)))
        .toList();
  }

  private static List<Finding> jumps(FundResult before, FundResult now, BigDecimal mostPct) {
    Map<String, Price> earlier = new HashMap<>();
    before.lines().stream()
        .filter(line -> !JUMPY.contains(line.kind()))
        .forEach(line -> earlier.put(line.instrument(), line.price()));
    List<Finding> findings = new ArrayList<>();
    for (Line line : now.lines()) {
      Price old = JUMPY.contains(line.kind()) ? null : earlier.remove(line.instrument());
      if (old != null) {
        movePct(old.amount(), line.price().amount(), mostPct)
            .ifPresent(
                move ->
                    findings.add(
                        about(
                            line.price(),
                            Code.LINE_JUMP,
                            text(
                                "The price moved by {0}%, from {1} to {2}. Check it against its source.",
                                move,
                                old.amount().doubleValue(),
                                line.price().amount().doubleValue()))));
      }
    }
    return findings;
  }

  private static Optional<BigDecimal> movePct(BigDecimal from, BigDecimal to, BigDecimal mostPct) {
    double move = (to.doubleValue() - from.doubleValue()) / Math.abs(from.doubleValue()) * 100;
    return Double.isFinite(move) && Math.abs(move) > mostPct.doubleValue() + 1e-9
        ? Optional.of(Money.round(BigDecimal.valueOf(move)))
        : Optional.empty();
  }

  private static Finding about(Price price, Code code, Text message) {
    return Finding.warning(code, message).about(price.identity().key()).at(price.source());
  }
}
