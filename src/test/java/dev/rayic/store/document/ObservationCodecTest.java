package dev.rayic.store.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Origin;
import dev.rayic.market.observation.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ObservationCodecTest {
  static Stream<Class<?>> kinds() {
    return Arrays.stream(Observation.class.getPermittedSubclasses());
  }

  /** Each component gets a value of its own, so that one which is left out or swapped shows. */
  @ParameterizedTest
  @MethodSource("kinds")
  void everyComponentOfEveryKindComesBack(Class<?> kind) throws ReflectiveOperationException {
    Class<?>[] types = kind.getConstructors()[0].getParameterTypes();
    Observation written =
        (Observation)
            kind.getConstructors()[0].newInstance(
                IntStream.range(0, types.length).mapToObj(i -> value(types[i], i)).toArray());
    DocumentWriter out = new DocumentWriter(16);
    ObservationCodec.writeValues(out, written);

    assertThat(
            ObservationCodec.read(
                new DocumentReader(out.toBytes(), 0),
                ObservationCodec.number(kind),
                written.key(),
                written.date(),
                written.origin()))
        .isEqualTo(written);
  }

  private static Object value(Class<?> type, int seed) {
    return type.isEnum()
        ? type.getEnumConstants()[1]
        : Map.<Class<?>, Object>of(
                String.class,
                "ş" + seed,
                LocalDate.class,
                LocalDate.of(2025, 1, 1 + seed),
                LocalTime.class,
                LocalTime.of(seed, 5),
                Origin.class,
                Origin.of("file", seed),
                BigDecimal.class,
                BigDecimal.valueOf(seed, 2),
                int.class,
                seed,
                boolean.class,
                seed % 2 == 0)
            .get(type);
  }
}
