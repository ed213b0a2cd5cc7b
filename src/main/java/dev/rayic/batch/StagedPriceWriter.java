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
final class StagedPriceWriter implements ItemWriter<EncodingProcessor.Encoded> {
  private final PricingRun run;
  private final Supplier<Runnable> progress;
  private final SortedMap<String, List<Finding>> attention = new ConcurrentSkipListMap<>();

  StagedPriceWriter(PricingRun run) {
    this.run = run;
    this.progress =
        Lazy.of(
            () ->
                run.progress()
                    .start(text("app.pricing-funds"), run.context().order().due().size()));
  }

  @Override
  public void write(Chunk<? extends EncodingProcessor.Encoded> funds) {
    run.staged().write(funds.getItems().stream().map(EncodingProcessor.Encoded::entry).toList());
    for (EncodingProcessor.Encoded encoded : funds) {
      StagedRun.Entry fund = encoded.entry();
      run.context().heldPrices().add(fund.key(), encoded.wave(), fund.result());
      List<Finding> grave =
          fund.findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList();
      if (!grave.isEmpty()) {
        attention.put(fund.key(), grave);
      }
      progress.get().run();
    }
  }

  /** The errors and warnings of the funds written, in the order of their codes. */
  Stream<Finding> attention() {
    return attention.values().stream().flatMap(List::stream);
  }
}
