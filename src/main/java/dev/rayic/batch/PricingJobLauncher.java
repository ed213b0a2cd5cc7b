package dev.rayic.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.rayic.store.Database;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.JobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Starts Spring Boot once, and runs each day as a job in a child context. */
public final class PricingJobLauncher implements AutoCloseable {
  private static final String DATE = "date";

  private final ConfigurableApplicationContext batch;

  public PricingJobLauncher(Database database) {
    StandardEnvironment environment = new StandardEnvironment();
    environment
        .getPropertySources()
        .addFirst(new MapPropertySource("rayic", BatchConfiguration.PROPERTIES));
    SpringApplication application =
        new SpringApplicationBuilder(BatchConfiguration.class)
            .bannerMode(Banner.Mode.OFF)
            .web(WebApplicationType.NONE)
            .registerShutdownHook(false)
            .logStartupInfo(false)
            .environment(environment)
            .build();
    // Without Boot's listeners, no application.properties lying about can change a run or its
    // logging.
    application.setListeners(List.of());
    application.setInitializers(
        List.of(starting -> starting.getBeanFactory().registerSingleton("database", database)));
    this.batch = application.run();
  }

  /**
   * Marks the killed jobs of some days as failed. The caller holds the days' lock, which proves
   * that their processes are gone.
   */
  public void recover(Collection<LocalDate> dates) {
    Set<String> days = dates.stream().map(LocalDate::toString).collect(toSet());
    batch
        .getBean(JobRepository.class)
        .findRunningJobExecutions(PricingJobConfiguration.JOB_NAME)
        .stream()
        .filter(execution -> days.contains(execution.getJobParameters().getString(DATE)))
        .forEach(batch.getBean(JobOperator.class)::recover);
  }

  /** Gives how long each step took. */
  public Map<String, Duration> run(PricingRun run) {
    try (AnnotationConfigApplicationContext day = new AnnotationConfigApplicationContext()) {
      day.setParent(batch);
      day.registerBean(PricingRun.class, () -> run);
      day.register(PricingJobConfiguration.class);
      day.refresh();
      JobExecution execution =
          batch
              .getBean(JobOperator.class)
              .start(
                  day.getBean(Job.class),
                  new JobParametersBuilder()
                      .addString(DATE, run.inputs().request().date().toString())
                      .addString("attempt", UUID.randomUUID().toString())
                      .toJobParameters());
      if (execution.getStatus() != BatchStatus.COMPLETED) {
        throw failure(execution);
      }
      return times(execution);
    } catch (JobExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A partition's name has a colon, and its time is in its step's. */
  private static Map<String, Duration> times(JobExecution execution) {
    Map<String, Duration> times = new LinkedHashMap<>();
    for (StepExecution step : execution.getStepExecutions()) {
      if (!step.getStepName().contains(":")) {
        times.put(
            step.getStepName(),
            Duration.between(
                requireNonNull(step.getStartTime()), requireNonNull(step.getEndTime())));
      }
    }
    return times;
  }

  /** A partition's own failure says more than its manager's. */
  private static RuntimeException failure(JobExecution execution) {
    return new IllegalStateException(
        "The job ended as " + execution.getStatus(),
        execution.getAllFailureExceptions().stream()
            .min(Comparator.comparing(each -> each instanceof JobExecutionException))
            .orElse(null));
  }

  @Override
  public void close() {
    batch.close();
  }
}
