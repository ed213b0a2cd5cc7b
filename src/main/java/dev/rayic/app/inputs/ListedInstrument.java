package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNullElse;

import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.market.MarketData;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.ViopContract;
import dev.rayic.settings.AppSettings;
import dev.rayic.valuation.debt.ListedTerms;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the lists on file know of a code, to start its row from.
 *
 * @param cells by their columns' names. They hold only what a list settles.
 * @param note names the list, with whatever else it says
 */
public record ListedInstrument(Map<String, String> cells, Text note) {
  public static Optional<ListedInstrument> find(
      Workspace workspace, Folders folders, LocalDate date, String code) {
    StaticData data = AppSettings.load(folders);
    // An evening's list may bear the price date.
    LocalDate upTo = data.calendar().next(date);
    MarketData market = new MarketData(upTo, workspace.market(data).withoutStoring());
    String key = Names.key(code);
    return latest(market, ListedDebt.class, List.of(key), upTo)
        .map(ListedInstrument::of)
        .or(
            () ->
                latest(market, ViopContract.class, List.of(key), upTo)
                    .map(row -> of(row, row.option() ? Kind.LISTED_OPTION : Kind.FUTURE, "")))
        .or(() -> shareOrFund(market, key, upTo));
  }

  /** A code that is both is left for the user to tell. */
  private static Optional<ListedInstrument> shareOrFund(
      MarketData market, String key, LocalDate upTo) {
    List<ListedInstrument> found =
        Stream.of(
                latest(market, EquityRow.class, Share.spellings(key), upTo)
                    .map(row -> of(row, Kind.SHARE, row.name())),
                latest(market, FundPrice.class, List.of(key), upTo)
                    .map(row -> of(row, Kind.FUND, row.name())))
            .flatMap(Optional::stream)
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static <O extends Observation> Optional<O> latest(
      MarketData market, Class<O> type, List<String> keys, LocalDate upTo) {
    try {
      return keys.stream()
          .flatMap(key -> market.latest(type, key, LocalDate.MIN, upTo, any -> true).stream())
          .findFirst();
    } catch (Refusal unreadableList) {
      return Optional.empty();
    }
  }

  private static ListedInstrument of(Observation row, Kind kind, String name) {
    return new ListedInstrument(Map.of("kind", kind.label(), "name", name), source(row));
  }

  private static ListedInstrument of(ListedDebt row) {
    return new ListedInstrument(
        ListedTerms.cells(row),
        source(row)
            .then(
                text(
                    "terms.list-also-says",
                    row.securityType(),
                    (row.returnType() + " " + row.spread()).strip(),
                    row.couponsAYear(),
                    requireNonNullElse(row.nextCoupon(), "–"),
                    requireNonNullElse(row.nextCouponPct(), "–"))));
  }

  private static Text source(Observation row) {
    return text("terms.filled-from-list", row.origin().describe());
  }
}
