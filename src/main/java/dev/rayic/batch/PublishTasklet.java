package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.report.publish.Reports;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.Archive;
import dev.rayic.store.LastPublication;
import dev.rayic.store.PriceReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * Publishes the staged day and writes its reports, unless an input has changed or a reason is
 * needed. Its exit status becomes the job's.
 */
final class PublishTasklet implements Tasklet {
  private static final ExitStatus COMPLETED_WITH_BLOCKED = new ExitStatus("COMPLETED_WITH_BLOCKED");
  private static final ExitStatus NOT_PUBLISHED = new ExitStatus("NOT_PUBLISHED");

  private final PricingRun run;
  private final StagedPriceWriter prices;
  private @Nullable RunResult result;

  PublishTasklet(PricingRun run, StagedPriceWriter prices) {
    this.run = run;
    this.prices = prices;
  }

  @Override
  public RepeatStatus execute(StepContribution contribution, ChunkContext chunk) {
    result = refusal().orElseGet(this::publish);
    if (result instanceof RunResult.Published published) {
      contribution.incrementWriteCount(published.funds().size());
      contribution.setExitStatus(
          published.blocked().isEmpty() ? ExitStatus.COMPLETED : COMPLETED_WITH_BLOCKED);
    } else {
      run.staged().discard();
      contribution.setExitStatus(NOT_PUBLISHED);
    }
    return RepeatStatus.FINISHED;
  }

  private Optional<RunResult> refusal() {
    RunRequest request = run.context().inputs().request();
    List<String> changed = run.changedInputs().get();
    if (!changed.isEmpty()) {
      return Optional.of(new RunResult.InputChanged(changed.get(0)));
    }
    return run.plan().changedFunds() > 0 && request.reason().isEmpty()
        ? Optional.of(
            new RunResult.NeedsReason(
                request.date(), run.plan().changedFunds(), run.plan().firstDifferences()))
        : Optional.empty();
  }

  private RunResult publish() {
    DayInputs inputs = run.context().inputs();
    Set<String> due = run.context().order().due();
    List<CachedMarketFile> market = run.market().files();
    List<Finding> others =
        Stream.concat(
                inputs.findings(run.context().order(), market).stream(),
                run.plan().outdatedHolders(due).stream())
            .toList();
    RunRecord record = run.record().get();
    inputs.archiveTo(new Archive(run.home()));
    SortedMap<String, Revision> latest = new TreeMap<>(run.plan().before());
    latest.putAll(
        run.staged()
            .publish(record, inputs.manifest(market), run.context().assetClasses(), due, others));
    new LastPublication(run.home(), run.database().settings()).update(run.database());
    PriceReader stored = new PriceReader(run.database()).readingAhead(record.date());

    Path reports = new Reports(run.home(), stored, run.style()).write(record.date(), latest);
    return new RunResult.Published(
        record,
        latest.entrySet().stream()
            .filter(fund -> due.contains(fund.getKey()))
            .map(Map.Entry::getValue)
            .toList(),
        latest,
        Stream.concat(
                others.stream().filter(finding -> finding.severity() != Severity.INFO),
                prices.attention())
            .toList(),
        reports);
  }

  RunResult result() {
    return requireNonNull(result);
  }
}
