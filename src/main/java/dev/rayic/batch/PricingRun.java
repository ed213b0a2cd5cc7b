package dev.rayic.batch;

import dev.rayic.io.HomeFolder;
import dev.rayic.report.Progress;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.revision.RevisionPlan;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.Database;
import dev.rayic.store.StagedRun;
import java.util.List;
import java.util.function.Supplier;

/**
 * What one execution of the job works on.
 *
 * @param changedInputs gives the files that have changed since they were read
 * @param record gives who ran the day, when and why, at the moment of publication
 */
public record PricingRun(
    PricingContext context,
    MarketFolder market,
    Database database,
    StagedRun staged,
    RevisionPlan plan,
    HomeFolder home,
    ReportStyle style,
    int threads,
    Supplier<List<String>> changedInputs,
    Supplier<RunRecord> record) {
  Progress progress() {
    return style.progress();
  }
}
