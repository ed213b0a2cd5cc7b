package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Window;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Note;
import dev.rayic.market.Source;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.Quote;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Sources;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;

/** Directive 4.6: structured notes, loan participation notes and credit-linked notes. */
public final class NoteRule implements Rule<Note> {

  @Override
  public Priced price(Note note, Day day, Trail trail) {
    return note.listed()
        ? listed(note, day, trail).under("4.6(a)")
        : unlisted(note, day, trail).under("4.6(b)");
  }

  private static Priced listed(Note note, Day day, Trail trail) {
    LocalDate bulletin = Sources.require(Source.EQUITY, day, trail);
    String key = note.identity().key();
    Optional<Priced> traded =
        ShareRule.row(key, bulletin, day)
            .flatMap(row -> ShareRule.fromBulletin(row, day, trail))
            .or(
                () ->
                    day
                        .market()
                        .latest(
                            EquityRow.class,
                            key,
                            LocalDate.MIN,
                            bulletin,
                            row -> row.price().isPresent())
                        .stream()
                        .findFirst()
                        .flatMap(row -> ShareRule.fromBulletin(row, day, trail)));
    if (traded.isPresent()) {
      if (!note.currency().equals(Currencies.LIRA)) {
        throw new Refusal(
            Code.BAD_TERMS,
            text(
                "The bulletin prices {0} in {1}, but its instrument row says {2}. Correct the row's kind and currency.",
                note.id(), Currencies.LIRA, note.currency()),
            note.identity().origin());
      }
      return traded.get();
    }
    Optional<DebtTrade> asDebt =
        day.market()
            .latest(DebtTrade.class, key, day.date())
            .filter(
                trade -> trade.currency().isEmpty() || trade.currency().equals(note.currency()));
    if (asDebt.isPresent()) {
      return fromDebtMarket(asDebt.get(), day, trail);
    }
    Origin origin = note.identity().origin();
    if (note.issuePrice() != null) {
      trail.warn(
          Code.FALLBACK_PRICE,
          text(
              "The equity bulletin has no price for this note. Its issue price, {0}, is used.",
              note.issuePrice()),
          origin);
      return Priced.at(
          note.issuePrice(), origin, Objects.requireNonNullElse(note.issueDate(), day.date()));
    }
    trail.warn(
        Code.FALLBACK_PRICE,
        text("The note has no exchange price and no issue price. The issuer's quote is used."),
        origin);
    return LatestQuote.of(note, window(day).upToEnd(), day, trail);
  }

  private static Priced fromDebtMarket(DebtTrade trade, Day day, Trail trail) {
    Sources.require(Source.DEBT, day, trail);
    if (!trade.date().equals(day.date())) {
      trail.warn(
          Code.STALE_PRICE,
          text(
              "Not traded on {0}. The price of its last trading day, {1}, is used.",
              day.date(), trade.date()),
          trade.origin());
    }
    trail.step(
        text(
            "Weighted average settlement price of {0}, for value {1}: {2} ({3}).",
            trade.date(), trade.valueDate(), trade.price(), trade.origin().describe()));
    return Priced.at(trade.price(), trade);
  }

  private static Priced unlisted(Note note, Day day, Trail trail) {
    if (day.setting(Policy.UNLISTED_NOTE) == Policy.UnlistedNote.WINDOW_AVERAGE) {
      Optional<Quote> average =
          VendorQuotes.of(note, day).last(day.date(), window(day), Quote.Field.VWAP);
      if (average.isPresent()) {
        return VendorQuotes.priced(average.get(), note, trail);
      }
      trail.inform(
          Code.FALLBACK_PRICE,
          text("No weighted average in {0}. The vendor's latest price is used.", window(day)),
          Origin.NONE);
    }
    return LatestQuote.of(note, window(day).upToEnd(), day, trail);
  }

  private static Window window(Day day) {
    return day.setting(Policy.NOTE_WINDOW);
  }
}
