package dev.rayic.batch;

import dev.rayic.revision.RevisionPlan;
import dev.rayic.store.StagedRun;
import java.util.List;
import org.springframework.batch.infrastructure.item.ItemProcessor;

/**
 * Turns a fund into what is stored of it. Its lines are still in the processor's cache here, and
 * need not wait for the chunk's end to leave memory.
 */
record EncodingProcessor(RevisionPlan plan, StagedRun staged)
    implements ItemProcessor<PricedFund, EncodingProcessor.Encoded> {
  /** {@code wave} is the fund's place in the order of pricing. */
  record Encoded(int wave, StagedRun.Entry entry) {}

  @Override
  public Encoded process(PricedFund fund) {
    String key = fund.source().key();
    return new Encoded(
        fund.source().wave(),
        staged.encode(
            key,
            plan.decide(key, fund.result()),
            fund.result(),
            fund.findings(),
            fund.checks(),
            fund.limits() == null ? null : fund.limits().report(),
            fund.risk() == null ? null : fund.risk().report(),
            List.of()));
  }
}
