package dev.rayic.schedule;

import dev.rayic.core.Settings;
import dev.rayic.settings.ScheduleSettings;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.quartz.CronScheduleBuilder;
import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;

/**
 * Runs the due days with Quartz: at once, at each cron time, and at the retry interval. On
 * PostgreSQL the triggers are in Quartz's clustered store, so one machine at a time is woken and
 * the others stand by.
 */
public final class QuartzScheduler implements AutoCloseable {
  private static final String NAME = "rayic";

  /** The one job. Its name is in the clustered store, so it must stay. */
  @DisallowConcurrentExecution
  public record DueDaysJob(Runnable work) implements Job {
    @Override
    public void execute(JobExecutionContext context) {
      work.run();
    }
  }

  private final Scheduler scheduler;

  /** The database is a server's, or absent. */
  public QuartzScheduler(Timetable timetable, @Nullable DataSource shared, Runnable work) {
    try {
      scheduler = new StdSchedulerFactory(properties(shared)).getScheduler();
      scheduler.setJobFactory((fired, any) -> new DueDaysJob(work));
      Settings settings = timetable.settings();
      Trigger retry =
          TriggerBuilder.newTrigger()
              .withIdentity("retry")
              .startNow()
              .withSchedule(
                  SimpleScheduleBuilder.repeatSecondlyForever(
                          settings.get(ScheduleSettings.RETRY_SECONDS))
                      .withMisfireHandlingInstructionNowWithExistingCount())
              .build();
      scheduler.scheduleJob(
          JobBuilder.newJob(DueDaysJob.class).withIdentity(NAME).build(),
          Stream.concat(crons(settings), Stream.of(retry)).collect(Collectors.toSet()),
          true);
      scheduler.start();
    } catch (SchedulerException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * The shipped times serve the days that the user's leave out. Quartz refuses a trigger with no
   * time to come.
   */
  private static Stream<Trigger> crons(Settings settings) {
    return ScheduleSettings.CRONS.stream()
        .flatMap(
            setting ->
                Stream.of(
                    cron(setting.name(), settings.get(setting)),
                    cron("shipped-" + setting.name(), setting.standard())))
        .filter(trigger -> trigger.getFireTimeAfter(trigger.getStartTime()) != null);
  }

  private static Trigger cron(String name, String expression) {
    return TriggerBuilder.newTrigger()
        .withIdentity(name)
        .withSchedule(
            CronScheduleBuilder.cronSchedule(expression)
                .inTimeZone(Timetable.ZONE)
                .withMisfireHandlingInstructionFireAndProceed())
        .build();
  }

  private static Properties properties(@Nullable DataSource shared) {
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            "org.quartz.scheduler.instanceName",
            NAME,
            "org.quartz.scheduler.instanceId",
            UUID.randomUUID().toString(),
            "org.quartz.threadPool.threadCount",
            "1"));
    if (shared != null) {
      DBConnectionManager.getInstance()
          .addConnectionProvider(NAME, new PoolConnectionProvider(shared));
      properties.putAll(
          Map.of(
              "org.quartz.jobStore.class",
              "org.quartz.impl.jdbcjobstore.JobStoreTX",
              "org.quartz.jobStore.driverDelegateClass",
              "org.quartz.impl.jdbcjobstore.PostgreSQLDelegate",
              "org.quartz.jobStore.dataSource",
              NAME,
              "org.quartz.jobStore.isClustered",
              "true",
              "org.quartz.jobStore.useProperties",
              "true"));
    }
    return properties;
  }

  /** Lets a run that is under way finish: an interrupt could close the database under it. */
  @Override
  public void close() {
    try {
      scheduler.shutdown(true);
    } catch (SchedulerException e) {
      throw new IllegalStateException(e);
    }
  }

  private record PoolConnectionProvider(DataSource pool) implements ConnectionProvider {
    @Override
    public Connection getConnection() throws SQLException {
      return pool.getConnection();
    }

    @Override
    public void initialize() {
      // The pool is open already.
    }

    @Override
    public void shutdown() {
      // Its owner closes it.
    }
  }
}
