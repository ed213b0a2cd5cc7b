package dev.rayic.app.pricing;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.FundOrder;
import dev.rayic.nav.FundResult;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.PricedFund;
import dev.rayic.pricer.Waivers;
import dev.rayic.risk.figure.RiskReport;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A day priced in memory, with nothing stored. */
public record DayValuation(
    List<FundResult> results,
    List<Finding> otherFindings,
    Map<String, LimitReport> limits,
    Map<String, RiskReport> risk) {
  /** From the inputs alone. */
  public static DayValuation of(StaticData data, RunRequest request) {
    List<CachedMarketFile> market = MarketFolder.parseAll(data.inputs(), data.input());
    DayInputs inputs = new DayInputs(data, request);
    return of(
        inputs,
        market,
        inputs.pricer(market, inputs.carrying(EarlierDays.NONE), EarlierDays.NONE, Waivers.NONE),
        UnaryOperator.identity());
  }

  /** {@code kept} gives what is to stay in memory of each result. */
  static DayValuation of(
      DayInputs inputs,
      List<CachedMarketFile> market,
      FundPricer pricer,
      UnaryOperator<FundResult> kept) {
    FundOrder order = inputs.order(pricer.bookkeeping(), Set.of());
    SortedMap<String, FundResult> results = new TreeMap<>();
    List<Finding> others = new ArrayList<>(inputs.findings(pricer.bookkeeping(), order, market));
    Map<String, RiskReport> risk = new HashMap<>();
    Map<String, LimitReport> limits = new HashMap<>();
    inputs.takeEach(
        order,
        book -> {
          PricedFund fund = pricer.examine(book);
          results.put(fund.source().key(), kept.apply(fund.result()));
          if (fund.risk() != null) {
            risk.put(fund.source().key(), fund.risk().report());
          }
          if (fund.limits() != null) {
            limits.put(fund.source().key(), fund.limits().report());
          }
          others.addAll(fund.afterThePrice());
        });
    return new DayValuation(List.copyOf(results.values()), others, limits, risk);
  }

  public List<Finding> findings() {
    return Stream.concat(
            results.stream().flatMap(result -> result.findings().stream()), otherFindings.stream())
        .toList();
  }

  public long blocked() {
    return results.stream().filter(FundResult::isBlocked).count();
  }

  public Text summary(LocalDate date) {
    return text("app.dry-run-summary", date, results.size() - blocked(), blocked());
  }
}
