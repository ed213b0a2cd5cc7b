package dev.rayic.store.document;

import dev.rayic.ledger.Account;
import dev.rayic.ledger.CashLadder;
import dev.rayic.ledger.DealtOrder;
import dev.rayic.ledger.Entry;
import dev.rayic.ledger.Movements;
import dev.rayic.ledger.Posting;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the ledger booked for a fund on a day. */
final class MovementsDocument {
  private final TextCodec texts = new TextCodec();
  private final HeldCodec holdings = new HeldCodec(texts);

  private MovementsDocument() {}

  static byte[] encode(Movements day) {
    DocumentWriter out = DocumentWriter.versioned(1024);
    new MovementsDocument().put(out, day);
    return out.sealed();
  }

  static Movements decode(byte[] bytes) {
    return new MovementsDocument().get(DocumentReader.versioned(bytes));
  }

  private void put(DocumentWriter out, Movements day) {
    out.flag(day.from() != null);
    if (day.from() != null) {
      out.date(day.from().date()).whole(day.from().revision());
    }
    out.list(day.opening(), figure -> putAccount(out, figure.account()).decimal(figure.value()));
    out.list(day.entries(), entry -> putEntry(out, entry));
    out.list(
        day.orders(),
        order ->
            texts.putOrigin(
                out.string(order.investor())
                    .string(order.shareClass())
                    .decimal(order.units())
                    .decimal(order.price())
                    .string(order.currency())
                    .decimal(order.amount()),
                order.origin()));
    putAmounts(out, day.realised());
    out.list(day.closed(), held -> holdings.put(out, held));
    putAmounts(out, day.rates());
    putAmounts(out.list(day.ladder().days(), out::date), day.ladder().cash());
    out.list(
        day.ladder().flows(),
        flow ->
            texts
                .put(
                    out.date(flow.date()).string(flow.currency()).decimal(flow.amount()),
                    flow.cause().name())
                .string(flow.subject()));
  }

  private Movements get(DocumentReader in) {
    return new Movements(
        in.flag() ? new Movements.Start(in.date(), in.count()) : null,
        in.list(() -> new Movements.Figure(getAccount(in), in.decimal())),
        in.list(() -> getEntry(in)),
        in.list(
            () ->
                new DealtOrder(
                    in.string(),
                    in.string(),
                    in.decimal(),
                    in.decimal(),
                    in.string(),
                    in.decimal(),
                    texts.getOrigin(in))),
        getAmounts(in),
        in.list(() -> holdings.get(in)),
        getAmounts(in),
        new CashLadder(
            in.list(in::date),
            getAmounts(in),
            in.list(
                () ->
                    new CashLadder.Flow(
                        in.date(),
                        in.string(),
                        in.optionalDecimal(),
                        Entry.Cause.valueOf(texts.get(in)),
                        in.string()))));
  }

  private void putEntry(DocumentWriter out, Entry entry) {
    texts
        .put(out, entry.cause().name())
        .string(entry.subject())
        .decimal(entry.quantity())
        .decimal(entry.price())
        .flag(entry.row() != null);
    if (entry.row() != null) {
      texts.putOrigin(out, entry.row());
    }
    out.string(entry.description())
        .list(
            entry.postings(),
            side ->
                putAccount(out, side.account())
                    .decimal(side.quantity())
                    .string(side.currency())
                    .decimal(side.amount()));
  }

  private Entry getEntry(DocumentReader in) {
    return new Entry(
        Entry.Cause.valueOf(texts.get(in)),
        in.string(),
        in.optionalDecimal(),
        in.optionalDecimal(),
        in.flag() ? texts.getOrigin(in) : null,
        in.string(),
        in.list(
            () ->
                new Posting(
                    getAccount(in), in.optionalDecimal(), in.string(), in.optionalDecimal())));
  }

  private DocumentWriter putAccount(DocumentWriter out, Account account) {
    return texts
        .put(texts.put(out, account.type().name()), account.name())
        .string(account.currency());
  }

  private Account getAccount(DocumentReader in) {
    return new Account(Account.Type.valueOf(texts.get(in)), texts.get(in), in.string());
  }

  private static void putAmounts(DocumentWriter out, Map<String, BigDecimal> amounts) {
    out.list(amounts.entrySet(), named -> out.string(named.getKey()).decimal(named.getValue()));
  }

  private static Map<String, BigDecimal> getAmounts(DocumentReader in) {
    Map<String, BigDecimal> amounts = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      amounts.put(in.string(), in.decimal());
    }
    return amounts;
  }
}
