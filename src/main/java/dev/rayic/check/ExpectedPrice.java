package dev.rayic.check;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.FeeRates;
import dev.rayic.instrument.Share;
import dev.rayic.nav.Totals;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Works out what a fund's total value should be from its last priced day, and finds the likely
 * cause of what is left over.
 */
final class ExpectedPrice {
  /**
   * What may be left over in a fund of deals and bills, and how much more in one that is all
   * shares.
   */
  private static final double CALM_BP = 2;

  private static final double EXPOSED_BP = 6;

  /** A fund with no fee in funds.yml may accrue one in its books, up to about this much a day. */
  private static final double DAILY_FEE = 0.0001;

  private final CheckedFund fund;
  private final LastPricedDay last;
  private final InstrumentFacts facts;
  private final Expectation expected = new Expectation();
  private final double total;
  private final double unexplained;
  private double unitsBefore;

  ExpectedPrice(CheckedFund fund, LastPricedDay last, InstrumentFacts facts) {
    this.fund = fund;
    this.last = last;
    this.facts = facts;
    this.unitsBefore = last.totals().units().doubleValue();
    holdings();
    futuresResults();
    if (!fund.isNextDay()) {
      dealsBetween();
    }
    new BalancesCarry(fund, last, facts, expected).carry();
    Totals totals = fund.totals();
    double beforeUnits = last.totals().totalValue().doubleValue() + expected.change() - fees();
    double flow = unitFlow(totals.totalValue().doubleValue() - beforeUnits);
    this.total = Math.max(1, Math.abs(beforeUnits + flow));
    double left = totals.totalValue().doubleValue() - beforeUnits - flow;
    double madeGood =
        Math.max(Math.min(0, expected.detached), Math.min(Math.max(0, expected.detached), left));
    expected.prices += madeGood;
    // What the postings have brought is explained by each of them.
    this.unexplained = fund.book().basis().isPosted() ? 0 : left - madeGood;
    int days = daysBetween(last.priceDate(), fund.day().priceDate());
    // The fees of the days that were not priced are in the books, and in no figure of ours.
    FeeRates rates = fund.fund().feesOn(fund.day().date());
    expected.allow(
        -total * (rates.managementPctAYear().signum() == 0 ? DAILY_FEE * days : 0)
            - (total * rates.managementPctAYear().doubleValue() / 100
                    + Money.sum(
                            rates.expenses().values(),
                            expense -> expense.aYear(fund.totals().totalValue()))
                        .doubleValue())
                / 365
                * daysBetween(last.priceDate(), fund.day().date()));
    expected.allowEitherWay(
        total
            / 10_000
            * fund.limits()
                .get(CheckSettings.UNEXPLAINED_MOVE_BP)
                .map(BigDecimal::doubleValue)
                .orElse(CALM_BP + EXPOSED_BP * Math.min(1, expected.exposed / total)));
  }

  private double fees() {
    return fund.totals().costs().doubleValue();
  }

  private void holdings() {
    HoldingsCarry carry = new HoldingsCarry(fund, last, facts, expected);
    TradeEffects trades = new TradeEffects(fund, last, facts, expected);
    if (fund.hasJournal()) {
      fund.book().trades().forEach(trades::checkPrice);
    }
    fund.before().values().forEach(carry::carry);
    carry.carryProvisions();
    LocalDate inAYear = fund.day().date().plusYears(1);
    for (Holding now : fund.today().values()) {
      if (!now.endsBy(inAYear) || now.kind().isContract() || !now.first().conversion().isLira()) {
        expected.exposed += Math.abs(now.value());
      }
      if (!fund.before().containsKey(now.name())) {
        facts
            .instrument(now.name())
            .map(terms -> new TradeEffects.Change(null, now, terms, now.price(), now.rate()))
            .ifPresent(change -> trades.between(change, false));
      }
    }
    if (fund.listsTrades()) {
      fund.book().trades().stream()
          .filter(trade -> !isHeld(trade.instrument()))
          .forEach(trades::withinTheDay);
    }
  }

  /** On either day. */
  private boolean isHeld(String key) {
    return fund.today().containsKey(key)
        || Stream.concat(fund.before().values().stream(), fund.today().values().stream())
            .anyMatch(holding -> Share.isSpeltAs(holding.identity().key(), key));
  }

  private void futuresResults() {
    for (Line result : fund.futuresResults()) {
      if (fund.isOfToday(result)) {
        expected.prices += result.value().doubleValue();
      } else if (!fund.before().containsKey(result.instrument())) {
        expected.suspect(
            result.value().doubleValue(),
            () -> text("check.cause-undated-new-holding", result.instrument()),
            result.instrument(),
            result.origin());
      }
    }
  }

  /** Deals that began and ended between the two days show in neither. */
  private void dealsBetween() {
    double lent =
        Math.max(
            deals(fund.before()).mapToDouble(Holding::value).sum(),
            deals(fund.today()).mapToDouble(Holding::value).sum());
    expected.allow(lent * 0.6 / 365 * daysBetween(last.priceDate(), fund.day().date()));
  }

  private static Stream<Holding> deals(Map<String, Holding> holdings) {
    return holdings.values().stream().filter(holding -> holding.kind().isDeal());
  }

