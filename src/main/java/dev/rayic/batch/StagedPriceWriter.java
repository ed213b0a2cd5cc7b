package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Severity;
import dev.rayic.report.Progress;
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
final class StagedPriceWriter implements ItemWriter<StagedRun.Entry> {
  private final StagedRun staged;
  private final Supplier<Runnable> done;
  private final SortedMap<String, List<Finding>> attention = new ConcurrentSkipListMap<>();

  StagedPriceWriter(StagedRun staged, Progress progress, int funds) {
    this.staged = staged;
    this.done = Lazy.of(() -> progress.start(text("app.pricing-funds"), funds));
  }

  @Override
  public void write(Chunk<? extends StagedRun.Entry> funds) {
    staged.write(List.copyOf(funds.getItems()));
    for (StagedRun.Entry fund : funds) {
      List<Finding> grave =
          fund.findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList();
      if (!grave.isEmpty()) {
        attention.put(fund.key(), grave);
      }
      done.get().run();
    }
  }

  /** The errors and warnings of the funds written, in the order of their codes. */
  Stream<Finding> attention() {
    return attention.values().stream().flatMap(List::stream);
  }
}
