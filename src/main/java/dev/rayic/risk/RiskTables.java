package dev.rayic.risk;

import dev.rayic.instrument.Kind;
import dev.rayic.risk.scenario.StressShock;
import java.util.List;
import java.util.Map;

/**
 * The tables that only the risk step reads.
 *
 * @param liquidity the share of each kind that counts as liquid, as a fraction
 */
public record RiskTables(List<StressShock> shocks, Map<Kind, Double> liquidity) {}
