package dev.rayic.batch;

import dev.rayic.pricer.PricedFund;
import dev.rayic.revision.RevisionPlan;
import dev.rayic.store.StagedRun;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/**
 * Turns a fund into what is stored of it. Its lines are still in the processor's cache here, and
 * need not wait for the chunk's end to leave memory.
 */
record EncodingProcessor(RevisionPlan plan, StagedRun staged)
    implements ItemProcessor<PricedFund, StagedRun.Entry> {
  @Override
  public StagedRun.Entry process(PricedFund fund) {
    return staged.encode(fund, plan.decide(fund.source().key(), fund.result()));
  }
}
