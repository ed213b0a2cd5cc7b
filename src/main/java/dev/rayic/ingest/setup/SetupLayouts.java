package dev.rayic.ingest.setup;

import dev.rayic.core.Edition;
import dev.rayic.ingest.table.Layout;
import java.util.List;

/** The tables that are the same for every day, and that a user may keep. */
public final class SetupLayouts {
  private SetupLayouts() {}

  public static List<Layout> all() {
    return List.of(
        InstrumentColumns.layout(Edition.LATEST),
        CouponsReader.LAYOUT,
        IssuersReader.LAYOUT,
        CalendarReader.LAYOUT,
        ExchangesReader.LAYOUT,
        PlausibilityReader.LAYOUT,
        RegulatoryFiguresReader.LAYOUT,
        RiskTablesReader.STRESS_LAYOUT,
        RiskTablesReader.LIQUIDITY_LAYOUT);
  }
}
