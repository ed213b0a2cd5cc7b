package dev.rayic.batch;

import dev.rayic.store.Database;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.batch.jdbc.autoconfigure.BatchJdbcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Starts Spring Boot with Batch's JDBC job repository on our database, and runs days as jobs. */
final class JobRunner implements AutoCloseable {
  private static final String DATE = "date";

  @Configuration(proxyBeanMethods = false)
  @ImportAutoConfiguration(BatchJdbcAutoConfiguration.class)
  static class Wiring {}

  private final ConfigurableApplicationContext context;
  private final PricingJob job;

  JobRunner(Database database, int threads) {
    SpringApplication application = new SpringApplication(Wiring.class);
    application.setBannerMode(Banner.Mode.OFF);
    application.setWebApplicationType(WebApplicationType.NONE);
    application.setRegisterShutdownHook(false);
    application.setLogStartupInfo(false);
    // Without Boot's listeners, no application.properties lying about can change a run, nor our
    // logging.
    application.setListeners(List.of());
    StandardEnvironment environment = new StandardEnvironment();
    environment
        .getPropertySources()
        .addFirst(
            new MapPropertySource(
                "rayic",
                Map.of(
                    "spring.batch.jdbc.initialize-schema",
                    "never",
                    "spring.batch.jdbc.isolation-level-for-create",
                    "read_committed")));
    application.setEnvironment(environment);
    application.setInitializers(
        List.of(
            starting -> {
              starting.getBeanFactory().registerSingleton("dataSource", database.dataSource());
              starting
                  .getBeanFactory()
                  .registerSingleton("transactionManager", database.transactions());
            }));
    this.context = application.run();
    this.job =
        new PricingJob(context.getBean(JobRepository.class), database.transactions(), threads);
  }

  /**
   * Closes the books on a killed job. The caller holds the day's lock, which proves that its
   * process is gone.
   */
  void recover(LocalDate date) {
    context.getBean(JobRepository.class).findRunningJobExecutions(PricingJob.NAME).stream()
        .filter(execution -> date.toString().equals(execution.getJobParameters().getString(DATE)))
        .forEach(context.getBean(JobOperator.class)::recover);
  }

  void run(DayRun run) {
    try {
      JobExecution execution =
          context
              .getBean(JobOperator.class)
              .start(
                  job.of(run),
                  new JobParametersBuilder()
                      .addString(DATE, run.request().date().toString())
                      .addString("attempt", UUID.randomUUID().toString())
                      .toJobParameters());
      if (execution.getStatus() != BatchStatus.COMPLETED) {
        throw failure(execution);
      }

    } catch (JobExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A partition's own failure says more than its manager's. */
  private static RuntimeException failure(JobExecution execution) {
    List<Throwable> failures = execution.getAllFailureExceptions();
    return new IllegalStateException(
        "The job ended as " + execution.getStatus(),
        failures.stream()
            .min(Comparator.comparing(each -> each instanceof JobExecutionException))
            .orElse(null));
  }

  @Override
  public void close() {
    context.close();
  }
}
