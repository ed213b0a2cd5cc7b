package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.instrument.Bond;
import dev.rayic.ledger.Entry;
import dev.rayic.ledger.Movements;
import dev.rayic.ledger.Posting;
import dev.rayic.report.FundDay;
import dev.rayic.report.LedgerLabels;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * postings.csv: each side of each movement, with its arithmetic and the row or the rule that made
 * it.
 */
final class PostingsTable {
  /**
   * {@code number} is the movement's, from 1. A page describes a movement on its {@code first} side
   * alone.
   */
  private record Row(int number, Entry entry, Posting side, boolean first, List<Line> lines) {
    @Nullable BigDecimal amount(int sign) {
      BigDecimal amount = side.amount();
      return amount != null && amount.signum() == sign ? amount.abs() : null;
    }

    Origin origin() {
      return Objects.requireNonNullElse(entry.row(), Origin.NONE);
    }
  }

  static final ReportSection SECTION =
      ReportSection.of(
          "postings",
          text("report.postings"),
          new ReportColumns<Row>()
              .csv("entry", Row::number)
              .csv("cause", row -> Names.label(row.entry().cause()))
              .csv("subject", row -> row.entry().subject())
              .shown(
                  Shape.WORDS.named(text("report.movement")),
                  row ->
                      row.first()
                          ? text(
                              "{0}. {1}",
                              row.number(),
                              LedgerLabels.of(row.entry().cause(), row.entry().subject()))
                          : null)
              .csv("account_type", row -> Names.label(row.side().account().type()))
              .csv("account", row -> row.side().account().name())
              .shown(
                  Shape.WORDS.named(text("report.account")),
                  row -> LedgerLabels.of(row.side().account()))
              .column(
                  "quantity",
                  Shape.QUANTITY.named(text("report.quantity")),
                  row -> row.side().quantity())
              .column(
                  "currency",
                  Shape.CODE.named(text("report.currency")),
                  row -> row.side().currency())
              .column("debit", Shape.MONEY.named(text("report.debit")), row -> row.amount(1))
              .column("credit", Shape.MONEY.named(text("report.credit")), row -> row.amount(-1))
              .csv("on_quantity", row -> row.entry().quantity())
              .csv(
                  "at_price",
                  row ->
                      row.entry().price() == null
                          ? null
                          : CsvBuffer.atMost(12, row.entry().price()))
              .shown(
                  Shape.WORDS.named(text("report.arithmetic")),
                  row -> row.first() ? arithmetic(row.entry(), row.lines()) : null)
              .csv("file", row -> row.origin().place())
              .csv("row", row -> row.origin().row() == 0 ? null : row.origin().row())
              .csv("description", row -> row.entry().description())
              .shown(
                  Shape.WORDS.named(text("report.row-or-rule")),
                  row -> row.first() ? LedgerLabels.source(row.entry()) : null)
              .role(row -> row.entry().cause() == Entry.Cause.CONTROL ? Role.WARNING : Role.PLAIN),
          PostingsTable::rows);

  private PostingsTable() {}

  private static List<Row> rows(FundDay fund) {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (Entry entry : fund.section(Movements.class).orElseThrow().entries()) {
      number++;
      for (int i = 0; i < entry.postings().size(); i++) {
        rows.add(new Row(number, entry, entry.postings().get(i), i == 0, fund.result().lines()));
      }
    }
    return rows;
  }

  /**
   * A product is shown only if it comes to one of the sides, since a row may have given its own
   * amount.
   */
  private static @Nullable Text arithmetic(Entry entry, List<Line> lines) {
    BigDecimal quantity = entry.quantity();
    BigDecimal price = entry.price();
    if (quantity == null || price == null) {
      return null;
    }
    if (entry.cause() == Entry.Cause.NEW_SHARES) {
      return text("{0} × {1} / 100 = {2}", quantity, price, entry.postings().get(0).change());
    }
    BigDecimal count = entry.cause() == Entry.Cause.FUTURES_RESULT ? quantity : quantity.abs();
    return Stream.concat(
            Stream.of(BigDecimal.ONE, Bond.PER_HUNDRED),
            lines.stream()
                .filter(line -> line.price().identity().key().equals(entry.subject()))
                .map(line -> line.price().scale().multiplier()))
        .filter(
            multiplier -> isASide(Money.round(count.multiply(price).multiply(multiplier)), entry))
        .findFirst()
        .map(multiplier -> product(count, price, multiplier))
        .orElseGet(
            () ->
                entry.cause() == Entry.Cause.FUTURES_RESULT
                    ? text("report.contracts-moved", count, price)
                    : text("report.quantity-at-price", count, price));
  }

  private static boolean isASide(BigDecimal amount, Entry entry) {
    return entry.postings().stream()
        .anyMatch(
            side -> side.amount() != null && side.amount().abs().compareTo(amount.abs()) == 0);
  }

  private static Text product(BigDecimal count, BigDecimal price, BigDecimal multiplier) {
    BigDecimal amount = Money.round(count.multiply(price).multiply(multiplier));
    if (multiplier.compareTo(BigDecimal.ONE) == 0) {
      return text("{0} × {1} = {2}", count, price, amount);
    }
    return multiplier.compareTo(Bond.PER_HUNDRED) == 0
        ? text("{0} × {1} / 100 = {2}", count, price, amount)
        : text("{0} × {1} × {2} = {3}", count, price, multiplier, amount);
  }
}
