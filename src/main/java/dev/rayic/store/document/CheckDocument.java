package dev.rayic.store.document;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Code;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The check reports of some funds, by their keys. */
public final class CheckDocument {
  private CheckDocument() {}

  public static byte[] encode(Map<String, CheckReport> reports) {
    DocumentWriter out = DocumentWriter.versioned(128 * reports.size());
    TextCodec texts = new TextCodec();
    return out.list(
            reports.entrySet(),
            fund -> {
              out.string(fund.getKey())
                  .list(
                      fund.getValue().rows(),
                      row ->
                          texts.put(
                              texts
                                  .put(out, row.check().name())
                                  .hundredths(row.figure())
                                  .hundredths(row.threshold()),
                              row.status().name()));
              out.list(
                  Stream.ofNullable(fund.getValue().move()).toList(),
                  move ->
                      out.date(move.since())
                          .decimal(move.from())
                          .real(move.prices())
                          .real(move.carry())
                          .real(move.currency())
                          .real(move.fees())
                          .real(move.unexplained()));
            })
        .sealed();
  }

  public static Map<String, CheckReport> decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    TextCodec texts = new TextCodec();
    Map<String, CheckReport> reports = new HashMap<>();
    // Most rows are the same in every fund, so they share one object.
    Map<CheckReport.Row, CheckReport.Row> shared = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      reports.put(
          in.string(),
          new CheckReport(
              in.list(
                  () ->
                      shared.computeIfAbsent(
                          new CheckReport.Row(
                              Code.valueOf(texts.get(in)),
                              in.hundredths(),
                              in.hundredths(),
                              CheckReport.Status.valueOf(texts.get(in))),
                          row -> row)),
              in.count() == 0
                  ? null
                  : new CheckReport.Move(
                      in.date(),
                      in.decimal(),
                      in.real(),
                      in.real(),
                      in.real(),
                      in.real(),
                      in.real())));
    }
    return reports;
  }
}
