package dev.rayic.ingest.setup;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.ingest.table.Layout;
import java.util.List;
import java.util.stream.Stream;

/** The tables that are the same for every day, and that a user may keep. */
public final class SetupLayouts {
  private SetupLayouts() {}

  public static Layout instruments() {
    return InstrumentColumns.layout(Edition.LATEST);
  }

  public static Layout coupons() {
    return CouponsReader.LAYOUT;
  }

  public static Layout issuers() {
    return IssuersReader.LAYOUT;
  }

  /** All that is wrong in instruments/ and coupons.csv, whether or not a fund holds it. */
  public static Stream<Finding> faultsOfTerms(StaticData data) {
    requireNonNull(data.instruments());
    return Stream.concat(
        data.findings().stream(), new CouponsReader(data.inputs(), data.input()).faults());
  }

  public static List<Layout> all() {
    return List.of(
        instruments(),
        coupons(),
        issuers(),
        CalendarReader.LAYOUT,
        ExchangesReader.LAYOUT,
        PlausibilityReader.LAYOUT,
        RegulatoryFiguresReader.LAYOUT,
        RiskTablesReader.STRESS_LAYOUT,
        RiskTablesReader.LIQUIDITY_LAYOUT);
  }
}
