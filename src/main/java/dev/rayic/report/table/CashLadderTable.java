package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ledger.CashLadder;
import dev.rayic.ledger.Movements;
import dev.rayic.report.FundDay;
import dev.rayic.report.LedgerLabels;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** cash-ladder.csv and cash-flows.csv: the cash of the next business days, and what moves it. */
final class CashLadderTable {
  /**
   * {@code unknown} counts the flows up to its day that have no amount, which its balance leaves
   * out.
   */
  private record Row(CashLadder.Rung rung, int unknown) {
    boolean isOverdrawn() {
      return rung.balance().signum() < 0;
    }
  }

  static final ReportSection SECTION =
      ReportSection.csv(
              "cash-ladder",
              new ReportColumns<Row>()
                  .csv("currency", row -> row.rung().currency())
                  .csv("day", row -> row.rung().date())
                  .csv("known_in", row -> row.rung().paidIn())
                  .csv("known_out", row -> row.rung().paidOut())
                  .csv("balance", row -> row.rung().balance())
                  .csv("unknown_flows", Row::unknown)
                  .csv(
                      "status",
                      row ->
                          row.isOverdrawn()
                              ? "OVERDRAWN"
                              : row.unknown() > 0 ? "INCOMPLETE" : "OK"),
              fund -> rows(ladder(fund)))
          .withTable(fund -> Optional.of(table(fund)).filter(table -> !table.entries().isEmpty()));

  static final ReportSection FLOWS =
      ReportSection.csv(
          "cash-flows",
          new ReportColumns<CashLadder.Flow>()
              .csv("currency", CashLadder.Flow::currency)
              .csv("day", CashLadder.Flow::date)
              .csv("cause", flow -> Names.label(flow.cause()))
              .csv("subject", CashLadder.Flow::subject)
              .csv("amount", CashLadder.Flow::amount),
          fund -> ladder(fund).flows());

  private static final List<ReportTable.Heading> HEADINGS =
      List.of(
          Shape.DATE.named(text("report.date")),
          Shape.CODE.named(text("report.currency")),
          Shape.WORDS.named(text("report.item")),
          Shape.MONEY.named(text("report.cash-in")),
          Shape.MONEY.named(text("report.cash-out")),
          Shape.MONEY.named(text("report.cash-balance")));

  private CashLadderTable() {}

  private static CashLadder ladder(FundDay fund) {
    return fund.section(Movements.class).orElseThrow().ladder();
  }

  private static List<Row> rows(CashLadder ladder) {
    Map<String, Integer> unknown = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (CashLadder.Rung rung : ladder.rungs()) {
      rung.flows().stream()
          .filter(flow -> flow.amount() == null)
          .forEach(flow -> unknown.merge(rung.currency(), 1, Integer::sum));
      rows.add(new Row(rung, unknown.getOrDefault(rung.currency(), 0)));
    }
    return rows;
  }

  /** Each currency starts from the day's own cash, and each day has its flows beneath it. */
  private static ReportTable table(FundDay fund) {
    CashLadder ladder = ladder(fund);
    List<ReportTable.Entry> entries = new ArrayList<>();
    for (Row row : rows(ladder)) {
      CashLadder.Rung rung = row.rung();
      if (rung.date().equals(ladder.days().get(0))) {
        BigDecimal cash = ladder.cash().getOrDefault(rung.currency(), Money.ZERO);
        entries.add(
            ReportTable.Entry.of(
                cash.signum() < 0 ? Role.ALERT : Role.SUBTOTAL,
                fund.revision().date(),
                rung.currency(),
                text("report.cash-at-close"),
                null,
                null,
                cash));
      }
      entries.add(
          ReportTable.Entry.of(
              row.isOverdrawn() ? Role.ALERT : Role.PLAIN,
              rung.date(),
              rung.currency(),
              remark(row),
              ifPositive(rung.paidIn()),
              ifPositive(rung.paidOut()),
              rung.balance()));
      rung.flows().forEach(flow -> entries.add(entry(flow)));
    }
    return new ReportTable(text("report.cash-ladder"), HEADINGS, entries);
  }

  private static @Nullable Text remark(Row row) {
    Text overdrawn = text("report.overdrawn");
    if (row.unknown() == 0) {
      return row.isOverdrawn() ? overdrawn : null;
    }
    Text partial = text("report.balance-without-unknown");
    return row.isOverdrawn() ? text("{0}. {1}", overdrawn, partial) : partial;
  }

  /** Its amount stands in its label, so that the columns still add up. */
  private static ReportTable.Entry entry(CashLadder.Flow flow) {
    BigDecimal amount = flow.amount();
    return ReportTable.Entry.of(
        amount == null ? Role.WARNING : Role.PART,
        null,
        null,
        text(
            "{0}: {1}",
            LedgerLabels.of(flow.cause(), flow.subject()),
            amount != null ? amount : text("report.amount-unknown")),
        null,
        null,
        null);
  }

  private static @Nullable BigDecimal ifPositive(BigDecimal amount) {
    return amount.signum() > 0 ? amount : null;
  }
}
