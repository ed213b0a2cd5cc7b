package dev.rayic.app.pricing;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.DayInputs;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Finding;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Trade;
import dev.rayic.ingest.books.TradesReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.limits.LimitReport;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.PricedFund;
import dev.rayic.workspace.RunEnvironment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A fund's limits before and after trades that have not been made. Nothing is stored.
 *
 * @param blocking why the fund cannot be priced, with or without them; the reports are then empty
 * @param notes the rows and columns of the file that were passed over
 */
public record CheckTrades(
    LimitReport before, LimitReport after, List<Finding> blocking, List<Finding> notes) {
  public static CheckTrades run(
      RunEnvironment environment, StaticData data, RunRequest request, Path file) {
    String key =
        request.funds().stream()
            .filter(any -> request.funds().size() == 1)
            .findFirst()
            .orElseThrow(() -> new SetupException(text("app.trades-need-fund")));
    DayInputs inputs = new DayInputs(data, request);
    Fund fund = data.funds().get(key);
    if (fund == null || fund.mandate() == null) {
      throw new SetupException(text("app.no-limits-to-check", key));
    }
    List<Finding> notes = new ArrayList<>();
    List<Trade> trades =
        TradesReader.proposed(
            file.toString(), Folders.read(file, file.toString()), key, data, notes::add);
    List<PricedFund> both =
        CheckDay.withPricer(
            environment,
            data,
            inputs,
            (market, pricer) -> beforeAndAfter(inputs, pricer, key, trades));
    List<LimitReport> reports =
        both.stream()
            .map(
                each -> each.limits() == null ? new LimitReport(List.of()) : each.limits().report())
            .toList();
    return new CheckTrades(
        reports.get(0),
        reports.get(reports.size() - 1),
        both.stream()
            .flatMap(each -> each.result().findings().stream())
            .filter(Finding::blocks)
            .toList(),
        notes);
  }

  /** The funds that it holds are priced first. */
  public static List<PricedFund> beforeAndAfter(
      DayInputs inputs, FundPricer pricer, String key, List<Trade> trades) {
    List<PricedFund> both = new ArrayList<>();
    inputs.takeEach(
        inputs.order(pricer.bookkeeping(), Set.of()),
        book -> {
          if (book.key().equals(key)) {
            both.addAll(pricer.beforeAndAfter(book, trades));
          } else {
            pricer.price(book);
          }
        });
    return both;
  }
}
