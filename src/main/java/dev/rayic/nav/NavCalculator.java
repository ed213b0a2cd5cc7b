package dev.rayic.nav;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.Fund;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.otc.FairPrice;
import dev.rayic.valuation.portfolio.Portfolio;
import dev.rayic.valuation.portfolio.PriceCache;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Adds up one fund: portfolio value, total value after the day's fees, and the unit price of each
 * class.
 */
final class NavCalculator {
  private final Fund fund;
  private final Portfolio portfolio;
  private final PriceCache priceCache;
  private final Trail trail = new Trail();
  private final List<Finding> findings = new ArrayList<>();

  private final List<ExpenseLine> expenses = new ArrayList<>(0);

  NavCalculator(Fund fund, Portfolio portfolio, PriceCache priceCache) {
    this.fund = fund;
    this.portfolio = portfolio;
    this.priceCache = priceCache;
  }

  FundResult total(Book book, List<Finding> bookFaults) {
    findings.addAll(bookFaults);
    findings.addAll(portfolio.findings());
    try {
      UnitCount units = UnitCount.of(fund, book.units(), priceCache.day().edition());
      if (portfolio.lines().isEmpty()
          && portfolio.balances().isEmpty()
          && !Finding.anyBlocks(findings)) {
        throw new Refusal(Code.NO_BOOKS, text("valuation.units-without-holdings"));
      }
      Map<String, Conversion> classRates = new TreeMap<>();
      units
          .currencies(fund)
          .forEach(
              (name, currency) ->
                  classRates.put(name, priceCache.rate(currency, false, findings::add)));
      if (!Finding.anyBlocks(findings)) {
        return priced(units, classRates);
      }
    } catch (Refusal refusal) {
      findings.addAll(refusal.findings());
    }
    return Blocked.by(fund.code(), fund.name(), findings);
  }

  private Priced priced(UnitCount units, Map<String, Conversion> classRates) {
    Day day = priceCache.day();
    Totals totals = totals(units.total());
    portfolio
        .newContracts()
        .forEach(contract -> findings.add(FairPrice.onEntry(contract, totals.totalValue(), day)));
    findings.addAll(FairPrice.forwardGaps(portfolio.lines(), totals.totalValue(), day));
    List<ClassPrice> classes = new ArrayList<>();
    classRates.forEach(
        (name, rate) ->
            classes.add(classPrice(name, rate, totals, units.unitsOf(name, classRates.size()))));
    return new Priced(
        fund.code(),
        fund.name(),
        fund.policyOn(day.date()).name(),
        totals,
        List.copyOf(classes),
        portfolio.lines(),
        portfolio.balances(),
        expenses,
        trail.steps(),
        FundResult.ordered(fund.code(), findings));
  }

  private Totals totals(BigDecimal units) {
    BigDecimal lines = Money.sum(portfolio.lines(), Line::value);
    BigDecimal cash = sum(Balance.Type.CASH);
    BigDecimal receivables = sum(Balance.Type.RECEIVABLE);
    BigDecimal others = sum(Balance.Type.OTHER_ASSET);
    BigDecimal accruedBoardFee = sum(Balance.Type.BOARD_FEE);
    BigDecimal payables =
        sum(Balance.Type.PAYABLE).add(sum(Balance.Type.REDEMPTIONS)).add(accruedBoardFee);
    BigDecimal beforeFees = lines.add(cash).add(receivables).add(others).subtract(payables);
    trail.step(
        text("valuation.total-value-sum", lines, cash, receivables, others, payables, beforeFees));
    Fees fees = Fees.charge(fund, beforeFees, accruedBoardFee, priceCache.day(), trail);
    expenses.addAll(fees.expenses());
    findings.addAll(trail.findings());
    BigDecimal total = beforeFees.subtract(fees.total());
    BigDecimal unitPrice = Money.unitPrice(total, units);
    trail.step(text("valuation.unit-price", total, units, unitPrice));
    return new Totals(
        lines,
        cash,
        receivables,
        others,
        payables,
        fees.management(),
        fees.board(),
        fees.expensesTotal(),
        total,
        units,
        unitPrice,
        usdRate());
  }

  private BigDecimal sum(Balance.Type type) {
    return Money.sum(
        portfolio.balances(), line -> line.balance().type() == type ? line.value() : Money.ZERO);
  }

  private ClassPrice classPrice(
      String name, Conversion conversion, Totals totals, @Nullable BigDecimal units) {
    BigDecimal price = Money.unitPrice(totals.unitPrice(), conversion.rate());
    if (!conversion.isLira()) {
      trail.step(
          text(
              "valuation.class-price",
              name,
              totals.unitPrice(),
              conversion.rate(),
              price,
              conversion.currency(),
              conversion.origin().describe()));
    }
    return new ClassPrice(name, conversion.currency(), units, price);
  }

  /**
   * A fund that got this far without TCMB's file has only lira items, so its price does not wait
   * for it.
   */
  private @Nullable BigDecimal usdRate() {
    try {
      Conversion dollar = priceCache.rate(Currencies.DOLLAR, false, findings::add);
      trail.step(
          text(
              "valuation.usd-figures-rate",
              dollar.date(),
              dollar.rate(),
              dollar.origin().describe()));
      return Money.trimmed(dollar.rate());
    } catch (Refusal refusal) {
      findings.add(
          Finding.warning(Code.NO_USD_RATE, text("valuation.usd-figures-empty", refusal.reason())));
      return null;
    }
  }
}
