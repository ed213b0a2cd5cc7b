package dev.rayic.app.inputs;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Position;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.MarketData;
import dev.rayic.market.MarketFile;
import dev.rayic.market.OpenDaysMarketFile;
import dev.rayic.nav.DayPricing;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.portfolio.InstrumentLookup;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the funds and the instruments in a day's books that a run would not know. It values
 * nothing.
 */
final class UnknownCodes {
  private final Map<String, Fund> funds;
  private final Books books;
  private final LocalDate date;
  private final InstrumentLookup lookup;
  private final Map<String, List<Finding>> byCode = new HashMap<>();

  UnknownCodes(StaticData data, LocalDate date, Books books, List<? extends MarketFile> market) {
    this.funds = data.funds();
    this.books = books;
    this.date = date;
    BusinessCalendar calendar = data.calendar();
    this.lookup =
        new InstrumentLookup(
            new Day(
                date,
                calendar.next(date),
                calendar.isHalfDay(date),
                calendar,
                new MarketData(
                    date,
                    market.stream().map(file -> OpenDaysMarketFile.of(file, calendar)).toList()),
                data.instruments().with(books.instruments()),
                funds,
                Set.of(),
                data.edition(),
                Settings.DEFAULTS));
  }

  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    books
        .byFund()
        .forEach(
            (key, book) -> {
              Fund fund = funds.get(key);
              if (fund == null) {
                found.add(DayPricing.unknownFund(key, book, funds.keySet()).in(key));
              } else if (!fund.isCarriedOn(date)) {
                for (Position lot : book.positions()) {
                  if (lot.quantity().signum() != 0) {
                    faults(lot.instrument())
                        .forEach(fault -> found.add(fault.in(key).orAt(lot.origin())));
                  }
                }
                book.pending()
                    .forEach(
                        trade ->
                            faults(trade.instrument())
                                .forEach(fault -> found.add(fault.in(key).orAt(trade.origin()))));
              }
            });
    return found;
  }

  private List<Finding> faults(String code) {
    return byCode.computeIfAbsent(code, this::lookUp);
  }

  private List<Finding> lookUp(String code) {
    try {
      requireNonNull(lookup.find(code));
      return List.of();
    } catch (Refusal refusal) {
      // The day's bulletin may yet name it.
      boolean early =
          refusal.findings().stream().anyMatch(fault -> fault.code() == Code.SOURCE_MISSING);
      return refusal.findings().stream()
          .filter(fault -> !early && fault.code() == Code.UNKNOWN_INSTRUMENT)
          .map(fault -> fault.about(code))
          .toList();
    }
  }
}
