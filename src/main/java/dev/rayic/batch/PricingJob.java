package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Lazy;
import dev.rayic.report.Progress;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.support.ListItemReader;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * The job of one day: load, then value and total each wave of funds, then measure risk, then
 * publish.
 */
final class PricingJob {
  static final String NAME = "price-day";

  private static final int FILES_PER_CHUNK = 16;
  private static final int FUNDS_PER_CHUNK = 500;

  private final JobRepository repository;
  private final PlatformTransactionManager transactions;
  private final int threads;

  PricingJob(JobRepository repository, PlatformTransactionManager transactions, int threads) {
    this.repository = repository;
    this.transactions = transactions;
    this.threads = threads;
  }

  Job of(DayRun run) {
    SimpleJobBuilder job =
        new JobBuilder(NAME, repository).start(load(run.market(), run.progress()));
    for (int wave = 0; wave < run.waves().size(); wave++) {
      String suffix = wave == 0 ? "" : "-" + (wave + 1);
      List<String> funds = run.waves().get(wave);
      job.next(
          forEachFund(
              "value" + suffix,
              funds,
              fund -> run.pricing().value(fund),
              () -> run.progress().start(text("valuing funds"), funds.size())));
      job.next(
          forEachFund(
              "total" + suffix,
              funds,
              fund -> run.pricing().total(fund),
              () -> run.progress().start(text("totalling funds"), funds.size())));
    }
    List<String> withRisk = run.withRisk();
    if (!withRisk.isEmpty()) {
      job.next(
          forEachFund(
              "risk",
              withRisk,
              fund -> run.risk().measure(fund),
              () -> run.progress().start(text("measuring risk"), withRisk.size())));
    }
    return job.next(task("publish", run::publish)).build();
  }

  private Step load(MarketFolder market, Progress progress) {
    List<String> paths = market.unread();
    Runnable done = progress.start(text("reading market files"), paths.size());
    return new StepBuilder("load", repository)
        .<String, MarketFolder.Read>chunk(FILES_PER_CHUNK)
        .transactionManager(transactions)
        .reader(new ListItemReader<>(paths))
        .processor(
            path -> {
              MarketFolder.Read read = market.read(path);
              done.run();
              return read;
            })
        .writer(chunk -> chunk.forEach(market::save))
        .taskExecutor(executor("load"))
        .build();
  }

  /**
   * Results stay in memory until the day is published as a whole, so a rerun never meets half a
   * day.
   */
  private Step forEachFund(
      String name, List<String> funds, Consumer<String> work, Supplier<Runnable> progress) {
    Supplier<Runnable> done = Lazy.of(progress);
    FundPartitions partitions = new FundPartitions(funds);
    Step worker =
        new StepBuilder(name + "-part", repository)
            .<String, String>chunk(FUNDS_PER_CHUNK)
            .transactionManager(transactions)
            .reader(partitions)
            .writer(chunk -> chunk.forEach(work.andThen(fund -> done.get().run())))
            .build();
    return new StepBuilder(name, repository)
        .partitioner(name, partitions)
        .step(worker)
        .gridSize(threads)
        .taskExecutor(executor(name))
        .build();
  }

  /** Runs outside the step's transaction, because the work commits and syncs on its own. */
  private Step task(String name, Runnable work) {
    return new StepBuilder(name, repository)
        .tasklet(
            (contribution, context) -> {
              work.run();
              return RepeatStatus.FINISHED;
            })
        .build();
  }

  private SimpleAsyncTaskExecutor executor(String name) {
    SimpleAsyncTaskExecutor executor = new SimpleAsyncTaskExecutor(name + "-");
    executor.setConcurrencyLimit(threads);
    return executor;
  }
}
