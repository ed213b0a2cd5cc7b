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
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Reads the ledger's sections of a home that stored them as JSON, in which a holding, a posting and
 * a figure are each one array.
 */
final class LedgerJson {

  private LedgerJson() {}

  static SimpleModule module() {
    return new SimpleModule("ledger")
        .addDeserializer(Held.class, new HeldReader())
        .addDeserializer(Posting.class, new PostingReader())
        .addDeserializer(Movements.Figure.class, new FigureReader());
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
                  valuedOn == null ? null : LocalDate.parse(valuedOn)));
    }
  }

  private static final class PostingReader extends ValueDeserializer<Posting> {
    @Override
    public Posting deserialize(JsonParser in, DeserializationContext context) {
      return ended(new Posting(account(in), decimal(in), string(in), decimal(in)), in);
    }
  }

  private static final class FigureReader extends ValueDeserializer<Movements.Figure> {
    @Override
    public Movements.Figure deserialize(JsonParser in, DeserializationContext context) {
      return ended(new Movements.Figure(account(in), requireNonNull(decimal(in))), in);
    }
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
