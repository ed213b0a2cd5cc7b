package dev.rayic.store.document;

import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Units;
import dev.rayic.ledger.AverageCost;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Held;
import java.util.List;

/** A fund's closing books. A night has a quarter of a million holdings, too many for JSON. */
final class ClosingBooksDocument {
  private ClosingBooksDocument() {}

  static byte[] encode(ClosingBooks books) {
    DocumentWriter out = DocumentWriter.versioned(256 + 32 * books.holdings().size());
    TextCodec texts = new TextCodec();
    out.string(books.basis().name());
    out.list(books.holdings(), held -> putHeld(out, texts, held));
    out.list(
        books.pending(),
        trade ->
            texts.putOrigin(
                out.string(trade.instrument())
                    .decimal(trade.quantity())
                    .date(trade.tradeDate())
                    .date(trade.valueDate())
                    .decimal(trade.amount())
                    .string(trade.currency()),
                trade.origin()));
    out.list(
        books.balances(),
        row -> {
          texts.putOrigin(
              out.string(row.type().name())
                  .string(row.currency())
                  .decimal(row.amount())
                  .string(row.description()),
              row.origin());
          out.string(row.account()).date(row.valueDate());
        });
    out.list(
        books.units(),
        row -> texts.putOrigin(out.string(row.shareClass()).decimal(row.count()), row.origin()));
    return out.sealed();
  }

  static ClosingBooks decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    TextCodec texts = new TextCodec();
    return new ClosingBooks(
        Book.Basis.valueOf(in.string()),
        in.list(() -> getHeld(in, texts)),
        in.list(
            () ->
                new PendingTrade(
                    in.string(),
                    in.decimal(),
                    in.date(),
                    in.date(),
                    in.decimal(),
                    in.string(),
                    texts.getOrigin(in))),
        in.list(
            () ->
                new Balance(
                    Balance.Type.valueOf(in.string()),
                    in.string(),
                    in.decimal(),
                    in.string(),
                    texts.getOrigin(in),
                    in.string(),
                    in.optionalDate())),
        in.list(() -> new Units(in.string(), in.decimal(), texts.getOrigin(in))));
  }

  static void putHeld(DocumentWriter out, TextCodec texts, Held held) {
    AverageCost cost = held.cost();
    out.string(held.instrument()).decimal(held.quantity()).flag(held.dated() != null);
    if (held.dated() != null) {
      putLots(out, texts, held.dated());
    }
    out.flag(cost != null);
    if (cost != null) {
      out.decimal(cost.lira()).decimal(cost.realised()).date(cost.valuedOn());
    }
  }

  static Held getHeld(DocumentReader in, TextCodec texts) {
    return new Held(
        in.string(),
        in.decimal(),
        in.flag() ? getLots(in, texts) : null,
        in.flag() ? new AverageCost(in.decimal(), in.decimal(), in.optionalDate()) : null);
  }

  private static void putLots(DocumentWriter out, TextCodec texts, List<Position> lots) {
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

  private static List<Position> getLots(DocumentReader in, TextCodec texts) {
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
