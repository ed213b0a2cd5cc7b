package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.ledger.Account;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Movements;
import dev.rayic.report.FundDay;
import dev.rayic.report.LedgerLabels;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** accounts.csv: opening plus postings is closing, for each holding and account (mizan). */
final class AccountsTable {
  /** Its three figures come from three records, so that a gap would show. */
  private record Row(Account account, BigDecimal opening, BigDecimal postings, BigDecimal closing) {
    /** Money has its kuruş, and a quantity only the decimals that it needs. */
    BigDecimal shown(BigDecimal figure) {
      return account.type().countsQuantity() || figure.scale() >= 2 ? figure : figure.setScale(2);
    }

    boolean addsUp() {
      return opening.add(postings).compareTo(closing) == 0;
    }
  }

  private static final Map<Account.Type, String> TYPES =
      Arrays.stream(Account.Type.values()).collect(Collectors.toMap(type -> type, Names::label));

  private static final ReportColumns<Row> COLUMNS =
      new ReportColumns<Row>()
          .csv("account_type", row -> TYPES.get(row.account().type()))
          .csv("account", row -> row.account().name())
          .shown(Shape.WORDS.named(text("report.account")), row -> LedgerLabels.of(row.account()))
          .column(
              "currency",
              Shape.CODE.named(text("report.currency")),
              row -> row.account().currency())
          .column(
              "opening",
              Shape.QUANTITY.named(text("report.opening")),
              row -> row.shown(row.opening()))
          .column(
              "postings",
              Shape.QUANTITY.named(text("report.sum-of-postings")),
              row -> row.shown(row.postings()))
          .column(
              "closing",
              Shape.QUANTITY.named(text("report.closing")),
              row -> row.shown(row.closing()))
          .role(row -> row.addsUp() ? Role.PLAIN : Role.ALERT);

  static final ReportSection SECTION =
      ReportSection.csv("accounts", COLUMNS, AccountsTable::rows)
          .withTable(fund -> Optional.of(table(fund)));

  private AccountsTable() {}

  private static List<Row> rows(FundDay fund) {
    Movements day = fund.section(Movements.class).orElseThrow();
    Map<Account, BigDecimal> posted = new HashMap<>();
    day.entries()
        .forEach(
            entry ->
                entry
                    .postings()
                    .forEach(side -> posted.merge(side.account(), side.change(), BigDecimal::add)));
    Set<String> moved = moved(day);
    Map<Account, BigDecimal> closing =
        fund.section(ClosingBooks.class).orElseThrow().figures(moved::contains);
    List<Row> rows = new ArrayList<>(closing.size());
    for (Movements.Figure opening : day.opening()) {
      Account account = opening.account();
      rows.add(
          new Row(
              account,
              opening.value(),
              posted.getOrDefault(account, BigDecimal.ZERO),
              Objects.requireNonNullElse(closing.remove(account), BigDecimal.ZERO)));
    }
    closing.forEach(
        (account, figure) -> rows.add(new Row(account, figure, BigDecimal.ZERO, figure)));
    rows.sort(Comparator.comparing(row -> row.account().type()));
    return rows;
  }

  /**
   * Most holdings rest on most days, and the portfolio table has their quantities, so they are only
   * counted.
   */
  private static ReportTable table(FundDay fund) {
    ReportTable table = COLUMNS.table(text("report.accounts"), rows(fund));
    Set<String> moved = moved(fund.section(Movements.class).orElseThrow());
    long resting =
        fund.section(ClosingBooks.class).orElseThrow().holdings().stream()
            .filter(held -> !moved.contains(held.instrument()))
            .count();
    if (resting == 0) {
      return table;
    }
    ReportTable.Entry rest =
        ReportTable.Entry.of(
            Role.PART, text("report.holdings-at-rest", (int) resting), null, null, null, null);
    return new ReportTable(
        table.title(),
        table.headings(),
        Stream.concat(table.entries().stream(), Stream.of(rest)).toList());
  }

  /** The keys of the holdings that have a posting. */
  private static Set<String> moved(Movements day) {
    return day.opening().stream()
        .map(Movements.Figure::account)
        .filter(account -> account.type() == Account.Type.HOLDING)
        .map(Account::name)
        .collect(Collectors.toSet());
  }
}
