package dev.rayic.report.csv;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Finding;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.DurableFiles;
import dev.rayic.report.FundDay;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.CsvBuffer;
import dev.rayic.report.table.FindingsTable;
import dev.rayic.report.table.ReportSection;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/**
 * Writes each section's CSV file. Formatting takes longest, so each thread formats its funds in
 * memory.
 */
public final class CsvReports implements ReportWriter {
  private static final int BYTES_BETWEEN_SYNCS = 8 << 20;

  private record Draft(ReportSection.Csv csv, ReportSection.RowWriter writer, CsvBuffer rows) {
    /** It says whether the file is for such a fund. */
    boolean write(byte[] start, FundDay fund) {
      boolean wanted = csv.onlyFor() == null || csv.onlyFor().test(fund);
      if (wanted) {
        writer.write(rows, start, fund);
      }
      return wanted;
    }
  }

  private final Map<ReportSection.Csv, OutputStream> files = new HashMap<>();
  private final Map<String, Long> unsynced = new HashMap<>();
  private final List<BackgroundTask<?>> earlySyncs = new ArrayList<>();
  private final List<ReportSection.Csv> all;
  private final LocalDate date;
  private final Path folder;

  public CsvReports(Path folder, LocalDate date, List<ReportSection> sections) throws IOException {
    this.date = date;
    this.folder = folder;
    this.all = sections.stream().flatMap(section -> Stream.ofNullable(section.csv())).toList();
    for (ReportSection.Csv csv : all) {
      if (csv.onlyFor() == null) {
        open(csv);
      }
    }
  }

  private void open(ReportSection.Csv csv) throws IOException {
    // Two sections of one name must fail, and not write over each other.
    OutputStream file =
        Files.newOutputStream(folder.resolve(csv.fileName()), StandardOpenOption.CREATE_NEW);
    files.put(csv, file);
    file.write(csv.headerLine());
  }

  @Override
  public Drafter drafter() {
    List<Draft> drafts =
        all.stream().map(csv -> new Draft(csv, csv.writers().get(), new CsvBuffer())).toList();
    boolean[] wanted = new boolean[drafts.size()];
    return new Drafter() {
      @Override
      public void draft(FundDay fund) {
        byte[] start = ReportSection.Csv.start(date, fund);
        for (int i = 0; i < wanted.length; i++) {
          wanted[i] |= drafts.get(i).write(start, fund);
        }
      }

      @Override
      public void append() throws IOException {
        for (int i = 0; i < wanted.length; i++) {
          if (wanted[i]) {
            CsvReports.this.append(drafts.get(i).csv(), drafts.get(i).rows());
          }
        }
      }
    };
  }

  @Override
  public void finish(List<Finding> otherFindings) throws IOException {
    CsvBuffer rows = new CsvBuffer();
    FindingsTable.write(rows, date, otherFindings);
    append(requireNonNull(FindingsTable.SECTION.csv()), rows);
    // Linux may report a failed write only once, so the sync at the end could miss it.
    earlySyncs.forEach(BackgroundTask::get);
  }

  private void append(ReportSection.Csv csv, CsvBuffer rows) throws IOException {
    if (!files.containsKey(csv)) {
      open(csv);
    }
    long waiting = unsynced.merge(csv.fileName(), (long) rows.size(), Long::sum);
    rows.drainTo(requireNonNull(files.get(csv)));
    if (waiting >= BYTES_BETWEEN_SYNCS) {
      unsynced.remove(csv.fileName());
      earlySyncs.add(BackgroundTask.start(() -> syncEarly(csv.fileName())));
    }
  }

  /** The disk gets on with a large file, so that the sync at the end has little to wait for. */
  private void syncEarly(String name) {
    try {
      DurableFiles.sync(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(files.values().toArray(Closeable[]::new));
  }
}
