package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Lazy;
import dev.rayic.report.Progress;
import dev.rayic.store.StagedRun;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ItemWriter;

/**
 * Stages each chunk's prices in the database, where they stay unseen until the day is published.
 */
final class StagedPriceWriter implements ItemWriter<StagedRun.Entry> {
  private final StagedRun staged;
  private final Supplier<Runnable> done;

  StagedPriceWriter(StagedRun staged, Progress progress, int funds) {
    this.staged = staged;
    this.done = Lazy.of(() -> progress.start(text("app.pricing-funds"), funds));
  }

  @Override
  public void write(Chunk<? extends StagedRun.Entry> funds) {
    staged.write(List.copyOf(funds.getItems()));
    funds.forEach(fund -> done.get().run());
  }
}
