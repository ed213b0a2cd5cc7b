package dev.rayic.store.document;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rayic.core.Messages;
import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * How a section's record becomes JSON. It stands apart, so that Jackson is loaded only for the
 * first section.
 */
final class SectionJson {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
          .disable(EnumFeature.WRITE_ENUMS_USING_TO_STRING, EnumFeature.READ_ENUMS_USING_TO_STRING)
          .changeDefaultPropertyInclusion(
              usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
          .addModule(
              new SimpleModule()
                  .addSerializer(Text.class, new TextWriter())
                  .addDeserializer(Text.class, new TextReader()))
          .addModule(LedgerJson.module())
          .build();

  /** A text is kept in English, so that any program can read it. */
  private record StoredText(String english, List<Value> values) {}

  /** It has one of the four, since JSON could not tell a date from a user's words. */
  private record Value(
      @Nullable String string,
      @Nullable BigDecimal number,
      @Nullable LocalDate date,
      @Nullable Text text) {
    static Value of(Object value) {
      return new Value(
          as(String.class, value),
          as(BigDecimal.class, value),
          as(LocalDate.class, value),
          as(Text.class, value));
    }

    private static <T> @Nullable T as(Class<T> type, Object value) {
      return type.isInstance(value) ? type.cast(value) : null;
    }

    Object only() {
      return Stream.<@Nullable Object>of(string, number, date, text)
          .filter(Objects::nonNull)
          .findFirst()
          .orElseThrow();
    }
  }

  private SectionJson() {}

  static byte[] write(Record section) {
    return MAPPER.writeValueAsBytes(section);
  }

  static <T> T read(byte[] json, Class<T> type) {
    return MAPPER.readValue(json, type);
  }

  private static final class TextWriter extends ValueSerializer<Text> {
    @Override
    public void serialize(Text text, JsonGenerator out, SerializationContext context) {
      context.writeValue(
          out,
          new StoredText(
              Messages.ENGLISH.pattern(text.id()), text.values().stream().map(Value::of).toList()));
    }
  }

  private static final class TextReader extends ValueDeserializer<Text> {
    @Override
    public Text deserialize(JsonParser in, DeserializationContext context) {
      StoredText stored = context.readValue(in, StoredText.class);
      return new Text(
          Messages.idOf(stored.english()), stored.values().stream().map(Value::only).toList());
    }
  }
}
