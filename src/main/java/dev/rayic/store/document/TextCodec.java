package dev.rayic.store.document;

import dev.rayic.core.Messages;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.valuation.Step;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes and reads texts, origins and findings. A document names each template and file once, where
 * it first occurs, and by number after that; so one instance serves one pass over one document.
 */
public final class TextCodec {
  private static final int STRING = 0;
  private static final int NUMBER = 1;
  private static final int DATE = 2;
  private static final int TEXT = 3;

  private final Map<String, Integer> written = new HashMap<>();
  private final List<String> read = new ArrayList<>();

  /** Rows come sheet by sheet, so a sheet's name is seldom joined or split twice. */
  private Origin sheet = Origin.NONE;

  private String place = "";

  TextCodec() {}

  /** A text as a document of its own. */
  public static byte[] encode(Text text) {
    DocumentWriter out = DocumentWriter.versioned(128);
    new TextCodec().putText(out, text);
    return out.sealed();
  }

  public static Text decode(byte[] bytes) {
    return new TextCodec().getText(DocumentReader.versioned(bytes));
  }

  public static byte[] encodeAll(List<Text> texts) {
    DocumentWriter out = DocumentWriter.versioned(128);
    TextCodec codec = new TextCodec();
    return out.list(texts, text -> codec.putText(out, text)).sealed();
  }

  public static List<Text> decodeAll(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    TextCodec codec = new TextCodec();
    return in.list(() -> codec.getText(in));
  }

  DocumentWriter put(DocumentWriter out, String shared) {
    Integer known = written.putIfAbsent(shared, written.size());
    return known == null ? out.whole(-1).string(shared) : out.whole(known);
  }

  String get(DocumentReader in) {
    int index = in.count();
    if (index < 0) {
      read.add(in.string());
    }
    return read.get(index < 0 ? read.size() - 1 : index);
  }

  void putText(DocumentWriter out, Text text) {
    put(out, Messages.ENGLISH.pattern(text.id()));
    out.list(
        text.values(),
        value -> {
          if (value instanceof BigDecimal number) {
            out.whole(NUMBER).decimal(number);
          } else if (value instanceof LocalDate date) {
            out.whole(DATE).date(date);
          } else if (value instanceof Text inner) {
            putText(out.whole(TEXT), inner);
          } else {
            put(out.whole(STRING), value.toString());
          }
        });
  }

  Text getText(DocumentReader in) {
    return new Text(
        Messages.idOf(get(in)),
        in.<Object>list(
            () ->
                switch (in.count()) {
                  case NUMBER -> in.decimal();
                  case DATE -> in.date();
                  case TEXT -> getText(in);
                  default -> get(in);
                }));
  }

  void putOrigin(DocumentWriter out, Origin origin) {
    if (!origin.isOnSheetOf(sheet)) {
      sheet = origin;
      place = origin.place();
    }
    put(out, place).whole(origin.row());
  }

  Origin getOrigin(DocumentReader in) {
    String next = get(in);
    if (!next.equals(place)) {
      sheet = Origin.of(next);
      place = next;
    }
    return sheet.atRow(in.count());
  }

  void putSteps(DocumentWriter out, List<Step> steps) {
    out.list(
        steps,
        step -> {
          putText(out, step.text());
          out.list(
              step.table(),
              row -> out.date(row.date()).real(row.amount()).whole(row.days()).real(row.factor()));
        });
  }

  List<Step> getSteps(DocumentReader in) {
    return in.list(
        () ->
            new Step(
                getText(in),
                in.list(() -> new Step.Row(in.date(), in.real(), in.count(), in.real()))));
  }
}
