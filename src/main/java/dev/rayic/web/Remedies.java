package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.DeskTables;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Leads from what blocks a carried fund to the page that mends it. */
final class Remedies {
  private static final Set<String> OF_THE_DAY_BEFORE =
      Set.of("ledger.day-before-unpriced", "ledger.day-before-fallen");

  private Remedies() {}

  static List<DeskFrame.Link> of(Visit visit, String fund, List<Finding> findings) {
    return findings.stream()
        .filter(Finding::blocks)
        .flatMap(finding -> of(visit, fund, finding).stream())
        .distinct()
        .toList();
  }

  private static Optional<DeskFrame.Link> of(Visit visit, String fund, Finding finding) {
    Text message = finding.message();
    String file = finding.origin().place();
    if (OF_THE_DAY_BEFORE.contains(message.id())) {
      LocalDate day = Visit.dateOf(message.values().get(0).toString());
      return link(visit, text("web.go-to-day", day), Visit.linkTo("/", day));
    }
    if (message.id().equals("ledger.earlier-day-changed")) {
      return link(visit, text("web.carry-days-again"), visit.link("/corrections"));
    }
    if (DeskTables.isActions(file)
        || (finding.code() == Code.CORPORATE_ACTION && message.id().startsWith("ledger."))) {
      return link(
          visit,
          text("web.enter-action"),
          visit.link("/actions", "instrument", finding.instrument()));
    }
    if (finding.code() == Code.PAYMENT_UNKNOWN) {
      return link(
          visit,
          text("web.enter-payment", finding.instrument()),
          visit.link(
              "/journal", "fund", fund, "event", "payment", "instrument", finding.instrument()));
    }
    return message.id().startsWith("ledger.") || file.equals(DeskTables.journal(visit.date()))
        ? link(visit, text("web.enter-journal"), visit.link("/journal", "fund", fund))
        : Optional.empty();
  }

  private static Optional<DeskFrame.Link> link(Visit visit, Text name, String link) {
    return Optional.of(new DeskFrame.Link(visit.say(name), link));
  }
}
