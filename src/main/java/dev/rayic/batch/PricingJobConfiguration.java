package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.PricedFund;
import dev.rayic.store.StagedRun;
import java.util.List;
import java.util.Map;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.scope.StepScope;
import org.springframework.batch.core.scope.context.StepSynchronizationManager;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemProcessor;
import org.springframework.batch.infrastructure.item.ItemReader;
import org.springframework.batch.infrastructure.item.support.CompositeItemProcessor;
import org.springframework.batch.infrastructure.item.support.IteratorItemReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.transaction.PlatformTransactionManager;

/**
 * The job of one day. A run takes seconds, so a killed one starts again from the top, and no step
 * keeps a checkpoint or skips an item.
 */
@Configuration(proxyBeanMethods = false)
class PricingJobConfiguration {
  static final String JOB_NAME = "price-day";
  private static final String WAVE = "wave";
  private static final int FILES_PER_CHUNK = 16;
  private static final int NEIGHBOURING_FUNDS = 15;

  /** If H2's memory fills before a chunk commits, it writes the chunk's rows to the file twice. */
  private static final int MOST_FUNDS_PER_CHUNK = 125;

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
  Job pricingJob(
      ItemReader<String> reader,
      ItemProcessor<String, PricedFund> pricing,
      StagedPriceWriter writer,
      PublishTasklet publish) {
    SimpleJobBuilder job = new JobBuilder(JOB_NAME, repository).start(load(reader));
    // A fund-of-funds is priced in a later wave than the funds that it holds.
    for (int wave = 0; wave < run.order().waves().size(); wave++) {
      job.next(price(wave, reader, pricing, writer));
    }
    // It has no step transaction, because it must commit before it writes the reports.
    return job.next(new StepBuilder("publish", repository).tasklet(publish).build()).build();
  }

  private Step load(ItemReader<String> reader) {
    List<String> paths = run.market().unread();
    return partitioned(
        "load",
        new ListPartitioner(paths, 1),
        paths.size() / FILES_PER_CHUNK,
        new StepBuilder("load-part", repository)
            .<String, MarketFileProcessor.Loaded>chunk(FILES_PER_CHUNK)
            .transactionManager(transactions)
            .reader(reader)
            .processor(run.market().processor())
            .writer(new ObservationWriter(run.market(), run.progress(), paths.size()))
            .build());
  }

  private Step price(
      int wave,
      ItemReader<String> reader,
      ItemProcessor<String, PricedFund> pricing,
      StagedPriceWriter writer) {
    String name = wave == 0 ? "price" : "price-" + (wave + 1);
    List<String> funds = run.order().waves().get(wave);
    int chunk =
        Math.max(20, Math.min(MOST_FUNDS_PER_CHUNK, 1 + funds.size() / (3 * run.threads())));
    Partitioner partitioner =
        gridSize -> {
          Map<String, ExecutionContext> partitions =
              new ListPartitioner(funds, NEIGHBOURING_FUNDS).partition(gridSize);
          partitions.values().forEach(partition -> partition.putInt(WAVE, wave));
          return partitions;
        };
    return partitioned(
        name,
        partitioner,
        (funds.size() + chunk / 2) / chunk,
        new StepBuilder(name + "-part", repository)
            .<String, StagedRun.Entry>chunk(chunk)
            .transactionManager(transactions)
            .reader(reader)
            .processor(
                new CompositeItemProcessor<>(
                    pricing, new EncodingProcessor(run.plan(), run.staged())))
            .writer(writer)
            .build());
  }

  /**
   * A partition costs several writes to the job repository, so there are no more of them than
   * chunks.
   */
  private Step partitioned(String name, Partitioner partitioner, int chunks, Step worker) {
    return new StepBuilder(name, repository)
        .partitioner(name, partitioner)
        .step(worker)
        .gridSize(Math.max(1, Math.min(run.threads(), chunks)))
        .taskExecutor(new SimpleAsyncTaskExecutor(name + "-"))
        .build();
  }

  /** A proxy of the interface costs less at the start than one of the class. */
  @Bean
  @Scope(value = "step", proxyMode = ScopedProxyMode.INTERFACES)
  ItemReader<String> partitionReader() {
    return new IteratorItemReader<>(ListPartitioner.itemsOf(partition()));
  }

  @Bean
  @Scope(value = "step", proxyMode = ScopedProxyMode.INTERFACES)
  ItemProcessor<String, PricedFund> pricingProcessor() {
    // The rules look at all books once, before any has gone.
    FundPricer pricer = run.pricer().get();
    int wave = partition().getInt(WAVE);
    return new PricingProcessor(
        pricer,
        ListPartitioner.itemsOf(partition()),
        run.order().leftAlone(),
        key -> run.inputs().take(key, wave));
  }

  private static ExecutionContext partition() {
    return requireNonNull(StepSynchronizationManager.getContext())
        .getStepExecution()
        .getExecutionContext();
  }

  @Bean
  static StepScope stepScope() {
    StepScope scope = new StepScope();
    scope.setAutoProxy(false);
    return scope;
  }

  @Bean
  StagedPriceWriter stagedPriceWriter() {
    return new StagedPriceWriter(run.staged(), run.progress(), run.order().due().size());
  }

  @Bean
  PublishTasklet publishTasklet() {
    return new PublishTasklet(run.publisher(), run.order().due().size());
  }
}
