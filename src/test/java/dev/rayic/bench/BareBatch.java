package dev.rayic.bench;

import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The least that Boot, Batch and H2 can do: one empty step, with a JDBC job repository in a new
 * file.
 */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
public class BareBatch {
  /** The argument is a folder for the database. */
  public static void main(String[] args) {
    SpringApplication.run(
            BareBatch.class,
            "--spring.datasource.url=jdbc:h2:" + args[0] + "/db",
            "--spring.batch.jdbc.initialize-schema=always")
        .close();
  }

  @Bean
  Job nothing(JobRepository repository) {
    return new JobBuilder("nothing", repository)
        .start(
            new StepBuilder("nothing", repository)
                .tasklet((step, context) -> RepeatStatus.FINISHED)
                .build())
        .build();
  }
}
