package dev.rayic.batch;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.store.PriceReader;
import dev.rayic.store.Publication;
import dev.rayic.store.Revision;
import dev.rayic.store.Run;
import dev.rayic.store.document.Manifest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Decides what a run's results do to the stored ones: confirm them, follow them, or need a reason.
 */
final class Revisions {
  private final List<Publication.Numbered> all = new ArrayList<>();
  private final List<Publication.Numbered> revised = new ArrayList<>();
  private final List<Revision> confirmed = new ArrayList<>();
  private final List<Difference> changedPrices = new ArrayList<>();

  Revisions(LocalDate date, List<FundResult> results, PriceReader stored) {
    Map<String, Revision> latest = stored.latest(date);
    for (FundResult result : results) {
      Revision last = latest.get(Names.key(result.fund()));
      Difference difference = last == null ? null : Difference.between(stored.result(last), result);
      if (last == null || difference == null) {
        revise(result.priced() ? 1 : 0, result);
      } else if (difference.isNone()) {
        confirmed.add(last);
        all.add(new Publication.Numbered(last.number(), result));
      } else {
        revise(last.number() + 1, result);
        if (last.totals() != null && !difference.onlyAddsUsd()) {
          changedPrices.add(difference);
        }
      }
    }
  }

  private void revise(int number, FundResult result) {
    Publication.Numbered numbered = new Publication.Numbered(number, result);
    revised.add(numbered);
    all.add(numbered);
  }

  List<Publication.Numbered> all() {
    return all;
  }

  /** The published figures that would change or be withdrawn. */
  List<Difference> changedPrices() {
    return changedPrices;
  }

  Publication publication(Run run, Manifest manifest, List<Finding> findings) {
    return new Publication(run, manifest, revised, confirmed, findings);
  }
}
