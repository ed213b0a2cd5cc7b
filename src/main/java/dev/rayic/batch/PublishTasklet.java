package dev.rayic.batch;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.scope.context.ChunkContext;
import org.springframework.batch.core.step.StepContribution;
import org.springframework.batch.core.step.tasklet.Tasklet;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;

/** Publishes the staged day. Its exit status becomes the job's. */
final class PublishTasklet implements Tasklet {
  private static final ExitStatus COMPLETED_WITH_BLOCKED = new ExitStatus("COMPLETED_WITH_BLOCKED");
  private static final ExitStatus NOT_PUBLISHED = new ExitStatus("NOT_PUBLISHED");

  private final Publisher publisher;
  private final StagedPriceWriter prices;
  private @Nullable RunResult result;

  PublishTasklet(Publisher publisher, StagedPriceWriter prices) {
    this.publisher = publisher;
    this.prices = prices;
  }

  @Override
  public RepeatStatus execute(StepContribution contribution, ChunkContext chunk) {
    result = publisher.publish(prices.attention().toList());
    if (result instanceof RunResult.Published published) {
      contribution.incrementWriteCount(published.funds().size());
      contribution.setExitStatus(
          published.blocked().isEmpty() ? ExitStatus.COMPLETED : COMPLETED_WITH_BLOCKED);
    } else {
      contribution.setExitStatus(NOT_PUBLISHED);
    }
    return RepeatStatus.FINISHED;
  }

  RunResult result() {
    return requireNonNull(result);
  }
}
