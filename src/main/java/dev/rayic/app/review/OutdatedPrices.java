package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.revision.Contribution;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Workspace;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says which funds' inputs have changed since their last run: by any change at the desk, or by
 * anyone's in the day's books. It keeps what it has read, so an instance serves one page.
 */
final class OutdatedPrices {
  /**
   * What has changed since one run.
   *
   * @param atDesk the changes that were made for the day
   * @param forOtherDays the other changes at the desk, to files that the run read
   * @param books the files of the day's books that are not as it read them
   */
  private record Since(
      List<Contribution> atDesk, List<Contribution> forOtherDays, List<String> books) {}

  private final PriceReader prices;
  private final Folders folders;
  private final FileHashes hashes;
  private final LocalDate date;
  private final List<Contribution> changes;
  private final Map<Long, Since> byRun = new HashMap<>();

  OutdatedPrices(Workspace workspace, Folders folders, FileHashes hashes, LocalDate date) {
    this.prices = workspace.prices();
    this.folders = folders;
    this.hashes = hashes;
    this.date = date;
    this.changes = new ApprovalLog(workspace.database()).contributions();
  }

  /** Empty if nothing has changed. */
  Optional<Text> why(Standing fund) {
    Revision latest = fund.latest();
    Since since = byRun.computeIfAbsent(latest.lastRunId(), this::since);
    // Lists that all days share change often, and that casts no doubt on every price that went out.
    List<Contribution> shared = fund.pending().isPresent() ? since.forOtherDays() : List.of();
    List<String> files =
        Stream.concat(
                Stream.concat(since.atDesk().stream(), shared.stream())
                    .filter(change -> change.concerns(latest.fund()))
                    .map(Contribution::file),
                since.books().stream())
            .distinct()
            .sorted()
            .toList();
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(text("app.inputs-changed-since-run", latest.fund(), Names.few(files)));
  }

  private Since since(long runId) {
    Instant ran = prices.run(runId).at();
    Map<String, String> read = prices.manifest(runId).hashes();
    List<Contribution> later = changes.stream().filter(change -> change.at().isAfter(ran)).toList();
    List<Contribution> ofDay = later.stream().filter(change -> change.date().equals(date)).toList();
    // The desk's record says which funds its own changes concern, which a file's hash cannot.
    Set<String> recorded = ofDay.stream().map(Contribution::file).collect(Collectors.toSet());
    String folder = BooksReader.folder(date);
    List<String> onFile = folders.list(folder);
    // Books that were cleared away after the day say nothing against its prices.
    Stream<String> books =
        onFile.isEmpty()
            ? Stream.empty()
            : Stream.concat(
                onFile.stream(), read.keySet().stream().filter(path -> path.startsWith(folder)));
    return new Since(
        ofDay,
        later.stream()
            .filter(change -> !change.date().equals(date) && read.containsKey(change.file()))
            .toList(),
        books
            .distinct()
            .filter(path -> !recorded.contains(path))
            .filter(
                path ->
                    read.containsKey(path)
                        ? !hashes.of(folders, path).equals(read.get(path))
                        : folders.stamp(path).changed().isAfter(ran))
            .toList());
  }
}
