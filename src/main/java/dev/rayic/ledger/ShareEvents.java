package dev.rayic.ledger;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.CorporateAction;
import dev.rayic.fund.Journal;
import dev.rayic.fund.JournalRow;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Books the day's corporate actions. Whoever has bought before the ex-date is entitled, though the
 * trade has not settled.
 */
record ShareEvents(LedgerDay day, Accounts accounts, Journal journal) {

  /** Beyond this, the fall in a share's price and the new shares cannot be of the same issue. */
  private static final BigDecimal MOST_VALUE_CHANGE = new BigDecimal("1.25");

  void book(List<Held> due, DayBefore before) {
    day.actions().unreadable().forEach(day::note);
    for (Held held : due) {
      String key = held.instrument();
      if (day.actions().concern(key)
          || (day.find(key) instanceof Share && day.ledger().flag(key).isPresent())) {
        day.attempt(key, Origin.NONE, () -> book(key, before));
      }
    }
  }

  private void book(String key, DayBefore before) {
    List<CorporateAction> actions = day.actions().of(key);
    Optional<EquityRow> flag = day.ledger().flag(key);

    BigDecimal entitled = accounts.owned(key);
    if (entitled.signum() == 0) {
      return;
    }
    Instrument share = day.instrument(key);
    flag.filter(any -> share instanceof Share).ifPresent(row -> refuseIfUnlisted(row, actions));
    for (CorporateAction action : actions) {
      switch (action.type()) {
        case DIVIDEND -> Dividends.book(action, share, entitled, accounts);
        case BONUS, SPLIT -> issue(action, key, entitled);
        case JOURNAL -> warnIfNotBooked(action, key);
      }
    }
    if (actions.stream().anyMatch(CorporateAction::issuesShares)
        && actions.stream().noneMatch(action -> action.type() == CorporateAction.Type.JOURNAL)) {
      warnIfThePriceDisagrees(share, before, actions);
    }
  }

  private void issue(CorporateAction action, String key, BigDecimal entitled) {
    accounts
        .movement(Entry.Cause.NEW_SHARES, key)
        .from(action.origin(), "")
        .of(entitled, action.figure())
        .transfer(key, Money.trimmed(entitled.multiply(action.figure()).movePointLeft(2)))
        .post();
  }

  /** The bulletin says that something happened, and never by how much. */
  private static void refuseIfUnlisted(EquityRow row, List<CorporateAction> actions) {
    Set<CorporateAction.Type> listed =
        actions.stream().map(CorporateAction::type).collect(Collectors.toSet());
    if (listed.contains(CorporateAction.Type.JOURNAL)) {
      return;
    }
    if (row.hasAction("01") || row.hasAction("02") || row.hasAction("05")) {
      throw new Refusal(
          Code.CORPORATE_ACTION,
          text("ledger.action-needs-journal", row.corporateAction(), row.date()),
          row.origin());
    }
    if (listed.isEmpty()
        || (row.changesQuantity() && actions.stream().noneMatch(CorporateAction::issuesShares))
        || (row.hasAction("06") && !listed.contains(CorporateAction.Type.DIVIDEND))) {
      throw new Refusal(
          Code.CORPORATE_ACTION,
          text("ledger.action-not-listed", row.corporateAction(), row.date()),
          row.origin());
    }
  }

  private void warnIfNotBooked(CorporateAction action, String key) {
    if (journal.rows().stream()
        .allMatch(row -> row instanceof JournalRow.UnitOrder || row instanceof JournalRow.Loan)) {
      day.note(
          Finding.warning(Code.CORPORATE_ACTION, text("ledger.action-not-in-journal"))
              .about(key)
              .at(action.origin()));
    }
  }

  private void warnIfThePriceDisagrees(
      Instrument share, DayBefore before, List<CorporateAction> actions) {
    String key = share.identity().key();
    BigDecimal was =
        Money.sum(
                before.result().lines(),
                line ->
                    line.kind() != Kind.PROVISION && line.price().identity().key().equals(key)
                        ? line.value()
                        : Money.ZERO)
            .abs();
    day.value(share, accounts.owned(key))
        .map(BigDecimal::abs)
        .filter(
            is ->
                is.compareTo(was.multiply(MOST_VALUE_CHANGE)) > 0
                    || was.compareTo(is.multiply(MOST_VALUE_CHANGE)) > 0)
        .ifPresent(
            is ->
                day.note(
                    Finding.warning(Code.SUSPECT_BOOKS, text("ledger.issue-does-not-fit", is, was))
                        .about(key)
                        .at(
                            actions.stream()
                                .filter(CorporateAction::issuesShares)
                                .findFirst()
                                .orElseThrow()
                                .origin())));
  }
}
