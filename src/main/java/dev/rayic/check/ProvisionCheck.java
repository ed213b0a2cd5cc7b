package dev.rayic.check;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Severity;
import dev.rayic.fund.Provision;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.instrument.Kind;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.listed.ShareRule;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says which provision a suspended share needs, and when a written-off asset is large enough for a
 * side pocket.
 */
record ProvisionCheck(CheckedFund fund, RegulatoryFigures figures) {
  /** Completes the valuation's findings, which could not know the fund's total. */
  void apply(List<Finding> findings) {
    findings.replaceAll(this::unlessClosedForAnOffering);
    findings.removeIf(
        finding ->
            finding.code() == Code.LONG_SUSPENSION
                && held(finding).filter(this::hasRow).isPresent());
    findings.replaceAll(
        finding ->
            finding.code() == Code.LONG_SUSPENSION
                ? held(finding)
                    .flatMap(this::rowToEnter)
                    .map(row -> finding.saying(text("check.add-provision", finding.message(), row)))
                    .orElse(finding)
                : finding);
    for (Line provision : Line.provisions(fund.result().lines())) {
      String key = provision.price().identity().key();
      // The board knows that the price is old: that is why it has made the provision.
      findings.replaceAll(
          finding ->
              (finding.code() == Code.STALE_PRICE || finding.code() == Code.OLD_PRICE)
                      && finding.instrument().equals(key)
                  ? finding.as(Severity.INFO)
                  : finding);
      sidePocket(provision).ifPresent(findings::add);
    }
  }

  /** Guide 5.1.1(f): the share stays at its last price, so that price's age is no news. */
  private Finding unlessClosedForAnOffering(Finding finding) {
    if (finding.code() != Code.LONG_SUSPENSION
        && finding.code() != Code.STALE_PRICE
        && finding.code() != Code.OLD_PRICE) {
      return finding;
    }
    return held(finding)
        .flatMap(this::offering)
        .map(
            row ->
                finding.code() == Code.LONG_SUSPENSION
                    ? Finding.info(
                            Code.PROVISION, text("valuation.offering-stays-at-price", row.reason()))
                        .about(finding.instrument())
                        .at(row.origin())
                    : finding.as(Severity.INFO))
        .orElse(finding);
  }

  /** A row speaks only of the suspension during which, or on the eve of which, it starts. */
  private Optional<Provision> offering(Holding share) {
    Day day = fund.day();
    return latestRow(share, day.priceDate())
        .filter(Provision::offering)
        .filter(
            row ->
                ShareRule.latestRow(share.identity().key(), day)
                    .filter(EquityRow::suspended)
                    .map(
                        bulletin ->
                            day.calendar().previous(ShareRule.suspendedSince(bulletin, day)))
                    .filter(lastTraded -> !row.from().isBefore(lastTraded))
                    .isPresent());
  }

  private Optional<Provision> latestRow(Holding share, LocalDate upTo) {
    return fund.books().provisions().of(Names.key(fund.fund().code()), share.identity()).stream()
        .filter(row -> !row.from().isAfter(upTo))
        .max(Comparator.comparing(Provision::from));
  }

  private Optional<Holding> held(Finding finding) {
    return fund.today().values().stream()
        .filter(holding -> holding.identity().key().equals(finding.instrument()))
        .findFirst();
  }

  private boolean hasRow(Holding share) {
    return latestRow(share, LocalDate.MAX)
        .filter(
            row ->
                row.pct().signum() > 0
                    && (row.reopened() == null || row.reopened().isAfter(fund.day().date())))
        .isPresent();
  }

  /** Guide 5.1.1(b): the larger its part of the fund, the longer the write-down. */
  private Optional<String> rowToEnter(Holding share) {
    Day day = fund.day();
    double pct = share.value() / fund.totals().totalValue().doubleValue() * 100;
    String size =
        Stream.of("small", "medium")
            .filter(
                band ->
                    figures
                        .value("suspended-share", band, day.date())
                        .filter(most -> pct <= most.doubleValue() + 1e-9)
                        .isPresent())
            .findFirst()
            .orElse("large");
    return ShareRule.latestRow(share.identity().key(), day)
        .flatMap(
            row ->
                figures
                    .value("write-down-days", size, day.date())
                    .map(
                        days -> {
                          LocalDate from =
                              Stream.iterate(
                                      ShareRule.suspendedSince(row, day), day.calendar()::next)
                                  .skip(ShareRule.LONG_SUSPENSION_DAYS)
                                  .findFirst()
                                  .orElseThrow();
                          // A bare row would fit only one order of the columns.
                          return "fund=%s, instrument=%s, from=%s, pct=100, reason=suspended, days=%s"
                              .formatted(
                                  fund.fund().code(), share.name(), from, days.toPlainString());
                        }));
  }

  private Optional<Finding> sidePocket(Line provision) {
    Holding held = requireNonNull(fund.today().get(provision.instrument()));
    double pct = held.value() / (fund.totals().totalValue().doubleValue() + held.value()) * 100;
    return figures
        .value("side-pocket", "", fund.day().date())
        .filter(
            most ->
                pct > most.doubleValue() + 1e-9
                    && held.kind() != Kind.SHARE
                    && Math.abs(held.value() + provision.value().doubleValue()) < 0.005)
        .map(
            most ->
                Finding.warning(
                        Code.PROVISION, text("check.side-pocket-due", Figures.rounded(pct), most))
                    .about(held.identity().key())
                    .at(provision.price().source()));
  }
}
