package dev.rayic.batch;

import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/**
 * Publishes the staged day. Its exit status becomes the job's.
 *
 * @param funds how many were due
 */
record PublishTasklet(Publisher publisher, int funds) implements Tasklet {
  @Override
  public RepeatStatus execute(StepContribution contribution, ChunkContext chunk) {
    Publisher.Ending ending = publisher.publish();
    contribution.incrementWriteCount(ending == Publisher.Ending.NOT_PUBLISHED ? 0 : funds);
    contribution.setExitStatus(new ExitStatus(ending.name()));
    return RepeatStatus.FINISHED;
  }
}
