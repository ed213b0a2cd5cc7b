package dev.rayic.batch;

import dev.rayic.core.Code;
import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.Archive;
import dev.rayic.store.PriceReader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One revision valued again from its own archived inputs.
 *
 * @param difference absent if there is none, or if it could not be valued for the {@code lost}
 *     files
 */
public record Replay(Revision revision, @Nullable Difference difference, List<String> lost) {

  /** Each run is valued once, however many of the revisions it made. */
  public static List<Replay> of(List<Revision> revisions, PriceReader prices, Archive archive) {
    List<Replay> replays = new ArrayList<>();
    revisions.stream()
        .collect(Collectors.groupingBy(Revision::runId, TreeMap::new, Collectors.toList()))
        .forEach(
            (runId, made) -> {
              ArchivedInputs inputs = new ArchivedInputs(prices.manifest(runId), archive);
              List<String> lost = inputs.lost();
              Map<String, FundResult> again = lost.isEmpty() ? value(made, inputs) : Map.of();
              for (Revision revision : made) {
                FundResult result = again.get(revision.fund());
                Difference difference =
                    result == null ? null : Difference.between(prices.result(revision), result);
                // Only a difference is worth the memory of its lines.
                replays.add(
                    new Replay(
                        revision,
                        difference == null || difference.isNone() ? null : difference,
                        lost));
              }
            });
    return replays;
  }

  /** The checks are passed over: they can hold a price back, but these prices went out. */
  private static Map<String, FundResult> value(List<Revision> made, Inputs inputs) {
    RunRecord run = made.get(0).run();
    Set<String> funds =
        made.stream().map(revision -> Names.key(revision.fund())).collect(Collectors.toSet());
    RunRequest request =
        new RunRequest(
            run.date(),
            funds,
            run.halfDay(),
            "",
            run.allowedMissing(),
            EnumSet.allOf(Code.class),
            false);
    return DryRun.prices(Setup.of(inputs, Edition.of(run.programVersion())), request).stream()
        .collect(Collectors.toMap(FundResult::fund, result -> result));
  }

  public boolean proves() {
    return difference == null && lost.isEmpty();
  }
}
