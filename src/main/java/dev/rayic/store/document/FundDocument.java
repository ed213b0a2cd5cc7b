package dev.rayic.store.document;

import dev.rayic.core.Origin;
import dev.rayic.fund.Balance;
import dev.rayic.nav.ExpenseLine;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Step;
import java.util.List;

/** The bulk of one revision: its lines, its balances, and the steps to its unit price. */
public record FundDocument(
    List<Line> lines, List<BalanceLine> balances, List<Step> steps, List<ExpenseLine> expenses) {

  /** Before version 4 a line had no file, and this was added to its row for each earlier sheet. */
  private static final int ROWS_APART = 10_000_000;

  public static FundDocument of(FundResult result) {
    return result instanceof Priced priced
        ? new FundDocument(priced.lines(), priced.balances(), priced.steps(), priced.expenses())
        : new FundDocument(List.of(), List.of(), List.of(), List.of());
  }

  /** Adds the prices and rates that it refers to to the book. */
  public byte[] encode(PriceBook.Numbering numbers) {
    DocumentWriter out = DocumentWriter.versioned(512 + 20 * lines.size());
    TextCodec texts = new TextCodec();
    out.list(
        lines,
        line -> {
          out.whole(numbers.of(line.price())).decimal(line.quantity());
          out.whole(numbers.of(line.conversion())).decimal(line.value());
          texts.putOrigin(out, line.origin());
        });
    out.list(
        balances,
        line -> {
          Balance balance = line.balance();
          texts.putOrigin(
              out.string(balance.type().name())
                  .string(balance.currency())
                  .decimal(balance.amount())
                  .string(balance.description()),
              balance.origin());
          out.whole(numbers.of(line.conversion())).decimal(line.value());
        });
    texts.putSteps(out, steps);
    return out.list(expenses, expense -> out.string(expense.name()).decimal(expense.amount()))
        .sealed();
  }

  public static FundDocument decode(byte[] bytes, PriceBook book) {
    DocumentReader in = DocumentReader.versioned(bytes);
    TextCodec texts = new TextCodec();
    return new FundDocument(
        in.list(
            () ->
                new Line(
                    book.price(in.count()),
                    in.decimal(),
                    book.conversion(in.count()),
                    in.decimal(),
                    in.version() < 4
                        ? Origin.NONE.atRow(in.count() % ROWS_APART)
                        : texts.getOrigin(in))),
        in.list(
            () ->
                new BalanceLine(
                    new Balance(
                        Balance.Type.valueOf(in.string()),
                        in.string(),
                        in.decimal(),
                        in.string(),
                        texts.getOrigin(in)),
                    book.conversion(in.count()),
                    in.decimal())),
        texts.getSteps(in),
        in.version() < 3 ? List.of() : in.list(() -> new ExpenseLine(in.string(), in.decimal())));
  }
}
