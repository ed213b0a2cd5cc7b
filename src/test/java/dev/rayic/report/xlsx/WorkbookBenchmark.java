package dev.rayic.report.xlsx;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A sheet of a hundred funds with a hundred lines each: by our writer, and by fastexcel at its
 * best, which is to stream its one sheet and to format whole ranges.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:TieredStopAtLevel=1")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 1)
public class WorkbookBenchmark {
  private static final Text TITLE = Text.verbatim("Lines");
  private static final int LINES = 100;
  private static final int AMOUNTS = 5;

  private final Random random = new Random(1);
  private final List<ReportTable> funds = Stream.generate(this::table).limit(100).toList();

  private ReportTable table() {
    return new ReportTable(
        TITLE,
        Stream.concat(Stream.of(Shape.CODE), Collections.nCopies(AMOUNTS, Shape.MONEY).stream())
            .map(shape -> shape.named(TITLE))
            .toList(),
        Stream.generate(this::line).limit(LINES).toList());
  }

  private Entry line() {
    return Entry.of(
        Role.PLAIN,
        Stream.concat(
                Stream.of("TRT" + random.nextInt(3000)),
                random.ints(AMOUNTS).mapToObj(kurus -> BigDecimal.valueOf(kurus, 2)))
            .toArray());
  }

  @Benchmark
  public void ours() throws IOException {
    try (TableWorkbook book =
        new TableWorkbook(
            OutputStream.nullOutputStream(),
            Path.of(System.getProperty("java.io.tmpdir")),
            TITLE,
            Language.EN)) {
      for (ReportTable fund : funds) {
        book.add(null, fund);
      }
      book.finish();
    }
  }

  @Benchmark
  public void fastexcel() throws IOException {
    try (Workbook book = new Workbook(OutputStream.nullOutputStream(), "Rayic", "1.0")) {
      book.setCompressionLevel(Deflater.BEST_SPEED);
      Worksheet sheet = book.newWorksheet("Lines");
      int row = 0;
      for (ReportTable fund : funds) {
        for (Entry line : fund.entries()) {
          sheet.value(row, 0, (String) line.cells().get(0));
          for (int column = 1; column <= AMOUNTS; column++) {
            sheet.value(row, column, (BigDecimal) line.cells().get(column));
          }
          row++;
        }
        sheet.range(row - LINES, 1, row - 1, AMOUNTS).style().format("#,##0.00").set();
        sheet.flush();
      }
    }
  }
}
