package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;

/** Spring Batch's records of past jobs, which no price or report needs. */
public record JobRecords(Database database) {
  private static final String OLD_JOBS =
      "(SELECT job_execution_id FROM batch_job_execution WHERE create_time < ?)";

  public int countBefore(LocalDate date) {
    return requireNonNull(
        database
            .jdbc()
            .queryForObject(
                "SELECT COUNT(*) FROM batch_job_execution WHERE create_time < ?",
                Integer.class,
                date.atStartOfDay()));
  }

  public void deleteBefore(LocalDate date) {
    database.inTransaction(
        () -> {
          database
              .jdbc()
              .update(
                  "DELETE FROM batch_step_execution_context WHERE step_execution_id IN (SELECT step_execution_id FROM batch_step_execution WHERE job_execution_id IN "
                      + OLD_JOBS
                      + ")",
                  date.atStartOfDay());
          for (String table :
              List.of(
                  "batch_step_execution",
                  "batch_job_execution_context",
                  "batch_job_execution_params",
                  "batch_job_execution")) {
            database
                .jdbc()
                .update(
                    "DELETE FROM " + table + " WHERE job_execution_id IN " + OLD_JOBS,
                    date.atStartOfDay());
          }
          database
              .jdbc()
              .update(
                  "DELETE FROM batch_job_instance WHERE job_instance_id NOT IN (SELECT job_instance_id FROM batch_job_execution)");
        });
  }
}
