package dev.rayic.store.document;

import static java.util.Objects.requireNonNull;

import dev.rayic.fund.Position;
import dev.rayic.ledger.Account;
import dev.rayic.ledger.AverageCost;
import dev.rayic.ledger.Held;
import dev.rayic.ledger.Movements;
import dev.rayic.ledger.Posting;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * A night has a quarter of a million holdings and postings, so each is one short JSON array,
 * written without reflection.
 */
final class LedgerJson {

  /** Nearly all of a fund's costs start on one day. */
  private static final Map<String, LocalDate> DATES = new ConcurrentHashMap<>();

  private static final Map<LocalDate, String> WRITTEN_DATES = new ConcurrentHashMap<>();

  private LedgerJson() {}

  static SimpleModule module() {
    return new SimpleModule("ledger")
        .addSerializer(Held.class, new HeldWriter())
        .addDeserializer(Held.class, new HeldReader())
        .addSerializer(Posting.class, new PostingWriter())
        .addDeserializer(Posting.class, new PostingReader())
        .addSerializer(Movements.Figure.class, new FigureWriter())
        .addDeserializer(Movements.Figure.class, new FigureReader());
  }

  private static final class HeldWriter extends ValueSerializer<Held> {
    @Override
    public void serialize(Held held, JsonGenerator out, SerializationContext context) {
      AverageCost cost = held.cost();
      out.writeStartArray().writeString(held.instrument()).writeNumber(held.quantity());
      if (cost == null) {
        out.writeNull().writeNull().writeNull();
      } else {
        out.writeNumber(cost.lira())
            .writeNumber(cost.realised())
            .writeString(
                cost.valuedOn() == null
                    ? null
                    : WRITTEN_DATES.computeIfAbsent(cost.valuedOn(), LocalDate::toString));
      }
      if (held.dated() != null) {
        held.dated().forEach(lot -> context.writeValue(out, lot));
      }
      out.writeEndArray();
    }
  }

  private static final class HeldReader extends ValueDeserializer<Held> {
    @Override
    public Held deserialize(JsonParser in, DeserializationContext context) {
      String instrument = string(in);
      BigDecimal quantity = requireNonNull(decimal(in));
      BigDecimal lira = decimal(in);
      BigDecimal realised = decimal(in);
      String valuedOn = in.nextStringValue();
      List<Position> dated = null;
      while (in.nextToken() != JsonToken.END_ARRAY) {
        dated = dated == null ? new ArrayList<>() : dated;
        dated.add(context.readValue(in, Position.class));
      }
      return new Held(
          instrument,
          quantity,
          dated,
          lira == null
              ? null
              : new AverageCost(
                  lira,
                  requireNonNull(realised),
                  valuedOn == null ? null : DATES.computeIfAbsent(valuedOn, LocalDate::parse)));
    }
  }

  private static final class PostingWriter extends ValueSerializer<Posting> {
    @Override
    public void serialize(Posting posting, JsonGenerator out, SerializationContext context) {
      start(posting.account(), out)
          .writeNumber(posting.quantity())
          .writeString(posting.currency())
          .writeNumber(posting.amount())
          .writeEndArray();
    }
  }

  private static final class PostingReader extends ValueDeserializer<Posting> {
    @Override
    public Posting deserialize(JsonParser in, DeserializationContext context) {
      return ended(new Posting(account(in), decimal(in), string(in), decimal(in)), in);
    }
  }

  private static final class FigureWriter extends ValueSerializer<Movements.Figure> {
    @Override
    public void serialize(
        Movements.Figure figure, JsonGenerator out, SerializationContext context) {
      start(figure.account(), out).writeNumber(figure.value()).writeEndArray();
    }
  }

  private static final class FigureReader extends ValueDeserializer<Movements.Figure> {
    @Override
    public Movements.Figure deserialize(JsonParser in, DeserializationContext context) {
      return ended(new Movements.Figure(account(in), requireNonNull(decimal(in))), in);
    }
  }

  private static JsonGenerator start(Account account, JsonGenerator out) {
    return out.writeStartArray()
        .writeString(account.type().name())
        .writeString(account.name())
        .writeString(account.currency());
  }

  private static Account account(JsonParser in) {
    return new Account(Account.Type.valueOf(string(in)), string(in), string(in));
  }

  private static String string(JsonParser in) {
    return requireNonNull(in.nextStringValue());
  }

  private static @Nullable BigDecimal decimal(JsonParser in) {
    return in.nextToken() == JsonToken.VALUE_NULL ? null : in.getDecimalValue();
  }

  /** Passes over any values that a later release has added. */
  private static <T> T ended(T value, JsonParser in) {
    while (in.nextToken() != JsonToken.END_ARRAY) {
      in.skipChildren();
    }
    return value;
  }
}
