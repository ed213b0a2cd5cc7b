package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Severity;
import dev.rayic.store.StagedRun;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Stages each chunk's prices in the database, where they stay unseen until the day is published.
 */
final class StagedPriceWriter implements ItemWriter<PricedFund> {
  private final PricingRun run;
  private final Supplier<Runnable> progress;
  private final SortedMap<String, List<Finding>> attention = new ConcurrentSkipListMap<>();

  StagedPriceWriter(PricingRun run) {
    this.run = run;
    this.progress =
        Lazy.of(
            () -> run.progress().start(text("pricing funds"), run.context().order().due().size()));
  }

  @Override
  public void write(Chunk<? extends PricedFund> funds) {
    run.staged().write(funds.getItems().stream().map(this::entry).toList());
    for (PricedFund fund : funds) {
      run.context().heldPrices().add(fund.source().key(), fund.source().wave(), fund.result());
      List<Finding> grave =
          fund.findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList();
      if (!grave.isEmpty()) {
        attention.put(fund.source().key(), grave);
      }
      progress.get().run();
    }
  }

  private StagedRun.Entry entry(PricedFund fund) {
    String key = fund.source().key();
    return new StagedRun.Entry(
        key,
        run.plan().decide(key, fund.result()),
        fund.result(),
        fund.findings(),
        fund.checks(),
        fund.risk() == null ? null : fund.risk().report());
  }

  /** The errors and warnings of the funds written, in the order of their codes. */
  Stream<Finding> attention() {
    return attention.values().stream().flatMap(List::stream);
  }
}
