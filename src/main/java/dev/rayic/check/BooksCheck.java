package dev.rayic.check;

import static dev.rayic.core.Text.text;
import static java.util.stream.Collectors.groupingBy;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Policy;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.listed.ShareRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks for rows that cannot be right, in one fund's books alone. */
final class BooksCheck {
  private static final Set<Kind> MAY_BE_SHORT =
      EnumSet.of(
          Kind.REPO, Kind.PROMISE, Kind.MONEY_MARKET, Kind.FUTURE, Kind.LISTED_OPTION, Kind.MARGIN);

  private final CheckedFund fund;
  private final Book book;
  private final List<Finding> found = new ArrayList<>();

  private BooksCheck(CheckedFund fund) {
    this.fund = fund;
    this.book = fund.book();
  }

  static List<Finding> of(CheckedFund fund) {
    BooksCheck check = new BooksCheck(fund);
    if (mayHoldASlip(fund.result().lines())) {
      fund.today().values().forEach(check::holding);
    }
    check.newDeals();
    // The ledger makes no slip of a row, and has checked the journal's.
    if (!check.isCarried()) {
      check.lots();
      check.balances();
      check.futuresPractice();
      check.book.pending().forEach(check::pending);
    }
    return check.found;
  }

  /**
   * Most funds have one positive lot of each instrument, and no fund's units, and so need no closer
   * look.
   */
  @SuppressWarnings(
      "ReferenceEquality") // Lines are in the order of their instruments, and those of one share
  // its price.
  private static boolean mayHoldASlip(List<Line> lines) {
    if (!lines.isEmpty() && lines.get(lines.size() - 1).kind().compareTo(Kind.FUND) >= 0) {
      return true;
    }
    Line before = null;
    for (Line line : lines) {
      if (line.quantity().signum() < 0
          || (before != null
              && (before.price() == line.price()
                  || (before.quantity().compareTo(line.quantity()) == 0
                      && before.instrument().equals(line.instrument()))))) {
        return true;
      }
      before = line;
    }
    return false;
  }

  private boolean isCarried() {
    return book.basis() == Book.Basis.CARRIED;
  }

  private void holding(Holding holding) {
    Identity identity = holding.identity();
    if (holding.lines().size() > 1 && !isCarried()) {
      identicalLots(holding);
    }
    if (identity.kind() == Kind.FUND && identity.key().equals(Names.key(fund.fund().code()))) {
      warn(text("check.holds-own-units"), holding);
    } else if (holding.quantity() < 0
        && (identity.kind() == Kind.DEPOSIT || identity.kind() == Kind.PARTICIPATION_ACCOUNT)) {
      warn(text("check.negative-deposit"), holding);
    } else if (holding.quantity() < -1e-6
        && fund.fund().type() != Fund.Type.HEDGE
        && !identity.kind().isContract()
        && !MAY_BE_SHORT.contains(identity.kind())) {
      warn(
          holding.settled() >= 0
              ? text("check.oversold", holding.quantity())
              : text("check.short-not-allowed", holding.quantity()),
          holding);
    }
  }

  /**
   * Lots that were alike on the last priced day too have been seen before, and are most likely
   * meant.
   */
  private void identicalLots(Holding holding) {
    Map<List<Object>, Line> seen = new HashMap<>();
    Map<List<Object>, Long> alike =
        holding.lines().stream().collect(groupingBy(BooksCheck::likeness, Collectors.counting()));
    if (alike.size() == holding.lines().size()) {
      return;
    }
    Holding before = fund.before().get(holding.name());
    Map<BigDecimal, Long> earlier =
        (before == null ? List.<Line>of() : before.lines())
            .stream()
                .collect(
                    groupingBy(old -> old.quantity().stripTrailingZeros(), Collectors.counting()));
    for (Line line : holding.lines()) {
      Object row =
          line.kind() == Kind.FORWARD_SETTLED
              ? fund.rows().pendingTrades(line.origin()).stream()
                  .map(trade -> List.of(trade.tradeDate(), trade.valueDate(), trade.amount()))
                  .toList()
              : fund.lot(line)
                  .map(lot -> Arrays.asList(lot.tradeDate(), lot.tradePrice()))
                  .orElse(List.of());
      Line first = seen.putIfAbsent(List.of(likeness(line), row), line);
      if (first != null) {
        boolean known =
            earlier.getOrDefault(line.quantity().stripTrailingZeros(), 0L)
                >= alike.getOrDefault(likeness(line), 0L);
        found.add(
            identical(first.origin().row(), line.origin())
                .about(holding.identity().key())
                .as(known ? Severity.INFO : Severity.WARNING));
      }
    }
  }

  private static List<Object> likeness(Line line) {
    return List.of(line.kind(), line.quantity().stripTrailingZeros());
  }

  private static Finding identical(int firstRow, Origin second) {
    return Finding.warning(Code.SUSPECT_BOOKS, text("check.duplicate-row", firstRow)).at(second);
  }

