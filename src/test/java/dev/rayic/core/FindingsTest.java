package dev.rayic.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static Stream<Finding> many(int count, Finding kind) {
    return IntStream.rangeClosed(1, count).mapToObj(row -> kind.at(Origin.of("a.csv", row)));
  }

  @Test
  void anErrorAfterManyWarningsIsKeptAndTheRestAreCounted() {
    Finding error = Finding.error(Code.BAD_ROW, Text.verbatim("error"));
    List<Finding> capped =
        Findings.capped(
            Stream.concat(many(50, error.as(Severity.WARNING)), Stream.of(error)).toList(), 10);

    assertThat(capped).hasSize(12).contains(error);
    assertThat(capped.get(11).severity()).isEqualTo(Severity.WARNING);
    assertThat(capped.get(11).placed().toString()).contains("row 11", "40 more");
  }

  @Test
  void aListThatIsCappedTwiceStillCountsEveryFinding() {
    List<Finding> capped =
        Findings.capped(
            Findings.capped(
                many(50, Finding.error(Code.BAD_ROW, Text.verbatim("error"))).toList(), 10),
            3);

    assertThat(capped).hasSize(4).allMatch(Finding::blocks);
    assertThat(capped.get(3).message().toString()).startsWith("47 more");
  }
}
