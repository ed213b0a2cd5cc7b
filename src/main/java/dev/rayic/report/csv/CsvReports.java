package dev.rayic.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Finding;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.DurableFiles;
import dev.rayic.report.ReportWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.IOUtils;

/** Writes the CSV reports. Formatting takes longest, so each thread formats its funds in memory. */
public final class CsvReports implements ReportWriter {
  private static final int BYTES_BETWEEN_SYNCS = 16 << 20;

  private final Map<CsvTable, OutputStream> files = new EnumMap<>(CsvTable.class);
  private final LocalDate date;
  private final Path folder;
  private final List<BackgroundTask<?>> earlySyncs = new ArrayList<>();
  private long unsynced;

  public CsvReports(Path folder, LocalDate date) throws IOException {
    this.date = date;
    this.folder = folder;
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
      return () -> append(rows);
    };
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    CsvRows rows = new CsvRows(date);
    rows.add(otherFindings);
    append(rows);
    // Linux may report a failed write only once, so the sync at the end could miss it.
    earlySyncs.forEach(BackgroundTask::get);
  }

  private void append(CsvRows rows) throws IOException {
    for (Map.Entry<CsvTable, OutputStream> file : files.entrySet()) {
      unsynced += rows.buffer(file.getKey()).size();
      rows.buffer(file.getKey()).drainTo(file.getValue());
    }
    if (unsynced >= BYTES_BETWEEN_SYNCS) {
      unsynced = 0;
      earlySyncs.add(BackgroundTask.start(this::syncEarly));
    }
  }

  /**
   * The disk gets on with the largest files, so that the sync at the end has little to wait for.
   */
  private void syncEarly() {
    try {
      for (CsvTable table :
          List.of(CsvTable.PORTFOLIO, CsvTable.RISK_SCENARIOS, CsvTable.RISK_LINES)) {
        DurableFiles.sync(folder.resolve(table.fileName()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(files.values().toArray(Closeable[]::new));
  }
}
