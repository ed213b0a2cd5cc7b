package dev.rayic.batch;

import java.util.List;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.partition.support.SimplePartitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.support.CompositeItemProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * The job of one day. A run takes seconds, so a killed one starts again from the top, and no step
 * keeps a checkpoint or skips an item.
 */
@Configuration(proxyBeanMethods = false)
class PricingJobConfiguration {
  static final String JOB_NAME = "price-day";
  private static final int FILES_PER_CHUNK = 16;

  private final JobRepository repository;
  private final PlatformTransactionManager transactions;
  private final PricingRun run;

  PricingJobConfiguration(
      JobRepository repository, PlatformTransactionManager transactions, PricingRun run) {
    this.repository = repository;
    this.transactions = transactions;
    this.run = run;
  }

  @Bean
  Job pricingJob(StagedPriceWriter writer, PublishTasklet publish) {
    SimpleJobBuilder job = new JobBuilder(JOB_NAME, repository).start(load());
    // A fund-of-funds is priced in a later wave than the funds that it holds.
    for (int wave = 0; wave < run.context().order().waves().size(); wave++) {
      job.next(price(wave, writer));
    }
    // It has no step transaction, because it must commit before it writes the reports.
    return job.next(new StepBuilder("publish", repository).tasklet(publish).build()).build();
  }

  private Step load() {
    List<String> paths = run.market().unread();
    return partitioned(
        "load",
        paths.size() / FILES_PER_CHUNK,
        new StepBuilder("load-part", repository)
            .<String, MarketFileProcessor.Loaded>chunk(FILES_PER_CHUNK)
            .transactionManager(transactions)
            .reader(new MarketFileReader(paths))
            .processor(run.market().processor())
            .writer(new ObservationWriter(run.market(), run.progress(), paths.size()))
            .build());
  }

  private Step price(int wave, StagedPriceWriter writer) {
    PricingContext day = run.context();
    String name = wave == 0 ? "price" : "price-" + (wave + 1);
    int funds = day.order().waves().get(wave).size();
    int chunk = Math.max(20, Math.min(1000, 1 + funds / (3 * run.threads())));
    return partitioned(
        name,
        funds / chunk,
        new StepBuilder(name + "-part", repository)
            .<FundBook, EncodingProcessor.Encoded>chunk(chunk)
            .transactionManager(transactions)
            .reader(new FundBookReader(day, wave))
            .processor(
                new CompositeItemProcessor<>(
                    new ValuationProcessor(day),
                    new NavProcessor(day),
                    new CheckProcessor(day),
                    new LimitsProcessor(day),
                    new RiskProcessor(day),
                    new EncodingProcessor(run.plan(), run.staged())))
            .writer(writer)
            .build());
  }

  /**
   * A partition costs several writes to the job repository, so there are no more of them than whole
   * chunks.
   */
  private Step partitioned(String name, int chunks, Step worker) {
    return new StepBuilder(name, repository)
        .partitioner(name, new SimplePartitioner())
        .step(worker)
        .gridSize(Math.max(1, Math.min(run.threads(), chunks)))
        .taskExecutor(new SimpleAsyncTaskExecutor(name + "-"))
        .build();
  }

  @Bean
  StagedPriceWriter stagedPriceWriter() {
    return new StagedPriceWriter(run);
  }

  @Bean
  PublishTasklet publishTasklet(StagedPriceWriter writer) {
    return new PublishTasklet(run, writer);
  }
}
