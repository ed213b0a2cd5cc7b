package dev.rayic.pricer;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.fund.Book;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.Instruments;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Held;
import dev.rayic.ledger.OwnInstruments;
import dev.rayic.revision.FundHistory;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The books that a stored run carried, so that it can be valued again with no other day. */
public final class ArchivedBooks implements Bookkeeping {

  private final FundHistory.Source stored;
  private final long runId;
  private final Map<String, Fund> carried = new TreeMap<>();

  public ArchivedBooks(
      FundHistory.Source stored, long runId, Map<String, Fund> funds, LocalDate date) {
    this.stored = stored;
    this.runId = runId;
    funds.forEach(
        (key, fund) -> {
          if (fund.isCarriedOn(date)) {
            carried.put(key, fund);
          }
        });
  }

  @Override
  public Instruments instruments() {
    return OwnInstruments.together(
        carried.keySet().stream()
            .flatMap(key -> stored.section(runId, key, OwnInstruments.class).stream())
            .toList());
  }

  @Override
  public Stream<String> mayHold(String fundKey) {
    return books(fundKey).stream()
        .flatMap(books -> books.holdings().stream())
        .map(Held::instrument);
  }

  @Override
  public Kept keep(Fund fund, Book rows, PortfolioValuer valuer) {
    String key = Names.key(fund.code());
    return Kept.asItIs(
        carried.containsKey(key)
            ? books(key)
                .map(books -> books.asBook(rows))
                .orElseGet(
                    () ->
                        rows.notCarried(
                            List.of(
                                Finding.error(Code.NO_BOOKS, text("ledger.no-archived-books")))))
            : rows);
  }

  private Optional<ClosingBooks> books(String key) {
    return carried.containsKey(key)
        ? stored.section(runId, key, ClosingBooks.class)
        : Optional.empty();
  }
}
