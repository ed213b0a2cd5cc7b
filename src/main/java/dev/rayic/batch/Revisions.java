package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Publication;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.store.PriceReader;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides what a run's results do to the stored ones: confirm them, follow them, or need a reason.
 */
final class Revisions {
  private final List<Publication.Numbered> all = new ArrayList<>();
  private final List<Publication.Numbered> revised = new ArrayList<>();
  private final List<Revision> confirmed = new ArrayList<>();
  private final List<Difference> changedPrices = new ArrayList<>();

  private final PriceReader stored;
  private final Map<String, Revision> latest;

  Revisions(LocalDate date, List<FundResult> results, PriceReader stored) {
    this.stored = stored;
    this.latest = stored.latest(date);
    for (FundResult result : results) {
      Revision last = latest.get(Names.key(result.fund()));
      Difference difference = last == null ? null : Difference.between(stored.result(last), result);
      if (last == null || difference == null) {
        revise(result.priced() ? 1 : 0, result);
      } else if (difference.isNone()) {
        confirmed.add(last);
        all.add(new Publication.Numbered(last.number(), result));
      } else {
        revise(last.number() + 1, result);
        if (last.totals() != null && !difference.onlyAddsUsd()) {
          changedPrices.add(difference);
        }
      }
    }
  }

  private void revise(int number, FundResult result) {
    Publication.Numbered numbered = new Publication.Numbered(number, result);
    revised.add(numbered);
    all.add(numbered);
  }

  List<Publication.Numbered> all() {
    return all;
  }

  /** The published figures that would change or be withdrawn. */
  List<Difference> changedPrices() {
    return changedPrices;
  }

  /**
   * A warning for each stored fund-of-funds, left out of this run, that used a price which the run
   * changes.
   */
  List<Finding> outdatedHolders() {
    if (changedPrices.isEmpty()) {
      return List.of();
    }
    Set<String> inRun =
        all.stream().map(each -> Names.key(each.result().fund())).collect(Collectors.toSet());
    Map<String, Optional<BigDecimal>> changed =
        changedPrices.stream()
            .map(Difference::after)
            .collect(
                Collectors.toMap(
                    result -> Names.key(result.fund()),
                    result -> Optional.ofNullable(result.totals()).map(Totals::unitPrice)));
    List<Finding> flags = new ArrayList<>();
    latest.values().stream()
        .filter(holder -> !inRun.contains(Names.key(holder.fund())))
        .forEach(
            holder -> {
              for (Price used :
                  stored.result(holder).lines().stream()
                      .map(Line::price)
                      .filter(price -> price.source().file().equals(Price.THIS_RUN))
                      .toList()) {
                Optional<BigDecimal> now = changed.get(used.identity().key());
                if (now != null
                    && now.filter(price -> price.compareTo(used.amount()) == 0).isEmpty()) {
                  flags.add(
                      Finding.warning(
                              Code.HELD_FUND_REVISED,
                              text(
                                  "Its price rests on {0} at {1}, which has been revised since. Run this fund again with --reason.",
                                  used.identity().id(), used.amount()))
                          .in(holder.fund())
                          .about(used.identity().key()));
                }
              }
            });
    return flags.stream().distinct().toList();
  }

  Publication publication(
      RunRecord run, Manifest manifest, List<Finding> findings, Map<String, RiskReport> risk) {
    return new Publication(run, manifest, revised, confirmed, findings, risk);
  }
}
