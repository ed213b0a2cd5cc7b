package dev.rayic.correction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrdersTest {
  private static Orders of(String... investors) {
    return (date, fundKey) ->
        Optional.of(
            Stream.of(investors)
                .map(investor -> new Order(investor, "", BigDecimal.ONE, null, Origin.NONE))
                .toList());
  }

  private static Optional<List<String>> investors(Orders orders) {
    return orders
        .dealtAt(LocalDate.EPOCH, "F")
        .map(all -> all.stream().map(Order::investor).toList());
  }

  @Test
  void theFirstSourceThatHasAnyGivesThemAll() {
    assertThat(investors(of("Y").or(of("Z")))).contains(List.of("Y"));
    assertThat(investors(of().or(of("Z")))).contains(List.of("Z"));
  }

  @Test
  void knowingOfNoneIsNotTheSameAsNotKnowing() {
    assertThat(investors(of().or(Orders.NONE))).contains(List.of());
    assertThat(investors(Orders.NONE.or(Orders.NONE))).isEmpty();
  }
}
