package dev.rayic.store.document;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.market.FileSummary;
import dev.rayic.market.UnreadablePart;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A market file's summary as it is cached. */
public final class FileSummaryDocument {
  private FileSummaryDocument() {}

  public static byte[] encode(FileSummary summary) {
    DocumentWriter out = new DocumentWriter(64);
    TextCodec texts = new TextCodec();
    out.list(
        summary.coverage().entrySet(),
        kind ->
            out.whole(ObservationCodec.number(kind.getKey()))
                .list(
                    kind.getValue().entrySet(),
                    day -> out.date(day.getKey()).whole(day.getValue())));
    out.list(
        summary.flaws(),
        flaw ->
            write(
                    out.whole(ObservationCodec.number(flaw.topic()))
                        .string(flaw.key())
                        .date(flaw.date()),
                    texts,
                    flaw.finding())
                .flag(flaw.givesWay()));
    return out.list(summary.findings(), finding -> write(out, texts, finding)).toBytes();
  }

  public static FileSummary decode(byte[] bytes) {
    DocumentReader in = new DocumentReader(bytes, 0);
    TextCodec texts = new TextCodec();
    Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage = new HashMap<>();
    for (int kinds = in.count(); kinds > 0; kinds--) {
      NavigableMap<LocalDate, Integer> days = new TreeMap<>();
      coverage.put(ObservationCodec.type(in.count()), days);
      for (int left = in.count(); left > 0; left--) {
        days.put(in.date(), in.count());
      }
    }
    return new FileSummary(
        coverage,
        in.list(
            () ->
                new UnreadablePart(
                    ObservationCodec.type(in.count()),
                    in.string(),
                    in.optionalDate(),
                    read(in, texts),
                    in.flag())),
        in.list(() -> read(in, texts)));
  }

  private static DocumentWriter write(DocumentWriter out, TextCodec texts, Finding finding) {
    texts.putText(
        out.string(finding.severity().name()).string(finding.code().name()), finding.message());
    texts.putOrigin(out, finding.origin());
    return out;
  }

  private static Finding read(DocumentReader in, TextCodec texts) {
    return new Finding(
        Severity.valueOf(in.string()),
        Code.valueOf(in.string()),
        "",
        "",
        texts.getText(in),
        texts.getOrigin(in));
  }
}
