package dev.rayic.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final Turns turns = new Turns();
  private final List<Integer> done = new ArrayList<>();

  @Test
  void tasksRunInTheOrderOfTheirNumbersWhicheverAsksFirst() {
    ParallelTasks.run(Stream.of(3, 1, 4, 0, 2).map(this::inTurn).toList());
    assertThat(done).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void noTaskWaitsForATurnThatWasAbandoned() throws IOException {
    inTurn(0).run();
    ParallelTasks.run(List.of(inTurn(2), inTurn(3), turns::abandon));
    assertThat(done).containsExactly(0);
  }

  private ParallelTasks.Task inTurn(int number) {
    return () -> turns.take(number, () -> done.add(number));
  }
}
