package dev.rayic.report.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Finding;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.ParallelTasks;
import dev.rayic.report.FundDay;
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

/**
 * Writes the CSV reports. Formatting takes longest, so two threads each format half of the funds at
 * hand.
 */
public final class CsvReports implements ReportWriter {
  private static final int FUNDS_BETWEEN_SYNCS = 2000;

  private final Map<CsvTable, OutputStream> files = new EnumMap<>(CsvTable.class);
  private final CsvRows first;
  private final CsvRows second;
  private final Path portfolio;
  private int unsynced;

  public CsvReports(Path folder, LocalDate date) throws IOException {
    portfolio = folder.resolve(CsvTable.PORTFOLIO.fileName());
    first = new CsvRows(date);
    second = new CsvRows(date);
    for (CsvTable table : CsvTable.values()) {
      files.put(table, Files.newOutputStream(folder.resolve(table.fileName())));
      first.buffer(table).cell(table.header().getBytes(UTF_8)).end();
    }
  }

  @Override
  public void fund(FundDay fund) throws IOException {
    funds(List.of(fund));
  }

  @Override
  public void funds(List<FundDay> funds) throws IOException {
    int half = funds.size() / 2;
    ParallelTasks.run(
        List.of(
            () -> funds.subList(0, half).forEach(first::add),
            () -> funds.subList(half, funds.size()).forEach(second::add)));
    drain();
    unsynced += funds.size();
    if (unsynced >= FUNDS_BETWEEN_SYNCS) {
      // The disk gets on with the largest file meanwhile. The sync that counts comes at the end,
      // and then has little to wait for.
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
    first.add(otherFindings);
    drain();
  }

  private void drain() throws IOException {
    for (Map.Entry<CsvTable, OutputStream> file : files.entrySet()) {
      first.buffer(file.getKey()).drainTo(file.getValue());
      second.buffer(file.getKey()).drainTo(file.getValue());
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(files.values().toArray(Closeable[]::new));
  }
}
