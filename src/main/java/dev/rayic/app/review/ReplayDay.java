package dev.rayic.app.review;

import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Code;
import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.nav.Difference;
import dev.rayic.pricer.ArchivedBooks;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.PricedFund;
import dev.rayic.pricer.Waivers;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.ArchivedInputs;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Values a day's revisions again from their own archived inputs, with the readings of the release
 * that stored each.
 */
public final class ReplayDay {
  /**
   * One revision's replay.
   *
   * @param difference absent if there is none, or if it could not be valued for the {@code lost}
   *     files
   */
  public record Replayed(Revision revision, @Nullable Difference difference, List<String> lost) {
    public boolean proves() {
      return difference == null && lost.isEmpty();
    }
  }

  private ReplayDay() {}

  /**
   * Every priced revision, of one fund if it is named. Each run is valued once, however many of
   * them it made.
   */
  public static List<Replayed> run(Workspace workspace, LocalDate date, @Nullable String fund) {
    PriceReader prices = workspace.prices();
    return StoredRevisions.of(prices, date, fund).stream()
        .filter(revision -> !revision.isBlocked())
        .collect(Collectors.groupingBy(Revision::runId, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            made ->
                replay(
                    made,
                    prices,
                    new ArchivedInputs(prices.manifest(made.get(0).runId()), workspace.archive()))
                    .stream())
        .toList();
  }

  private static List<Replayed> replay(
      List<Revision> made, PriceReader prices, ArchivedInputs inputs) {
    List<String> lost = inputs.lost();
    if (!lost.isEmpty()) {
      return made.stream().map(revision -> new Replayed(revision, null, lost)).toList();
    }
    RunRecord run = made.get(0).run();
    Map<String, Revision> byKey =
        made.stream()
            .collect(
                Collectors.toMap(revision -> Names.key(revision.fund()), revision -> revision));
    StaticData data = AppSettings.load(inputs, Edition.of(run.programVersion()));
    // Every check is accepted: a check can hold a price back, but these prices went out.
    RunRequest request =
        new RunRequest(
            run.date(),
            byKey.keySet(),
            run.halfDay(),
            "",
            run.allowedMissing(),
            EnumSet.allOf(Code.class),
            RunRequest.Trigger.USER);
    SortedMap<String, Replayed> replayed = new TreeMap<>();
    DayInputs day = new DayInputs(data, request);
    FundPricer pricer =
        day.pricer(
            MarketFolder.parseAll(inputs, data.input()),
            new ArchivedBooks(prices, made.get(0).runId(), data.funds(), run.date()),
            EarlierDays.NONE,
            Waivers.NONE);
    day.takeEach(
        day.order(pricer.bookkeeping(), Set.of()),
        book -> {
          PricedFund again = pricer.price(book);
          Revision revision = byKey.get(again.source().key());
          if (revision != null) {
            Difference difference = Difference.between(prices.figures(revision), again.result());
            // Only a difference is worth the memory of its lines.
            replayed.put(
                again.source().key(),
                new Replayed(revision, difference.isNone() ? null : difference, lost));
          }
        });
    return List.copyOf(replayed.values());
  }
}
