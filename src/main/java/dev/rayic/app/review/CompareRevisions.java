package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.setup.Config;
import dev.rayic.nav.Difference;
import dev.rayic.revision.Revision;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.StoredRevisions;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What changed between two revisions of a fund's day, in its figures and in its inputs. */
public record CompareRevisions(
    Revision earlier, Revision later, Difference difference, List<Text> changedInputs) {
  /** By default the latest and the one before it. Empty if there is only one. */
  public static Optional<CompareRevisions> run(
      Workspace workspace,
      LocalDate date,
      String fund,
      @Nullable Integer from,
      @Nullable Integer to) {
    PriceReader prices = workspace.prices();
    List<Revision> revisions = StoredRevisions.of(prices, date, fund);
    Revision later = StoredRevisions.pick(revisions, to);
    if (from == null && later.number() <= 1) {
      return Optional.empty();
    }
    Revision earlier = StoredRevisions.pick(revisions, from != null ? from : later.number() - 1);
    return Optional.of(
        new CompareRevisions(
            earlier,
            later,
            Difference.between(prices.asFirstStored(earlier), prices.asFirstStored(later)),
            changes(
                prices.manifest(earlier.runId()).hashes(),
                prices.manifest(later.runId()).hashes(),
                date)));
  }

  /** How large the earlier price's error was, if both are priced. */
  public Optional<Text> materiality(Config config) {
    BigDecimal threshold = config.section(AppSettings.RUN).get(AppSettings.MATERIALITY_BP);
    return difference
        .errorBp()
        .map(
            error ->
                error.abs().compareTo(threshold) >= 0
                    ? text("app.error-material", error, threshold)
                    : text("app.error-not-material", error, threshold));
  }

  private static List<Text> changes(
      Map<String, String> before, Map<String, String> after, LocalDate date) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        // Another day's books are read only when a check needs them.
        .filter(path -> !path.startsWith("books/") || path.startsWith(BooksReader.folder(date)))
        .filter(path -> !Objects.equals(before.get(path), after.get(path)))
        .map(
            path ->
                !before.containsKey(path)
                    ? text("app.input-added", path)
                    : after.containsKey(path)
                        ? text("app.input-changed", path)
                        : text("app.input-removed", path))
        .toList();
  }
}
