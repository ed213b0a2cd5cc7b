package dev.rayic.store;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.store.document.FundDocument;
import dev.rayic.store.document.PriceBook;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Line;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Storing one fund's hundred lines and reading them back: as our document, as a JSON document, and
 * as a row for each line.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:TieredStopAtLevel=1")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 1)
public class StorageBenchmark {
  private static final String DAY = "2025-08-22";

  private final PriceBook book = new PriceBook();
  private final PriceBook.Numbering numbers = book.numbering();
  private final JsonFactory json = new JsonFactory();
  private List<Line> lines;
  private Path folder;
  private Database database;
  private int fund;

  @Setup
  public void open() throws IOException {
    TestDataFolder inputs = new TestDataFolder(DAY).usualRates();
    IntStream.range(0, 100)
        .forEach(
            i ->
                inputs
                    .share(DAY, "S" + i + ".E", 10.25 + i)
                    .hold("S" + i + ".E", 12_345 * (i + 1)));
    lines = inputs.price().lines();
    folder = Files.createTempDirectory("rayic-benchmark");
    database = Database.open(new HomeFolder(folder), DatabaseSettings.FILE);
    database
        .jdbc()
        .execute(
            "CREATE TABLE document (fund INT PRIMARY KEY, bytes BYTEA); CREATE TABLE line (fund INT, position INT, price INT, quantity NUMERIC(40, 10), conversion INT, amount NUMERIC(40, 2), PRIMARY KEY (fund, position))");
  }

  @TearDown
  public void close() throws IOException {
    database.close();
    DurableFiles.deleteTree(folder);
  }

  private byte[] storeAndFetch(byte[] bytes) {
    database.jdbc().update("INSERT INTO document VALUES (?, ?)", ++fund, bytes);
    return database
        .jdbc()
        .query("SELECT bytes FROM document WHERE fund = ?", (row, index) -> row.getBytes(1), fund)
        .get(0);
  }

  @Benchmark
  public Object document() {
    return FundDocument.decode(
        storeAndFetch(new FundDocument(lines, List.of(), List.of(), List.of()).encode(numbers)),
        book);
  }

  @Benchmark
  public Object jackson() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = json.createGenerator(ObjectWriteContext.empty(), bytes)) {
      out.writeStartArray();
      for (Line line : lines) {
        out.writeStartObject()
            .writeNumberProperty("price", line.origin().row())
            .writeNumberProperty("quantity", line.quantity())
            .writeNumberProperty("conversion", 0)
            .writeNumberProperty("value", line.value())
            .writeNumberProperty("row", line.origin().row())
            .writeEndObject();
      }
      out.writeEndArray();
    }
    List<Object> read = new ArrayList<>();
    try (JsonParser in =
        json.createParser(ObjectReadContext.empty(), storeAndFetch(bytes.toByteArray()))) {
      while (in.nextToken() != null) {
        if (in.currentToken().isNumeric()) {
          read.add(in.getDecimalValue());
        }
      }
    }
    return read;
  }

  @Benchmark
  public Object rows() {
    fund++;
    database.inTransaction(
        () ->
            database.batch(
                "INSERT INTO line VALUES (?, ?, ?, ?, 0, ?)",
                lines,
                line ->
                    List.of(
                        fund,
                        line.origin().row(),
                        line.origin().row(),
                        line.quantity(),
                        line.value())));
    return database
        .jdbc()
        .query(
            "SELECT quantity, amount FROM line WHERE fund = ?",
            (row, index) -> List.of(row.getBigDecimal(1), row.getBigDecimal(2)),
            fund);
  }
}
