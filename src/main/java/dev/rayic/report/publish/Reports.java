package dev.rayic.report.publish;

import static java.util.Objects.requireNonNull;

import dev.rayic.report.ReportWriter;
import dev.rayic.report.csv.CsvReports;
import dev.rayic.store.Disk;
import dev.rayic.store.Home;
import dev.rayic.store.PriceReader;
import dev.rayic.store.Revision;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Writes a day's reports from the database. They are put together elsewhere and moved into place,
 * so no reader sees half of them.
 */
public final class Reports {
  private final Home home;
  private final PriceReader prices;

  public Reports(Home home, PriceReader prices) {
    this.home = home;
    this.prices = prices;
  }

  /** The latest revision of every fund run for the day. */
  public Path write(LocalDate date, Set<Format> formats) {
    SortedMap<String, Revision> latest = prices.latest(date);
    Path target = home.reports(date);
    try {
      Path fresh = home.scratch().resolve(target.getFileName() + ".new");
      Disk.deleteTree(fresh);
      Files.createDirectories(fresh);
      try {
        for (Format format : formats) {
          try (ReportWriter writer = open(format, fresh, date)) {
            for (Revision revision : latest.values()) {
              writer.fund(revision, prices.result(revision));
            }
            writer.finish(prices.otherFindings(date, latest.keySet()));
          }
        }
        replace(target, fresh);
      } finally {
        Disk.deleteTree(fresh);
      }
      return target;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ReportWriter open(Format format, Path folder, LocalDate date) throws IOException {
    return switch (format) {
      case CSV -> new CsvReports(folder, date);
    };
  }

  private void replace(Path target, Path fresh) throws IOException {
    try (Stream<Path> written = Files.walk(fresh)) {
      for (Path path : written.toList()) {
        Disk.sync(path);
      }
    }
    Path old = home.scratch().resolve(target.getFileName() + ".old");
    Disk.deleteTree(old);
    Path parent = Files.createDirectories(requireNonNull(target.getParent()));
    if (Files.exists(target)) {
      Files.move(target, old, StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
    Disk.sync(parent);
    Disk.deleteTree(old);
  }
}
