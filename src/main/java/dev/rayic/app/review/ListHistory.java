package dev.rayic.app.review;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.store.ApprovalLog;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;

/** A fund's prices and revisions, and the decisions on them. */
public record ListHistory(
    List<Revision> revisions,
    NavigableMap<LocalDate, BigDecimal> unitPrices,
    Map<LocalDate, Approvals> approvals) {
  public static ListHistory run(Workspace workspace, String fund, LocalDate from, LocalDate to) {
    FundHistory stored = FundHistory.ofFewFunds(workspace.prices());
    List<Revision> history = stored.revisions(fund, from, to);
    if (history.isEmpty()) {
      throw new SetupException(text("app.no-price-history", fund));
    }
    ApprovalLog log = new ApprovalLog(workspace.database());
    return new ListHistory(
        history,
        stored.series(fund, from, to),
        history.stream()
            .collect(
                Collectors.groupingBy(
                    Revision::date, Collectors.collectingAndThen(Collectors.toList(), log::of))));
  }

  public Approvals of(Revision revision) {
    return requireNonNull(approvals.get(revision.date()));
  }
}
