package dev.rayic.valuation.portfolio;

import dev.rayic.core.Finding;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.otc.FairPrice;
import java.util.List;

/**
 * A fund's books in lira. If a finding blocks, some lines are missing and the rest must not be
 * totalled.
 */
public record Portfolio(
    List<Line> lines,
    List<BalanceLine> balances,
    List<FairPrice.NewContract> newContracts,
    List<Finding> findings) {}
