package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.nav.Priced;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.PricedFund;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Fund F's checks on one day against its last priced day, in memory.
 *
 * @param total the expected total value, of which the report's basis points are
 * @param below how many lira the books may lack with no alarm
 * @param above how many they may have too much
 */
record Night(Priced result, CheckReport report, double total, double below, double above) {
  /** A Tuesday and a Wednesday, with no holiday near. */
  static final String BEFORE = "2026-06-09";

  static final String DAY = "2026-06-10";

  /** The allowance for a day's fee in the books of a fund of 1,000,000 lira, which is 1 bp. */
  static final double FEE = 100;

  private static final int UNITS = 1_000_000;
  private static final int FAR = 300_000;

  /** A fund of 1,000,000 units with no flat allowance, so that each other allowance shows alone. */
  static TestDataFolder books(String day, Object cash) {
    return new TestDataFolder(day)
        .fund("checks: {unexplained-move-bp: 0}")
        .usualRates()
        .book("units", "fund,units", "F," + UNITS)
        .balance("cash", "TRY", cash);
  }

  /**
   * A report shows only the threshold on the side where the books differ, so they are pushed to
   * each side. That changes {@code today}.
   */
  static Night of(TestDataFolder before, TestDataFolder today) {
    EarlierDays last = before.storedAfter(EarlierDays.NONE);
    PricedFund fund = today.priceAfter(last);
    PricedFund lacking = today.balance("payable", "TRY", FAR).priceAfter(last);
    PricedFund tooMuch = today.balance("other-asset", "TRY", 2 * FAR).priceAfter(last);
    return new Night(
        (Priced) fund.result(),
        fund.checks(),
        total(lacking),
        threshold(lacking),
        threshold(tooMuch));
  }

  private static double total(PricedFund fund) {
    return unexplained((Priced) fund.result(), fund.checks())
        / fund.checks().rows().get(0).figure()
        * 10_000;
  }

  private static double threshold(PricedFund fund) {
    return fund.checks().rows().get(0).threshold() / 10_000 * total(fund);
  }

  private static double unexplained(Priced result, CheckReport report) {
    return report.move().unexplained() * result.totals().units().doubleValue();
  }

  /** In lira. */
  double unexplained() {
    return unexplained(result, report);
  }

  CheckReport.Row row(Code check) {
    return report.rows().stream().filter(row -> row.check() == check).findFirst().orElseThrow();
  }

  List<Finding> findings(Code code) {
    return result.findings().stream().filter(finding -> finding.code() == code).toList();
  }

  /** The messages with a code, each after its instrument and before its file and row. */
  String said(Code code) {
    return findings(code).stream()
        .map(
            finding ->
                "["
                    + finding.instrument()
                    + "] "
                    + finding.message()
                    + " @"
                    + Inputs.nameOf(finding.origin().place())
                    + ":"
                    + finding.origin().row())
        .collect(Collectors.joining("\n"));
  }

  String cause() {
    return said(Code.UNEXPLAINED_MOVE);
  }

  Night leaves(double lira) {
    assertThat(unexplained()).as("unexplained").isCloseTo(lira, within(0.03));
    return this;
  }

  /** Beside the fee's allowance, which is 1 bp of the total for each day. */
  Night allows(double lacking, double tooMuch) {
    return allows(lacking, tooMuch, 1);
  }

  Night allows(double lacking, double tooMuch, int days) {
    double fees = total / 10_000 * days;
    assertThat(below - fees).as("allowed below").isCloseTo(lacking, within(0.03));
    assertThat(above).as("allowed above").isCloseTo(tooMuch, within(0.03));
    return this;
  }

  /** What the market's prices, the passing of time and the exchange rates have added, in lira. */
  Night earns(double prices, double carry, double currency) {
    assertThat(report.move().prices() * UNITS).as("prices").isCloseTo(prices, within(0.03));
    assertThat(report.move().carry() * UNITS).as("carry").isCloseTo(carry, within(0.03));
    assertThat(report.move().currency() * UNITS).as("currency").isCloseTo(currency, within(0.03));
    return this;
  }
}
