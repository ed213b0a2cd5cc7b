package dev.rayic.store.document;

import dev.rayic.limits.LimitReport;
import dev.rayic.limits.LimitRule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The limit reports of some funds. Each fund's is decoded only when it is asked for, since a market
 * has very many rows.
 */
public final class LimitDocument {
  private LimitDocument() {}

  public static byte[] encode(Map<String, LimitReport> reports) {
    Map<String, Integer> words = new LinkedHashMap<>();
    ToIntFunction<String> word = each -> words.computeIfAbsent(each, any -> words.size());
    DocumentWriter funds = new DocumentWriter(512 * reports.size());
    funds.list(
        reports.entrySet(),
        fund -> {
          DocumentWriter out = new DocumentWriter(1024);
          TextCodec texts = new TextCodec();
          out.list(
              fund.getValue().rows(),
              row -> {
                out.whole(word.applyAsInt(row.rule().name()))
                    .whole(word.applyAsInt(row.subject()))
                    .whole(word.applyAsInt(row.article()))
                    .hundredths(row.amount())
                    .hundredths(100 * row.level())
                    .hundredths(row.limit())
                    .hundredths(row.room());
                out.list(
                    row.parts(),
                    part -> out.whole(word.applyAsInt(part.name())).hundredths(part.amount()));
                out.list(
                    Stream.ofNullable(row.lacking()).toList(),
                    lacking -> texts.putText(out, lacking));
                out.list(
                    Stream.ofNullable(row.breach()).toList(),
                    breach ->
                        out.date(breach.since()).flag(breach.active()).date(breach.deadline()));
              });
          funds.string(fund.getKey()).block(out.toBytes());
        });
    DocumentWriter out = DocumentWriter.versioned(funds.size() + 16 * words.size());
    return out.list(words.keySet(), out::string).append(funds).sealed();
  }

  public static Map<String, Supplier<LimitReport>> decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    List<String> words = in.list(in::string);
    Map<String, Supplier<LimitReport>> reports = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      String fund = in.string();
      byte[] block = in.block();
      reports.put(fund, () -> report(new DocumentReader(block, 0), words));
    }
    return reports;
  }

  private static LimitReport report(DocumentReader in, List<String> words) {
    TextCodec texts = new TextCodec();
    return new LimitReport(
        in.list(
            () -> {
              LimitRule rule = LimitRule.valueOf(words.get(in.count()));
              String subject = words.get(in.count());
              String article = words.get(in.count());
              return new LimitReport.Row(
                  rule,
                  subject,
                  in.hundredths(),
                  in.hundredths() / 100,
                  in.hundredths(),
                  in.hundredths(),
                  article,
                  in.list(() -> new LimitReport.Part(words.get(in.count()), in.hundredths())),
                  in.count() == 0 ? null : texts.getText(in),
                  in.count() == 0 ? null : new LimitReport.Breach(in.date(), in.flag(), in.date()));
            }));
  }
}
