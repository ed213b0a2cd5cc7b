package dev.rayic.store.document;

import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Units;
import dev.rayic.ledger.ClosingBooks;

/** A fund's closing books. A night has a quarter of a million holdings, too many for JSON. */
final class ClosingBooksDocument {
  private ClosingBooksDocument() {}

  static byte[] encode(ClosingBooks books) {
    DocumentWriter out = DocumentWriter.versioned(256 + 24 * books.holdings().size());
    TextCodec texts = new TextCodec();
    out.string(books.basis().name());
    HeldCodec holdings = new HeldCodec(texts);
    out.list(books.holdings(), held -> holdings.put(out, held));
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
    HeldCodec holdings = new HeldCodec(texts);
    return new ClosingBooks(
        Book.Basis.valueOf(in.string()),
        in.list(() -> holdings.get(in)),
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
}
