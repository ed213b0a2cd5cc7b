package dev.rayic.store.document;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Origin;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes each kind of observation by its record's components. What is stored this way can always be
 * read again from its file, so a change to a record only changes {@link #SHAPE}, and needs no
 * migration.
 */
public final class ObservationCodec {
  private record Topic(
      int number,
      Class<? extends Observation> type,
      List<Method> values,
      List<Class<?>> types,
      Constructor<?> constructor) {}

  /** Key, date and origin, which the document holds in its own way. */
  private static final int COMMON = 3;

  private static final List<Topic> ALL = describe();
  private static final Map<Class<?>, Topic> BY_TYPE =
      ALL.stream().collect(Collectors.toMap(Topic::type, topic -> topic));

  public static final int SHAPE =
      ALL.stream().map(topic -> topic.constructor() + "" + topic.values()).toList().hashCode();

  private ObservationCodec() {}

  private static List<Topic> describe() {
    List<Topic> topics = new ArrayList<>();
    for (Class<?> type :
        Arrays.stream(Observation.class.getPermittedSubclasses())
            .sorted(Comparator.comparing(Class::getName))
            .toList()) {
      List<Method> values =
          Arrays.stream(type.getRecordComponents())
              .skip(COMMON)
              .map(RecordComponent::getAccessor)
              .toList();
      topics.add(
          new Topic(
              topics.size(),
              type.asSubclass(Observation.class),
              values,
              values.stream().<Class<?>>map(Method::getReturnType).toList(),
              type.getConstructors()[0]));
    }
    return topics;
  }

  static int number(Class<?> type) {
    return requireNonNull(BY_TYPE.get(type)).number();
  }

  static Class<? extends Observation> type(int number) {
    return ALL.get(number).type();
  }

  /** A history has a million series points, which therefore go without reflection. */
  static void writeValues(DocumentWriter out, Observation observation) {
    if (observation instanceof SeriesPoint point) {
      out.decimal(point.value());
      return;
    }
    Topic topic = requireNonNull(BY_TYPE.get(observation.getClass()));
    try {
      for (int i = 0; i < topic.values().size(); i++) {
        write(out, topic.types().get(i), topic.values().get(i).invoke(observation));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(topic.type().getName(), e);
    }
  }

  static Observation read(
      DocumentReader in, int number, String key, LocalDate date, Origin origin) {
    Topic topic = ALL.get(number);
    if (topic.type() == SeriesPoint.class) {
      return new SeriesPoint(key, date, origin, in.decimal());
    }
    @Nullable Object[] components = new Object[COMMON + topic.types().size()];
    components[0] = key;
    components[1] = date;
    components[2] = origin;
    for (int i = COMMON; i < components.length; i++) {
      components[i] = read(in, topic.types().get(i - COMMON));
    }
    try {
      return (Observation) topic.constructor().newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(topic.type().getName(), e);
    }
  }

  private static void write(DocumentWriter out, Class<?> type, Object value) {
    if (type == BigDecimal.class) {
      out.decimal((BigDecimal) value);
    } else if (type == LocalDate.class) {
      out.date((LocalDate) value);
    } else if (type == LocalTime.class) {
      out.whole(((LocalTime) value).toSecondOfDay());
    } else if (type == boolean.class) {
      out.flag((Boolean) value);
    } else if (type == int.class) {
      out.whole((Integer) value);
    } else {
      out.string(value instanceof Enum<?> constant ? constant.name() : (String) value);
    }
  }

  private static @Nullable Object read(DocumentReader in, Class<?> type) {
    if (type == BigDecimal.class) {
      return in.optionalDecimal();
    } else if (type == LocalDate.class) {
      return in.optionalDate();
    } else if (type == LocalTime.class) {
      return LocalTime.ofSecondOfDay(in.whole());
    } else if (type == boolean.class) {
      return in.flag();
    } else if (type == int.class) {
      return in.count();
    }
    String name = in.string();
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants())
            .filter(constant -> ((Enum<?>) constant).name().equals(name))
            .findFirst()
            .orElseThrow()
        : name;
  }
}
