package dev.rayic.app.review;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.ReconcileReader;
import dev.rayic.nav.Blocked;
import dev.rayic.nav.Reconciliation;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares a stored day with a TEFAS export, or with a custodian's prices or lines.
 *
 * @param notes which rows and columns were compared
 * @param unread what the file may hold and could not be read
 */
public record ReconcileDay(Reconciliation found, List<Text> notes, List<Text> unread) {
  /** How many figures were compared, and how many differ. */
  public Text summary(BigDecimal toleranceBp) {
    return text("app.reconcile-summary", found.compared(), found.differences().size(), toleranceBp);
  }

  /** What was and was not compared. */
  public List<Text> remarks() {
    List<Text> remarks = new ArrayList<>();
    if (!found.uncovered().isEmpty()) {
      remarks.add(text("app.not-in-file", String.join(", ", found.uncovered())));
    }
    remarks.addAll(notes);
    if (!unread.isEmpty()) {
      remarks.add(text("app.no-all-clear"));
      remarks.addAll(unread);
    }
    return remarks;
  }

  public boolean agrees() {
    return found.differences().isEmpty() && unread.isEmpty();
  }

  public static ReconcileDay run(
      Workspace workspace,
      LocalDate date,
      @Nullable String fund,
      String against,
      byte[] content,
      Settings input,
      BigDecimal toleranceBp) {
    PriceReader prices = workspace.prices();
    SortedMap<String, Revision> ours = new TreeMap<>();
    FundHistory history = FundHistory.ofMarket(prices);
    StoredRevisions.of(prices, date, fund).stream()
        .map(history::dayOf)
        .distinct()
        .forEach(day -> ours.put(Names.key(day.latest().fund()), day.price().orElse(day.latest())));
    Predicate<Revision> priced = revision -> history.dayOf(revision).price().isPresent();
    RunRecord run = ours.values().iterator().next().run();
    ReconcileReader.Read theirs = ReconcileReader.read(against, content, input, run, ours.keySet());
    Map<Boolean, List<Reconciliation.Figure>> byBlocked =
        theirs.figures().stream()
            .collect(
                Collectors.partitioningBy(
                    figure ->
                        figure.measure().ofLine()
                            && !priced.test(requireNonNull(ours.get(figure.fund())))));
    requireNonNull(byBlocked.get(true)).stream()
        .map(Reconciliation.Figure::fund)
        .distinct()
        .forEach(key -> theirs.unread().add(text("app.blocked-nothing-to-compare", key)));
    Reconciliation found =
        Reconciliation.of(
            ours.keySet(),
            key ->
                Optional.ofNullable(ours.get(key))
                    .filter(priced)
                    .map(prices::figures)
                    .orElseGet(
                        () -> Blocked.by(requireNonNull(ours.get(key)).fund(), "", List.of())),
            requireNonNull(byBlocked.get(false)),
            toleranceBp);
    if (found.compared() == 0 && theirs.unread().isEmpty()) {
      throw new SetupException(text("app.no-tefas-figure", against, date, run.priceDate()));
    }
    Stream<Text> cautions =
        ours.values().stream()
            .map(history::dayOf)
            .flatMap(day -> day.caution(day.latest()).stream());
    return new ReconcileDay(
        found, Stream.concat(theirs.notes().stream(), cautions).toList(), theirs.unread());
  }
}
