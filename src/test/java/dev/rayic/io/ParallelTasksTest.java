package dev.rayic.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ParallelTasksTest {
  @Test
  void aFailureComesOutAsItWasThrownOnceEveryTaskHasEnded() {
    RuntimeException failure = new IllegalArgumentException("damaged");
    AtomicInteger ended = new AtomicInteger();

    assertThatThrownBy(
            () ->
                ParallelTasks.run(
                    List.of(
                        () -> {
                          throw failure;
                        },
                        ended::incrementAndGet)))
        .isSameAs(failure);
    assertThat(ended).hasValue(1);
  }
}
