package dev.rayic.store.document;

import dev.rayic.core.Money;
import dev.rayic.fund.Position;
import dev.rayic.ledger.AverageCost;
import dev.rayic.ledger.Held;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes and reads the ledger's holdings. One instance serves one pass over one document. */
final class HeldCodec {
  private static final int NO_LOTS = 0;
  private static final int LOTS = 1;

  /** Most have no lots, have realised nothing, and began their cost on the same day. */
  private static final int USUAL = 2;

  private final TextCodec texts;
  private @Nullable LocalDate valuedOn;

  HeldCodec(TextCodec texts) {
    this.texts = texts;
  }

  void put(DocumentWriter out, Held held) {
    AverageCost cost = held.cost();
    List<Position> lots = held.dated();
    out.string(held.instrument()).decimal(held.quantity());
    if (lots == null && cost != null && isUsual(cost)) {
      out.whole(USUAL).decimal(cost.lira());
      return;
    }
    out.whole(lots == null ? NO_LOTS : LOTS);
    if (lots != null) {
      putLots(out, lots);
    }
    out.flag(cost != null);
    if (cost != null) {
      valuedOn = cost.valuedOn();
      out.decimal(cost.lira()).decimal(cost.realised()).date(valuedOn);
    }
  }

  private boolean isUsual(AverageCost cost) {
    return cost.realised().signum() == 0
        && cost.realised().scale() == Money.ZERO.scale()
        && Objects.equals(cost.valuedOn(), valuedOn);
  }

  Held get(DocumentReader in) {
    String instrument = in.string();
    BigDecimal quantity = in.decimal();
    int form = in.count();
    return form == USUAL
        ? new Held(instrument, quantity, null, new AverageCost(in.decimal(), Money.ZERO, valuedOn))
        : new Held(
            instrument,
            quantity,
            form == LOTS ? getLots(in) : null,
            in.flag() ? getCost(in) : null);
  }

  private AverageCost getCost(DocumentReader in) {
    AverageCost cost = new AverageCost(in.decimal(), in.decimal(), in.optionalDate());
    valuedOn = cost.valuedOn();
    return cost;
  }

  private void putLots(DocumentWriter out, List<Position> lots) {
    out.list(
        lots,
        lot ->
            texts.putOrigin(
                out.string(lot.instrument())
                    .decimal(lot.quantity())
                    .date(lot.tradeDate())
                    .decimal(lot.tradePrice()),
                lot.origin()));
  }

  private List<Position> getLots(DocumentReader in) {
    return in.list(
        () ->
            new Position(
                in.string(),
                in.decimal(),
                in.optionalDate(),
                in.optionalDecimal(),
                texts.getOrigin(in)));
  }
}