  /**
   * Guide 8.6: units are issued and redeemed at the last price. A split changes their number and
   * brings no money.
   */
  private double unitFlow(double toExplain) {
    double units = fund.totals().units().doubleValue();
    double value = last.totals().totalValue().doubleValue();
    double ratio = units / unitsBefore;
    double split = ratio > 1 ? Math.rint(ratio) : 1 / Math.rint(1 / ratio);
    double flow = value * (ratio - 1);
    double afterSplit = value * (ratio / split - 1);
    if (Math.abs(ratio / split - 1) < 0.1
        && Math.abs(toExplain - afterSplit) < Math.abs(toExplain - flow)) {
      unitsBefore *= split;
      flow = afterSplit;
    }
    double changed = units - unitsBefore;
    double money = flow;
    expected.allow(fund.isNextDay() ? 0 : flow * expected.change() / Math.max(1, Math.abs(value)));
    expected.suspect(
        -flow,
        () ->
            text(
                "check.units-changed-without-money",
                Figures.rounded(changed),
                Figures.whole(money)),
        "",
        fund.book().units().get(0).origin());
    return flow;
  }

  private double room() {
    return unexplained < 0 ? expected.roomBelow : expected.roomAbove;
  }

  private boolean isAlarming() {
    return Math.abs(unexplained) > room() + 1;
  }

  CheckReport.Row row() {
    return new CheckReport.Row(
        Code.UNEXPLAINED_MOVE,
        unexplained / total * 10_000,
        room() / total * 10_000,
        isAlarming() ? CheckReport.Status.ALERT : CheckReport.Status.OK);
  }

  CheckReport.Move move() {
    double units = fund.totals().units().doubleValue();
    return new CheckReport.Move(
        last.date(),
        last.totals().unitPrice(),
        expected.prices / unitsBefore,
        expected.carry / unitsBefore,
        expected.currency / unitsBefore,
        -fees() / units,
        unexplained / units);
  }

  List<Finding> findings() {
    List<Finding> found = new ArrayList<>(expected.findings);
    if (isAlarming()) {
      Optional<Finding> emptied = emptiedFile();
      emptied.ifPresent(found::add);
      Expectation.Suspect cause =
          emptied
              .map(
                  finding ->
                      new Expectation.Suspect(unexplained, finding::message, "", Origin.NONE))
              .or(this::missingDeal)
              .or(this::likeliest)
              .orElseGet(this::fromTheMoney);
      found.add(
          Finding.warning(
                  Code.UNEXPLAINED_MOVE,
                  text(
                      "check.unexplained-total-value",
                      Figures.rounded(row().figure()),
                      Figures.whole(unexplained),
                      last.date(),
                      cause.cause().get()))
              .about(Names.key(cause.instrument()))
              .at(cause.origin()));
    }
    return found;
  }

  private Optional<Finding> emptiedFile() {
    Text message =
        fund.book().balances().isEmpty()
                && last.result().balances().stream().anyMatch(line -> line.value().signum() != 0)
            ? text("check.balances-gone")
            : fund.today().isEmpty()
                    && unexplained < 0
                    && fund.before().values().stream()
                        .anyMatch(old -> !old.endsBy(fund.day().date()))
                ? text("check.positions-gone")
                : null;
    return Optional.ofNullable(message).map(said -> Finding.warning(Code.SUSPECT_BOOKS, said));
  }

  /**
   * The event whose amount is nearest to what is left over, if it is near enough. Of two that are
   * about as near, the first is the more particular.
   */
  private Optional<Expectation.Suspect> likeliest() {
    expected.suspect(
        -expected.paidByBonds, () -> text("check.cause-payments-not-booked"), "", Origin.NONE);
    new BalancesCarry(fund, last, facts, expected).suspect();
    double near =
        Math.min(Math.max(expected.roomBelow, expected.roomAbove), 0.1 * Math.abs(unexplained))
            + 0.02 * Math.abs(unexplained);
    return expected.suspects.stream()
        .filter(each -> Math.abs(each.lira() - unexplained) <= near)
        .min(
            Comparator.comparingLong(
                each -> Math.round(Math.abs(each.lira() - unexplained) / near * 4)));
  }

  /** A fund that lends overnight puts about the same sum out again each day. */
  private Optional<Expectation.Suspect> missingDeal() {
    double matured =
        deals(fund.before())
            .filter(old -> old.endsBy(fund.day().date()) || !fund.today().containsKey(old.name()))
            .mapToDouble(Holding::value)
            .sum();
    boolean renewed = deals(fund.today()).anyMatch(now -> !fund.before().containsKey(now.name()));
    return renewed || matured <= 0 || -unexplained < matured / 2
        ? Optional.empty()
        : Optional.of(
            new Expectation.Suspect(
                unexplained, () -> text("check.deal-gone-without-cash"), "", Origin.NONE));
  }

  /** No single event fits, so it says what the money did. */
  private Expectation.Suspect fromTheMoney() {
    BigDecimal share = Figures.rounded(Math.abs(unexplained) / total * 100);
    boolean sameUnits = fund.totals().units().compareTo(last.totals().units()) == 0;

    Text money =
        unexplained > 0 ? text("check.more-money", share) : text("check.money-missing", share);
    Text cause =
        sameUnits ? text("check.units-unchanged", money) : text("check.no-single-cause", money);
    return new Expectation.Suspect(
        unexplained,
        () -> cause,
        "",
        sameUnits ? fund.book().units().get(0).origin() : Origin.NONE);
  }
}
