package dev.rayic.store;

import dev.rayic.core.Lazy;
import dev.rayic.revision.Manifest;
import dev.rayic.store.document.ManifestDocument;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Stores each run's manifest as its changes since an earlier run's, and puts it together again. A
 * manifest lists every file of the market folder, so a whole one for each night would grow with the
 * square of the nights.
 */
final class Manifests {
  /** An ordinary night's changes are far smaller, and most whole manifests are larger. */
  private static final int SMALL_BYTES = 4096;

  private record Known(long runId, Manifest manifest) {}

  private final JdbcTemplate jdbc;

  /** Runs are mostly read in their order, and then each needs only its own changes. */
  private volatile Known last = new Known(-1, new Manifest(new TreeMap<>()));

  Manifests(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  /** It throws any exception if the manifest, or one that it rests on, is damaged. */
  Manifest read(long runId) {
    Known known = last;
    if (runId == known.runId()) {
      return known.manifest();
    }
    Deque<ManifestDocument> steps =
        new ArrayDeque<>(List.of(ManifestDocument.decode(stored(runId))));
    SortedMap<String, String> hashes = new TreeMap<>();
    Supplier<Map<Long, byte[]>> earlier = Lazy.of(() -> smallOnesBefore(runId));
    for (long id = runId; steps.getFirst().base().isPresent(); ) {
      long base = steps.getFirst().base().orElseThrow().runId();
      if (base == known.runId()) {
        hashes.putAll(known.manifest().hashes());
        break;
      }
      if (base >= id) {
        throw new IllegalStateException("Run " + id + " rests on the later run " + base);
      }
      id = base;
      steps.addFirst(
          ManifestDocument.decode(
              Objects.requireNonNullElseGet(earlier.get().get(base), () -> stored(base))));
    }
    steps.forEach(step -> step.applyTo(hashes));
    if (!steps.getLast().leadsTo(hashes)) {
      throw new IllegalStateException("The manifest of run " + runId + " does not have its hash");
    }
    return remember(runId, hashes);
  }

  private Manifest remember(long runId, SortedMap<String, String> hashes) {
    Manifest manifest = new Manifest(Collections.unmodifiableSortedMap(hashes));
    last = new Known(runId, manifest);
    return manifest;
  }

  private byte[] stored(long runId) {
    return RunRows.read(jdbc, runId, "manifest", (row, index) -> row.getBytes(1));
  }

  /** One query in place of one for each night. */
  private Map<Long, byte[]> smallOnesBefore(long runId) {
    Map<Long, byte[]> found = new HashMap<>();
    String small =
        "SELECT id, manifest FROM %s WHERE id < "
            + runId
            + " AND OCTET_LENGTH(manifest) <= "
            + SMALL_BYTES;
    jdbc.query(
        small.formatted("run") + " UNION ALL " + small.formatted("sealed_run"),
        row -> {
          found.put(row.getLong(1), row.getBytes(2));
        });
    return found;
  }

  /** {@code dayBefore} is the run that will be published with this one, or not at all. */
  byte[] encode(long runId, LocalDate date, Manifest manifest, Optional<Long> dayBefore) {
    ManifestDocument document =
        dayBefore
            .or(() -> nearest(runId, date))
            .map(base -> since(base, manifest))
            .orElseGet(() -> ManifestDocument.whole(manifest));
    remember(runId, new TreeMap<>(manifest.hashes()));
    return document.encode();
  }

  private ManifestDocument since(long base, Manifest manifest) {
    try {
      return ManifestDocument.since(base, read(base), manifest);
    } catch (DataAccessResourceFailureException lost) {
      throw lost;
    } catch (RuntimeException damaged) {
      // Damage must not reach the days to come.
      LoggerFactory.getLogger(Manifests.class)
          .warn("The list of inputs of run {} is damaged", base, damaged);
      return ManifestDocument.whole(manifest);
    }
  }

  /** The last published run of the day or of one before it, or else one of the first day after. */
  private Optional<Long> nearest(long runId, LocalDate date) {
    return Stream.of("<= ? ORDER BY valuation_date DESC", "> ? ORDER BY valuation_date")
        .flatMap(
            side ->
                jdbc
                    .query(
                        "SELECT id FROM run WHERE id < ? AND valuation_date "
                            + side
                            + ", id DESC LIMIT 1",
                        (row, index) -> row.getLong(1),
                        runId,
                        date)
                    .stream())
        .findFirst();
  }
}
