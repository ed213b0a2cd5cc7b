package dev.rayic.batch;

/** Ends a day's job, once all its funds are staged. */
public interface Publisher {
  /** What became of the day. The names are the job's exit codes. */
  enum Ending {
    COMPLETED,
    COMPLETED_WITH_BLOCKED,
    /** It waits for the later days of its range, whose last job publishes them all. */
    STAGED,
    NOT_PUBLISHED
  }

  Ending publish();
}
