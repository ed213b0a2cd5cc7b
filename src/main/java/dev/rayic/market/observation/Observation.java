package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a market file says. Each kind is a record whose first three components are its
 * key, date and origin; the rest are its values.
 */
public sealed interface Observation
    permits ContractQuote,
        CurvePoint,
        DebtTrade,
        EquityRow,
        EvdsRate,
        FundPrice,
        FxRate,
        InformationalRate,
        ListedDebt,
        MetalTrade,
        OpeningPrice,
        Quote,
        RepoRate,
        SeriesPoint,
        SwapPoint,
        ViopContract,
        ViopSettlement,
        VolatilityPoint,
        ZeroPrice {
  String key();

  LocalDate date();

  Origin origin();

  /** Tells apart the observations that one key may rightly have on one day. */
  default String slot() {
    return "";
  }

  /** The values on which two files must agree. */
  List<@Nullable Object> figures();
}