  private void lots() {
    for (Position lot : book.positions().dated()) {
      if (lot.tradeDate() != null
          && lot.tradeDate().isAfter(fund.day().date())
          && lot.quantity().signum() != 0) {
        found.add(
            Finding.warning(
                    Code.SUSPECT_BOOKS, text("check.lot-after-valuation-day", lot.tradeDate()))
                .about(lot.instrument())
                .at(lot.origin()));
      }
    }
    for (Line line : fund.futuresResults()) {
      if (fund.last() != null
          && fund.isNextDay()
          && !fund.before().containsKey(line.instrument())
          && fund.lot(line).map(Position::tradeDate).isEmpty()) {
        found.add(
            Finding.warning(Code.SUSPECT_BOOKS, text("check.new-future-undated"))
                .about(line.price().identity().key())
                .at(line.origin()));
      }
    }
  }

  /** Nothing is repaid on a closed day, so the deal would earn too few days of interest. */
  private void newDeals() {
    Set<Finding> told = new HashSet<>();
    for (Line line : fund.linesFrom(Kind.REPO)) {
      if (fund.day().instruments().rows().get(line.price().identity().key()) instanceof Deal deal
          && line.kind().isDeal()
          && !fund.day().calendar().isBusinessDay(deal.maturity())
          && isNew(deal)) {
        Finding closed =
            Finding.warning(
                    Code.SUSPECT_BOOKS,
                    text(
                        "check.matures-on-holiday",
                        deal.maturity(),
                        fund.day().calendar().next(deal.maturity())))
                .about(deal.identity().key())
                .at(deal.identity().origin());
        if (told.add(closed)) {
          found.add(closed);
        }
      }
    }
  }

  /**
   * A deal's code may change from day to day, so one that is booked late is told by its maturity.
   */
  private boolean isNew(Deal deal) {
    LastPricedDay last = fund.last();
    return last == null
        ? deal.start().isAfter(fund.day().previous())
        : deal.start().isAfter(last.date())
            || fund.before().values().stream()
                .noneMatch(
                    old -> old.kind().isDeal() && deal.maturity().equals(old.price().maturity()));
  }

  /** The margin may or may not have the day's result in it, and no file shows which. */
  private void futuresPractice() {
    List<Line> lines = fund.linesFrom(Kind.FUTURE);
    if (fund.day().policy().has(Policy.FUTURES_RESULT_IN_BOOKS)
        || lines.stream().noneMatch(line -> line.kind() == Kind.FUTURE)) {
      return;
    }
    lines.stream()
        .filter(line -> line.kind() == Kind.MARGIN && !line.isFuturesResult())
        .findFirst()
        .ifPresent(
            margin ->
                found.add(
                    Finding.warning(
                            Code.PRACTICE_NOT_STATED,
                            text(
                                "check.futures-result-added",
                                Money.sum(fund.futuresResults(), Line::value)))
                        .at(margin.origin())));
  }

  private void balances() {
    Map<List<Object>, Balance> seen = new HashMap<>();
    for (Balance row : book.balances()) {
      Balance first =
          book.balances().size() > 1 && row.amount().signum() != 0
              ? seen.putIfAbsent(
                  List.of(
                      row.type(),
                      row.currency(),
                      row.amount().stripTrailingZeros(),
                      row.description()),
                  row)
              : null;
      if (first != null) {
        found.add(identical(first.origin().row(), row.origin()));
      }
      if (row.type().isOwed() && row.amount().signum() < 0) {
        found.add(
            Finding.warning(Code.SUSPECT_BOOKS, text("check.negative-payable", row.amount()))
                .at(row.origin()));
      }
    }
  }

  private void pending(PendingTrade trade) {
    double amount = fund.money(trade.origin(), BalanceLine::value);
    double value =
        fund.rows().pendingLines(trade.origin()).stream()
            .mapToDouble(line -> Math.abs(line.value().doubleValue()))
            .sum();
    // The price may move by the daily limit on each day since the trade.
    double most =
        fund.limits().get(CheckSettings.PENDING_AMOUNT_PCT).doubleValue()
            * (trade.tradeDate().equals(fund.day().date()) ? 1 : 2);
    if (value > 0
        && Math.abs(amount / value - 1) * 100 > most
        && !(amount > value && isBeforeAnAction(trade))) {
      found.add(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text("check.pending-amount-differs", Figures.whole(amount), Figures.whole(value)))
              .about(trade.instrument())
              .at(trade.origin()));
    }
  }

  /**
   * A trade keeps its quantity and its amount, though an issue or a dividend has since lowered the
   * price.
   */
  private boolean isBeforeAnAction(PendingTrade trade) {
    Day day = fund.day();
    return fund.books().journal().actions().byInstrument().containsKey(trade.instrument())
        || day.calendar().businessDays(trade.tradeDate().plusDays(1), day.date()).stream()
            .flatMap(date -> ShareRule.row(trade.instrument(), date, day).stream())
            .anyMatch(row -> !row.corporateAction().isEmpty());
  }

  private void warn(Text message, Holding holding) {
    found.add(
        Finding.warning(Code.SUSPECT_BOOKS, message)
            .about(holding.identity().key())
            .at(holding.first().origin()));
  }
}
