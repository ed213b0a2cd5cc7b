package dev.rayic.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Finding;
import dev.rayic.io.BackgroundTask;
import dev.rayic.report.ReportWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;

/** Writes the CSV reports. Formatting takes longest, so each thread formats its funds in memory. */
public final class CsvReports implements ReportWriter {
  private static final int FUNDS_BETWEEN_SYNCS = 2000;

  private final Map<CsvTable, OutputStream> files = new EnumMap<>(CsvTable.class);
  private final LocalDate date;
  private final Path portfolio;
  private int unsynced;

  public CsvReports(Path folder, LocalDate date) throws IOException {
    this.date = date;
    this.portfolio = folder.resolve(CsvTable.PORTFOLIO.fileName());
    for (CsvTable table : CsvTable.values()) {
      OutputStream file = Files.newOutputStream(folder.resolve(table.fileName()));
      files.put(table, file);
      file.write((table.header() + "\n").getBytes(UTF_8));
    }
  }

  @Override
  public Drafter drafter() {
    CsvRows rows = new CsvRows(date);
    return funds -> {
      funds.forEach(rows::add);
      return () -> {
        append(rows);
        syncNowAndThen(funds.size());
      };
    };
  }

  /** The disk gets on with the largest file, so that the sync at the end has little to wait for. */
  private void syncNowAndThen(int funds) {
    unsynced += funds;
    if (unsynced >= FUNDS_BETWEEN_SYNCS) {
      unsynced = 0;
      BackgroundTask.start(List.of(new BackgroundTask<>(this::syncPortfolio)));
    }
  }

  private boolean syncPortfolio() {
    try (FileChannel file = FileChannel.open(portfolio, StandardOpenOption.WRITE)) {
      file.force(false);
      return true;
    } catch (IOException leftToTheFinalSync) {
      return false;
    }
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    CsvRows rows = new CsvRows(date);
    rows.add(otherFindings);
    append(rows);
  }

  private void append(CsvRows rows) throws IOException {
    for (Map.Entry<CsvTable, OutputStream> file : files.entrySet()) {
      rows.buffer(file.getKey()).drainTo(file.getValue());
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(files.values().toArray(Closeable[]::new));
  }
}
