package dev.rayic.app.review;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.ReconcileReader;
import dev.rayic.ingest.books.RowDating;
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
import java.util.Optional;
import java.util.Set;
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
 * @param leftOut what else keeps the comparison from being whole
 */
public record ReconcileDay(
    Reconciliation found, List<Text> notes, List<Text> unread, List<Text> leftOut) {
  /**
   * The file to compare with.
   *
   * @param dating absent if its own dates must tell
   */
  @SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
  public record Against(String name, byte[] content, @Nullable RowDating dating) {}

  /** How many figures were compared, and how many differ. */
  public Text summary(BigDecimal toleranceBp) {
    Text counts =
        text("app.reconcile-counts", found.compared(), found.differences().size(), toleranceBp);
    return isWhole() ? counts : text("{0} {1}", counts, text("app.reconcile-not-whole"));
  }

  /** What was not compared, and then what was. */
  public List<Text> remarks() {
    List<Text> remarks = new ArrayList<>(unread);
    if (!found.uncovered().isEmpty()) {
      remarks.add(text("app.not-in-file", String.join(", ", found.uncovered())));
    }
    remarks.addAll(leftOut);
    remarks.addAll(notes);
    return remarks;
  }

  private boolean isWhole() {
    return unread.isEmpty() && leftOut.isEmpty() && found.uncovered().isEmpty();
  }

  /** Everything was compared, and agrees. */
  public boolean isAllClear() {
    return isWhole() && agreesSoFar();
  }

  /** Nothing differs or is unreadable, though the file may cover other funds than ours. */
  public boolean agreesSoFar() {
    return found.differences().isEmpty() && unread.isEmpty();
  }

  public static ReconcileDay run(
      Workspace workspace,
      LocalDate date,
      @Nullable String fund,
      Against against,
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
    Set<String> dayFunds =
        prices.all(date).stream().map(each -> Names.key(each.fund())).collect(Collectors.toSet());
    ReconcileReader.Read theirs =
        ReconcileReader.read(
            against.name(),
            against.content(),
            input,
            new ReconcileReader.Scope(run, dayFunds, ours.keySet(), against.dating()));
    List<Reconciliation.Figure> comparable =
        comparable(theirs, key -> priced.test(requireNonNull(ours.get(key))));
    Reconciliation found =
        Reconciliation.of(
            ours.keySet(),
            key ->
                Optional.ofNullable(ours.get(key))
                    .filter(priced)
                    .map(prices::figures)
                    .orElseGet(
                        () -> Blocked.by(requireNonNull(ours.get(key)).fund(), "", List.of())),
            comparable,
            toleranceBp);
    if (found.compared() == 0 && theirs.unread().isEmpty()) {
      throw new SetupException(text("app.no-tefas-figure", against.name(), date, run.priceDate()));
    }
    Stream<Text> cautions =
        ours.values().stream()
            .map(history::dayOf)
            .flatMap(day -> day.caution(day.latest()).stream());
    return new ReconcileDay(
        found,
        Stream.concat(theirs.notes().stream(), cautions).toList(),
        theirs.unread(),
        theirs.leftOut());
  }

  /** A fund with no price has no lines, so theirs count as unread. */
  private static List<Reconciliation.Figure> comparable(
      ReconcileReader.Read theirs, Predicate<String> isPriced) {
    Predicate<Reconciliation.Figure> lost =
        figure -> figure.measure().ofLine() && !isPriced.test(figure.fund());
    theirs.figures().stream()
        .filter(lost)
        .map(Reconciliation.Figure::fund)
        .distinct()
        .forEach(key -> theirs.unread().add(text("app.blocked-nothing-to-compare", key)));
    return theirs.figures().stream().filter(lost.negate()).toList();
  }
}
