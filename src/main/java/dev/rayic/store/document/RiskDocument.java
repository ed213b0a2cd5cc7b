package dev.rayic.store.document;

import dev.rayic.risk.figure.Cause;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.LineRisk;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A fund's risk report. Its many amounts are kept to two decimals. */
public final class RiskDocument {

  private RiskDocument() {}

  public static byte[] encode(RiskReport report) {
    DocumentWriter out = DocumentWriter.versioned(4096);
    TextCodec texts = new TextCodec();
    out.list(
        report.figures(),
        figure -> {
          texts.put(out, figure.measure().name());
          texts.putText(
              out.string(figure.subject())
                  .real(figure.amount())
                  .real(figure.pct())
                  .real(figure.limit())
                  .hundredths(figure.uncoveredPct()),
              figure.note());
        });
    out.list(
        report.lines(),
        line ->
            texts
                .put(out.string(line.name()), line.kind())
                .hundredths(line.value())
                .hundredths(line.contribution())
                .hundredths(line.position())
                .hundredths(line.daysToSell())
                .hundredths(line.issuePct()));
    ScenarioProfits outcomes = report.outcomes();
    long before = 0;
    out.whole(outcomes.dates().size());
    for (LocalDate date : outcomes.dates()) {
      long day = date.toEpochDay();
      out.whole(day - before);
      before = day;
    }
    for (double[] amounts :
        List.of(outcomes.scenarios(), outcomes.dayProfits(), outcomes.dayVar())) {
      out.whole(amounts.length);
      for (double amount : amounts) {
        out.hundredths(amount);
      }
    }
    writeCauses(report.figures(), out, texts);
    return out.sealed();
  }

  /** Most funds breach nothing, and their documents end before this. */
  private static void writeCauses(List<Figure> figures, DocumentWriter out, TextCodec texts) {
    List<Integer> caused = new ArrayList<>();
    for (int place = 0; place < figures.size(); place++) {
      if (!figures.get(place).cause().parts().isEmpty()) {
        caused.add(place);
      }
    }
    if (!caused.isEmpty()) {
      out.list(
          caused,
          place -> {
            Cause cause = figures.get(place).cause();
            texts.putText(out.whole(place), cause.scenario());
            out.list(cause.parts(), part -> out.string(part.name()).hundredths(part.amount()));
          });
    }
  }

  public static RiskReport decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    TextCodec texts = new TextCodec();
    long[] day = {0};
    List<Figure> figures =
        new ArrayList<>(
            in.list(
                () ->
                    new Figure(
                        Measure.valueOf(texts.get(in)),
                        in.string(),
                        in.real(),
                        in.real(),
                        in.real(),
                        in.hundredths(),
                        texts.getText(in),
                        Cause.NONE)));
    List<LineRisk> lines =
        in.list(
            () ->
                new LineRisk(
                    in.string(),
                    texts.get(in),
                    in.hundredths(),
                    in.hundredths(),
                    in.hundredths(),
                    in.hundredths(),
                    in.hundredths()));
    ScenarioProfits outcomes =
        new ScenarioProfits(
            in.list(() -> DocumentReader.dateOf(day[0] += in.whole())),
            amounts(in),
            amounts(in),
            amounts(in));
    for (int left = in.position() + Integer.BYTES < bytes.length ? in.count() : 0;
        left > 0;
        left--) {
      int place = in.count();
      figures.set(
          place,
          figures
              .get(place)
              .causedBy(
                  new Cause(
                      texts.getText(in),
                      in.list(() -> new Cause.Part(in.string(), in.hundredths())))));
    }
    return new RiskReport(figures, lines, outcomes);
  }

  private static double[] amounts(DocumentReader in) {
    double[] amounts = new double[in.count()];
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = in.hundredths();
    }
    return amounts;
  }
}
