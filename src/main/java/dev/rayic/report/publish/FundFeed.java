package dev.rayic.report.publish;

import static dev.rayic.core.Text.text;

import dev.rayic.io.ParallelTasks;
import dev.rayic.io.Turns;
import dev.rayic.report.FundDay;
import dev.rayic.report.Progress;
import dev.rayic.report.ReportWriter;
import dev.rayic.revision.Revision;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Feeds a day's funds to its reports. Each thread reads a few funds once for all the reports, and
 * writes them while their lines are still in the processor's cache.
 */
final class FundFeed {
  private static final int FUNDS_AT_A_TIME = 50;

  /** More than two cores need, since a thread may be waiting for the disk or for its turn. */
  private static final int THREADS = 3;

  private final DayView day;
  private final List<Revision> all;
  private final List<ReportWriter> writers;
  private final List<Turns> turns;
  private final Runnable done;
  private final int slices;
  private final AtomicInteger nextSlice = new AtomicInteger();

  FundFeed(DayView day, List<ReportWriter> writers, Progress progress) {
    this.day = day;
    this.all = List.copyOf(day.revisions());
    this.writers = writers;
    this.turns = writers.stream().map(any -> new Turns()).toList();
    this.done = progress.start(text("report.writing-reports"), all.size());
    this.slices = (all.size() + FUNDS_AT_A_TIME - 1) / FUNDS_AT_A_TIME;
  }

  void run() {
    ParallelTasks.run(Collections.nCopies(Math.min(THREADS, slices), this::feedOrStopAll));
  }

  private void feedOrStopAll() throws IOException {
    try {
      feed();
    } catch (IOException | RuntimeException | Error failure) {
      nextSlice.set(slices);
      turns.forEach(Turns::abandon);
      throw failure;
    }
  }

  private void feed() throws IOException {
    List<ReportWriter.Drafter> drafters = new ArrayList<>();
    for (ReportWriter writer : writers) {
      drafters.add(writer.drafter());
    }
    for (int slice = nextSlice.getAndIncrement();
        slice < slices;
        slice = nextSlice.getAndIncrement()) {
      int from = slice * FUNDS_AT_A_TIME;
      // A fund leaves memory, with its tables, as soon as it is drafted.
      Queue<FundDay> funds =
          new ArrayDeque<>(
              day.funds().apply(all.subList(from, Math.min(from + FUNDS_AT_A_TIME, all.size()))));
      for (FundDay fund = funds.poll(); fund != null; fund = funds.poll()) {
        for (ReportWriter.Drafter drafter : drafters) {
          drafter.draft(fund);
        }
        done.run();
      }
      for (int i = 0; i < drafters.size(); i++) {
        turns.get(i).take(slice, drafters.get(i)::append);
      }
    }
  }
}
