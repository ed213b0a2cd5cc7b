package dev.rayic.batch;

import dev.rayic.nav.FundOrder;
import dev.rayic.pricer.FundPricer;
import dev.rayic.report.Progress;
import dev.rayic.revision.RevisionPlan;
import dev.rayic.store.StagedRun;
import java.util.function.Supplier;

/**
 * The arguments of one execution of the job. Only its configuration sees them whole, and gives each
 * reader, processor and writer the few that it needs.
 *
 * @param pricer it is made when the market files have been loaded
 */
public record PricingRun(
    DayInputs inputs,
    FundOrder order,
    MarketFolder market,
    Supplier<FundPricer> pricer,
    RevisionPlan plan,
    StagedRun staged,
    Publisher publisher,
    int threads,
    Progress progress) {}
